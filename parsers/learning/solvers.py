"""LIBLINEAR's solvers and LIBSVM's quadratic kernel, through scikit-learn, for examples given as keys."""

import warnings
from typing import Any, NamedTuple

import numpy as np
from scipy.sparse import csr_matrix
from sklearn.exceptions import ConvergenceWarning
from sklearn.linear_model import LogisticRegression
from sklearn.multiclass import OneVsRestClassifier
from sklearn.svm import SVC, LinearSVC

from parsers.learning.kernels import Floats, Ints

#: MaltParser's kernel is (GAMMA * shared features) ** 2.
GAMMA = 0.2

_LINEAR_SVMS: dict[str, dict[str, Any]] = {
    "crammer-singer": {"multi_class": "crammer_singer", "tol": 0.5},
    "svm": {"dual": True},
    "svm-hinge": {"dual": True, "loss": "hinge"},
    "svm-l1": {"dual": False, "penalty": "l1", "tol": 0.01},
}
_NEGLIGIBLE_WEIGHT = 0.005


class Solution(NamedTuple):
    """Weights with a column for each of `classes`."""

    classes: Ints
    #: Whose the rows of weights are: keys for a linear model, the support vectors' rows for the kernel.
    owners: Ints
    weights: Floats
    intercepts: Floats


def solve_linear(solver: str, c: float, keys: Ints, answers: Ints, seed: int) -> Solution:
    """`keys` has a row for each example. There must be two classes or more."""
    distinct, matrix = _indicator_matrix(keys)
    common = {"C": c, "fit_intercept": False, "tol": 0.1, "random_state": seed % 2**32}
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", ConvergenceWarning)
        warnings.filterwarnings("ignore", "The number of unique classes")
        if solver in _LINEAR_SVMS:
            weights = LinearSVC(**common | _LINEAR_SVMS[solver]).fit(matrix, answers).coef_.T
        else:
            each = OneVsRestClassifier(_logistic(solver == "logistic-l1", common)).fit(matrix, answers)
            weights = np.vstack([estimator.coef_ for estimator in each.estimators_]).T
    weights = _for_each_class(np.where(np.abs(weights) < _NEGLIGIBLE_WEIGHT, 0, weights))
    used = weights.any(axis=1)
    return Solution(np.unique(answers), distinct[used], weights[used], np.zeros(weights.shape[1]))


def solve_quadratic(c: float, keys: Ints, answers: Ints) -> Solution:
    """Each class against the rest, so that the result is a score for each class."""
    _, matrix = _indicator_matrix(keys)
    classes = np.unique(answers)
    trained = classes[1:] if len(classes) == 2 else classes
    weights, intercepts = np.zeros((len(keys), len(trained)), np.float32), np.zeros((1, len(trained)))
    for column, wanted in enumerate(trained):
        machine = SVC(C=c, kernel="poly", degree=2, gamma=GAMMA, tol=0.5, cache_size=500)
        machine.fit(matrix, answers == wanted)
        weights[machine.support_, column] = machine.dual_coef_.toarray()[0]
        intercepts[0, column] = machine.intercept_[0]
    support = np.flatnonzero(weights.any(axis=1))
    return Solution(classes, support, _for_each_class(weights[support]), _for_each_class(intercepts)[0])


def _indicator_matrix(keys: Ints) -> tuple[Ints, Any]:
    distinct, columns = np.unique(keys.ravel(), return_inverse=True)
    rows = np.arange(0, keys.size + 1, keys.shape[1], dtype=np.int32)
    matrix = csr_matrix((np.ones(keys.size), columns.astype(np.int32), rows), (len(keys), len(distinct)))
    matrix.sum_duplicates()
    return distinct, matrix


def _logistic(is_sparse: bool, common: dict[str, Any]) -> Any:
    if not is_sparse:
        return LogisticRegression(solver="liblinear", dual=True, **common)
    # scikit-learn 1.8 replaced `penalty` by `l1_ratio`.
    penalty = (
        {"penalty": "l1"} if LogisticRegression().get_params().get("penalty") == "l2" else {"l1_ratio": 1}
    )
    return LogisticRegression(solver="liblinear", **common | penalty | {"tol": 0.01})


def _for_each_class(weights: Floats) -> Floats:
    """Of two classes, scikit-learn gives only the second's weights."""
    return (np.hstack([-weights, weights]) if weights.shape[1] == 1 else weights).astype(np.float32, "C")
