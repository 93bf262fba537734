"""The best trees of a forest, by the product of their rules' posteriors (Petrov and Klein 2007)."""

import numpy as np

from parsers.builtin.phrase.forest import Forest
from parsers.learning.kernels import Floats, Ints, kernel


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
            node, place = pending.pop()
            if node >= forest.leaves.stop:
                edge, left_place, right_place = choices[node, place].tolist()
                _, left, right, _ = forest.edges[edge].tolist()
                edges.append(edge)
                pending += [(right, right_place), (left, left_place)]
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
                score, place = edge_scores[edge] + scores[left, i] + scores[right, j], k - 1
                if not score > scores[parent, place]:
                    break
                while place and score > scores[parent, place - 1]:
                    scores[parent, place] = scores[parent, place - 1]
                    for part in range(3):
                        choices[parent, place, part] = choices[parent, place - 1, part]
                    place -= 1
                scores[parent, place] = score
                choices[parent, place, 0], choices[parent, place, 1], choices[parent, place, 2] = edge, i, j
