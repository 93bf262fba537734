"""Backward and forward feature selection and a search for C, under cross-validation (Cassel 2009)."""

import hashlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import accumulate
from pathlib import Path
from typing import NamedTuple

from parsers.builtin.transition.features.language import Feature, format_feature
from parsers.builtin.transition.features.model import FeatureModel
from parsers.builtin.transition.options import PERCEPTRON, QUADRATIC, TransitionOptions
from parsers.builtin.transition.training import TrainingSet
from parsers.formats.conllu import format_conllx
from parsers.runtime.parallel import parallel_map
from parsers.runtime.progress import progress
from parsers.sentence import Sentence
from rte.lab.folds import fold_places, require_sentences
from rte.lab.held_out import HeldOut
from rte.lab.journal import Journal

_ERROR_COSTS = (0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1.0)
#: The gain in LAS for which a feature is added: less is mostly noise.
_LEAST_GAIN = 0.001


class Trial(NamedTuple):
    """A parser to be scored."""

    features: FeatureModel
    c: float | None

    @property
    def name(self) -> str:
        features = (*self.features.transitions, (), *self.features.labels)
        return _digest([*map(format_feature, features), str(self.c)])


class Step(NamedTuple):
    """A change that was kept, and the cross-validated LAS after it."""

    change: str
    subject: str
    las: float


@dataclass(frozen=True, slots=True)
class _Change:
    name: str
    subject: str
    apply: Callable[[Trial], Trial]
    least_gain: float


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
            for kept, held_out in fold_places(len(sentences), folds, options.seed)
        ]
        experiment = (options.system, options.learner, options.epochs, options.seed, folds)
        self.journal = Journal(journal, _digest([repr(experiment), *map(format_conllx, sentences)]))

    def run(self, start: FeatureModel, candidates: Sequence[Feature]) -> tuple[Trial, list[Step]]:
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
                    if trial != best and not _is_behind(counts, best_counts) and gain >= change.least_gain:
                        best, best_counts = trial, counts
                        steps.append(Step(change.name, change.subject, self._las(counts)))
                        break
        return best, steps

    def _changes(self, start: Trial, candidates: Sequence[Feature]) -> list[_Change]:
        present = list(dict.fromkeys(start.features.transitions + start.features.labels))
        # With the start in it, the pool cannot come out empty.
        pool = FeatureModel((*present, *candidates), tuple(present)).fitted(
            self._sentences, has_clusters=False
        )
        costs = [cost * (10 if self._options.learner == QUADRATIC else 1) for cost in _ERROR_COSTS]
        return [
            *(_Change("remove", format_feature(f), partial(_without, f), 0) for f in reversed(present)),
            *(
                _Change("add", format_feature(f), partial(_with, f), _LEAST_GAIN)
                for f in pool.transitions[len(present) :]
            ),
            *(_Change("C", f"{cost:g}", partial(_with_cost, cost), 0) for cost in costs if start.c),
        ]

    def _measure(self, trials: Sequence[Trial], rival: list[int]) -> list[list[int]]:
        tasks = [(trial, self.journal.entries.get(trial.name, [])) for trial in trials]
        race = partial(_race, self._folds, replace(self._options, jobs=1), rival)
        pending = [task for task in tasks if not _is_decided(task[1], rival, len(self._folds))]
        for (trial, _), counts in zip(
            pending, parallel_map(race, pending, max(1, len(pending))), strict=True
        ):
            self.journal.record(trial.name, counts)
        return [self.journal.entries[trial.name] for trial in trials]

    def _las(self, counts: Sequence[int]) -> float:
        return sum(counts) / sum(len(held_out) for _, held_out in self._folds)


def _is_behind(counts: list[int], rival: list[int]) -> bool:
    """A trial is given up as soon as it has fewer right arcs than its rival in the folds so far."""
    return any(own < other for own, other in zip(accumulate(counts), accumulate(rival), strict=False))


def _is_decided(counts: list[int], rival: list[int], folds: int) -> bool:
    return len(counts) == folds or _is_behind(counts, rival)


def _race(
    folds: Sequence[tuple[TrainingSet, HeldOut]],
    options: TransitionOptions,
    rival: list[int],
    task: tuple[Trial, list[int]],
) -> list[int]:
    """The number of right arcs in each fold, going on from those known until the trial is decided."""
    trial, counts = task
    while not _is_decided(counts, rival, len(folds)):
        training_set, held_out = folds[len(counts)]
        counts = [
            *counts,
            held_out.right_arcs(training_set.train(trial.features, replace(options, c=trial.c))),
        ]
    return counts


def _without(feature: Feature, trial: Trial) -> Trial:
    def others(features: tuple[Feature, ...]) -> tuple[Feature, ...]:
        return tuple(other for other in features if other != feature) or features

    return trial._replace(
        features=FeatureModel(others(trial.features.transitions), others(trial.features.labels))
    )


def _with(feature: Feature, trial: Trial) -> Trial:
    return trial._replace(
        features=FeatureModel((*trial.features.transitions, feature), (*trial.features.labels, feature))
    )


def _with_cost(cost: float, trial: Trial) -> Trial:
    return trial._replace(c=cost)


def _digest(texts: Sequence[str]) -> str:
    return hashlib.sha256("\n".join(texts).encode()).hexdigest()[:16]
