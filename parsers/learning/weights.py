"""The weight table of a multi-class linear model.

A key hashes to an index into one flat array, and its weights for the classes lie side by side from there. So
a feature costs one trip to memory, no feature is stored, and rows may overlap, as most of a row is zero.
"""

import numpy as np

from parsers.learning.hashing import slot
from parsers.learning.instructions import column_adder, prefetch
from parsers.learning.kernels import Ints, inner_kernel

#: The cost of a class that may not be chosen.
FORBIDDEN = -1

_WIDE, _NARROW = 16, 4
_add_wide, _add_narrow = column_adder(_WIDE), column_adder(_NARROW)


@inner_kernel
def row_start(key: int, table_size: int, classes: int) -> int:
    """Where a key's weights begin."""
    return (slot(key, 31) * (table_size - classes)) >> 31


@inner_kernel
def fill_scores(weights: Ints, keys: Ints, scores: Ints) -> None:
    """The score of each class: the sum of its weights over the keys. Turns each key into its row's start."""
    classes = len(scores)
    for index in range(len(keys)):  # all the rows travel from memory at once
        keys[index] = row_start(keys[index], len(weights), classes)
        prefetch(weights, keys[index])
        if classes > _NARROW:
            prefetch(weights, keys[index] + classes - 1)
    # The last run of classes overlaps the one before, so that nothing is read past a row's end.
    if classes >= _WIDE:
        for first in range(0, classes, _WIDE):
            _add_wide(weights, keys, min(first, classes - _WIDE), scores)
    elif classes >= _NARROW:
        for first in range(0, classes, _NARROW):
            _add_narrow(weights, keys, min(first, classes - _NARROW), scores)
    else:
        for label in range(classes):
            total = 0
            for index in range(len(keys)):
                total += weights[np.uint64(keys[index] + label)]
            scores[label] = total


@inner_kernel
def best_class(scores: Ints, costs: Ints) -> int:
    """The first of the highest-scoring classes that are not forbidden."""
    best = -1
    for label in range(len(scores)):
        if costs[label] != FORBIDDEN and (best < 0 or scores[label] > scores[best]):
            best = label
    return best
