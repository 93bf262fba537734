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
    def rounded(cls, weights: Floats, levels: int = 127) -> Self:
        """Weights as whole numbers from -`levels` to `levels`. With fewer levels more of them round to 0."""
        values, scale = quantise(weights, np.int8)
        coarseness = np.iinfo(np.int8).max / levels
        return cls(np.rint(values / coarseness).astype(np.int8), scale * coarseness)

    @classmethod
    def from_model(cls, model: Model) -> Self:
        return cls(model.arrays["weights"], model.settings["scale"])

    def to_model(self, kind: str, settings: dict[str, Any]) -> Model:
        return Model(kind, {**settings, "scale": self.scale}, {"weights": self.values})
