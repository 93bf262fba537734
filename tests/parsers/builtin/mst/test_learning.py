from itertools import pairwise, product

import numpy as np
import pytest
from scipy.optimize import minimize

from parsers.builtin.mst.batches import forest_of
from parsers.builtin.mst.labeller import Families, best_labels
from parsers.builtin.mst.learners import OnlineWeights, Rival, shuffled_epochs
from parsers.builtin.mst.options import Learner
from parsers.learning.label_sets import LabelSet
from parsers.learning.trees import dependents_of


def rival(places, signs, loss):
    return Rival(np.array(places, np.uint32), np.array(signs, np.float32), float(loss))


@pytest.mark.parametrize("seed", range(4))
def test_mira_makes_the_least_change_that_beats_every_rival(seed):
    random = np.random.default_rng(seed)
    rivals = [rival(random.integers(0, 30, 20), random.choice([-1, 1], 20), loss) for loss in (1, 2, 3, 1)]
    vectors = np.array([np.bincount(r.places, r.differences, 30) for r in rivals])
    margins = {"type": "ineq", "fun": lambda weights: vectors @ weights - [r.loss for r in rivals]}
    least = minimize(lambda weights: weights @ weights, np.zeros(30), constraints=margins, tol=1e-10)
    online = OnlineWeights(30, Learner.MIRA)
    online.learn(rivals)
    np.testing.assert_allclose(online.current, least.x, atol=1e-3)


@pytest.mark.parametrize("learner", Learner)
def test_the_result_is_the_mean_of_the_weights_over_time(learner):
    online = OnlineWeights(3, learner)
    history = [online.current.copy()]
    for rivals in ([rival([0, 1], [1, -1], 1)], [], [rival([0], [1], -1)], [rival([1, 2], [1, -1], 1)]):
        online.learn(rivals)
        history.append(online.current.copy())
    assert history[1][0] == history[3][0] > 0 > history[4][2]
    np.testing.assert_allclose(online.averaged(), np.mean(history, axis=0), atol=1e-6)


def test_arow_moves_a_new_feature_further_than_a_much_used_one():
    online = OnlineWeights(2, Learner.AROW)
    for sign in [1, -1] * 50:
        online.learn([rival([0], [sign], 1)])
    before = online.current.copy()
    online.learn([rival([0, 1], [1, 1], 1)])
    used, new = online.current - before
    assert 0 < 2 * used < new


@pytest.mark.parametrize("seed", range(6))
def test_viterbi_agrees_with_enumeration(seed):
    heads = [3, 3, 0, 5, 3, 5]
    random = np.random.default_rng(seed)
    scores, transitions = (random.normal(size=(rows, 4)).astype(np.float32) for rows in (8, 4))
    pairs = [(a - 1, b - 1) for family in dependents_of(heads) for a, b in pairwise(family)]

    def total(labels):
        return scores[range(1, 7), labels].sum() + sum(transitions[labels[a], labels[b]] for a, b in pairs)

    expected = max(product(*([3] if head == 0 else range(3) for head in heads)), key=total)
    families = Families.of(forest_of(np.array([0, 7]), [heads]), np.zeros(8, np.uint8))
    assert (
        tuple(best_labels(LabelSet(["root"], ["a", "b", "c"]), families, scores, transitions)[1:-1])
        == expected
    )


def test_automatic_examples_are_seen_once_and_others_in_every_epoch():
    assert np.bincount(list(shuffled_epochs(7, 3, 0, "", once=4))).tolist() == [3, 3, 3, 1, 1, 1, 1]
