"""Packed forests: the inside-outside algorithm over their latent states, and their k best trees.

Training and parsing share it: a treebank is a forest with one analysis of each sentence. Word scores are
ratios near 1, not probabilities, so doubles do not underflow within `MAX_WORDS` and nothing is rescaled.
"""

from dataclasses import dataclass, replace

import numpy as np

from parsers.builtin.phrase.grammar import NOTHING, Grammar, Layout
from parsers.learning.kernels import Flags, Floats, Ints, kernel, vector_kernel

MAX_WORDS = 120


@dataclass(frozen=True, slots=True)
class Forest:
    """Nodes joined by rules. Node 0 is NOTHING, and the leaves come next."""

    #: Each node's symbol.
    symbols: Ints
    #: Parent node, left node, right node and rule. A node's own edges precede those that use it.
    edges: Ints
    roots: Ints
    #: For each leaf, its lexicon entry and the weight of its tag.
    entries: Ints
    tag_weights: Floats

    @property
    def leaves(self) -> slice:
        return slice(1, 1 + len(self.entries))

    def keeping(self, edges: Flags | Ints) -> "Forest":
        """The forest with these edges alone."""
        return replace(self, edges=self.edges[edges])


@dataclass(frozen=True, slots=True)
class Scores:
    """By node and state. The product of the two is the posterior probability."""

    inside: Floats
    outside: Floats
    #: Each edge's posterior probability, over all states.
    posteriors: Floats


def inside_outside(forest: Forest, grammar: Grammar) -> Scores:
    """Score a forest."""
    inside = np.zeros((len(forest.symbols), grammar.emissions.shape[1]))
    inside[NOTHING, 0] = 1
    inside[forest.leaves] = grammar.emissions[forest.entries] * forest.tag_weights[:, None]
    rules = (grammar.layout.states[forest.symbols], grammar.layout.offsets, grammar.weights)
    _fill_inside(forest.edges, *rules, inside)
    outside = np.zeros_like(inside)
    totals = inside[forest.roots, 0]
    outside[forest.roots, 0] = np.divide(1, totals, out=np.zeros_like(totals), where=totals > 1e-300)
    return Scores(inside, outside, _fill_outside(forest.edges, *rules, inside, outside))


def add_gradient(forest: Forest, layout: Layout, scores: Scores, gradient: Floats) -> None:
    """Add the log likelihood's gradient, which times the weights gives their expected counts."""
    states = layout.states[forest.symbols]
    _add_gradient(forest.edges, states, layout.offsets, scores.inside, scores.outside, gradient)


# Indices are unsigned where a loop should vectorise: a signed one is tested for wrapping round.


@vector_kernel
def _fill_inside(edges: Ints, states: Ints, offsets: Ints, weights: Floats, inside: Floats) -> None:
    pairs = np.empty(inside.shape[1] ** 2)
    for edge in range(len(edges)):
        parent, left, right = edges[edge, 0], edges[edge, 1], edges[edge, 2]
        size = states[left] * states[right]
        for b in range(states[left]):
            row, score = np.uint64(b * states[right]), inside[left, b]
            for c in range(np.uint64(states[right])):
                pairs[row + np.uint64(c)] = score * inside[right, c]
        for a in range(states[parent]):
            row, total = np.uint64(offsets[edges[edge, 3]] + a * size), 0.0
            for pair in range(np.uint64(size)):
                total += weights[row + np.uint64(pair)] * pairs[pair]
            inside[parent, a] += total


@vector_kernel
def _fill_outside(
    edges: Ints, states: Ints, offsets: Ints, weights: Floats, inside: Floats, outside: Floats
) -> Floats:
    """Pass outside scores down, and return the edges' posteriors."""
    posteriors = np.zeros(len(edges))
    above = np.empty(inside.shape[1] ** 2)
    for edge in range(len(edges) - 1, -1, -1):
        parent, left, right = edges[edge, 0], edges[edge, 1], edges[edge, 2]
        size, block = states[left] * states[right], offsets[edges[edge, 3]]
        for a in range(states[parent]):
            row, score = np.uint64(block + a * size), outside[parent, a]
            for pair in range(np.uint64(size)):
                above[pair] = (above[pair] if a else 0.0) + score * weights[row + np.uint64(pair)]
        for b in range(states[left]):
            row, score, total = np.uint64(b * states[right]), inside[left, b], 0.0
            for c in range(np.uint64(states[right])):
                total += above[row + np.uint64(c)] * inside[right, c]
                outside[right, c] += above[row + np.uint64(c)] * score
            outside[left, b] += total
            posteriors[edge] += total * score
    return posteriors


@vector_kernel
def _add_gradient(
    edges: Ints, states: Ints, offsets: Ints, inside: Floats, outside: Floats, gradient: Floats
) -> None:
    pairs = np.empty(inside.shape[1] ** 2)
    for edge in range(len(edges)):
        parent, left, right = edges[edge, 0], edges[edge, 1], edges[edge, 2]
        size = states[left] * states[right]
        for b in range(states[left]):
            for c in range(states[right]):
                pairs[np.uint64(b * states[right] + c)] = inside[left, b] * inside[right, c]
        for a in range(states[parent]):
            row, score = np.uint64(offsets[edges[edge, 3]] + a * size), outside[parent, a]
            for pair in range(np.uint64(size)):
                gradient[row + np.uint64(pair)] += score * pairs[pair]


def best_derivations(forest: Forest, edge_scores: Floats, k: int) -> list[list[int]]:
    """The edges, from the root down, of up to `k` trees with the highest sums of scores, best first."""
    scores = np.full((len(forest.symbols), k), -np.inf)
    scores[: forest.leaves.stop, 0] = 0
    choices = np.empty((len(forest.symbols), k, 3), np.int64)
    _rank(forest.edges, edge_scores, scores, choices)
    root, derivations = int(forest.roots[0]), []
    for rank in np.flatnonzero(scores[root] > -np.inf).tolist():
        edges, pending = [], [(root, rank)]
        while pending:
            node, slot = pending.pop()
            if node >= forest.leaves.stop:
                edge, left_rank, right_rank = choices[node, slot].tolist()
                _, left, right, _ = forest.edges[edge].tolist()
                edges.append(edge)
                pending += [(right, right_rank), (left, left_rank)]
        derivations.append(edges)
    return derivations


@kernel
def _rank(edges: Ints, edge_scores: Floats, scores: Floats, choices: Ints) -> None:
    """Keep each node's best scores in order, each with its edge and the ranks of its two children."""
    k = scores.shape[1]
    for edge in range(len(edges)):
        parent, left, right = edges[edge, 0], edges[edge, 1], edges[edge, 2]
        for i in range(k):
            for j in range(k // (i + 1)):
                score, slot = edge_scores[edge] + scores[left, i] + scores[right, j], k - 1
                if not score > scores[parent, slot]:
                    break
                while slot and score > scores[parent, slot - 1]:
                    scores[parent, slot] = scores[parent, slot - 1]
                    for part in range(3):
                        choices[parent, slot, part] = choices[parent, slot - 1, part]
                    slot -= 1
                scores[parent, slot] = score
                choices[parent, slot, 0], choices[parent, slot, 1], choices[parent, slot, 2] = edge, i, j
