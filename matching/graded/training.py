"""Fits the graded model to labelled pairs, and cross-validates it."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from sklearn import metrics
from sklearn.linear_model import LogisticRegression
from sklearn.model_selection import StratifiedGroupKFold
from sklearn.preprocessing import StandardScaler

from matching.graded.features import FEATURES, WORD_FEATURES
from matching.graded.findings import findings_of
from matching.graded.model import Weights
from matching.overlap import THRESHOLD
from parsers.graph import CommonGraph
from parsers.runtime.errors import RteError

FOLDS = 10
#: The inverse strength of the L2 penalty on standardised features.
_C = 0.1
_DECIMALS = 4


@dataclass(frozen=True, slots=True)
class Example:
    """A labelled pair as one parser saw it."""

    #: Pairs with the same hypothesis stay in one fold.
    hypothesis: str
    entailed: bool
    features: dict[str, float]


@dataclass(frozen=True, slots=True)
class GradedOptions:
    structure: bool = True
    #: Whether to choose the threshold for F1, and not leave it at one half, which is best for accuracy.
    tune_f1: bool = False
    seed: int = 0


def example_of(text: CommonGraph, hypothesis: CommonGraph, entailed: bool) -> Example:
    findings = findings_of(text, hypothesis)
    return Example(hypothesis.text, entailed, {name: float(f(findings)) for name, f in FEATURES.items()})


def train(examples: Sequence[Example], options: GradedOptions) -> Weights:
    names = list(FEATURES if options.structure else WORD_FEATURES)
    gold = np.array([example.entailed for example in examples])
    scaler = StandardScaler()
    table = scaler.fit_transform([[example.features[name] for name in names] for example in examples])
    fitted = LogisticRegression(C=_C, max_iter=1000).fit(table, gold)
    threshold = _best_for_f1(fitted.predict_proba(table)[:, 1], gold) if options.tune_f1 else 0.5
    return Weights(
        dict(zip(names, np.round(fitted.coef_[0] / scaler.scale_, _DECIMALS).tolist(), strict=True)),
        dict(zip(names, np.round(scaler.mean_, _DECIMALS).tolist(), strict=True)),
        round(float(fitted.intercept_[0]), _DECIMALS),
        round(threshold, _DECIMALS),
    )


def cross_validate(examples: Sequence[Example], options: GradedOptions) -> dict[str, dict[str, float | None]]:
    """Held-out scores of `overlap`, of the word features alone (`words`) and of all features (`all`)."""
    gold = np.array([example.entailed for example in examples])
    groups = [example.hypothesis for example in examples]
    folds = min(
        FOLDS, *(len({e.hypothesis for e in examples if e.entailed is answer}) for answer in (True, False))
    )
    if folds < 3:
        raise RteError(
            "there are too few pairs to learn from",
            "Give three entailed and three other hypotheses at the least; hundreds are better.",
        )
    splits = list(
        StratifiedGroupKFold(folds, shuffle=True, random_state=options.seed).split(gold, gold, groups)
    )
    overlaps = np.array([example.features["word_overlap"] for example in examples])
    answers = np.zeros(len(examples), bool)
    for known, held_out in splits:
        threshold = _best_for_f1(overlaps[known], gold[known]) if options.tune_f1 else THRESHOLD
        answers[held_out] = overlaps[held_out] >= threshold
    scores = {"overlap": _scores(gold, answers, None)}
    for name, structure in (("words", False), ("all", True))[: 1 + options.structure]:
        probabilities = np.zeros(len(examples))
        for known, held_out in splits:
            weights = train([examples[i] for i in known], GradedOptions(structure, options.tune_f1))
            probabilities[held_out] = [weights.probability(examples[i].features) for i in held_out]
            answers[held_out] = probabilities[held_out] >= weights.threshold
        scores[name] = _scores(gold, answers, probabilities)
    return scores


def _best_for_f1(scores: NDArray[np.float64], gold: NDArray[np.bool_]) -> float:
    """Halfway between the lowest score to accept and the next below it."""
    precision, recall, cuts = metrics.precision_recall_curve(gold, scores)
    best = int(np.argmax((precision * recall / np.maximum(precision + recall, 1e-9))[:-1]))
    return float(cuts[best] + (cuts[best - 1] if best else 0)) / 2


def _scores(
    gold: NDArray[np.bool_], answers: NDArray[np.bool_], probabilities: NDArray[np.float64] | None
) -> dict[str, float | None]:
    precision, recall, f1, _ = metrics.precision_recall_fscore_support(
        gold, answers, average="binary", zero_division=0
    )
    scores = {
        "accuracy": metrics.accuracy_score(gold, answers),
        "precision": precision,
        "recall": recall,
        "f1": f1,
        "brier": None if probabilities is None else metrics.brier_score_loss(gold, probabilities),
    }
    return {name: None if value is None else round(float(value), _DECIMALS) for name, value in scores.items()}
