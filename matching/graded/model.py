"""The graded model as plain data, and its place in the common model format."""

from dataclasses import asdict, dataclass
from math import tanh
from pathlib import Path

from matching.graded.features import FEATURES
from parsers.learning.model_files import Model, load_model
from parsers.runtime.errors import RteError

KIND = "graded"


@dataclass(frozen=True, slots=True)
class Weights:
    """A logistic regression on centred features."""

    weights: dict[str, float]
    #: Each feature's mean in training, so that a contribution says how a pair differs from the usual one.
    means: dict[str, float]
    bias: float
    #: The probability from which a pair counts as entailed.
    threshold: float

    def contributions(self, features: dict[str, float]) -> dict[str, float]:
        """What each feature adds to the log odds."""
        return {name: weight * (features[name] - self.means[name]) for name, weight in self.weights.items()}

    def probability(self, features: dict[str, float]) -> float:
        # The logistic function, in a form that cannot overflow.
        return (1 + tanh((self.bias + sum(self.contributions(features).values())) / 2)) / 2

    def to_model(self) -> Model:
        return Model(KIND, asdict(self), {})


def load_weights(folder: Path) -> Weights:
    settings = load_model(folder, KIND).settings
    if unknown := sorted(set(settings["weights"]) - set(FEATURES)):
        raise RteError(
            f"the model uses the feature '{unknown[0]}', which this release lacks",
            "Upgrade rte-workbench.",
            folder,
        )
    return Weights(settings["weights"], settings["means"], settings["bias"], settings["threshold"])
