"""Paired tests between two systems on the same pairs."""

from collections import Counter
from collections.abc import Sequence

import numpy as np

from rte.evaluation.scores import RESAMPLES, as_array, measures

ALPHA = 0.05

#: Gold against the first system's answer and the second's.
Paired = Counter[tuple[bool, bool | None, bool | None]]


def wins(cases: Paired) -> tuple[int, int]:
    """How many pairs only the first system gets right, and how many only the second."""
    return (
        sum(count for (gold, first, second), count in cases.items() if first == gold != second),
        sum(count for (gold, first, second), count in cases.items() if second == gold != first),
    )


def mcnemar(cases: Paired) -> float:
    """The exact two-sided p-value of a difference in accuracy (McNemar 1947)."""
    from scipy.special import bdtr  # the binomial distribution, without the second that scipy.stats takes

    first, second = wins(cases)
    return min(1.0, 2 * float(bdtr(min(first, second), first + second, 0.5)))


def randomised_f1(cases: Paired, seed: int) -> float:
    """The two-sided p-value of a difference in F1, by swapping the systems' answers at random (Yeh 2000)."""
    random = np.random.default_rng(seed)
    first_counts = second_counts = np.zeros((1 + RESAMPLES, 1), np.int64)
    for (gold, first, second), count in sorted(cases.items(), key=str):
        swapped = np.append(0, random.binomial(count, 0.5, RESAMPLES))[:, None]  # row 0 is what was observed
        as_first, as_second = (as_array(Counter([(gold, answer)])) for answer in (first, second))
        first_counts = first_counts + (count - swapped) * as_first + swapped * as_second
        second_counts = second_counts + (count - swapped) * as_second + swapped * as_first
    differences = np.abs(measures(first_counts)["f1"] - measures(second_counts)["f1"])
    return float(np.mean(differences >= differences[0] - 1e-12))


def holm(p_values: Sequence[float]) -> list[float]:
    """P-values corrected for their number (Holm 1979)."""
    corrected, floor = [0.0] * len(p_values), 0.0
    for rank, index in enumerate(sorted(range(len(p_values)), key=p_values.__getitem__)):
        floor = max(floor, min(1.0, (len(p_values) - rank) * p_values[index]))
        corrected[index] = floor
    return corrected
