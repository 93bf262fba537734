"""Transformation search (Foth, Menzel and Schröder 2000): mend a tree's worst conflict, again and again.

Each step leaves a whole tree that is better than the last, so the search can stop at any time.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from parsers.builtin.hybrid.constraints import Checks, Grammar, crosses, find_violations
from parsers.learning.kernels import Flags, Floats, Ints, inner_kernel, kernel

#: The cheapest so many changes are tried for a conflict, alone and in pairs.
_MOST_CHANGES = 24
_LEAST_GAIN = 1e-6


class Domains(NamedTuple):
    """The edges that a sentence's words may have, word after word, equally many for each."""

    heads: Ints
    #: What the predictors charge.
    costs: Floats
    masks: Ints


class _State(NamedTuple):
    #: Each word's edge as an index into the domains, and its head.
    edges: Ints
    heads: Ints
    #: What the constraints charge for each word's edge.
    conflicts: Floats
    scratch: Ints
    violated: Ints


def repairs(grammar: Grammar, domains: Domains, edges: Ints) -> Iterator[float]:
    """Improve a tree, given as an index into the domains for each word, in place. Yields each step's cost."""
    state = _State(edges, domains.heads[edges], np.empty(len(edges)), *grammar.workspace(len(edges)))
    hopeless = np.zeros(len(edges), np.bool_)
    while (cost := _repair(grammar.checks, domains, state, hopeless)) < np.inf:
        yield cost


@kernel
def _repair(checks: Checks, domains: Domains, state: _State, hopeless: Flags) -> float:
    """Mend the worst conflict that can be mended, and return the new cost; infinity if none can."""
    cost = _cost(checks, domains, state)
    conflicts = state.conflicts.copy()
    for _ in range(len(conflicts)):
        word = -1
        for other in range(len(conflicts)):
            if not hopeless[other] and conflicts[other] > (conflicts[word] if word >= 0 else 0):
                word = other
        if word < 0:
            break
        changes = _list_changes(domains, state, word + 1)
        best = _make_best_change(checks, domains, state, changes, cost, conflicts.sum())
        if best < cost:
            return best
        hopeless[word] = True
    return np.inf


@kernel
def _list_changes(domains: Domains, state: _State, word: int) -> Ints:
    """The cheapest other edges for the words that are, or could be, party to a word's conflict."""
    per_word, head = len(domains.heads) // len(state.edges), state.heads[word - 1]
    changes, extra_costs, count = np.empty(len(domains.heads), np.int64), np.empty(len(domains.heads)), 0
    for edge in range(len(domains.heads)):
        other = edge // per_word + 1
        old, new = state.heads[other - 1], domains.heads[edge]
        is_party = other in (word, head) or old in (word, head) or new in (word, head)
        if edge != state.edges[other - 1] and (is_party or crosses(word, head, other, old)):
            changes[count], extra_costs[count] = (
                edge,
                domains.costs[edge] - domains.costs[state.edges[other - 1]],
            )
            count += 1
    return changes[np.argsort(extra_costs[:count], kind="mergesort")[:_MOST_CHANGES]]


@kernel
def _make_best_change(
    checks: Checks, domains: Domains, state: _State, changes: Ints, cost: float, at_stake: float
) -> float:
    """Make the best change or pair of changes, if it lowers the cost. At most `at_stake` can be saved."""
    per_word = len(domains.heads) // len(state.edges)
    best, winners = cost - _LEAST_GAIN, (-1, -1)
    for i in range(len(changes)):
        for j in range(i + 1):
            first, second = changes[i], changes[j]
            old_first, old_second = state.edges[first // per_word], state.edges[second // per_word]
            extra_cost = domains.costs[first] - domains.costs[old_first]
            extra_cost += (domains.costs[second] - domains.costs[old_second]) if i != j else 0.0
            if (i != j and old_first == old_second) or not cost + extra_cost - at_stake < best:
                continue
            _adopt(domains, state, first, second)
            if _is_tree(state.heads, first // per_word + 1, second // per_word + 1):
                changed = _cost(checks, domains, state)
                if changed < best:
                    best, winners = changed, (first, second)
            _adopt(domains, state, old_first, old_second)
    if winners[0] < 0:
        return cost
    _adopt(domains, state, winners[0], winners[1])
    return best


@inner_kernel
def _adopt(domains: Domains, state: _State, first: int, second: int) -> None:
    per_word = len(domains.heads) // len(state.edges)
    for edge in (first, second):
        state.edges[edge // per_word], state.heads[edge // per_word] = edge, domains.heads[edge]


@inner_kernel
def _is_tree(heads: Ints, first: int, second: int) -> bool:
    """Whether a tree still is one, now that two words have new heads."""
    roots = 0
    for word in range(len(heads)):
        roots += heads[word] == 0
        first, second = heads[first - 1] if first else 0, heads[second - 1] if second else 0
    return roots == 1 and first == 0 and second == 0


@kernel
def _cost(checks: Checks, domains: Domains, state: _State) -> float:
    """Minus the logarithm of the tree's score. Sets the state's conflicts."""
    find_violations(checks, state.heads, domains.masks, state.edges, state.scratch, state.violated)
    total = 0.0
    for word in range(len(state.edges)):
        conflict = 0.0
        for block in range(state.violated.shape[1]):
            bits, constraint = state.violated[word, block], 64 * block
            while bits:
                conflict += checks.costs[constraint] if bits & np.uint64(1) else 0.0
                bits, constraint = bits >> np.uint64(1), constraint + 1
        state.conflicts[word] = conflict
        total += conflict + domains.costs[state.edges[word]]
    return total
