"""The parts among which a batch's trees are chosen, and the choice itself, given a score for each part."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from parsers.builtin.mst.batches import join_trees
from parsers.builtin.mst.parts import (
    DEPENDENT,
    HEAD,
    THIRD,
    Parts,
    links_of,
    measured,
    parts_in_trees,
    sibling_parts,
)
from parsers.learning.decoders import chu_liu_edmonds, climb, eisner, k_best_chu_liu_edmonds, k_best_eisner
from parsers.learning.decoders.eisner import derivation, fill_chart
from parsers.learning.kernels import Floats, Ints, kernel


@dataclass(frozen=True, slots=True)
class Candidates:
    """A vector over the parts has the arcs first, then the sibling parts, if the model is of second order."""

    roots: Ints
    #: The index of each row's coarse tag among the counted ones.
    tags: Ints
    #: The steps through the pruner's draft trees.
    links: Ints
    arcs: Parts
    siblings: Parts

    @classmethod
    def of(cls, roots: Ints, tags: Ints, draft: Ints, arcs: Parts, order: int) -> Self:
        siblings = sibling_parts(arcs.words, draft) if order == 2 else arcs.words[:0]
        return cls(roots, tags, links_of(draft), arcs, measured(siblings, tags, draft))

    @property
    def dependents_tags(self) -> Ints:
        """For each part, its dependent's entry in `tags`."""
        return np.concatenate([self.tags[parts.words[:, DEPENDENT]] for parts in (self.arcs, self.siblings)])

    def in_trees(self, heads: Ints) -> Ints:
        """For each part, 1 if the trees have it and 0 if not."""
        return parts_in_trees(self.arcs.words, self.siblings.words, links_of(heads))

    def best_trees(self, scores: Floats, k: int, projective: bool) -> list[Ints]:
        """The sentences' best trees, then their second best, and so on up to `k`."""
        parts = self.arcs.words, self.siblings.words
        bounds = sentence_bounds(self.roots, *parts)
        if projective and k == 1:
            return [projective_trees(bounds, *parts, scores)]
        ranked = [
            _k_best(*_score_tables(bounds, sentence, *parts, scores), k, projective)
            for sentence in range(len(self.roots) - 1)
        ]
        return [join_trees(self.roots, trees) for trees in zip(*ranked, strict=False)]


def sentence_bounds(roots: Ints, arcs: Ints, siblings: Ints) -> Ints:
    """Where each sentence starts among the rows, the arcs and the sibling parts."""
    return np.array([roots, arcs[:, HEAD].searchsorted(roots), siblings[:, HEAD].searchsorted(roots)])


def _k_best(arcs: Floats, siblings: Floats, k: int, projective: bool) -> list[Ints]:
    if not (projective or len(siblings)):
        return [heads for _, heads in k_best_chu_liu_edmonds(arcs, k)] if k > 1 else [chu_liu_edmonds(arcs)]
    trees = [heads for _, heads in k_best_eisner(arcs, k, siblings)] if k > 1 else [eisner(arcs, siblings)]
    if projective:
        return trees
    top = climb(trees[0], arcs, siblings)
    return trees if np.array_equal(top, trees[0]) else [top, *trees][:k]


@kernel
def _score_tables(
    bounds: Ints, sentence: int, arcs: Ints, siblings: Ints, scores: Floats
) -> tuple[Floats, Floats]:
    """A sentence's scores as the decoders take them. Sibling scores that they never read are left unset."""
    root = bounds[0, sentence]
    size = bounds[0, sentence + 1] - root
    arc_table = np.full((size, size), -np.inf)
    sibling_table = np.empty((size if len(siblings) else 0, size, size))
    for part in range(bounds[1, sentence], bounds[1, sentence + 1]):
        arc_table[arcs[part, HEAD] - root, arcs[part, DEPENDENT] - root] = scores[part]
    for part in range(bounds[2, sentence], bounds[2, sentence + 1]):
        head, word, sibling = siblings[part, HEAD], siblings[part, DEPENDENT], siblings[part, THIRD]
        sibling_table[head - root, sibling - root, word - root] = scores[len(arcs) + part]
    return arc_table, sibling_table


@kernel
def projective_trees(bounds: Ints, arcs: Ints, siblings: Ints, scores: Floats) -> Ints:
    """Each sentence's best projective tree. This is the usual case, so it runs in one kernel."""
    heads = np.full(bounds[0, -1] + 1, bounds[0, -1], np.int64)
    for sentence in range(bounds.shape[1] - 1):
        arc_table, sibling_table = _score_tables(bounds, sentence, arcs, siblings, scores)
        tree, _ = derivation(fill_chart(arc_table, sibling_table)[1])
        root = bounds[0, sentence]
        for word in range(len(tree)):
            heads[root + 1 + word] = root + tree[word]
    return heads
