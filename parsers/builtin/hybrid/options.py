"""The settings of `rte train hybrid`."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path


@dataclass(frozen=True, slots=True)
class HybridOptions:
    """How to train the hybrid parser."""

    #: Specs of the parsers to consult. With none, an `mst` and a `transition` model are trained and kept.
    parsers: Sequence[str] = ()
    #: Which of the predictors that a model trains for itself to leave out.
    without: Sequence[str] = ()
    #: Penalties to use as they are, by names such as `mst.head`. The others are learnt.
    penalties: Mapping[str, float] = field(default_factory=dict)
    #: None for the English grammar, if it does no harm.
    grammar: Path | None = None
    #: The most repairs made to one sentence.
    steps: int = 20
    seed: int = 0
