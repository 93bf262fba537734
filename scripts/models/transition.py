"""The shipped `transition` model: gold trees, synthetic short sentences, and the `neural` parser's trees."""

import logging

from parsers.builtin.transition.features.files import read_features
from parsers.builtin.transition.features.model import FeatureModel
from parsers.builtin.transition.options import TransitionOptions
from parsers.builtin.transition.training import train
from parsers.formats.treebank import read_treebank
from parsers.learning.templates import Template
from parsers.text.pipeline import shipped_pipeline
from scripts.models.augmentation import Augmenter
from scripts.models.shipping import CREDIT, DEV, GOLD, ship
from scripts.models.teacher import RAW_TEXT, teacher_trees
from scripts.models.text import jackknifed_treebank

_SYNTHETIC_SENTENCES = 6000


def _is_needed(template: Template) -> bool:
    """Not endings and single morphological features: Penn tags say as much, sooner."""
    return not any(atom.function in ("Split", "Suffix") or "." in atom.attribute for atom in template)


if __name__ == "__main__":
    logging.basicConfig(level=logging.INFO, format="%(message)s")
    further = Augmenter(read_treebank(GOLD)).sentences(_SYNTHETIC_SENTENCES, seed=1) + teacher_trees()
    shipped_pipeline().tag(further)
    trees = jackknifed_treebank() + further
    features = FeatureModel(*(tuple(filter(_is_needed, own)) for own in read_features("rich")))
    model = train(trees, TransitionOptions(features=features, epochs=10), shipped_pipeline().read(trees))
    credit = f"{CREDIT} Text from MASC (Ide et al.) and WordNet 3.0 (Princeton University)."
    ship(model, GOLD + RAW_TEXT, credit, DEV[:1])
