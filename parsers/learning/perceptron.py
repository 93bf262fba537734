"""The averaged perceptron (Collins 2002), with a margin and feature dropout."""

from typing import NamedTuple

import numpy as np

from parsers.learning.kernels import Floats, Ints, inner_kernel
from parsers.learning.model_files import quantise
from parsers.learning.weights import FORBIDDEN, best_class, fill_scores

_SMALLEST_TABLE = 1 << 16


class Perceptron(NamedTuple):
    """A weight table in training. Kernels take it whole."""

    weights: Ints
    #: Each update times the step at which it was made, from which the average follows.
    timed_updates: Floats
    #: The number of steps so far, and the state of the random numbers.
    counters: Ints
    #: The lead by which the right class must win, in updates' worth.
    margin: float
    #: The share of an example's features that is hidden each time it is seen.
    dropout: float


def new_perceptron(size: int, seed: int, margin: float = 1.0, dropout: float = 0.1) -> Perceptron:
    """An untrained table of about `size` weights."""
    size = max(size, _SMALLEST_TABLE)
    counters = np.array([1, seed % 2**63], np.int64)
    return Perceptron(np.zeros(size, np.int32), np.zeros(size), counters, float(margin), float(dropout))


def mean_weights(perceptron: Perceptron) -> Floats:
    """The mean of the weights over all steps."""
    return np.asarray(perceptron.weights - perceptron.timed_updates / perceptron.counters[0])


def averaged_weights(perceptron: Perceptron) -> Ints:
    """The mean weights in a byte each. Rounding prunes the slight ones."""
    return quantise(mean_weights(perceptron), np.int8)[0]


@inner_kernel
def random_share(counters: Ints) -> float:
    """The next number in [0, 1) from a perceptron's own generator (Knuth's MMIX)."""
    counters[1] = counters[1] * 6364136223846793005 + 1442695040888963407
    return float((counters[1] >> 40) & 0xFFFFFF) / 0x1000000


@inner_kernel
def learn(perceptron: Perceptron, keys: Ints, costs: Ints, scores: Ints) -> tuple[int, int]:
    """Learn from one example, whose right classes cost 0. Overwrites `keys` and `scores`.

    Returns the class that was predicted, and the highest-scoring right one.
    """
    weights, timed_updates, counters, margin, dropout = perceptron
    kept = 0
    for key in keys:
        keys[kept] = key
        kept += random_share(counters) >= dropout
    fill_scores(weights, keys[:kept], scores)
    right = wrong = -1
    for label in range(len(scores)):
        if costs[label] == 0:
            if right < 0 or scores[label] > scores[right]:
                right = label
        elif costs[label] != FORBIDDEN and (wrong < 0 or scores[label] > scores[wrong]):
            wrong = label
    if wrong >= 0 and scores[right] - scores[wrong] <= margin * kept:
        for place in range(kept):
            start = keys[place]
            weights[start + right] += 1
            weights[start + wrong] -= 1
            timed_updates[start + right] += counters[0]
            timed_updates[start + wrong] -= counters[0]
    counters[0] += 1
    return best_class(scores, costs), right
