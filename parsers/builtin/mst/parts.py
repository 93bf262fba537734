"""The parts that a model scores. A part is three rows of a batch: a head, a dependent and a third word.

In an arc the third is the head again. Arrays of parts are uint32, and candidates are ordered by head.
"""

import numpy as np

from parsers.learning.kernels import Ints, inner_kernel, kernel
from parsers.learning.templates import STEPS

HEAD, DEPENDENT, THIRD = range(3)

#: The rows of `links_of`, which are the templates' steps. Siblings may stand on either side of their head.
_UP, _LDEP, _RDEP, LSIB, RSIB, _PRED, _SUCC = range(len(STEPS))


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
