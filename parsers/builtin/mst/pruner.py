"""The first pass: a small model of each word's head, which prunes the arcs and drafts a tree.

The model is log-linear, so its scores are probabilities, and one threshold suits every word.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, Self

import numpy as np

from parsers.builtin.mst.batches import GoldBatch, flat_trees
from parsers.builtin.mst.candidates import Candidates, projective_trees, sentence_bounds
from parsers.builtin.mst.features import LinearModel
from parsers.builtin.mst.length_filter import LengthFilter
from parsers.builtin.mst.parts import DEPENDENT, DRAFT_GRADES, HEAD, links_of, measured
from parsers.learning.kernels import Floats, Ints, kernel
from parsers.learning.model_files import quantise
from parsers.learning.online import shuffled_epochs

_BITS = 19
_EPOCHS = 2
_LEARNING_RATE = 0.1
_FIRST_SQUARE = 0.1
_LEAST_GRADIENT = 0.01
#: An arc's grade is the rank of its log probability among these, and more if the draft has the arc.
_GRADE_STEPS = np.log([0.01, 0.03, 0.1, 0.25, 0.5, 0.8, 0.95])
#: Training puts the right arcs back. They would flatter any grade that they shared with others.
_PRUNED = DRAFT_GRADES - 1


@dataclass
class Pruner(LinearModel):
    """Reads the words' own attributes, and no clusters."""

    KIND = "mst-pruner"
    length_filter: LengthFilter

    def candidates(
        self, words: Ints, roots: Ints, threshold: float, order: int, gold: Ints | None = None
    ) -> Candidates:
        """The arcs at least `threshold` times as likely as their word's best, the draft's, and `gold`'s."""
        tags, arcs, _, scores = self._score(words, roots, gold)
        log_probs, deficits = _normalise(arcs, scores, len(words))
        heads, dependents = arcs[:, HEAD], arcs[:, DEPENDENT]
        likely = deficits >= np.log(threshold)
        feasible = likely | (heads + 1 == dependents)  # with these there always is a tree
        parts = arcs[feasible], arcs[:0]
        draft = projective_trees(sentence_bounds(roots, *parts), *parts, log_probs[feasible])
        drafted = draft[dependents] == heads
        kept = np.flatnonzero(likely | drafted | (gold is not None and gold[dependents] == heads))
        grades = _GRADE_STEPS.searchsorted(log_probs[kept]) + DRAFT_GRADES // 2 * drafted[kept]
        grades[~(likely[kept] | drafted[kept])] = _PRUNED
        return Candidates.of(roots, tags, draft, measured(arcs[kept], tags, draft, grades), order)

    def _score(self, words: Ints, roots: Ints, gold: Ints | None) -> tuple[Ints, Ints, Ints, Floats]:
        """The rows' tags, the arcs that pass the filter, their features' indices, and their scores."""
        tags, flat = self.length_filter.number_tags(words), flat_trees(roots)
        arcs = self.length_filter.arcs(tags, roots, flat if gold is None else gold)
        indices = self.indices(words, links_of(flat), measured(arcs, tags, flat))
        return tags, arcs, indices[0], self.sum(indices)

    @classmethod
    def train(cls, length_filter: LengthFilter, batches: Sequence[GoldBatch], seed: int) -> Self:
        """Learn by AdaGrad."""
        pruner = cls.untrained(["pruner"], 0, _BITS, length_filter=length_filter)
        squares = np.full(len(pruner.weights), _FIRST_SQUARE, np.float32)
        for number in shuffled_epochs(len(batches), _EPOCHS, seed, "Learning to prune"):
            words, roots, gold = batches[number]
            _, arcs, indices, scores = pruner._score(words, roots, gold)
            log_probs, _ = _normalise(arcs, scores, len(words))
            is_right = gold[arcs[:, DEPENDENT]] == arcs[:, HEAD]
            _descend(pruner.weights, squares, indices, is_right - np.exp(log_probs))
        return pruner

    @staticmethod
    def mean(pruners: Sequence["Pruner"]) -> "Pruner":
        """One pruner from several that were trained alike on different trees."""
        weights, scale = quantise(np.mean([pruner.weights for pruner in pruners], axis=0), np.int8)
        return replace(pruners[0], weights=weights, scale=scale)


@kernel
def _normalise(arcs: Ints, scores: Floats, rows: int) -> tuple[Floats, Floats]:
    """Each arc's log probability among those of its dependent, and how far that is below their best."""
    best, totals = np.full(rows, -np.inf), np.zeros(rows)
    log_probs, deficits = np.empty(len(arcs)), np.empty(len(arcs))
    for arc in range(len(arcs)):
        best[arcs[arc, DEPENDENT]] = max(best[arcs[arc, DEPENDENT]], scores[arc])
    for arc in range(len(arcs)):
        deficits[arc] = scores[arc] - best[arcs[arc, DEPENDENT]]
        totals[arcs[arc, DEPENDENT]] += np.exp(deficits[arc])
    for row in range(rows):
        totals[row] = np.log(max(totals[row], 1.0))
    for arc in range(len(arcs)):
        log_probs[arc] = deficits[arc] - totals[arcs[arc, DEPENDENT]]
    return log_probs, deficits


@kernel
def _descend(weights: Any, squares: Floats, indices: Ints, gradients: Floats) -> None:
    for arc in range(len(indices)):
        gradient = gradients[arc]
        for column in range(indices.shape[1] if abs(gradient) > _LEAST_GRADIENT else 0):
            index = indices[arc, column]
            squares[index] += gradient * gradient
            weights[index] += _LEARNING_RATE * gradient / np.sqrt(squares[index])
