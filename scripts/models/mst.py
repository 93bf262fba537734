"""The shipped `mst` model: gold trees and the teacher's."""

import logging
from collections.abc import Sequence
from dataclasses import replace
from functools import cache

from parsers.builtin.mst.options import MstOptions
from parsers.builtin.mst.training import TrainingSet
from parsers.learning.model_files import Model
from scripts.models.clusters import english_clusters
from scripts.models.raw_text import RAW_TEXT
from scripts.models.shipping import DEV, GOLD, ship
from scripts.models.teacher import TAUGHT_CREDIT
from scripts.models.text import tagged_trees

OPTIONS = MstOptions(projective=True, epochs=8)


@cache
def training_set() -> TrainingSet:
    gold, taught = tagged_trees()
    return TrainingSet.of(gold, OPTIONS, taught)


def member(clusters: str, seed: int) -> Model:
    return training_set().member(replace(OPTIONS, clusters=[english_clusters(clusters)], seed=seed))


def ship_members(kind: str, members: Sequence[Model], threshold: float = OPTIONS.threshold) -> None:
    model = training_set().model(kind, members, replace(OPTIONS, threshold=threshold))
    ship(model, GOLD + RAW_TEXT, TAUGHT_CREDIT, DEV)


if __name__ == "__main__":
    logging.basicConfig(level=logging.INFO, format="%(message)s")
    ship_members("mst", [member("glove", seed=0)])
