"""The main model: a score for each candidate arc and sibling part."""

import numpy as np

from parsers.builtin.mst.candidates import Candidates
from parsers.builtin.mst.features import LinearModel
from parsers.learning.kernels import Floats, Ints
from parsers.learning.online import MarginConstraint


class Scorer(LinearModel):
    """It only scores, so that the scores of several can be added before a tree is chosen."""

    KIND = "mst-scorer"

    def scores(self, words: Ints, candidates: Candidates) -> Floats:
        """A score for each part."""
        return self.sum(self.indices(words, candidates.links, candidates.arcs, candidates.siblings))

    def constraints(
        self, words: Ints, candidates: Candidates, gold: Ints, k: int, projective: bool
    ) -> list[MarginConstraint]:
        """One for each wrong tree among the `k` best under loss-augmented decoding."""
        arcs, _ = indices = self.indices(words, candidates.links, candidates.arcs, candidates.siblings)
        wanted, scores = candidates.in_trees(gold), self.sum(indices)
        scores[: len(arcs)] -= wanted[: len(arcs)]
        return [
            _constraint(indices, wanted - candidates.in_trees(heads), loss)
            for heads in candidates.best_trees(scores, k, projective)
            if (loss := int(np.count_nonzero(heads != gold)))
        ]


def _constraint(indices: list[Ints], signs: Ints, loss: int) -> MarginConstraint:
    """`signs` is 1 for the parts of the right trees alone, and -1 for those of the wrong ones alone."""
    kinds = list(zip(indices, (signs[: len(indices[0])], signs[len(indices[0]) :]), strict=True))
    return MarginConstraint(
        np.concatenate([rows[sign != 0].ravel() for rows, sign in kinds]),
        np.concatenate([sign[sign != 0].repeat(rows.shape[1]) for rows, sign in kinds], dtype=np.float32),
        float(loss),
    )
