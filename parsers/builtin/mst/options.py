"""How an `mst` model is trained. Light to import, for the command line."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import TYPE_CHECKING

from parsers.runtime.errors import RteError

if TYPE_CHECKING:
    from parsers.learning.model_files import Model


class Learner(StrEnum):
    AROW = "arow"
    MIRA = "mira"
    PERCEPTRON = "perceptron"


@dataclass(frozen=True, slots=True)
class MstOptions:
    #: 1 scores arcs alone; 2 also scores each arc with its neighbour under the same head.
    order: int = 2
    #: Whether arcs may not cross; None lets the treebank decide.
    projective: bool | None = None
    learner: Learner = Learner.AROW
    #: The number of best trees that each update must beat.
    k_best: int = 1
    epochs: int = 5
    #: An arc is pruned if it is less than this many times as likely as its dependent's likeliest.
    threshold: float = 0.03
    #: Several make one joint model in `mst`, and a member each in `ensemble`.
    clusters: Sequence[Model] = ()
    seed: int = 0

    def __post_init__(self) -> None:
        if not 0.001 <= self.threshold < 1:
            raise RteError(
                f"cannot prune at {self.threshold}", "Give a share from 0.001 to below 1, such as 0.02."
            )
