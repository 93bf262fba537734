"""Precision and recall."""

from collections import Counter
from collections.abc import Hashable, Iterable
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Counts:
    """How many items are right, of those in the gold trees and those in the system's."""

    correct: int
    gold: int
    system: int

    @classmethod
    def of(cls, gold: Iterable[Hashable], system: Iterable[Hashable]) -> "Counts":
        """An item that occurs twice must be found twice."""
        expected, found = Counter(gold), Counter(system)
        return cls((expected & found).total(), expected.total(), found.total())

    @property
    def precision(self) -> float:
        return share(self.correct, self.system)

    @property
    def recall(self) -> float:
        return share(self.correct, self.gold)

    @property
    def f1(self) -> float:
        return share(2 * self.correct, self.gold + self.system)

    def to_json(self) -> dict[str, float]:
        return {"precision": self.precision, "recall": self.recall, "f1": self.f1}


def share(part: float, whole: float) -> float:
    """A fraction that is 0 when there is nothing to count."""
    return part / whole if whole else 0.0
