"""The weight table of a multi-class linear model.

A key hashes to a place in one flat array, and its weights for the classes lie side by side from there. So a
feature costs one trip to memory, no feature is stored, and rows may overlap, as most of a row is zero.
"""

import numpy as np

from parsers.learning.hashing import slot
from parsers.learning.kernels import Ints, inner_kernel, prefetch

#: The cost of a class that may not be chosen.
FORBIDDEN = -1


@inner_kernel
def row_start(key: int, table_size: int, classes: int) -> int:
    """Where a key's weights begin."""
    return (slot(key, 31) * (table_size - classes)) >> 31


@inner_kernel
def fill_scores(weights: Ints, keys: Ints, scores: Ints) -> None:
    """The score of each class: the sum of its weights over the keys. Turns each key into its row's start."""
    classes = len(scores)
    for place in range(len(keys)):  # all the rows travel from memory at once
        keys[place] = row_start(keys[place], len(weights), classes)
        prefetch(weights, keys[place])
        if classes > 4:
            prefetch(weights, keys[place] + classes - 1)
    if classes == 4:  # a parser's transitions: too few for vector instructions, but they fit in registers
        first = second = third = fourth = 0
        for place in range(len(keys)):
            start = keys[place]
            first += weights[np.uint64(start)]
            second += weights[np.uint64(start + 1)]
            third += weights[np.uint64(start + 2)]
            fourth += weights[np.uint64(start + 3)]
        scores[0], scores[1], scores[2], scores[3] = first, second, third, fourth
        return
    for label in range(classes):
        scores[label] = 0
    for place in range(len(keys)):
        start = keys[place]
        for label in range(classes):
            scores[label] += weights[np.uint64(start + label)]


@inner_kernel
def best_class(scores: Ints, costs: Ints) -> int:
    """The first of the highest-scoring classes that are not forbidden."""
    best = -1
    for label in range(len(scores)):
        if costs[label] != FORBIDDEN and (best < 0 or scores[label] > scores[best]):
            best = label
    return best
