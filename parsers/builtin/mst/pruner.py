"""The first pass: a small model of each word's head, which prunes the arcs and drafts a tree.

The model is log-linear, so its scores are probabilities, and one threshold suits every word.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from parsers.builtin.mst.batches import GoldBatch, flat_forest
from parsers.builtin.mst.candidates import Candidates, projective_forest
from parsers.builtin.mst.features import Features, sum_weights, table_size
from parsers.builtin.mst.learners import shuffled_epochs
from parsers.builtin.mst.measures import DRAFT_GRADES, measured
from parsers.builtin.mst.parts import DEPENDENT, HEAD, links_of
from parsers.builtin.mst.sieve import Sieve
from parsers.builtin.mst.templates import PRUNER_TEMPLATES
from parsers.builtin.mst.weights import Weights
from parsers.builtin.mst.words import attribute_names
from parsers.learning.kernels import Floats, Ints, kernel
from parsers.learning.model_files import Model

_BITS = 19
_EPOCHS = 2
_LEARNING_RATE = 0.1
_FIRST_SQUARE = 0.1
_LEAST_GRADIENT = 0.01
#: An arc's grade is the place of its log probability among these, and more if the draft has the arc.
_GRADE_STEPS = np.log([0.01, 0.03, 0.1, 0.25, 0.5, 0.8, 0.95])
#: Training puts the right arcs back. They would flatter any grade that they shared with others.
_PRUNED = DRAFT_GRADES - 1


@dataclass
class Pruner:
    """Reads the words' own attributes, and no clusters."""

    sieve: Sieve
    templates: Sequence[str]
    bits: int
    weights: Weights

    def __post_init__(self) -> None:
        self._features = Features(self.templates, attribute_names(0), self.bits)

    def candidates(
        self, words: Ints, roots: Ints, threshold: float, order: int, gold: Ints | None = None
    ) -> Candidates:
        """The arcs at least `threshold` times as likely as their word's best, the draft's, and `gold`'s."""
        tags, arcs, _, scores = self._score(words, roots, gold)
        odds, shortfalls = _normalise(arcs, scores, len(words))
        heads, dependents = arcs[:, HEAD], arcs[:, DEPENDENT]
        likely = shortfalls >= np.log(threshold)
        feasible = likely | (heads + 1 == dependents)  # with these there always is a tree
        draft = projective_forest(roots, arcs[feasible], arcs[:0], odds[feasible])
        drafted = draft[dependents] == heads
        kept = np.flatnonzero(likely | drafted | (gold is not None and gold[dependents] == heads))
        grades = _GRADE_STEPS.searchsorted(odds[kept]) + DRAFT_GRADES // 2 * drafted[kept]
        grades[~(likely[kept] | drafted[kept])] = _PRUNED
        return Candidates.of(
            roots, tags, draft, measured(arcs[kept], tags, draft, grades.astype(np.uint8)), order
        )

    def _score(self, words: Ints, roots: Ints, gold: Ints | None) -> tuple[Ints, Ints, Ints, Floats]:
        """The rows' tags, the arcs that pass the sieve, their features' places, and their scores."""
        tags, flat = self.sieve.number_tags(words), flat_forest(roots)
        arcs = self.sieve.sift(tags, roots, flat if gold is None else gold)
        places = self._features.places(words, links_of(flat), measured(arcs, tags, flat))
        return tags, arcs, places, sum_weights(self.weights.values, self.weights.scale, places)

    @classmethod
    def train(cls, sieve: Sieve, batches: Sequence[GoldBatch], seed: int) -> Self:
        """Learn by AdaGrad."""
        weights = np.zeros(table_size(_BITS), np.float32)
        squares = np.full_like(weights, _FIRST_SQUARE)
        pruner = cls(sieve, PRUNER_TEMPLATES, _BITS, Weights(weights))
        for number in shuffled_epochs(len(batches), _EPOCHS, seed, "Learning to prune"):
            words, roots, gold = batches[number]
            _, arcs, places, scores = pruner._score(words, roots, gold)
            odds, _ = _normalise(arcs, scores, len(words))
            _descend(weights, squares, places, (gold[arcs[:, DEPENDENT]] == arcs[:, HEAD]) - np.exp(odds))
        return pruner

    @staticmethod
    def mean(pruners: Sequence["Pruner"]) -> "Pruner":
        """One pruner from several that were trained alike on different trees."""
        weights = np.mean([pruner.weights.values for pruner in pruners], axis=0)
        return replace(pruners[0], weights=Weights.rounded(weights))

    def to_model(self) -> Model:
        settings = {"templates": list(self.templates), "bits": self.bits, "tags": list(self.sieve.tags)}
        model = self.weights.to_model("mst-pruner", settings)
        model.arrays["plausible"] = self.sieve.plausible
        return model

    @classmethod
    def from_model(cls, model: Model) -> Self:
        sieve = Sieve(model.settings["tags"], model.arrays["plausible"])
        return cls(sieve, model.settings["templates"], model.settings["bits"], Weights.from_model(model))


@kernel
def _normalise(arcs: Ints, scores: Floats, rows: int) -> tuple[Floats, Floats]:
    """Each arc's log probability among those of its dependent, and how far that is below their best."""
    best, totals = np.full(rows, -np.inf), np.zeros(rows)
    odds, shortfalls = np.empty(len(arcs)), np.empty(len(arcs))
    for arc in range(len(arcs)):
        best[arcs[arc, DEPENDENT]] = max(best[arcs[arc, DEPENDENT]], scores[arc])
    for arc in range(len(arcs)):
        shortfalls[arc] = scores[arc] - best[arcs[arc, DEPENDENT]]
        totals[arcs[arc, DEPENDENT]] += np.exp(shortfalls[arc])
    for row in range(rows):
        totals[row] = np.log(max(totals[row], 1.0))
    for arc in range(len(arcs)):
        odds[arc] = shortfalls[arc] - totals[arcs[arc, DEPENDENT]]
    return odds, shortfalls


@kernel
def _descend(weights: Floats, squares: Floats, places: Ints, gradients: Floats) -> None:
    for arc in range(len(places)):
        gradient = gradients[arc]
        for column in range(places.shape[1] if abs(gradient) > _LEAST_GRADIENT else 0):
            place = places[arc, column]
            squares[place] += gradient * gradient
            weights[place] += _LEARNING_RATE * gradient / np.sqrt(squares[place])
