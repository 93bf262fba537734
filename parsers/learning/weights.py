"""The weight table of a multi-class linear model.

A key hashes to a place in one flat array, and its weights for the classes lie side by side from there. So a
feature costs one trip to memory, no feature is stored, and rows may overlap, as most of a row is zero.
"""

import numpy as np

from parsers.learning.hashing import slot
from parsers.learning.kernels import Ints, kernel

#: The cost of a class that may not be chosen.
FORBIDDEN = -1


@kernel
def row_start(key: int, table_size: int, classes: int) -> int:
    """Where a key's weights begin."""
    return (slot(key, 31) * (table_size - classes)) >> 31


@kernel
def fill_scores(weights: Ints, keys: Ints, scores: Ints) -> None:
    """The score of each class: the sum of its weights over the keys."""
    classes = len(scores)
    if classes == 4:  # a parser's transitions: too few for vector instructions, but they fit in registers
        first = second = third = fourth = 0
        for key in keys:
            start = row_start(key, len(weights), 4)
            first += weights[np.uint64(start)]
            second += weights[np.uint64(start + 1)]
            third += weights[np.uint64(start + 2)]
            fourth += weights[np.uint64(start + 3)]
        scores[0], scores[1], scores[2], scores[3] = first, second, third, fourth
        return
    scores[:] = 0
    for key in keys:
        start = row_start(key, len(weights), classes)
        for label in range(classes):
            scores[label] += weights[np.uint64(start + label)]


@kernel
def best_class(scores: Ints, costs: Ints) -> int:
    """The first of the highest-scoring classes that are not forbidden."""
    best = -1
    for label in range(len(scores)):
        if costs[label] != FORBIDDEN and (best < 0 or scores[label] > scores[best]):
            best = label
    return best
