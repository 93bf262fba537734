from collections import Counter
from itertools import product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats
from sklearn import metrics

from rte.evaluation.scores import intervals, score
from rte.evaluation.significance import holm, mcnemar, randomised_f1


@given(st.lists(st.tuples(st.booleans(), st.booleans()), min_size=1))
def test_scores_equal_scikit_learns(cases):
    gold, answers = zip(*cases, strict=True)
    expected = metrics.precision_recall_fscore_support(gold, answers, average="binary", zero_division=0)[:3]
    ours = score(Counter(cases))
    assert (ours.precision, ours.recall, ours.f1) == pytest.approx(expected)
    assert ours.accuracy == pytest.approx(metrics.accuracy_score(gold, answers))


def test_a_failure_is_wrong_even_where_the_answer_is_no():
    scores = score(Counter([(False, None), (True, None), (True, True), (False, False)]))
    assert (scores.accuracy, scores.precision, scores.recall) == (0.5, 1.0, 0.5)


def test_the_interval_equals_resampling_the_pairs():
    cases = Counter({(True, True): 130, (True, False): 40, (False, False): 110, (False, True): 20})
    right = np.array([gold == answer for gold, answer in cases.elements()])
    expected = stats.bootstrap((right,), np.mean, method="percentile", random_state=1).confidence_interval
    assert intervals(cases, seed=0)["accuracy"] == pytest.approx(tuple(expected), abs=0.005)


@given(st.integers(0, 60), st.integers(0, 60))
def test_mcnemar_is_the_sign_test_of_the_disagreements(first, second):
    cases = Counter({(True, True, False): first, (False, None, False): second, (True, True, True): 99})
    expected = stats.binomtest(first, first + second).pvalue if first + second else 1.0
    assert mcnemar(cases) == pytest.approx(expected)


def test_randomisation_approaches_the_enumeration_of_all_swaps():
    cases = [(True, True, False)] * 5 + [(False, False, True)] * 2 + [(True, False, True), (True, True, True)]

    def difference(swaps):
        rows = [(g, b, a) if swap else (g, a, b) for (g, a, b), swap in zip(cases, swaps, strict=True)]
        first, second = (score(Counter((row[0], row[side]) for row in rows)).f1 for side in (1, 2))
        return abs(first - second)

    differences = np.array([difference(swaps) for swaps in product([False, True], repeat=len(cases))])
    expected = np.mean(differences >= differences[0] - 1e-12)
    assert randomised_f1(Counter(cases), seed=0) == pytest.approx(expected, abs=0.01)


def test_holm_steps_down_and_stays_in_order():
    assert holm([0.04, 0.01, 0.03, 0.9]) == pytest.approx([0.09, 0.04, 0.09, 0.9])
