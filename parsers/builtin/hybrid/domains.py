"""Each word's domain: the edges that it may have, with what the predictors charge for each.

An edge costs -log P(head) - log P(label | head), where each violation scales a chance by its penalty.
"""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from parsers.builtin.hybrid.batches import ROOT_ROW, Arcs, Batch
from parsers.builtin.hybrid.constraints import HARD_COST
from parsers.builtin.hybrid.predictors import Prediction, Predictor, Violation
from parsers.learning.decoders import chu_liu_edmonds, eisner
from parsers.learning.kernels import Floats, Ints
from parsers.learning.label_sets import LabelSet

HEADS_PER_WORD = 4
LABELS_PER_HEAD = 3
EDGES_PER_WORD = HEADS_PER_WORD * LABELS_PER_HEAD

_FORBIDDEN = 1e6


class Policy(NamedTuple):
    """How predictions become trees."""

    labels: LabelSet
    penalties: Mapping[str, float]
    #: Whether the search starts from a tree without crossing arcs.
    projective: bool
    #: The most repairs made to one sentence.
    steps: int


def joint_prediction(predictors: Mapping[str, Predictor], batch: Batch) -> Prediction:
    """All the predictors' constraints, under names such as `mst.head`."""
    joint = Prediction()
    for name, predictor in predictors.items():
        prediction = predictor.predict(batch)
        joint.heads |= {f"{name}.{part}": violation for part, violation in prediction.heads.items()}
        joint.labels |= {f"{name}.{part}": violation for part, violation in prediction.labels.items()}
    return joint


def self_arc_bans(arcs: Arcs) -> Floats:
    """A prohibitive cost for each arc from a word to itself."""
    return np.where(arcs.heads == arcs.dependents, _FORBIDDEN, 0.0)


def label_bans(labels: LabelSet, arcs: Arcs) -> Floats:
    """By arc and label, a prohibitive cost where the label does not suit the arc."""
    return np.multiply(np.float32(_FORBIDDEN), ~labels.allowed(arcs.heads != ROOT_ROW))


def domains_of(batch: Batch, prediction: Prediction, policy: Policy) -> tuple[Ints, Ints, Floats]:
    """The heads, labels and costs of each word's likeliest edges. The first edges make the best tree."""
    arcs, penalties = batch.all_arcs(), policy.penalties
    arc_costs = _weighed(self_arc_bans(arcs), prediction.heads, penalties, arcs)
    heads, head_costs = _likeliest_heads(batch, arc_costs, policy.projective)
    arcs = batch.arcs(np.arange(len(heads)).repeat(HEADS_PER_WORD), heads.ravel())
    label_costs = _normalised(_weighed(label_bans(policy.labels, arcs), prediction.labels, penalties, arcs))
    best = _cheapest(label_costs, LABELS_PER_HEAD)
    costs = np.take_along_axis(label_costs, best, axis=1) + head_costs.reshape(-1, 1)
    return heads.repeat(LABELS_PER_HEAD), best.ravel(), costs.ravel()


def _weighed(
    costs: Floats, violations: Mapping[str, Violation], penalties: Mapping[str, float], arcs: Arcs
) -> Floats:
    for name, violation in violations.items():
        costs += np.float32(-np.log(penalties[name]) if penalties[name] else HARD_COST) * violation(arcs)
    return costs


def _normalised(costs: Floats) -> Floats:
    above_least = costs - costs.min(axis=1, keepdims=True)
    normalised: Floats = above_least + np.log(np.exp(-above_least.clip(max=50)).sum(axis=1, keepdims=True))
    return normalised


def _cheapest(costs: Floats, count: int) -> Ints:
    """The columns of each row's lowest costs, in order. A short row repeats its first."""
    left, rows, columns = costs.copy(), np.arange(len(costs)), []
    for _ in range(count):
        columns.append(left.argmin(axis=1))
        left[rows, columns[-1]] = np.inf
    return np.stack(columns, axis=1)


def _likeliest_heads(batch: Batch, arc_costs: Floats, projective: bool) -> tuple[Ints, Floats]:
    """For each word its head in the best spanning tree and its best other heads, and their costs."""
    heads, costs = [], []
    for sentence, first in zip(batch.sentences, batch.bounds.tolist(), strict=False):
        length, words = len(sentence), np.arange(len(sentence))
        table = _normalised(
            arc_costs[batch.arc_starts[first] : batch.arc_starts[first + length]].reshape(length, -1)
        )
        scores = np.zeros((length + 1, length + 1))
        scores[:, 1:] = -table.T
        ranking = table.copy()
        ranking[words, eisner(scores) if projective else chu_liu_edmonds(scores)] = -1
        heads.append(_cheapest(ranking, HEADS_PER_WORD))
        costs.append(table[words[:, None], heads[-1]])
    return np.concatenate(heads), np.concatenate(costs)
