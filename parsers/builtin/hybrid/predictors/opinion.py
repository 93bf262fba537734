"""What a predictor is."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Protocol

from parsers.builtin.hybrid.arcs import Arcs, Batch
from parsers.learning.kernels import Flags, Floats

Doubt = Callable[[Arcs], Floats | Flags]


@dataclass(slots=True)
class Opinion:
    """A predictor's doubts about arcs in a batch, each with a name and a penalty of its own.

    A doubt of 1 incurs the penalty once, and 0 not at all.
    """

    #: These give a value for each arc.
    heads: dict[str, Doubt] = field(default_factory=dict)
    #: These give a value for each arc and label.
    labels: dict[str, Doubt] = field(default_factory=dict)


class Predictor(Protocol):
    def consider(self, batch: Batch) -> Opinion:
        """Its opinion of some tagged sentences."""
