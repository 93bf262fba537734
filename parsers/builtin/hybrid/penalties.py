"""Choosing the predictors' penalties: those under which held-out trees are likeliest."""

from collections.abc import Mapping, Sequence

import numpy as np
from scipy.optimize import minimize, minimize_scalar

from parsers.builtin.hybrid.batches import Arcs, Batch
from parsers.builtin.hybrid.domains import label_bans, self_arc_bans
from parsers.builtin.hybrid.predictors import Prediction, Violation
from parsers.learning.kernels import Floats, Ints
from parsers.learning.label_sets import LabelSet
from parsers.sentence import ROOT, Sentence

#: A pull towards this cost keeps the penalties sane when there are few trees.
_USUAL_COST = 1.0
_HIGHEST_COST = 20.0
#: Added to each right answer's chance, so that the words that everyone gets wrong do not sway the fit.
_FLOOR = 0.5


def fit_penalties(
    batch: Batch,
    gold: Sequence[Sentence],
    prediction: Prediction,
    labels: LabelSet,
    given: Mapping[str, float],
) -> dict[str, float]:
    """A penalty for each of a prediction's constraints; those that are `given` stay as they are."""
    arcs, names = batch.all_arcs(), labels.names
    right_heads = batch.arc_starts[:-1] + [token.head for sentence in gold for token in sentence]
    penalties = _fit(prediction.heads, arcs, self_arc_bans(arcs), batch.arc_starts[:-1], right_heads, given)
    tokens = [token for sentence in gold for token in sentence]
    allowed = labels.root_labels, labels.other_labels
    known = [row for row, token in enumerate(tokens) if token.deprel in allowed[token.head != ROOT]]
    arcs = Arcs(*(rows[known] for rows in batch.tree_arcs(gold)))
    starts = np.arange(len(known)) * len(names)
    right_labels = starts + np.array([names.index(tokens[row].deprel) for row in known], int)
    return penalties | _fit(
        prediction.labels, arcs, label_bans(labels, arcs).ravel(), starts, right_labels, given
    )


def _fit(
    violations: Mapping[str, Violation],
    arcs: Arcs,
    bans: Floats,
    starts: Ints,
    right: Ints,
    given: Mapping[str, float],
) -> dict[str, float]:
    """Conditional logistic regression. Each choice is among the rows from one of `starts` to the next."""
    if not violations or not len(starts):
        return {name: given.get(name, float(np.exp(-_USUAL_COST))) for name in violations}
    features = np.array([np.ravel(violation(arcs)) for violation in violations.values()], np.float32)
    sizes = np.diff(starts, append=len(bans))

    def loss(weights: Floats, floor: float = _FLOOR) -> tuple[float, Floats]:
        odds = np.exp(-(weights.astype(np.float32) @ features + bans).clip(max=300), dtype=float)
        totals, pull = np.add.reduceat(odds, starts), weights - _USUAL_COST
        chances = odds / totals.repeat(sizes)
        hits = chances[right]
        influence = hits / (hits + floor)
        slopes = -chances * influence.repeat(sizes)
        slopes[right] += influence
        value = pull @ pull / 2 - np.log(hits + floor).sum()
        return value / len(starts), (features @ slopes.astype(np.float32) + pull) / len(starts)

    fixed = {name: -np.log(max(penalty, np.exp(-_HIGHEST_COST))) for name, penalty in given.items()}
    bounds = [(fixed[name],) * 2 if name in fixed else (0, _HIGHEST_COST) for name in violations]
    costs = minimize(loss, np.full(len(violations), _USUAL_COST), jac=True, bounds=bounds, tol=1e-5).x
    # That fit is overconfident, and would leave the grammar no say; the plain likelihood sets its scale.
    is_free = np.array([name not in given for name in violations])
    scale = minimize_scalar(
        lambda scale: loss(np.where(is_free, scale * costs, costs), 1e-9)[0],
        bounds=(0.05, 1),
        options={"xatol": 0.02},
    ).x
    costs *= scale
    return {
        name: given.get(name, float(f"{np.exp(-cost):.3g}"))
        for name, cost in zip(violations, costs, strict=True)
    }
