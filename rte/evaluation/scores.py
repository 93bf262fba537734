"""Scores and their intervals, from counts of (gold, answer) cases.

Pairs that share a text stand or fall with one parse, so texts are resampled and not pairs. Texts with the
same counts are interchangeable, which makes resampling a multinomial draw.
"""

from collections import Counter
from dataclasses import dataclass
from statistics import NormalDist

import numpy as np
from numpy.typing import NDArray

from matching.verdict import Label

#: 10,000 resamples, in rounds that bound the memory.
ROUNDS, DRAWS_AT_ONCE = 10, 1000
CONFIDENCE = 0.95

#: Gold against answer. An answer of None is a parser's failure, which is wrong whatever the gold.
TwoWay = Counter[tuple[bool, bool | None]]
ThreeWay = Counter[tuple[Label, Label | None]]

#: A row for each text: how often each of `CASES` occurs among its pairs.
ByText = NDArray[np.int64]

CASES = [(True, True), (True, False), (True, None), (False, True), (False, False), (False, None)]


@dataclass(frozen=True, slots=True)
class Scores:
    """Fractions of 1. Precision, recall and F1 are those of one class, and 0 where it never occurs."""

    pairs: int
    accuracy: float
    precision: float
    recall: float
    f1: float


def measures(counts: NDArray[np.int64]) -> dict[str, NDArray[np.float64]]:
    """The four measures, over the last axis of counts that are ordered as `CASES`."""
    hits, misses, failed_yes, false_alarms, rejections, _ = np.moveaxis(counts, -1, 0)
    positives = hits + misses + failed_yes
    return {
        "accuracy": (hits + rejections) / np.maximum(counts.sum(axis=-1), 1),
        "precision": hits / np.maximum(hits + false_alarms, 1),
        "recall": hits / np.maximum(positives, 1),
        "f1": 2 * hits / np.maximum(hits + false_alarms + positives, 1),
    }


def score(cases: TwoWay) -> Scores:
    """Accuracy, and the precision, recall and F1 of "entailed"."""
    values = measures(np.array([cases[case] for case in CASES], np.int64))
    return Scores(cases.total(), **{name: float(value) for name, value in values.items()})


def intervals(by_text: ByText, seed: int, rounds: int = ROUNDS) -> dict[str, tuple[float, float]]:
    """Each measure's percentile bootstrap interval, expanded for few texts (Hesterberg 2015)."""
    from scipy.special import ndtr, stdtrit  # without the second that scipy.stats takes to import

    texts = len(by_text)
    if texts < 2:
        return dict.fromkeys(measures(by_text), (0.0, 1.0))
    kinds, frequencies = np.unique(by_text, axis=0, return_counts=True)
    random = np.random.default_rng(seed)
    draws = (random.multinomial(texts, frequencies / texts, DRAWS_AT_ONCE) for _ in range(rounds))
    resampled = np.concatenate([drawn @ kinds for drawn in draws])
    tail = ndtr(np.sqrt(texts / (texts - 1)) * stdtrit(texts - 1, (1 - CONFIDENCE) / 2))
    bounds = {
        name: np.quantile(values, [tail, 1 - tail]).tolist() for name, values in measures(resampled).items()
    }
    return {name: (low, high) if low < high else _wilson(low, texts) for name, (low, high) in bounds.items()}


def _wilson(share: float, texts: int) -> tuple[float, float]:
    """Wilson's (1927) interval, for when all texts score alike and the bootstrap would claim certainty."""
    weight = NormalDist().inv_cdf((1 + CONFIDENCE) / 2) ** 2 / texts
    centre, reach = share + weight / 2, (weight * share * (1 - share) + weight**2 / 4) ** 0.5
    low, high = (round(end / (1 + weight), 12) for end in (centre - reach, centre + reach))
    return abs(low), high


def score_label(cases: ThreeWay, label: Label) -> Scores:
    """One of the three labels against the other two."""
    two_way: TwoWay = Counter()
    for (gold, answer), count in cases.items():
        two_way[gold is label, None if answer is None else answer is label] += count
    return score(two_way)


def three_way_accuracy(cases: ThreeWay) -> float:
    return sum(count for (gold, answer), count in cases.items() if gold is answer) / cases.total()
