"""What a parser gains from one more sentence: measured on trees, predicted for new text (Volokh 2013)."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from parsers.builtin.transition.decoding import parse
from parsers.builtin.transition.features.extraction import Extractor
from parsers.builtin.transition.options import TransitionOptions
from parsers.builtin.transition.oracle import Learner
from parsers.builtin.transition.training import TrainingSet
from parsers.learning.classifier import Classifier
from parsers.learning.kernels import Floats
from parsers.runtime.parallel import parallel_map
from parsers.runtime.progress import track
from parsers.sentence import Sentence
from parsers.text.spelling import lower
from rte.lab.folds import first_words, require_sentences, shuffled

_MOST_MEASURED = 600
_MOST_TEST_WORDS = 4000
_EPOCHS = 6
_COUNTED_CLASSES = (("PUNCT",), ("VERB",), ("PRON",), ("CCONJ", "SCONJ"), ("ADV",))
_COLUMNS = (
    *("length", "punctuation", "verbs", "pronouns", "conjunctions", "adverbs"),
    *("form", "tag", "next_form", "next_tag", "letters", "label", "is_new"),
)
_WORST, _BEST = 0, 3


class UsefulnessModel:
    """A classifier of words into the quartile of their sentence's usefulness."""

    def __init__(self, treebank: Sequence[Sentence], seed: int, jobs: int = 1) -> None:
        """A third of the treebank is measured, by parsers trained on another third and tested on the last."""
        require_sentences(treebank, 24, "measuring usefulness")
        order = shuffled(treebank, seed)
        measured, base, test = order[0::3][:_MOST_MEASURED], order[1::3], order[2::3]
        halves = [(base[half::2], first_words(test, _MOST_TEST_WORDS)) for half in (0, 1)]
        gains = np.mean(list(parallel_map(partial(_gains, measured, seed), halves, min(jobs, 2))), axis=0)
        quartiles = np.argsort(np.argsort(gains, kind="stable")) * 4 // len(measured)
        known = _vocabulary(base + test)
        examples = [example for sentence in measured for example in _describe(sentence, known)]
        answers = [
            str(quartile) for sentence, quartile in zip(measured, quartiles, strict=True) for _ in sentence
        ]
        self._classifier = Classifier.train(_COLUMNS, _COLUMNS, examples, answers, seed=seed)
        self._known = _vocabulary(treebank)

    def predict(self, parses: Sequence[Sentence]) -> list[float]:
        """The words' mean vote, 0 to 1. If any is for the best quartile, those for the worst count twice."""
        examples = [example for sentence in parses for example in _describe(sentence, self._known)]
        answers = iter(self._classifier.predict(examples))
        scores = []
        for sentence in parses:
            votes = Counter(int(next(answers)) for _ in sentence)
            votes[_WORST] *= 2 if votes[_BEST] else 1
            scores.append(sum(quartile * count for quartile, count in votes.items()) / votes.total() / _BEST)
        return scores


def _gains(measured: list[Sentence], seed: int, sets: tuple[list[Sentence], list[Sentence]]) -> Floats:
    """The change in LAS from each sentence. The parser learns on, as training anew would be all noise."""
    base, test = sets
    options = TransitionOptions(epochs=_EPOCHS, seed=seed)
    trees = TrainingSet([*test, *base, *measured], options)
    machine, table = trees.encode(Extractor(trees.features(options)))
    learner = Learner(machine, table, trees.gold, sum(map(len, base)), seed)
    first_measured = len(test) + len(base)
    learner.train(np.arange(len(test), first_measured), _EPOCHS)
    settled = [np.rint(weights.mean()) for weights in learner.weights]
    bounds = trees.gold.bounds[: len(test) + 1]
    right = np.array([trees.gold.heads, trees.gold.labels])[:, : bounds[-1]]

    def las_after(sentences: list[int]) -> float:
        for weights, mean in zip(learner.weights, settled, strict=True):
            weights.current[:] = mean
        learner.learn(np.array(sentences, np.int64), explore=True)
        transitions, labels = (weights.current.astype(np.int16) for weights in learner.weights)
        arcs = parse(machine, transitions, labels, table[: bounds[-1]], bounds)
        return float(np.mean((arcs[:2] == right).all(axis=0)))

    before, indices = las_after([]), range(first_measured, first_measured + len(measured))
    gains = [las_after([index]) - before for index in track(indices, "Measuring usefulness")]
    return np.array(gains)


def _vocabulary(sentences: Sequence[Sentence]) -> set[str]:
    return {lower(token.form) for sentence in sentences for token in sentence}


def _describe(sentence: Sentence, known: set[str]) -> Iterator[tuple[str, ...]]:
    classes = Counter(token.upos for token in sentence)
    counts = [min(sum(classes[upos] for upos in kind), 5) for kind in _COUNTED_CLASSES]
    whole = tuple(map(str, (min(len(sentence) // 5, 8), *counts)))
    words = [*((lower(token.form), token.upos) for token in sentence), ("", "")]
    for token, word, following in zip(sentence, words, words[1:], strict=False):
        own = str(min(len(token.form), 12)), token.deprel, str(word[0] not in known)
        yield *whole, *word, *following, *own
