"""The trained head in numpy and numba. It computes what `network` computes in PyTorch."""

from abc import ABC, abstractmethod
from collections.abc import Sequence

import numpy as np

from parsers.builtin.biaffine.targets import DISTANCE_BINS, Targets, distance_bins
from parsers.learning.dense import Dense
from parsers.learning.kernels import Floats, Ints, kernel, vector_kernel
from parsers.learning.model_files import Model

#: A score so far below the best adds nothing to a sum of floats.
_NEGLIGIBLE = np.float32(20)


class BiaffineScorer(ABC):
    """An encoder, which a subclass gives, under the head. Arrays are `[word, …]`, sentences end to end."""

    def __init__(self, model: Model) -> None:
        self.targets = Targets.from_settings(model.settings)
        self._weights = {n: a.astype(np.float32) for n, a in model.arrays.items() if a.dtype == np.float16}
        self.tag_scores = self._layer("tag")
        #: What `label_scores` needs of each word's state.
        self.label_roles = self._layer("label_roles")
        self._label = self._layer("label")
        self._as_dependent, self._as_head = map(
            Dense, *(np.split(part, 2) for part in self._pop("arc_roles"))
        )
        self._query, self._head_distance = self._layer("query"), self._layer("head_distance")

    @abstractmethod
    def read(self, words: Sequence[str], lengths: Sequence[int]) -> Floats:
        """The state of each word in its sentence. Sentences come longest first."""

    def arc_scores(self, states: Floats, bounds: Ints) -> Floats:
        """Log-probabilities as `[word, head]`. Head 0 is the root; past a sentence's end stands -inf."""
        queries, keys = self._query(_relu(self._as_dependent(states))), _relu(self._as_head(states))
        longest = np.diff(bounds).max()
        arcs = np.full((len(states), longest + 1), -np.inf, np.float32)
        bins = distance_bins(np.arange(-longest, longest + 1))
        _score_arcs(queries, keys, self._head_distance(keys), bins, bounds, arcs)
        _normalise(arcs)
        return arcs

    def label_scores(self, roles: Floats, offsets: Ints) -> Floats:
        """The scores of the labels of words whose heads are `offsets` rows on; 0 means the root."""
        size = roles.shape[1] // 2
        dependents, heads = roles[:, :size], roles[np.arange(len(roles)) + offsets, size:]
        heads[offsets == 0] = self._weights["label_root"]
        summed = dependents + heads + self._weights["label_distance"][distance_bins(offsets)]
        return self._label(np.concatenate([_relu(summed), dependents * heads], axis=1))

    def _layer(self, name: str) -> Dense:
        return Dense(*self._pop(name))

    def _pop(self, name: str) -> tuple[Floats, Floats]:
        return self._weights.pop(f"{name}.weight"), self._weights.pop(f"{name}.bias")


def _relu(values: Floats) -> Floats:
    np.maximum(values, 0, out=values)
    return values


@vector_kernel
def _score_arcs(
    queries: Floats, keys: Floats, by_head: Floats, bins: Ints, bounds: Ints, arcs: Floats
) -> None:
    """A query holds what a word looks for in a head, its liking for each distance, and for the root."""
    size = keys.shape[1]
    for sentence in range(len(bounds) - 1):
        start, end = bounds[sentence], bounds[sentence + 1]
        for word in range(start, end):
            arcs[word, 0] = queries[word, size + DISTANCE_BINS]
            for head in range(start, end):
                if head != word:
                    distance = bins[len(bins) // 2 + head - word]
                    score = queries[word, size + distance] + by_head[head, distance]
                    for unit in range(size):
                        score += queries[word, unit] * keys[head, unit]
                    arcs[word, head - start + 1] = score


@kernel
def _normalise(scores: Floats) -> None:
    """The log-softmax of each row. It sums in order, so that padding changes no digit."""
    for row in range(len(scores)):
        best, total = scores[row, 0], np.float32(0)
        for column in range(scores.shape[1]):
            best = scores[row, column] if scores[row, column] > best else best
        for column in range(scores.shape[1]):
            if scores[row, column] > best - _NEGLIGIBLE:
                total += np.exp(scores[row, column] - best)
        normaliser = best + np.log(total)
        for column in range(scores.shape[1]):
            scores[row, column] -= normaliser
