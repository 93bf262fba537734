"""What is measured of a part as a whole, rather than read from one of its words.

A measure is a small number, and no two measures share one. It is added to a feature's index in the weight
table, so that a conjunction's weights under all its measures lie close together in memory.
"""

from typing import Any, NamedTuple

import numpy as np

from parsers.builtin.mst.parts import DEPENDENT, HEAD, THIRD
from parsers.learning.kernels import Ints, kernel

COUNTED_TAGS = 14
DRAFT_GRADES = 17
_ALONE, _DIRECTION, _DISTANCE, _GAP, _DRAFT, _BETWEEN = range(6)

#: The columns of each measure. DISTANCE is from head to dependent and GAP from the third word to the
#: dependent, both signed and binned. DRAFT is the pruner's grade for the arc. BETWEEN counts, for each common
#: tag, the words in the gap that head a phrase of it.
MEASURES = {
    "ALONE": [_ALONE],
    "DIRECTION": [_DIRECTION],
    "DISTANCE": [_DISTANCE],
    "GAP": [_GAP],
    "DRAFT": [_DRAFT],
    "BETWEEN": list(range(_BETWEEN, _BETWEEN + COUNTED_TAGS)),
}
_DISTANCE_BINS = np.array([0, 0, 1, 2, 3, 4, 5, 5, 5, 5, 5, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 7], np.uint8)
_FIRST_DISTANCE, _FIRST_GAP, _FIRST_DRAFT = 3, 19, 35
_FIRST_BETWEEN = _FIRST_DRAFT + DRAFT_GRADES
#: No measure reaches this.
MEASURE_LIMIT = _FIRST_BETWEEN + 6 * COUNTED_TAGS


class Parts(NamedTuple):
    """Parts of one kind, with a row of measures for each."""

    words: Ints
    measures: Ints


def measured(parts: Ints, tags: Ints, heads: Ints, grades: Ints | None = None) -> Parts:
    """Parts with their measures, given each row's index among the counted tags and perhaps their grades."""
    measures = _measure(parts, tags, heads)
    if grades is not None:
        measures[:, _DRAFT] += grades
    return Parts(parts, measures)


@kernel
def _measure(parts: Ints, tags: Ints, heads: Ints) -> Ints:
    measures = np.empty((len(parts), _BETWEEN + COUNTED_TAGS), np.uint8)
    farthest = len(_DISTANCE_BINS) - 1
    for part in range(len(parts)):
        head, third = parts[part, HEAD], parts[part, THIRD]
        word: Any = np.int64(parts[part, DEPENDENT])  # signed, so that differences are too
        low, high = min(third, word), max(third, word)
        side, third_side = int(head < word), int(third < word)
        distance = _DISTANCE_BINS[min(abs(head - word), farthest)]
        measures[part, _ALONE], measures[part, _DIRECTION], measures[part, _DRAFT] = 0, 1 + side, _FIRST_DRAFT
        measures[part, _DISTANCE] = _FIRST_DISTANCE + 8 * side + distance
        measures[part, _GAP] = _FIRST_GAP + 8 * third_side + _DISTANCE_BINS[min(high - low, farthest)]
        once = twice = 0  # a bit for each tag
        for between in range(low + 1, high):
            seen = int(not low < heads[np.uint64(between)] < high) << tags[np.uint64(between)]
            once, twice = once | seen, twice | once & seen
        first = _FIRST_BETWEEN + 3 * COUNTED_TAGS * third_side
        for tag in range(COUNTED_TAGS):
            measures[part, _BETWEEN + tag] = first + 3 * tag + (once >> tag & 1) + (twice >> tag & 1)
    return measures
