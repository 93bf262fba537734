"""The main model: a score for each candidate arc and sibling part."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from parsers.builtin.mst.candidates import Candidates
from parsers.builtin.mst.features import Features, sum_weights
from parsers.builtin.mst.learners import OnlineWeights, Rival
from parsers.builtin.mst.weights import Weights
from parsers.learning.kernels import Floats, Ints
from parsers.learning.model_files import Model


@dataclass
class Scorer:
    """It only scores, so that the scores of several can be added before a tree is chosen."""

    arc_templates: Sequence[str]
    sibling_templates: Sequence[str]
    attributes: Sequence[str]
    bits: int
    weights: Weights

    def __post_init__(self) -> None:
        self._arcs = Features(self.arc_templates, self.attributes, self.bits)
        self._siblings = Features(self.sibling_templates, self.attributes, self.bits)

    def scores(self, words: Ints, candidates: Candidates) -> Floats:
        """A score for each part."""
        return self._sum(self._places(words, candidates))

    def learn(
        self, online: OnlineWeights, words: Ints, candidates: Candidates, gold: Ints, k: int, projective: bool
    ) -> None:
        """Learn from one batch. Its rivals are the best forests when each wrong head earns a point."""
        places = self._places(words, candidates)
        wanted = candidates.in_forest(gold)
        scores = self._sum(places)
        scores[: len(places[0])] -= wanted[: len(places[0])]
        rivals = [
            _rival(places, wanted - candidates.in_forest(heads), loss)
            for heads in candidates.best_forests(scores, k, projective)
            if (loss := int(np.count_nonzero(heads != gold)))
        ]
        online.learn(rivals)

    def _places(self, words: Ints, candidates: Candidates) -> tuple[Ints, Ints]:
        return (
            self._arcs.places(words, candidates.links, candidates.arcs),
            self._siblings.places(words, candidates.links, candidates.siblings),
        )

    def _sum(self, places: tuple[Ints, Ints]) -> Floats:
        return np.concatenate([sum_weights(self.weights.values, self.weights.scale, rows) for rows in places])

    def to_model(self) -> Model:
        settings = {
            "arcs": list(self.arc_templates),
            "siblings": list(self.sibling_templates),
            "attributes": list(self.attributes),
            "bits": self.bits,
        }
        return self.weights.to_model("mst-scorer", settings)

    @classmethod
    def from_model(cls, model: Model) -> Self:
        arcs, siblings, attributes, bits = (
            model.settings[k] for k in ("arcs", "siblings", "attributes", "bits")
        )
        return cls(arcs, siblings, attributes, bits, Weights.from_model(model))


def _rival(places: tuple[Ints, Ints], signs: Ints, loss: int) -> Rival:
    """`signs` is 1 for the parts that only the right forest has, and -1 for those that only the wrong has."""
    kinds = list(zip(places, (signs[: len(places[0])], signs[len(places[0]) :]), strict=True))
    return Rival(
        np.concatenate([rows[sign != 0].ravel() for rows, sign in kinds]),
        np.concatenate([sign[sign != 0].repeat(rows.shape[1]) for rows, sign in kinds], dtype=np.float32),
        float(loss),
    )
