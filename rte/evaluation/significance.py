"""Paired tests between two systems. If neither is better, their answers on a text may be swapped."""

from collections.abc import Sequence

import numpy as np

from rte.evaluation.scores import CASES, DRAWS_AT_ONCE, ROUNDS, ByText, measures

ALPHA = 0.05

_IS_RIGHT = np.array([gold == answer for gold, answer in CASES], np.int64)
#: Smaller probabilities are lost in the rounding of the Fourier transform.
_LEAST_P_VALUE = 1e-15


def permutation_test(first: ByText, second: ByText) -> float:
    """The exact two-sided p-value of a difference in accuracy. With a pair a text it is McNemar's (1947).

    Under random swaps each text adds its lead or nothing, so the sum's distribution is a convolution.
    """
    leads = (first - second) @ _IS_RIGHT
    sizes, frequencies = np.unique(np.abs(leads), return_counts=True)
    outcomes = int(np.abs(leads).sum()) + 1
    turns = np.exp(-2j * np.pi * np.fft.rfftfreq(outcomes))
    transform = np.ones_like(turns)
    for size, frequency in zip(sizes, frequencies, strict=True):
        transform *= ((1 + turns**size) / 2) ** frequency
    lesser = min(leads[leads > 0].sum(), -leads[leads < 0].sum())
    return float(np.clip(2 * np.fft.irfft(transform, outcomes)[: lesser + 1].sum(), _LEAST_P_VALUE, 1))


def randomised_f1(first: ByText, second: ByText, seed: int) -> float:
    """The two-sided p-value of a difference in F1, from random swaps (Yeh 2000)."""
    random = np.random.default_rng(seed)
    changes, frequencies = np.unique(second - first, axis=0, return_counts=True)
    draws = (random.binomial(frequencies, 0.5, (DRAWS_AT_ONCE, len(changes))) for _ in range(ROUNDS))
    observed = np.zeros((1, len(CASES)), np.int64)
    moved = np.concatenate([observed, *(swapped @ changes for swapped in draws)])
    differences = np.abs(measures(first.sum(0) + moved)["f1"] - measures(second.sum(0) - moved)["f1"])
    return float(np.mean(differences >= differences[0] - 1e-12))


def holm(p_values: Sequence[float]) -> list[float]:
    """P-values corrected for their number (Holm 1979)."""
    corrected, floor = [0.0] * len(p_values), 0.0
    for rank, index in enumerate(sorted(range(len(p_values)), key=p_values.__getitem__)):
        floor = max(floor, min(1.0, (len(p_values) - rank) * p_values[index]))
        corrected[index] = floor
    return corrected
