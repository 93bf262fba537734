"""The shipped `mst` model: gold trees, invented short sentences and the `neural` parser's trees."""

import logging
from collections.abc import Sequence
from dataclasses import replace
from functools import cache

from parsers.builtin.mst.member_training import train_member
from parsers.builtin.mst.options import MstOptions
from parsers.builtin.mst.parser import MstParser
from parsers.builtin.mst.training_set import TrainingSet
from parsers.formats.treebank import read_treebank
from parsers.learning.model_files import Model, describe_files, save_model
from parsers.runtime.locations import SHIPPED_MODELS
from parsers.text.pipeline import shipped_pipeline
from rte.training.job import attachment_summary
from scripts.data import TREEBANKS
from scripts.models.augmentation import Inventor
from scripts.models.clusters import english_clusters
from scripts.models.teacher import RAW_TEXT, teacher_trees
from scripts.models.text import CREDIT, GOLD, LICENCE, jackknifed_treebank

OPTIONS = MstOptions(projective=True, epochs=4)
DEV = TREEBANKS / "en_ewt-dev.conllu"

_INVENTED_SENTENCES = 4000
_TEACHER_WORDS = 400_000


@cache
def training_set() -> TrainingSet:
    invented = Inventor(read_treebank(GOLD)).sentences(_INVENTED_SENTENCES, seed=2)
    taught = teacher_trees(_TEACHER_WORDS)
    shipped_pipeline().tag(invented + taught)
    return TrainingSet.of(jackknifed_treebank() + invented, OPTIONS, taught)


def member(clusters: str, seed: int) -> Model:
    return train_member(training_set(), replace(OPTIONS, clusters=[english_clusters(clusters)], seed=seed))


def ship(kind: str, members: Sequence[Model], threshold: float = OPTIONS.threshold) -> None:
    """Save a model of some members, with its credits and its score."""
    model = training_set().model(kind, members, replace(OPTIONS, threshold=threshold))
    dev = read_treebank([DEV])
    model.about = {
        "training_data": describe_files(GOLD + RAW_TEXT),
        "credit": f"{CREDIT} Further trees are model-labelled, over MASC (Ide et al.) and WordNet 3.0.",
        "licence": LICENCE,
        "scores": {DEV.name: attachment_summary(dev, MstParser(model).parse_words(dev))},
    }
    save_model(model, SHIPPED_MODELS / kind)


if __name__ == "__main__":
    logging.basicConfig(level=logging.INFO, format="%(message)s")
    ship("mst", [member("glove", seed=0)])
