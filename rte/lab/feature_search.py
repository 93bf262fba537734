"""Backward and forward feature selection and a search for C, under cross-validation (Cassel 2009)."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import accumulate
from pathlib import Path
from typing import Any, NamedTuple

from parsers.builtin.transition.features.files import read_features
from parsers.builtin.transition.features.model import FeatureModel
from parsers.builtin.transition.options import PERCEPTRON, QUADRATIC, TransitionOptions
from parsers.builtin.transition.training import TrainingSet
from parsers.formats.conllu import format_conllx
from parsers.learning.templates import Template, format_template
from parsers.runtime.fingerprints import full_fingerprint
from parsers.runtime.parallel import parallel_map
from parsers.runtime.progress import progress
from parsers.sentence import Sentence
from rte.lab.folds import HeldOut, fold_indices, require_sentences
from rte.lab.journal import Journal

_ERROR_COSTS = (0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1.0)
#: The gain in LAS for which a feature is added: less is mostly noise.
_LEAST_GAIN = 0.001


def usual_candidates(learner: str) -> list[Template]:
    """The quadratic kernel makes its own conjunctions."""
    candidates = read_features(str(Path(__file__).with_name("candidates.txt"))).transitions
    return [template for template in candidates if len(template) == 1 or learner != QUADRATIC]


class Trial(NamedTuple):
    """A parser to be scored."""

    features: FeatureModel
    c: float | None

    @property
    def name(self) -> str:
        return full_fingerprint(repr(self))


class Step(NamedTuple):
    """A change that was kept, and the cross-validated LAS after it."""

    change: str
    subject: str
    las: float


class _Change(NamedTuple):
    #: `remove` or `add`, with a template; or `C`, with its value.
    name: str
    subject: Any

    def apply(self, trial: Trial) -> Trial:
        if self.name == "C":
            return trial._replace(c=self.subject)
        if self.name == "add":
            changed = [(*own, self.subject) for own in trial.features]
        else:
            changed = [
                tuple(other for other in own if other != self.subject) or own for own in trial.features
            ]
        return trial._replace(features=FeatureModel(*changed))

    def step(self, las: float) -> Step:
        subject = f"{self.subject:g}" if self.name == "C" else format_template(self.subject)
        return Step(self.name, subject, las)


class FeatureSearch:
    """Tries each change once, and keeps it if it helps. The result is the same for any number of jobs."""

    def __init__(
        self, sentences: Sequence[Sentence], options: TransitionOptions, folds: int, journal: Path
    ) -> None:
        """The sentences have the tags that the parser is to read."""
        require_sentences(sentences, folds, f"cross-validation in {folds} folds")
        self._sentences = sentences
        self._options = options
        self._folds = [
            (TrainingSet([sentences[i] for i in kept], options), HeldOut([sentences[i] for i in held_out]))
            for kept, held_out in fold_indices(len(sentences), folds, options.seed)
        ]
        experiment = (options.system, options.learner, options.epochs, options.seed, folds)
        self.journal = Journal(journal, full_fingerprint(repr(experiment), *map(format_conllx, sentences)))

    def run(self, start: FeatureModel, candidates: Sequence[Template]) -> tuple[Trial, list[Step]]:
        """The best parser found, and the way to it."""
        start = start.fitted(self._sentences, has_clusters=False)
        best = Trial(start, None if self._options.learner == PERCEPTRON else self._options.error_cost)
        changes = self._changes(best, candidates)
        with progress("Trying features", 1 + len(changes)) as advance:
            (best_counts,) = self._measure([best], [])
            steps = [Step("start", f"{len(start.transitions)} features", self._las(best_counts))]
            advance(1)
            while changes:
                # With several jobs, later changes are tried in the hope that the earlier ones fail.
                trials = [change.apply(best) for change in changes[: self._options.jobs]]
                for trial, counts in zip(trials, self._measure(trials, best_counts), strict=True):
                    change = changes.pop(0)
                    advance(1)
                    gain = self._las(counts) - self._las(best_counts)
                    is_enough = gain >= (_LEAST_GAIN if change.name == "add" else 0)
                    if trial != best and not _is_behind(counts, best_counts) and is_enough:
                        best, best_counts = trial, counts
                        steps.append(change.step(self._las(counts)))
                        break
        return best, steps

    def _changes(self, start: Trial, candidates: Sequence[Template]) -> list[_Change]:
        present = list(dict.fromkeys(start.features.transitions + start.features.labels))
        # With the start in it, the pool cannot come out empty.
        pool = FeatureModel((*present, *candidates), tuple(present)).fitted(self._sentences, False)
        costs = [cost * (10 if self._options.learner == QUADRATIC else 1) for cost in _ERROR_COSTS]
        return [
            *(_Change("remove", template) for template in reversed(present)),
            *(_Change("add", template) for template in pool.transitions[len(present) :]),
            *(_Change("C", cost) for cost in costs if start.c),
        ]

    def _measure(self, trials: Sequence[Trial], best_counts: list[int]) -> list[list[int]]:
        tasks = [(trial, self.journal.entries.get(trial.name, [])) for trial in trials]
        race = partial(_race, self._folds, replace(self._options, jobs=1), best_counts)
        pending = [task for task in tasks if not _is_decided(task[1], best_counts, len(self._folds))]
        results = parallel_map(race, pending, max(1, len(pending)))
        for (trial, _), counts in zip(pending, results, strict=True):
            self.journal.record(trial.name, counts)
        return [self.journal.entries[trial.name] for trial in trials]

    def _las(self, counts: Sequence[int]) -> float:
        return sum(counts) / sum(len(held_out) for _, held_out in self._folds)


def _is_behind(counts: list[int], best_counts: list[int]) -> bool:
    """A trial is given up as soon as it has fewer right arcs than the best one in the folds so far."""
    return any(own < other for own, other in zip(accumulate(counts), accumulate(best_counts), strict=False))


def _is_decided(counts: list[int], best_counts: list[int], folds: int) -> bool:
    return len(counts) == folds or _is_behind(counts, best_counts)


def _race(
    folds: Sequence[tuple[TrainingSet, HeldOut]],
    options: TransitionOptions,
    best_counts: list[int],
    task: tuple[Trial, list[int]],
) -> list[int]:
    """The number of right arcs in each fold, going on from those known until the trial is decided."""
    trial, counts = task
    while not _is_decided(counts, best_counts, len(folds)):
        training_set, held_out = folds[len(counts)]
        counts = [*counts, held_out.right_arcs(training_set.train(replace(options, **trial._asdict())))]
    return counts
