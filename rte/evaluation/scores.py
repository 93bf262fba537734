"""Scores and their intervals, from a count of (gold, answer) cases.

Counts take the same room for any number of pairs, and resampling pairs is a multinomial draw over them.
"""

from collections import Counter
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from matching.verdict import Label

RESAMPLES = 10_000
CONFIDENCE = 0.95

#: Gold against answer. An answer of None is a parser's failure, which is wrong whatever the gold.
TwoWay = Counter[tuple[bool, bool | None]]
ThreeWay = Counter[tuple[Label, Label | None]]

_CASES = [(True, True), (True, False), (True, None), (False, True), (False, False), (False, None)]


@dataclass(frozen=True, slots=True)
class Scores:
    """Fractions of 1. Precision, recall and F1 are those of one class, and 0 where it never occurs."""

    pairs: int
    accuracy: float
    precision: float
    recall: float
    f1: float


def measures(counts: NDArray[np.int64]) -> dict[str, NDArray[np.float64]]:
    """The four measures, over the last axis of counts that are ordered as by `as_array`."""
    hits, misses, failed_yes, false_alarms, rejections, _ = np.moveaxis(counts, -1, 0)
    positives = hits + misses + failed_yes
    return {
        "accuracy": (hits + rejections) / np.maximum(counts.sum(axis=-1), 1),
        "precision": hits / np.maximum(hits + false_alarms, 1),
        "recall": hits / np.maximum(positives, 1),
        "f1": 2 * hits / np.maximum(hits + false_alarms + positives, 1),
    }


def as_array(cases: TwoWay) -> NDArray[np.int64]:
    return np.array([cases[case] for case in _CASES], np.int64)


def score(cases: TwoWay) -> Scores:
    """Accuracy, and the precision, recall and F1 of "entailed"."""
    return Scores(cases.total(), **{name: float(value) for name, value in measures(as_array(cases)).items()})


def intervals(cases: TwoWay, seed: int) -> dict[str, tuple[float, float]]:
    """The percentile bootstrap interval of each measure."""
    counts = as_array(cases)
    resampled = np.random.default_rng(seed).multinomial(counts.sum(), counts / counts.sum(), RESAMPLES)
    tail = (1 - CONFIDENCE) / 2
    return {
        name: (float(np.quantile(values, tail)), float(np.quantile(values, 1 - tail)))
        for name, values in measures(resampled).items()
    }


def score_label(cases: ThreeWay, label: Label) -> Scores:
    """One of the three labels against the other two."""
    two_way: TwoWay = Counter()
    for (gold, answer), count in cases.items():
        two_way[gold is label, None if answer is None else answer is label] += count
    return score(two_way)


def three_way_accuracy(cases: ThreeWay) -> float:
    return sum(count for (gold, answer), count in cases.items() if gold is answer) / cases.total()
