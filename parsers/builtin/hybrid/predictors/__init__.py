"""Statistical components whose predictions count as constraints (Foth and Menzel 2006)."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, Protocol

from numpy.typing import NDArray

from parsers.builtin.hybrid.batches import Arcs, Batch

#: How far each of some arcs goes against a prediction: 1 incurs its penalty once, and 0 not at all.
Violation = Callable[[Arcs], NDArray[Any]]


@dataclass(slots=True)
class Prediction:
    """A predictor's constraints on the arcs of a batch, each with a name and a penalty of its own."""

    #: These give a value for each arc.
    heads: dict[str, Violation] = field(default_factory=dict)
    #: These give a value for each arc and label.
    labels: dict[str, Violation] = field(default_factory=dict)


class Predictor(Protocol):
    def predict(self, batch: Batch) -> Prediction:
        """What it expects of some tagged sentences."""
