"""The parts that a model scores, and what is measured of each as a whole.

A part is three rows of a batch: a head, a dependent and a third word, which in an arc is the head again.
Arrays of parts are uint32, and candidates are ordered by head.

A measure is a small number, and no two measures share one. It is added to a feature's index in the weight
table, so that a conjunction's weights under all its measures lie close together in memory.
"""

from typing import Any, NamedTuple

import numpy as np

from parsers.learning.kernels import Ints, inner_kernel, kernel
from parsers.learning.templates import STEPS

HEAD, DEPENDENT, THIRD = range(3)

#: The rows of `links_of`, which are the templates' steps. Siblings may stand on either side of their head.
_UP, _LDEP, _RDEP, LSIB, RSIB, _PRED, _SUCC = range(len(STEPS))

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


@inner_kernel
def put_part(parts: Ints, found: int, head: int, word: int, third: int) -> int:
    """Write a part after those found so far, and return their new number."""
    parts[found, HEAD], parts[found, DEPENDENT], parts[found, THIRD] = head, word, third
    return found + 1


@kernel
def links_of(heads: Ints) -> Ints:
    """For each of the `STEPS`, where it leads from each row."""
    nowhere = len(heads) - 1
    links = np.full((len(STEPS), len(heads)), nowhere, np.int64)
    latest = np.full(len(heads), nowhere, np.int64)
    for word in range(nowhere):
        head = heads[word]
        if head == nowhere:
            continue
        links[_PRED, word], links[_SUCC, word - 1], links[_UP, word] = word - 1, word, head
        if word > head:
            links[_RDEP, head] = word
        elif latest[head] == nowhere:
            links[_LDEP, head] = word
        if latest[head] != nowhere:
            links[LSIB, word], links[RSIB, latest[head]] = latest[head], word
        latest[head] = word
    return links


@kernel
def sibling_parts(arcs: Ints, heads: Ints) -> Ints:
    """Each arc as its head's first on that side, and after each arc that could precede it.

    A head's arcs must be ordered by dependent. `heads` only tells the roots, which have one dependent.
    """
    most, run = 0, 0
    for arc in range(len(arcs)):
        run = run + 1 if arc and arcs[arc - 1, HEAD] == arcs[arc, HEAD] else 1
        most += run
    parts, found = np.empty((most, 3), np.uint32), 0
    for arc in range(len(arcs)):
        head, word = arcs[arc, HEAD], arcs[arc, DEPENDENT]
        found = put_part(parts, found, head, word, head)
        inwards = -1 if head < word else 1
        inner = arc + inwards if heads[head] != len(heads) - 1 else -1
        while 0 <= inner < len(arcs) and arcs[inner, HEAD] == head:
            if (arcs[inner, DEPENDENT] < head) != (word < head):
                break
            found = put_part(parts, found, head, word, arcs[inner, DEPENDENT])
            inner += inwards
    return parts[:found]


@kernel
def parts_in_trees(arcs: Ints, siblings: Ints, links: Ints) -> Ints:
    """For the arcs and then the sibling parts, 1 if the trees with these links have it and 0 if not."""
    present = np.zeros(len(arcs) + len(siblings), np.int8)
    for part in range(len(arcs)):
        present[part] = links[_UP, arcs[part, DEPENDENT]] == arcs[part, HEAD]
    for part in range(len(siblings)):
        head, word = siblings[part, HEAD], siblings[part, DEPENDENT]
        inner = links[LSIB if head < word else RSIB, word]
        sibling = inner if min(head, word) < inner < max(head, word) else head
        present[len(arcs) + part] = links[_UP, word] == head and siblings[part, THIRD] == sibling
    return present


@kernel
def family_parts(links: Ints) -> tuple[Ints, Ints, Ints]:
    """The trees' arcs; each with each child of its dependent; and each with each other child of its head."""
    nowhere = links.shape[1] - 1
    elders, pairs = np.zeros(nowhere, np.int64), 0
    for word in range(nowhere):
        if links[LSIB, word] != nowhere:
            elders[word] = elders[links[LSIB, word]] + 1
            pairs += 2 * elders[word]
    arcs, children = np.empty((nowhere, 3), np.uint32), np.empty((nowhere, 3), np.uint32)
    siblings = np.empty((pairs, 3), np.uint32)
    arc = child = pair = 0
    for word in range(nowhere):
        head, elder = links[_UP, word], links[LSIB, word]
        if head != nowhere:
            arc = put_part(arcs, arc, head, word, head)
        if links[_UP, head] != nowhere:
            child = put_part(children, child, links[_UP, head], head, word)
        while elder != nowhere:
            pair = put_part(siblings, put_part(siblings, pair, head, word, elder), head, elder, word)
            elder = links[LSIB, elder]
    return arcs[:arc], children[:child], siblings


def measured(parts: Ints, tags: Ints, heads: Ints, grades: Ints | None = None) -> Parts:
    """Parts with their measures, given each row's index among the counted tags and perhaps their grades."""
    measures = _measure(parts, tags, heads)
    if grades is not None:
        measures[:, _DRAFT] += grades.astype(np.uint8)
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
