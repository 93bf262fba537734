"""Projective trees: Eisner's (1996) cubic chart, with the sibling spans of McDonald and Pereira (2006).

A chart item is a kind and two words, `start` and `end`, in either order. A split says how it was built.
"""

import heapq

import numpy as np

from parsers.learning.kernels import Floats, Ints, inner_kernel, kernel

_COMPLETE = 0  # `start` with all its descendants on one side, which reach to `end`
_ARC = 1  # `start` heads `end`, with all that lies between them
_SIBLINGS = 2  # `start` and `end` follow each other under one head, with all that lies between them
_SENTENCE = 3  # from the root to the last word; the split is the root's only dependent

_FIRST_ORDER = np.empty((0, 0, 0))

#: A chart item, and the split to take there instead of the best.
_Detour = tuple[int, int, int, int]


def eisner(arcs: Floats, siblings: Floats | None = None) -> Ints:
    """The best projective tree."""
    _, splits = fill_chart(*_as_kernel_input(arcs, siblings))
    return derivation(splits)[0]


def k_best_eisner(arcs: Floats, k: int, siblings: Floats | None = None) -> list[tuple[float, Ints]]:
    """Up to `k` projective trees with their scores, the best first.

    Each derivation is an earlier one with one more detour, taken after all of the earlier one's detours.
    So every tree is met once, and its score is known from the chart before it is built.
    """
    arcs, siblings = _as_kernel_input(arcs, siblings)
    chart, best_splits = fill_chart(arcs, siblings)
    agenda: list[tuple[float, int, tuple[_Detour, ...]]] = [(-float(chart[_SENTENCE, 0, -1]), 0, ())]
    trees: list[tuple[float, Ints]] = []
    while agenda and len(trees) < k:
        cost, settled, detours = heapq.heappop(agenda)
        splits = best_splits.copy()
        for kind, start, end, split in detours:
            splits[kind, start, end] = split
        heads, items = derivation(splits)
        trees.append((-cost, heads))
        losses = _detour_losses(arcs, siblings, chart, splits, items[settled:])
        for cheapest in np.argsort(losses, axis=None, kind="stable")[: k - len(trees)].tolist():
            row, split = divmod(cheapest, len(arcs))
            if losses[row, split] < np.inf:
                detour = (*items[settled + row].tolist(), split)
                heapq.heappush(agenda, (cost + losses[row, split], settled + row + 1, (*detours, detour)))
    return trees


def _as_kernel_input(arcs: Floats, siblings: Floats | None) -> tuple[Floats, Floats]:
    second_order = _FIRST_ORDER if siblings is None else np.ascontiguousarray(siblings, np.float64)
    return np.ascontiguousarray(arcs, np.float64), second_order


@kernel
def fill_chart(arcs: Floats, siblings: Floats) -> tuple[Floats, Ints]:
    """Every item's best score, and the split that gives it. Forbidden arcs cost no time."""
    size = len(arcs)
    chart = np.full((4, size, size), -np.inf)
    splits = np.zeros((4, size, size), np.int32)
    # A head's last allowed dependent before a given word, or else the head. Unsigned indices are faster.
    nearer = np.empty((size, size), np.uint32)
    for word in range(size):
        chart[_COMPLETE, word, word], nearer[word, word] = 0, word
    for left in range(size - 2, 0, -1):
        for right in range(left + 1, size):
            for start, end, before in ((left, right, right - 1), (right, left, left + 1)):
                split = np.uint32(before) if arcs[start, before] > -np.inf else nearer[start, before]
                nearer[start, end], splits[_ARC, start, end] = split, start
                best, best_split = -np.inf, end
                if arcs[start, end] > -np.inf:
                    best = _fill_arc(arcs, siblings, chart, splits, nearer, start, end)
                while split != start:
                    score = chart[_ARC, start, split] + chart[_COMPLETE, split, end]
                    if score > best:
                        best, best_split = score, int(split)
                    split = nearer[start, split]
                chart[_COMPLETE, start, end], splits[_COMPLETE, start, end] = best, best_split
    for top in range(1, size):
        score = chart[_COMPLETE, top, 1] + chart[_COMPLETE, top, -1] + _part_score(arcs, siblings, 0, 0, top)
        if top == 1 or score > chart[_SENTENCE, 0, -1]:
            chart[_SENTENCE, 0, -1], splits[_SENTENCE, 0, -1] = score, top
    return chart, splits


@inner_kernel
def _fill_arc(
    arcs: Floats, siblings: Floats, chart: Floats, splits: Ints, nearer: Ints, head: int, word: int
) -> float:
    """Fill an arc's item, and on the way the items of siblings that it is the first to need."""
    beside_head = head + 1 if head < word else head - 1
    best: float = chart[_COMPLETE, word, beside_head] + (siblings[head, head, word] if len(siblings) else 0.0)
    sibling = nearer[head, word]
    while sibling != head:
        left, right = min(sibling, word), max(sibling, word)
        if not splits[_SIBLINGS, left, right]:
            between, best_split = -np.inf, left
            for split in range(left, right):
                score = (
                    chart[_COMPLETE, left, np.uint32(split)] + chart[_COMPLETE, right, np.uint32(split + 1)]
                )
                if score > between:
                    between, best_split = score, split
            chart[_SIBLINGS, left, right], splits[_SIBLINGS, left, right] = between, best_split
        score = chart[_ARC, head, sibling] + chart[_SIBLINGS, left, right]
        score += siblings[head, sibling, word] if len(siblings) else 0.0
        if score > best:
            best, splits[_ARC, head, word] = score, sibling
        sibling = nearer[head, sibling]
    best += arcs[head, word]
    chart[_ARC, head, word] = best
    return float(best)


@inner_kernel
def _part_score(arcs: Floats, siblings: Floats, head: int, sibling: int, word: int) -> float:
    score: float = arcs[head, word]
    if len(siblings) and score > -np.inf:
        score += siblings[head, sibling, word]
    return score


@kernel
def _halves(kind: int, start: int, end: int, split: int) -> tuple[tuple[int, int, int], tuple[int, int, int]]:
    """The two items of which an item is made."""
    step = 1 if start < end else -1
    if kind == _COMPLETE:
        return (_ARC, start, split), (_COMPLETE, split, end)
    if kind == _SIBLINGS:
        return (_COMPLETE, start, split), (_COMPLETE, end, split + step)
    if kind == _SENTENCE:
        return (_COMPLETE, split, 1), (_COMPLETE, split, end)
    if split == start:
        return (_COMPLETE, start, start), (_COMPLETE, end, start + step)
    return (_ARC, start, split), (_SIBLINGS, min(split, end), max(split, end))


@kernel
def derivation(splits: Ints) -> tuple[Ints, Ints]:
    """The tree that the splits lead to, and its items, each before its halves."""
    words = splits.shape[1] - 1
    heads = np.zeros(words, np.int64)
    items = np.empty((4 * words + 1, 3), np.int64)
    items[0, 0], items[0, 1], items[0, 2] = _SENTENCE, 0, words
    done, found = 0, min(words, 1)
    while done < found:
        kind, start, end = items[done, 0], items[done, 1], items[done, 2]
        if kind == _ARC:
            heads[end - 1] = start
        for half in _halves(kind, start, end, np.int64(splits[kind, start, end])):  # type: ignore[arg-type]
            if half[1] != half[2]:
                items[found, 0], items[found, 1], items[found, 2] = half
                found += 1
        done += 1
    return heads, items[:found]


@kernel
def _detour_losses(arcs: Floats, siblings: Floats, chart: Floats, splits: Ints, items: Ints) -> Floats:
    """For each item and each split but its best, how much worse that one is."""
    losses = np.full((len(items), len(arcs)), np.inf)
    for row in range(len(items)):
        kind, start, end = items[row, 0], items[row, 1], items[row, 2]
        # Of its two ends, an item can be split at `end` if it is complete, and otherwise at `start`.
        shift = int((kind in (_COMPLETE, _SENTENCE)) == (start < end))
        for split in range(min(start, end) + shift, max(start, end) + shift):
            first, second = _halves(kind, start, end, split)
            score = chart[first] + chart[second]
            if score > -np.inf and kind in (_ARC, _SENTENCE):
                sibling, word = (split, end) if kind == _ARC else (start, split)
                score += _part_score(arcs, siblings, start, sibling, word)
            if score > -np.inf and split != splits[kind, start, end]:
                losses[row, split] = chart[kind, start, end] - score
    return losses
