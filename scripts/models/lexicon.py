"""Build the shipped lexicon from WordNet 3.0."""

from matching.lexicon.building import build_lexicon
from matching.lexicon.wordnet import SHIPPED_MODELS
from parsers.learning.model_files import save_model
from scripts.data import WORDNET

if __name__ == "__main__":
    save_model(build_lexicon(WORDNET), SHIPPED_MODELS / "lexicon")
