"""Online learning of structures, with averaged weights.

The perceptron (Collins 2002) takes a fixed step. MIRA (McDonald et al. 2005) makes the least change by which
the right structure beats its rivals. AROW (Crammer et al. 2009) is MIRA with a variance for each weight,
which shrinks with use, so that rare features learn fast and common ones settle.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from parsers.builtin.mst.options import Learner
from parsers.learning.kernels import Floats, Ints, kernel
from parsers.runtime.progress import track

_PERCEPTRON_STEP = 0.004
#: AROW's r: the number of updates after which a weight's variance has halved.
_AROW_PATIENCE = 50.0
_HILDRETH_SWEEPS = 30


class Rival(NamedTuple):
    """A wrong structure, by how its features differ from the right one's."""

    #: uint32 places in the weight table; one may come several times.
    places: Ints
    #: float32: for each place, its value in the right structure less that in the wrong one.
    differences: Floats
    #: By how much the right structure should win.
    loss: float


class OnlineWeights:
    """Weights in training."""

    def __init__(self, size: int, learner: Learner) -> None:
        self.current = np.zeros(size, np.float32)
        # Side by side, so that an update fetches both at once.
        self._timed_updates, self._uses = np.zeros((size, 2), np.float32).T
        self._examples = 1
        self._learner = learner

    def learn(self, rivals: Sequence[Rival]) -> None:
        """Take one example, given its best wrong structures, if any."""
        if rivals:
            places, vectors = _as_vectors(rivals)
            shortfalls = np.array([rival.loss for rival in rivals]) - vectors @ self.current[places]
            change = self._change(places, vectors, shortfalls).astype(np.float32)
            self.current[places] += change
            self._timed_updates[places] += change * self._examples
        self._examples += 1

    def averaged(self) -> Floats:
        """The mean of the weights over all examples."""
        mean: Floats = self.current - self._timed_updates / np.float32(self._examples)
        return mean

    def _change(self, places: Ints, vectors: Floats, shortfalls: Floats) -> Floats:
        directions = vectors
        if self._learner == Learner.PERCEPTRON:
            steps: Floats = (shortfalls > 0) * _PERCEPTRON_STEP / len(vectors)
        elif self._learner == Learner.MIRA:
            steps = _hildreth(vectors @ vectors.T, shortfalls)
        else:
            uses = self._uses[places]
            directions = vectors * (_AROW_PATIENCE / (_AROW_PATIENCE + uses))
            steps = _hildreth(directions @ vectors.T + _AROW_PATIENCE * np.eye(len(vectors)), shortfalls)
            self._uses[places] = uses + np.dot(steps > 0, vectors * vectors) / len(vectors)
        change: Floats = np.dot(steps, directions)
        return change


def shuffled_epochs(examples: int, epochs: int, seed: int, task: str, once: int = 0) -> Iterator[int]:
    """The examples' numbers, in a new order for each epoch. The last `once` come in one epoch each."""
    random = np.random.default_rng(seed)
    shares = np.array_split(random.permutation(once) + examples - once, epochs)
    orders = [random.permutation(np.concatenate([np.arange(examples - once), share])) for share in shares]
    return track(np.concatenate(orders).tolist(), task)


def _hildreth(products: Floats, shortfalls: Floats) -> Floats:
    """The least steps along the rivals' vectors, none negative, that make up every shortfall."""
    rows, steps = products.tolist(), [0.0] * len(shortfalls)
    for _ in range(_HILDRETH_SWEEPS if len(rows) > 1 else 1):
        for rival, (row, shortfall) in enumerate(zip(rows, shortfalls.tolist(), strict=True)):
            if row[rival]:
                missing = shortfall - sum(map(float.__mul__, row, steps))
                steps[rival] = max(0.0, steps[rival] + missing / row[rival])
    return np.array(steps, np.float32)


def _as_vectors(rivals: Sequence[Rival]) -> tuple[Ints, Floats]:
    """The distinct places, and over them a row of differences for each rival."""
    places, differences, _ = zip(*rivals, strict=True)
    ends = np.cumsum(list(map(len, places)))
    return _gather(np.concatenate(places), np.concatenate(differences), ends)


@kernel
def _gather(places: Ints, differences: Floats, ends: Ints) -> tuple[Ints, Floats]:
    """Finds each place's column in a small open hash table, which is much faster than sorting."""
    size = 64
    while size < 2 * len(places):
        size *= 2
    columns, distinct = np.full(size, -1, np.int64), np.empty(len(places), np.int64)
    vectors = np.zeros((len(ends), len(places)), np.float32)
    found = rival = 0
    for entry in range(len(places)):
        while entry == ends[rival]:
            rival += 1
        cell = (np.int64(places[entry]) * 40503) & (size - 1)
        while columns[cell] >= 0 and distinct[columns[cell]] != places[entry]:
            cell = (cell + 1) & (size - 1)
        if columns[cell] < 0:
            columns[cell], distinct[found] = found, places[entry]
            found += 1
        vectors[rival, columns[cell]] += differences[entry]
    return distinct[:found], vectors[:, :found]
