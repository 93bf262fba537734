"""The coarse pass: CKY with the unsplit grammar, which leaves a forest of the likely analyses.

For each span the children's scores are first summed over all splits, pair by pair. Each rule is then applied
once, not once a split.
"""

from typing import NamedTuple

import numpy as np

from parsers.builtin.phrase.forest import Forest
from parsers.builtin.phrase.grammar import NOTHING, Grammar
from parsers.learning.kernels import Flags, Floats, Ints, inner_kernel, kernel

_GENERATIONS = 20


class Leaves(NamedTuple):
    """The tags that a sentence's words may have."""

    #: Position, tag and lexicon entry, by position.
    rows: Ints
    #: P(tag | word) / P(tag).
    weights: Floats


class _Rules(NamedTuple):
    """Rules in groups: group g is from `starts[g]` up to `starts[g + 1]`. Unsigned, which indexes faster."""

    symbols: Ints
    weights: Floats
    starts: Ints
    #: The symbols before this one are tags.
    first_phrase: int
    is_right_child: Flags


class ChartParser:
    """Keeps the edges whose posterior probability exceeds a threshold."""

    def __init__(self, grammar: Grammar, tag_count: int, threshold: float) -> None:
        self._threshold = threshold
        counts = _expected_counts(grammar)
        self._priors = counts / counts[1 : tag_count + 1].sum()
        self._symbol_count = len(grammar.layout.states)
        rules = grammar.layout.rules.astype(np.uint32)
        parent, left, right = rules.T
        is_right_child = np.bincount(right, minlength=self._symbol_count) > 0

        def grouped(order: Ints, key: Ints) -> _Rules:
            starts = np.searchsorted(key[order], np.arange(self._symbol_count + 1)).astype(np.uint64)
            return _Rules(rules[order], grammar.weights[order], starts, tag_count + 1, is_right_child)

        self._by_parent = grouped(np.arange(len(rules)), parent)
        self._by_right = grouped(np.lexsort((left, right)), right)

    def parse(self, leaves: Leaves, beam: float, sides: Flags | None = None) -> Forest:
        """A sentence's forest, which has no edges if the grammar has no analysis.

        `sides` says of each word whether it may begin a longer phrase, and whether it may end one.
        """
        positions, tags, entries = leaves.rows.T
        length, root = int(positions[-1]) + 1, len(tags) + 1
        inside = np.zeros((length + 1, length + 1, self._symbol_count))
        inside[positions, positions + 1, tags] = leaves.weights
        is_open = np.zeros(inside.shape[:2], np.bool_)
        sides = np.ones((length, 2), np.bool_) if sides is None else sides
        _fill_inside(self._by_right, self._priors, beam, sides, inside, is_open)
        nodes = np.zeros(inside.shape, np.int32)
        nodes[positions, positions + 1, tags] = np.arange(1, root)
        nodes[0, length, -1] = root
        edges = _likely_edges(self._by_parent, inside, is_open, nodes, self._threshold)
        symbols = np.zeros(edges[:, :3].max(initial=root) + 1, np.int64)
        symbols[edges[:, :3]] = self._by_parent.symbols[edges[:, 3]]
        return Forest(symbols, edges, np.array([root]), entries, leaves.weights)


def _expected_counts(grammar: Grammar) -> Floats:
    """How often each symbol occurs in a tree of the unsplit grammar."""
    size, (parent, left, right) = len(grammar.layout.states), grammar.layout.rules.T
    children = np.zeros((size, size))
    for child in (left, right):
        np.add.at(children, (child, parent), grammar.weights)
    counts: Floats = np.eye(size)[-1]
    generation = counts
    for _ in range(_GENERATIONS):
        generation = children @ generation
        counts = counts + generation
    return counts


@inner_kernel
def _sum_pairs(
    inside: Floats, is_open: Flags, start: int, end: int, rules: _Rules, pairs: Floats, used: Flags
) -> None:
    """Set `pairs[right, left]` to the sum over a span's splits. Rows that are not `used` are zero."""
    symbol_count, first_phrase, is_right_child = len(used), rules.first_phrase, rules.is_right_child
    for right in range(symbol_count):
        if used[right]:
            used[right] = False
            for left in range(symbol_count):
                pairs[right, left] = 0.0
    for split in range(start + 1, end):
        if not (is_open[start, split] and is_open[split, end]):
            continue
        lowest_left = np.uint64(0 if split == start + 1 else first_phrase)
        for right in range(0 if split == end - 1 else first_phrase, symbol_count):
            score = inside[split, end, right]
            if is_right_child[right] and score > 0:
                used[right] = True
                for left in range(lowest_left, np.uint64(symbol_count)):
                    pairs[right, left] += score * inside[start, split, left]


@kernel
def _fill_inside(
    by_right: _Rules, priors: Floats, beam: float, sides: Flags, inside: Floats, is_open: Flags
) -> None:
    rules, weights, starts, _, _ = by_right
    length, symbol_count = len(inside) - 1, inside.shape[2]
    pairs, used = np.zeros((symbol_count, symbol_count)), np.zeros(symbol_count, np.bool_)
    merits = np.zeros(is_open.shape)
    for width in range(1, length + 1):
        for start in range(length - width + 1):
            cell = inside[start, start + width]
            if width > 1 and not (sides[start, 0] and sides[start + width - 1, 1]):
                _narrow(cell[:0], priors, beam, start, start + width, merits, is_open)
                continue
            _sum_pairs(inside, is_open, start, start + width, by_right, pairs, used)
            for right in range(symbol_count):
                if used[right]:
                    for rule in range(starts[right], starts[right + 1]):
                        cell[rules[rule, 0]] += weights[rule] * pairs[right, rules[rule, 1]]
            for rule in range(starts[NOTHING], starts[NOTHING + 1]):
                cell[rules[rule, 0]] += weights[rule] * cell[rules[rule, 1]]
            _narrow(cell, priors, beam if 1 < width < length else 0.0, start, start + width, merits, is_open)


@inner_kernel
def _narrow(
    cell: Floats, priors: Floats, beam: float, start: int, end: int, merits: Floats, is_open: Flags
) -> None:
    """Drop the symbols that explain their words far worse than another does, or a row of shorter phrases.

    A symbol's merit is its inside score times its prior (Goodman 1997), and a span's the best of all that.
    """
    best = 0.0
    for symbol in range(len(cell)):
        best = max(best, cell[symbol] * priors[symbol])
    merit = best
    for split in range(start + 1, end):
        merit = max(merit, merits[start, split] * merits[split, end])
    for symbol in range(len(cell)):
        cell[symbol] *= cell[symbol] * priors[symbol] >= beam * merit
    merits[start, end], is_open[start, end] = merit, best > beam * merit


@kernel
def _likely_edges(by_parent: _Rules, inside: Floats, is_open: Flags, nodes: Ints, threshold: float) -> Ints:
    """The outside pass, from the root down, which follows likely edges alone and numbers their nodes."""
    rules, weights, starts, first_phrase, _ = by_parent
    length, symbol_count = len(inside) - 1, inside.shape[2]
    pairs, used = np.zeros((symbol_count, symbol_count)), np.zeros(symbol_count, np.bool_)
    outside = np.zeros(inside.shape)
    outside[0, length, -1] = 1 / inside[0, length, -1] if inside[0, length, -1] > 1e-300 else 0.0
    node_count = nodes[0, length, -1]
    edges = []
    for width in range(length, 0, -1):
        for start in range(length - width + 1):
            end, is_summed = start + width, False
            for parent in range(symbol_count - 1, first_phrase - 1, -1):
                above = outside[start, end, parent]
                if above == 0:
                    continue
                if not is_summed:
                    _sum_pairs(inside, is_open, start, end, by_parent, pairs, used)
                    pairs[NOTHING], is_summed = inside[start, end], True
                for rule in range(starts[parent], starts[parent + 1]):
                    left, right, weight = rules[rule, 1], rules[rule, 2], above * weights[rule]
                    if weight * pairs[right, left] <= threshold:
                        continue
                    is_unary = right == NOTHING
                    for split in range(end if is_unary else start + 1, end + is_unary):
                        left_inside = inside[start, split, left]
                        right_inside = 1.0 if is_unary else inside[split, end, right]
                        if weight * left_inside * right_inside <= threshold:
                            continue
                        outside[start, split, left] += weight * right_inside
                        outside[split, end, right] += weight * left_inside
                        if not nodes[start, split, left]:
                            nodes[start, split, left] = node_count = node_count + 1
                        if not (is_unary or nodes[split, end, right]):
                            nodes[split, end, right] = node_count = node_count + 1
                        below = nodes[start, split, left], nodes[split, end, right]
                        edges.append((nodes[start, end, parent], below[0], below[1], np.int32(rule)))
    table = np.empty((len(edges), 4), np.int32)
    for index, edge in enumerate(edges):
        row = len(edges) - 1 - index
        table[row, 0], table[row, 1], table[row, 2], table[row, 3] = edge
    return table
