"""Online learning with averaged weights: one table, and the rules that update it.

The perceptron (Collins 2002) takes a fixed step. MIRA (McDonald et al. 2005) makes the least change by which
the right structure beats the best wrong ones. AROW (Crammer et al. 2009) is MIRA with a variance for each
weight, which shrinks with use, so that rare features learn fast and common ones settle.
"""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from parsers.learning.kernels import Floats, Ints, inner_kernel, kernel
from parsers.learning.model_files import quantise
from parsers.learning.weights import FORBIDDEN, best_class, fill_scores
from parsers.runtime.progress import track

_SMALLEST_TABLE = 1 << 16
#: The share of an example's features that `learn_class` hides each time it sees it.
_DROPOUT = 0.1
_PERCEPTRON_STEP = 0.004
#: AROW's r: the number of updates after which a weight's variance has halved.
_AROW_R = 50.0
_HILDRETH_SWEEPS = 30


class AveragedWeights(NamedTuple):
    """A weight table in training. Kernels take it whole."""

    current: Any
    #: Each update times the step at which it was made, from which the average follows.
    timed_updates: Floats
    #: The number of steps so far, and the state of the random numbers.
    counters: Ints

    @classmethod
    def zeros(cls, size: int, dtype: type[np.number[Any]], seed: int = 0) -> "AveragedWeights":
        return cls(np.zeros(size, dtype), np.zeros(size), np.array([1, seed % 2**63], np.int64))

    def mean(self) -> Floats:
        """The mean of the weights over all steps."""
        return np.asarray(self.current - self.timed_updates / self.counters[0])

    def rounded(self) -> tuple[Ints, float]:
        """The mean weights in a byte each, and their scale. Rounding prunes the slight ones."""
        return quantise(self.mean(), np.int8)


@inner_kernel
def _update(weights: AveragedWeights, index: int, change: float) -> None:
    weights.current[index] += change
    weights.timed_updates[index] += change * weights.counters[0]


def class_weights(size: int, seed: int) -> AveragedWeights:
    """An untrained table for `learn_class`, of about `size` weights."""
    return AveragedWeights.zeros(max(size, _SMALLEST_TABLE), np.int32, seed)


@inner_kernel
def random_share(counters: Ints) -> float:
    """The next number in [0, 1) from a table's own generator (Knuth's MMIX)."""
    counters[1] = counters[1] * 6364136223846793005 + 1442695040888963407
    return float((counters[1] >> 40) & 0xFFFFFF) / 0x1000000


@inner_kernel
def learn_class(weights: AveragedWeights, keys: Ints, costs: Ints, scores: Ints) -> tuple[int, int]:
    """A perceptron step, unless a class of cost 0 wins by an update's worth. Overwrites `keys` and `scores`.

    Returns the class that was predicted, and the highest-scoring right one.
    """
    kept = 0
    for key in keys:
        keys[kept] = key
        kept += random_share(weights.counters) >= _DROPOUT
    fill_scores(weights.current, keys[:kept], scores)
    right = wrong = -1
    for label in range(len(scores)):
        if costs[label] == 0:
            if right < 0 or scores[label] > scores[right]:
                right = label
        elif costs[label] != FORBIDDEN and (wrong < 0 or scores[label] > scores[wrong]):
            wrong = label
    if wrong >= 0 and scores[right] - scores[wrong] <= kept:
        for start in keys[:kept]:
            _update(weights, start + right, 1)
            _update(weights, start + wrong, -1)
    weights.counters[0] += 1
    return best_class(scores, costs), right


class MarginConstraint(NamedTuple):
    """The right structure must outscore a wrong one by that one's loss."""

    #: uint32 indices into the weight table; one may come several times.
    indices: Ints
    #: float32: for each index, its feature's value in the right structure less that in the wrong one.
    differences: Floats
    loss: float


class StructuredLearner:
    """Updates a table by the rule `perceptron`, `mira` or `arow`."""

    def __init__(self, size: int, rule: str) -> None:
        self.weights = AveragedWeights.zeros(size, np.float32)
        self._uses = np.zeros(size, np.float32)
        self._rule = rule

    def learn(self, constraints: Sequence[MarginConstraint]) -> None:
        """Take one example, given a constraint for each of its best wrong structures, if any."""
        if constraints:
            all_indices, differences, losses = zip(*constraints, strict=True)
            ends = np.cumsum(list(map(len, all_indices)))
            indices, vectors = _gather(np.concatenate(all_indices), np.concatenate(differences), ends)
            violations = np.array(losses) - vectors @ self.weights.current[indices]
            _update_all(self.weights, indices, self._changes(indices, vectors, violations).astype(np.float32))
        self.weights.counters[0] += 1

    def _changes(self, indices: Ints, vectors: Floats, violations: Floats) -> Floats:
        directions = vectors
        if self._rule == "perceptron":
            steps: Floats = (violations > 0) * _PERCEPTRON_STEP / len(vectors)
        elif self._rule == "mira":
            steps = _hildreth(vectors @ vectors.T, violations)
        else:
            uses = self._uses[indices]
            directions = vectors * (_AROW_R / (_AROW_R + uses))
            steps = _hildreth(directions @ vectors.T + _AROW_R * np.eye(len(vectors)), violations)
            self._uses[indices] = uses + np.dot(steps > 0, vectors * vectors) / len(vectors)
        return np.asarray(np.dot(steps, directions))


def shuffled_epochs(examples: int, epochs: int, seed: int, task: str, rarer: int = 0) -> Iterator[int]:
    """The examples' numbers, in a new order for each epoch. The last `rarer` come once in four epochs."""
    random, usual = np.random.default_rng(seed), examples - rarer
    passes = [random.permutation(rarer) + usual for _ in range(0, epochs, 4)]
    shares = np.array_split(np.concatenate(passes), epochs)
    orders = [random.permutation(np.concatenate([np.arange(usual), share])) for share in shares]
    return track(np.concatenate(orders).tolist(), task)


def _hildreth(products: Floats, violations: Floats) -> Floats:
    """The least steps along the constraints' vectors, none negative, that satisfy them all."""
    rows, steps = products.tolist(), [0.0] * len(violations)
    for _ in range(_HILDRETH_SWEEPS if len(rows) > 1 else 1):
        for constraint, (row, violation) in enumerate(zip(rows, violations.tolist(), strict=True)):
            if row[constraint]:
                missing = violation - sum(map(float.__mul__, row, steps))
                steps[constraint] = max(0.0, steps[constraint] + missing / row[constraint])
    return np.array(steps, np.float32)


@kernel
def _update_all(weights: AveragedWeights, indices: Ints, changes: Floats) -> None:
    for entry in range(len(indices)):
        _update(weights, indices[entry], changes[entry])


@kernel
def _gather(indices: Ints, differences: Floats, ends: Ints) -> tuple[Ints, Floats]:
    """The distinct indices, and over them a row for each constraint. Hashing is much faster than sorting."""
    size = 64
    while size < 2 * len(indices):
        size *= 2
    columns, distinct = np.full(size, -1, np.int64), np.empty(len(indices), np.int64)
    vectors = np.zeros((len(ends), len(indices)), np.float32)
    found = constraint = 0
    for entry in range(len(indices)):
        while entry == ends[constraint]:
            constraint += 1
        cell = (np.int64(indices[entry]) * 40503) & (size - 1)
        while columns[cell] >= 0 and distinct[columns[cell]] != indices[entry]:
            cell = (cell + 1) & (size - 1)
        if columns[cell] < 0:
            columns[cell], distinct[found] = found, indices[entry]
            found += 1
        vectors[constraint, columns[cell]] += differences[entry]
    return distinct[:found], vectors[:, :found]
