"""The trained network in numpy and numba. It computes what `network` computes in PyTorch."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from parsers.learning.kernels import Floats, Ints, vector_kernel
from parsers.learning.model_files import Model, unpack_strings
from parsers.neural.lstm import Direction, Packing
from parsers.neural.vocabulary import DISTANCE_BINS, LEARNT, PRETRAINED, SPELLING, Vocabulary, distance_bins


class Scorer:
    """Sentences come longest first. Every array has a row for each word, in reading order."""

    def __init__(self, model: Model) -> None:
        arrays, settings = model.arrays, model.settings
        self.vocabulary = Vocabulary(
            unpack_strings(arrays["learnt_words"]),
            unpack_strings(arrays["pretrained_words"]),
            [tuple(tag.split("\t")) for tag in settings["tags"]],
            settings["labels"],
        )
        self._pretrained = arrays["pretrained"]
        self._pretrained_scale = np.float32(settings["pretrained_scale"])
        self._weights = {name: a.astype(np.float32) for name, a in arrays.items() if a.dtype == np.float16}
        self._layers = [
            (self._direction("rightward", depth), self._direction("leftward", depth))
            for depth in range(settings["layers"])
        ]

    def read(self, words: Sequence[str], lengths: Sequence[int]) -> Floats:
        """The state of each word in its sentence."""
        packing = Packing(lengths)
        # The first layer projects each word type once, however often it occurs.
        types: dict[str, int] = {}
        rows = np.array([types.setdefault(word, len(types)) for word in words])
        inputs, rows = self._embed(self.vocabulary.encode(types)), rows[packing.words]
        states = np.zeros((len(rows), 2 * self._layers[0][0].size), np.float32)
        for layer in self._layers:
            for direction in layer:
                direction.add_states(inputs, rows, packing, states)
            inputs, rows = states.copy(), np.arange(len(rows))
        states[packing.words] = inputs
        return states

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

    def _embed(self, words: Ints) -> Floats:
        learnt = self._weights["learnt"][words[:, LEARNT]]
        spelling = self._weights["spelling"][words[:, SPELLING:].T].sum(axis=0)
        return np.hstack([learnt, spelling, self._pretrained[words[:, PRETRAINED]] * self._pretrained_scale])

    def _affine(self, name: str, inputs: Floats) -> Floats:
        outputs: Floats = inputs @ self._weights[f"{name}.weight"].T
        outputs += self._weights[f"{name}.bias"]
        return outputs

    def _direction(self, name: str, depth: int) -> Direction:
        inputs, recurrent, bias, other_bias = (
            self._weights.pop(f"{name}.{depth}.{part}_l0")
            for part in ("weight_ih", "weight_hh", "bias_ih", "bias_hh")
        )
        return Direction(inputs, recurrent, bias + other_bias, leftward=name == "leftward")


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
