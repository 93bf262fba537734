"""The shipped `transition` model: gold trees and the teacher's."""

import logging

from parsers.builtin.transition.features.files import read_features
from parsers.builtin.transition.features.model import FeatureModel
from parsers.builtin.transition.options import TransitionOptions
from parsers.builtin.transition.training import train
from parsers.learning.templates import Template
from parsers.text.pipeline import shipped_pipeline
from scripts.models.raw_text import RAW_TEXT
from scripts.models.shipping import DEV, GOLD, ship
from scripts.models.teacher import TAUGHT_CREDIT
from scripts.models.text import tagged_trees

_COPIES_OF_GOLD = 2


def _is_needed(template: Template) -> bool:
    """Not endings and single morphological features: Penn tags say as much, sooner."""
    return not any(atom.function in ("Split", "Suffix") or "." in atom.attribute for atom in template)


FEATURES = FeatureModel(*(tuple(filter(_is_needed, own)) for own in read_features("rich")))

if __name__ == "__main__":
    logging.basicConfig(level=logging.INFO, format="%(message)s")
    gold, taught = tagged_trees()
    trees = gold * _COPIES_OF_GOLD + taught
    model = train(trees, TransitionOptions(features=FEATURES, epochs=8), shipped_pipeline().read(trees))
    ship(model, GOLD + RAW_TEXT, TAUGHT_CREDIT, DEV)
