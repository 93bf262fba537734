from collections import Counter
from itertools import product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats
from sklearn import metrics

from rte.evaluation.scores import CASES, intervals, measures, score
from rte.evaluation.significance import holm, permutation_test, randomised_f1


@given(st.lists(st.tuples(st.booleans(), st.booleans()), min_size=1))
def test_scores_equal_scikit_learns(cases):
    gold, answers = zip(*cases, strict=True)
    expected = metrics.precision_recall_fscore_support(gold, answers, average="binary", zero_division=0)[:3]
    ours = score(Counter(cases))
    assert (ours.precision, ours.recall, ours.f1) == pytest.approx(expected)
    assert ours.accuracy == pytest.approx(metrics.accuracy_score(gold, answers))


def test_a_failure_is_wrong_even_where_the_answer_is_no():
    ours = score(Counter([(False, None), (True, None), (True, True), (False, False)]))
    assert (ours.accuracy, ours.precision, ours.recall) == (0.5, 1.0, 0.5)


def by_text(texts):
    return np.array([[cases.count(case) for case in CASES] for cases in texts])


def of_right_answers(right):
    """From a row of hits and misses for each text."""
    return by_text([[(True, bool(hit)) for hit in row] for row in right])


def test_the_interval_equals_resampling_the_texts():
    random = np.random.default_rng(0)
    right = random.random((300, 5)) < random.beta(2, 1, (300, 1))
    expected = stats.bootstrap((right.mean(1),), np.mean, method="percentile", random_state=1)
    ours = intervals(of_right_answers(right), seed=0)["accuracy"]
    assert ours == pytest.approx(tuple(expected.confidence_interval), abs=0.003)


@pytest.mark.parametrize("hits", [0, 3])
def test_a_few_texts_that_agree_give_no_certainty(hits):
    expected = stats.binomtest(hits, 3).proportion_ci(method="wilson")
    assert intervals(of_right_answers([[hits]] * 3), seed=0)["accuracy"] == pytest.approx(tuple(expected))


def test_one_text_says_nothing_of_others():
    assert intervals(by_text([[(True, True)] * 50]), seed=0)["accuracy"] == (0, 1)


def test_intervals_and_tests_keep_their_level_where_pairs_share_texts():
    random, trials = np.random.default_rng(0), 300
    covered = Counter()
    for _ in range(trials):
        first, second = (random.random((40, 8)) < random.beta(1.6, 0.4, (40, 1)) for _ in range(2))
        for unit, shape in (("texts", (40, 8)), ("pairs", (320, 1))):
            one, other = (of_right_answers(right.reshape(shape)) for right in (first, second))
            low, high = intervals(one, seed=0, rounds=1)["accuracy"]
            covered[unit, "interval"] += (low <= 0.8 <= high) / trials
            covered[unit, "test"] += (permutation_test(one, other) >= 0.05) / trials
    assert 0.92 < covered["texts", "interval"] < 0.98 and covered["texts", "test"] > 0.93
    assert covered["pairs", "interval"] < 0.8 and covered["pairs", "test"] < 0.8


@given(st.integers(0, 600), st.integers(0, 600))
def test_with_one_pair_a_text_the_test_is_mcnemars(first, second):
    one = of_right_answers([[1]] * first + [[0]] * second + [[1]] * 9)
    other = of_right_answers([[0]] * first + [[1]] * second + [[1]] * 9)
    expected = stats.binomtest(first, first + second).pvalue if first + second else 1.0
    assert permutation_test(one, other) == pytest.approx(expected, abs=1e-11)


def by_enumeration(first, second, measure):
    def difference(swaps):
        swapped = np.array(swaps)[:, None]
        one, other = np.where(swapped, second, first), np.where(swapped, first, second)
        return abs(measures(one.sum(0))[measure] - measures(other.sum(0))[measure])

    differences = np.array([difference(swaps) for swaps in product([False, True], repeat=len(first))])
    return np.mean(differences >= differences[0] - 1e-12)


@pytest.mark.parametrize("seed", range(5))
def test_both_tests_equal_the_enumeration_of_all_swaps_of_texts(seed):
    random = np.random.default_rng(seed)
    golds = [random.random(random.integers(1, 7)) < 0.5 for _ in range(8)]
    first, second = (
        by_text([[(gold, gold == (random.random() < skill)) for gold in text] for text in golds])
        for skill in (0.8, 0.6)
    )
    assert permutation_test(first, second) == pytest.approx(by_enumeration(first, second, "accuracy"))
    assert randomised_f1(first, second, 0) == pytest.approx(by_enumeration(first, second, "f1"), abs=0.015)


def test_holm_steps_down_and_stays_in_order():
    assert holm([0.04, 0.01, 0.03, 0.9]) == pytest.approx([0.09, 0.04, 0.09, 0.9])
