"""The shipped phrase-structure parser."""

import logging

from parsers.builtin.phrase.training import read_bracket_treebank, train
from parsers.learning.model_files import describe_files, save_model
from parsers.runtime.locations import SHIPPED_MODELS
from scripts.data import TREEBANKS


def main() -> None:
    logging.basicConfig(level=logging.INFO, format="%(message)s")
    files = [TREEBANKS / "en_gum-train.ptb", *sorted((TREEBANKS / "masc").glob("*.mrg"))]
    model = train(read_bracket_treebank(files))
    model.about = {
        "training_data": describe_files(files),
        "credit": "GUM (Zeldes 2017) and MASC, of the American National Corpus (Ide et al.).",
        "licence": "CC BY-SA 4.0",
    }
    save_model(model, SHIPPED_MODELS / "phrase")


if __name__ == "__main__":
    main()
