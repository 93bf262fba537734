"""The trained head in numpy and numba. It computes what `network` computes in PyTorch."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from parsers.builtin.biaffine.targets import DISTANCE_BINS, Targets, distance_bins
from parsers.learning.kernels import Floats, Ints, vector_kernel
from parsers.learning.model_files import Model


class BiaffineScorer(ABC):
    """An encoder, which a subclass gives, under the head. Arrays are `[word, …]`, sentences end to end."""

    def __init__(self, model: Model) -> None:
        self.targets = Targets.from_settings(model.settings)
        self._weights = {n: a.astype(np.float32) for n, a in model.arrays.items() if a.dtype == np.float16}

    @abstractmethod
    def read(self, words: Sequence[str], lengths: Sequence[int]) -> Floats:
        """The state of each word in its sentence. Sentences come longest first."""

    def tag_scores(self, states: Floats) -> Floats:
        return self._affine("tag", states)

    def arc_scores(self, states: Floats, lengths: Sequence[int]) -> list[Floats]:
        """For each sentence, the log-probability of each head for each dependent, as `[head, dependent]`."""
        roles = self._affine("arc_roles", states)
        dependents, heads = np.hsplit(np.maximum(roles, 0, out=roles), 2)
        queries, by_head = self._affine("query", dependents), self._affine("head_distance", heads)
        bins = distance_bins(np.arange(-lengths[0], lengths[0] + 1))
        return [
            _arc_matrix(queries[start:end], roles[start:end], by_head[start:end], bins)
            for start, end in pairwise(np.cumsum([0, *lengths]).tolist())
        ]

    def label_scores(self, states: Floats, words: Ints, offsets: Ints) -> Floats:
        """The scores of the labels of some words, whose heads are `offsets` rows on; 0 means the root."""
        dependents, candidates = np.hsplit(self._affine("label_roles", states), 2)
        dependents, chosen = dependents[words], candidates[words + offsets]
        chosen[offsets == 0] = self._weights["label_root"]
        summed = dependents + chosen + self._weights["label_distance"][distance_bins(offsets)]
        return self._affine("label", np.hstack([np.maximum(summed, 0), dependents * chosen]))

    def _affine(self, name: str, inputs: Floats) -> Floats:
        outputs: Floats = inputs @ self._weights[f"{name}.weight"].T
        outputs += self._weights[f"{name}.bias"]
        return outputs


@vector_kernel
def _arc_matrix(queries: Floats, roles: Floats, by_head: Floats, bins: Ints) -> Floats:
    """A query holds what a word looks for in a head, its liking for each distance, and for the root."""
    words, size = len(queries), queries.shape[1] - DISTANCE_BINS - 1
    arcs = np.full((words + 1, words + 1), -np.inf)
    for word in range(words):
        query, column = queries[word], arcs[:, word + 1]
        column[0] = best = query[size + DISTANCE_BINS]
        for head in range(words):
            if head != word:
                distance, key = bins[len(bins) // 2 + head - word], roles[head, size:]
                score = query[size + distance] + by_head[head, distance]
                for unit in range(size):
                    score += query[unit] * key[unit]
                column[head + 1], best = score, max(best, score)
        total = 0.0
        for head in range(words + 1):
            total += np.exp(column[head] - best)
        normaliser = best + np.log(total)
        for head in range(words + 1):
            column[head] -= normaliser
    return arcs
