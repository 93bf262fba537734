"""What the benchmark is held against: LAS, a baseline that knows only word order, and simulated samples."""

from collections.abc import Sequence

import numpy as np

from parsers.adapter import Analysis
from parsers.english.function_words import PLACEHOLDERS
from parsers.sentence import ROOT, Sentence
from rte.evaluation.scores import ByText, intervals, measures
from rte.evaluation.significance import ALPHA, permutation_test

_TRIALS = 400


def las(parsed: Sequence[Analysis], gold: Sequence[Analysis]) -> float:
    """The F1 of labelled arcs between words that are known by their place in the text, as in CoNLL 2018."""
    found, wanted = _arcs(parsed), _arcs(gold)
    return 2 * len(found & wanted) / (len(found) + len(wanted))


def _arcs(analyses: Sequence[Analysis]) -> set[tuple[object, ...]]:
    return {
        (number, word.start, word.end, word.head != ROOT and tree.tokens[word.head - 1].start, word.relation)
        for number, analysis in enumerate(analyses)
        for tree in analysis.sentences
        for word in tree
    }


def nearest_noun(text: Sequence[Sentence], hypothesis: Sentence) -> bool:
    """YES if H has the noun that stands nearest to its verb in T, on the side on which H has its phrase."""
    words, forms = (
        [word for sentence in text for word in sentence],
        {form.lower() for form in hypothesis.words},
    )
    verbs = {word.lemma for word in hypothesis if word.head == ROOT}
    place = next((index for index, word in enumerate(words) if word.lemma in verbs), 0)
    side = words[place + 1 :] if hypothesis.words[0].lower() in PLACEHOLDERS else words[:place][::-1]
    return next(
        (word.form.lower() in forms for word in side if word.upos in ("NOUN", "PROPN", "PRON")), False
    )


def simulate(first: ByText, second: ByText, texts: int, by_pair: bool) -> tuple[float, float]:
    """How often an interval holds the true score, and how often a test finds a difference that is not there.

    Samples are drawn from two parsers' real counts; swapping them at random leaves neither one better.
    """
    random, truth = np.random.default_rng(0), measures(first.sum(0))["accuracy"]
    covered = alarms = 0
    for trial in range(_TRIALS):
        drawn = random.integers(len(first), size=texts)
        swapped = random.random((texts, 1)) < 0.5
        one, other = (
            np.where(swapped, second[drawn], first[drawn]),
            np.where(swapped, first[drawn], second[drawn]),
        )
        low, high = intervals(_pairs(first[drawn]) if by_pair else first[drawn], trial, rounds=1)["accuracy"]
        covered += bool(low <= truth <= high)
        alarms += permutation_test(one, other) < ALPHA
    return covered / _TRIALS, alarms / _TRIALS


def _pairs(by_text: ByText) -> ByText:
    """As if each pair had a text of its own."""
    return np.repeat(np.eye(by_text.shape[1], dtype=np.int64), by_text.sum(0), axis=0)
