"""The shipped `mst` model: gold trees, synthetic short sentences and the `neural` parser's trees."""

import logging
from collections.abc import Sequence
from dataclasses import replace
from functools import cache

from parsers.builtin.mst.options import MstOptions
from parsers.builtin.mst.training import TrainingSet
from parsers.formats.treebank import read_treebank
from parsers.learning.model_files import Model
from parsers.text.pipeline import shipped_pipeline
from scripts.models.augmentation import Augmenter
from scripts.models.clusters import english_clusters
from scripts.models.shipping import CREDIT, DEV, GOLD, ship
from scripts.models.teacher import RAW_TEXT, teacher_trees
from scripts.models.text import jackknifed_treebank

OPTIONS = MstOptions(projective=True, epochs=4)

_SYNTHETIC_SENTENCES = 4000


@cache
def training_set() -> TrainingSet:
    synthetic = Augmenter(read_treebank(GOLD)).sentences(_SYNTHETIC_SENTENCES, seed=2)
    taught = teacher_trees()
    shipped_pipeline().tag(synthetic + taught)
    return TrainingSet.of(jackknifed_treebank() + synthetic, OPTIONS, taught)


def member(clusters: str, seed: int) -> Model:
    return training_set().member(replace(OPTIONS, clusters=[english_clusters(clusters)], seed=seed))


def ship_members(kind: str, members: Sequence[Model], threshold: float = OPTIONS.threshold) -> None:
    model = training_set().model(kind, members, replace(OPTIONS, threshold=threshold))
    credit = f"{CREDIT} Further trees are model-labelled, over MASC (Ide et al.) and WordNet 3.0."
    ship(model, GOLD + RAW_TEXT, credit, DEV[:1])


if __name__ == "__main__":
    logging.basicConfig(level=logging.INFO, format="%(message)s")
    ship_members("mst", [member("glove", seed=0)])
