"""Trees whose arcs may cross: Chu and Liu (1965) and Edmonds (1967), in Tarjan's (1977) quadratic form.

A group is a word or a contracted cycle of groups. Arcs from the root are left aside until one group holds
every word, so the tree has one root (Gabow and Tarjan 1984).
"""

import heapq
import itertools
from collections.abc import Iterator

import numpy as np

from parsers.learning.kernels import Floats, Ints, kernel


def chu_liu_edmonds(arcs: Floats) -> Ints:
    """The best tree."""
    if len(arcs) == 1:
        return np.zeros(0, np.int64)
    return _expand(*_contract(np.ascontiguousarray(arcs, np.float64)))


def best_heads(scores: Floats, bounds: Ints) -> Ints:
    """The best trees of many sentences, end to end, from `scores[word, head]`, which may be padded.

    No sentence may be empty.
    """
    heads = np.empty(len(scores), np.int64)
    _fill_best_heads(scores, bounds, heads)
    return heads


def k_best_chu_liu_edmonds(arcs: Floats, k: int) -> list[tuple[float, Ints]]:
    """Up to `k` trees with their scores, the best first."""
    return list(itertools.islice(ranked_trees(arcs), k))


def ranked_trees(arcs: Floats) -> Iterator[tuple[float, Ints]]:
    """Every tree with its score, the best first, each found only when it is asked for.

    Lawler's (1972) method: the trees that remain are divided by the first word at which they differ from the
    one just found. A division is solved only when an upper bound on its score comes to the top.
    """
    arcs = np.array(arcs, np.float64)
    np.fill_diagonal(arcs, -np.inf)
    words = np.arange(1, len(arcs))
    arrival = itertools.count()
    # The last field is the word at which to depart from the tree, or 0 if the tree is the division's best.
    agenda: list[tuple[float, int, Floats, Ints, int]]
    agenda = [(0.0, next(arrival), arcs, chu_liu_edmonds(arcs), 0)]
    while agenda:
        _, _, allowed, heads, word = heapq.heappop(agenda)
        if word:
            allowed = _departing(allowed, heads, word)
            heads = chu_liu_edmonds(allowed)
            if (score := allowed[heads, words].sum()) > -np.inf:
                heapq.heappush(agenda, (-score, next(arrival), allowed, heads, 0))
            continue
        yield (total := float(arcs[heads, words].sum())), heads
        if total > -np.inf:
            for word, bound in enumerate(_departure_bounds(allowed, heads).tolist(), 1):
                if bound > -np.inf:
                    heapq.heappush(agenda, (-bound, next(arrival), allowed, heads, word))


def _departing(arcs: Floats, heads: Ints, word: int) -> Floats:
    """The arcs left to trees that agree with `heads` before a word and differ at it."""
    allowed = arcs.copy()
    agreed = heads[: word - 1], np.arange(1, word)
    allowed[:, :word] = -np.inf
    allowed[agreed] = arcs[agreed]
    allowed[heads[word - 1], word] = -np.inf
    return allowed


def _departure_bounds(arcs: Floats, heads: Ints) -> Floats:
    """For each word, the most that `_departing` there could score if cycles were allowed."""
    columns = np.arange(len(heads))
    others = arcs[:, 1:].copy()
    taken, best = others[heads, columns], others.max(axis=0)
    others[heads, columns] = -np.inf
    before, after = taken.cumsum() - taken, best.sum() - best.cumsum()
    bounds: Floats = before + others.max(axis=0) + after
    return bounds


@kernel
def _fill_best_heads(scores: Floats, bounds: Ints, heads: Ints) -> None:
    for sentence in range(len(bounds) - 1):
        start, length = bounds[sentence], bounds[sentence + 1] - bounds[sentence]
        arcs = np.empty((length + 1, length + 1), np.float64)
        for head in range(length + 1):
            for word in range(length):
                arcs[head, word + 1] = scores[start + word, head]
        tree = _expand(*_contract(arcs))
        for word in range(length):
            heads[start + word] = tree[word]


@kernel
def _incoming_scores(arcs: Floats) -> Floats:
    """A row for every possible group. A forbidden arc costs more than any tree could gain by it."""
    size, largest = len(arcs), 1.0
    for head in range(size):
        for word in range(1, size):
            if arcs[head, word] > -np.inf:
                largest = max(largest, abs(arcs[head, word]))
    incoming = np.full((2 * size, size), -np.inf)
    for head in range(size):
        for word in range(1, size):
            incoming[word, head] = arcs[head, word] if arcs[head, word] > -np.inf else -2 * size * largest
    return incoming


@kernel
def _contract(arcs: Floats) -> tuple[Ints, Ints, Ints]:
    """Follow best incoming arcs backwards, and make a group of each cycle that closes.

    For each group: the head and the dependent of its best incoming arc, and the group that swallowed it.
    """
    size = len(arcs)
    incoming = _incoming_scores(arcs)
    target = np.empty((2 * size, size), np.int64)  # the word at which each incoming arc enters
    outermost = np.zeros(size, np.int64)
    for word in range(size):
        outermost[word] = word
        target[word, :] = word
    source = np.zeros(2 * size, np.int64)
    entry = np.zeros(2 * size, np.int64)
    parent = np.zeros(2 * size, np.int64)
    came_from = np.zeros(2 * size, np.int64)
    group, groups = 1, size
    while True:
        head = 0
        for word in range(1, size):
            if outermost[word] != group and (not head or incoming[group, word] > incoming[group, head]):
                head = word
        source[group], entry[group] = head, target[group, head]
        if not head:
            return source, entry[:groups], parent
        if not source[outermost[head]]:
            came_from[outermost[head]] = group
            group = outermost[head]
            continue
        member = group
        while not parent[outermost[head]]:
            parent[member] = groups
            _merge_incoming(incoming, target, member, source[member], groups)
            member = came_from[member]
        for word in range(1, size):
            outermost[word] = parent[outermost[word]] or outermost[word]
        came_from[groups] = member
        group, groups = groups, groups + 1


@kernel
def _merge_incoming(incoming: Floats, target: Ints, member: int, head_in_cycle: int, cycle: int) -> None:
    """An arc into a cycle is worth what it gains over the arc of the cycle that it displaces."""
    for head in range(incoming.shape[1]):
        gain = incoming[member, head] - incoming[member, head_in_cycle]
        if gain > incoming[cycle, head]:
            incoming[cycle, head], target[cycle, head] = gain, target[member, head]


@kernel
def _expand(source: Ints, entry: Ints, parent: Ints) -> Ints:
    """From the outside in, keep each group's arc unless an outer group's arc has entered it already."""
    heads = np.zeros(len(source) // 2 - 1, np.int64)
    entered = np.zeros(len(entry), np.int64)
    for group in range(len(entry) - 1, 0, -1):
        if not entered[group]:
            inner = entry[group]
            heads[inner - 1] = source[group]
            while inner != group:
                entered[inner] = 1
                inner = parent[inner]
    return heads
