import numpy as np
import pytest
from scipy.optimize import minimize

from parsers.learning.online import (
    MarginConstraint,
    StructuredLearner,
    class_weights,
    learn_class,
    shuffled_epochs,
)
from parsers.learning.weights import FORBIDDEN


def test_the_mean_is_that_of_the_weights_after_every_step():
    random, perceptron = np.random.default_rng(0), class_weights(0, seed=0)
    history = [perceptron.current.copy()]
    for _ in range(30):
        costs = random.permutation(np.array([0, 1, 1], np.int32))
        learn_class(perceptron, random.integers(1, 9, 4), costs, np.empty(3, np.int32))
        history.append(perceptron.current.copy())
    assert history[-1].any()
    np.testing.assert_allclose(perceptron.mean(), np.mean(history, axis=0), atol=1e-9)


def test_a_forbidden_class_is_neither_predicted_nor_punished():
    weights, scores = class_weights(0, seed=0), np.empty(3, np.int32)
    learn_class(weights, np.full(20, 7), np.array([0, 1, FORBIDDEN], np.int32), scores)
    assert learn_class(weights, np.full(20, 7), np.array([FORBIDDEN, 0, 1], np.int32), scores) == (2, 1)
    learn_class(weights, np.full(20, 7), np.array([0, 0, 0], np.int32), scores)
    assert scores[0] > 0 > scores[2]


def constraint(indices, signs, loss):
    return MarginConstraint(np.array(indices, np.uint32), np.array(signs, np.float32), float(loss))


@pytest.mark.parametrize("seed", range(4))
def test_mira_makes_the_least_change_that_satisfies_every_constraint(seed):
    random = np.random.default_rng(seed)
    constraints = [
        constraint(random.integers(0, 30, 20), random.choice([-1, 1], 20), loss) for loss in (1, 2, 3, 1)
    ]
    vectors = np.array([np.bincount(r.indices, r.differences, 30) for r in constraints])
    margins = {"type": "ineq", "fun": lambda weights: vectors @ weights - [r.loss for r in constraints]}
    least = minimize(lambda weights: weights @ weights, np.zeros(30), constraints=margins, tol=1e-10)
    online = StructuredLearner(30, "mira")
    online.learn(constraints)
    np.testing.assert_allclose(online.weights.current, least.x, atol=1e-3)


@pytest.mark.parametrize("learner", ["perceptron", "mira", "arow"])
def test_the_result_is_the_mean_of_the_weights_over_time(learner):
    online = StructuredLearner(3, learner)
    history = [online.weights.current.copy()]
    for constraints in (
        [constraint([0, 1], [1, -1], 1)],
        [],
        [constraint([0], [1], -1)],
        [constraint([1, 2], [1, -1], 1)],
    ):
        online.learn(constraints)
        history.append(online.weights.current.copy())
    assert history[1][0] == history[3][0] > 0 > history[4][2]
    np.testing.assert_allclose(online.weights.mean(), np.mean(history, axis=0), atol=1e-6)


def test_arow_moves_a_new_feature_further_than_a_much_used_one():
    online = StructuredLearner(2, "arow")
    for sign in [1, -1] * 50:
        online.learn([constraint([0], [sign], 1)])
    before = online.weights.current.copy()
    online.learn([constraint([0, 1], [1, 1], 1)])
    used, new = online.weights.current - before
    assert 0 < 2 * used < new


def test_automatic_examples_are_seen_once_and_others_in_every_epoch():
    assert np.bincount(list(shuffled_epochs(7, 3, 0, "", rarer=4))).tolist() == [3, 3, 3, 1, 1, 1, 1]
    assert np.bincount(list(shuffled_epochs(3, 8, 0, "", rarer=2))).tolist() == [8, 2, 2]
