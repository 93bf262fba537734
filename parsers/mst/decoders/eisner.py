"""Projective trees: Eisner's (1996) cubic chart, with the sibling spans of McDonald and Pereira (2006).

A chart item is a kind and two words, `start` and `end`, in either order. A split says how it was built.
"""

import heapq

import numpy as np

from parsers.learning.kernels import Floats, Ints, kernel

_COMPLETE = 0  # `start` with all its descendants on one side, which reach to `end`
_ARC = 1  # `start` heads `end`, with all that lies between them
_SIBLINGS = 2  # `start` and `end` follow each other under one head, with all that lies between them
_SENTENCE = 3  # from the root to the last word; the split is the root's only dependent

_FIRST_ORDER = np.empty((0, 0, 0))

#: A chart item, and the split to take there instead of the best.
_Detour = tuple[int, int, int, int]


def eisner(arcs: Floats, siblings: Floats | None = None) -> Ints:
    """The best projective tree."""
    _, splits = _fill_chart(*_as_kernel_input(arcs, siblings))
    return _derivation(splits)[0]


def k_best_eisner(arcs: Floats, k: int, siblings: Floats | None = None) -> list[tuple[float, Ints]]:
    """Up to `k` projective trees with their scores, the best first.

    Each derivation is an earlier one with one more detour, taken after all of the earlier one's detours.
    So every tree is met once, and its score is known from the chart before it is built.
    """
    arcs, siblings = _as_kernel_input(arcs, siblings)
    chart, best_splits = _fill_chart(arcs, siblings)
    agenda: list[tuple[float, int, tuple[_Detour, ...]]] = [(-float(chart[_SENTENCE, 0, -1]), 0, ())]
    trees: list[tuple[float, Ints]] = []
    while agenda and len(trees) < k:
        cost, settled, detours = heapq.heappop(agenda)
        splits = best_splits.copy()
        for kind, start, end, split in detours:
            splits[kind, start, end] = split
        heads, items = _derivation(splits)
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
def _split_range(kind: int, start: int, end: int) -> tuple[int, int]:
    """The first split of an item and the one past its last."""
    skips_start = kind in (_COMPLETE, _SENTENCE)
    low, high = min(start, end), max(start, end)
    return (low + 1, high + 1) if skips_start == (start < end) else (low, high)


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
def _split_score(
    arcs: Floats, siblings: Floats, chart: Floats, kind: int, start: int, end: int, split: int
) -> float:
    """The score of an item when it is split so."""
    first, second = _halves(kind, start, end, split)
    score: float = chart[first] + chart[second]
    if kind in (_ARC, _SENTENCE):
        sibling, dependent = (split, end) if kind == _ARC else (start, split)
        score += arcs[start, dependent]
        if len(siblings) and score > -np.inf:
            score += siblings[start, sibling, dependent]
    return score


@kernel
def _fill_item(
    arcs: Floats, siblings: Floats, chart: Floats, splits: Ints, kind: int, start: int, end: int
) -> None:
    low, high = _split_range(kind, start, end)
    best_score, best_split = -np.inf, low
    for split in range(low, high):
        score = _split_score(arcs, siblings, chart, kind, start, end, split)
        if score > best_score:
            best_score, best_split = score, split
    chart[kind, start, end], splits[kind, start, end] = best_score, best_split


@kernel
def _fill_chart(arcs: Floats, siblings: Floats) -> tuple[Floats, Ints]:
    """Every item's best score, and the split that gives it."""
    size = len(arcs)
    chart = np.zeros((4, size, size))
    splits = np.zeros((4, size, size), np.int32)
    for width in range(1, size - 1):
        for left in range(1, size - width):
            right = left + width
            _fill_item(arcs, siblings, chart, splits, _SIBLINGS, left, right)
            for start, end in ((left, right), (right, left)):
                if arcs[start, end] > -np.inf:
                    _fill_item(arcs, siblings, chart, splits, _ARC, start, end)
                else:
                    chart[_ARC, start, end], splits[_ARC, start, end] = -np.inf, start
                _fill_item(arcs, siblings, chart, splits, _COMPLETE, start, end)
    if size > 1:
        _fill_item(arcs, siblings, chart, splits, _SENTENCE, 0, size - 1)
    return chart, splits


@kernel
def _derivation(splits: Ints) -> tuple[Ints, Ints]:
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
        low, high = _split_range(kind, start, end)
        for split in range(low, high):
            score = _split_score(arcs, siblings, chart, kind, start, end, split)
            if split != splits[kind, start, end] and score > -np.inf:
                losses[row, split] = chart[kind, start, end] - score
    return losses
