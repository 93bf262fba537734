"""A trained weight table, in a byte a weight."""

from dataclasses import dataclass
from typing import Any, Self

import numpy as np

from parsers.learning.kernels import Floats, Ints
from parsers.learning.model_files import Model, quantise


@dataclass(frozen=True, slots=True)
class Weights:
    """The real weights are `values` times `scale`."""

    values: Floats | Ints
    scale: float = 1.0

    @classmethod
    def rounded(cls, weights: Floats) -> Self:
        """Rounding prunes the slight weights."""
        return cls(*quantise(weights, np.int8))

    @classmethod
    def from_model(cls, model: Model) -> Self:
        return cls(model.arrays["weights"], model.settings["scale"])

    def to_model(self, kind: str, settings: dict[str, Any]) -> Model:
        return Model(kind, {**settings, "scale": self.scale}, {"weights": self.values})
