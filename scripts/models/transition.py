"""The shipped `transition` model: gold trees, invented short sentences, and the `neural` parser's trees."""

import logging

from parsers.builtin.transition.features.files import read_features
from parsers.builtin.transition.features.language import Feature
from parsers.builtin.transition.features.model import FeatureModel
from parsers.builtin.transition.options import TransitionOptions
from parsers.builtin.transition.parser import TransitionParser
from parsers.builtin.transition.training import TrainingSet
from parsers.formats.treebank import read_treebank
from parsers.learning.model_files import describe_files, save_model
from parsers.runtime.locations import SHIPPED_MODELS
from parsers.text.pipeline import shipped_pipeline
from rte.training.job import attachment_summary
from scripts.data import TREEBANKS
from scripts.models.augmentation import Inventor
from scripts.models.teacher import RAW_TEXT, teacher_trees
from scripts.models.text import CREDIT, GOLD, LICENCE, jackknifed_treebank

OPTIONS = TransitionOptions(epochs=10)
DEV = TREEBANKS / "en_ewt-dev.conllu"

_INVENTED_SENTENCES = 6000
_TEACHER_WORDS = 400_000


def english_features() -> FeatureModel:
    """The default ones without endings and single morphological features: Penn tags say as much, sooner."""

    def is_needed(feature: Feature) -> bool:
        return not any(atom.function in ("Split", "Suffix") or "." in atom.attribute for atom in feature)

    rich = read_features(OPTIONS.features)
    return FeatureModel(tuple(filter(is_needed, rich.transitions)), tuple(filter(is_needed, rich.labels)))


def main() -> None:
    logging.basicConfig(level=logging.INFO, format="%(message)s")
    pipeline = shipped_pipeline()
    further = Inventor(read_treebank(GOLD)).sentences(_INVENTED_SENTENCES, seed=1) + teacher_trees(
        _TEACHER_WORDS
    )
    pipeline.tag(further)
    trees = jackknifed_treebank() + further
    model = TrainingSet(trees, OPTIONS, pipeline.read(trees)).train(english_features(), OPTIONS)
    dev = read_treebank([DEV])
    model.about = {
        "training_data": describe_files(GOLD + RAW_TEXT),
        "credit": f"{CREDIT} Text from MASC (Ide et al.) and WordNet 3.0 (Princeton University).",
        "licence": LICENCE,
        "scores": {DEV.name: attachment_summary(dev, TransitionParser(model).parse_words(dev))},
    }
    save_model(model, SHIPPED_MODELS / "transition")


if __name__ == "__main__":
    main()
