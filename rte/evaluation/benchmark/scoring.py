"""A run of the benchmark. A parser's score is its accuracy over the items of all parts."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import islice
from typing import Any

from rte.corpora import Dataset, Pair
from rte.evaluation.benchmark.dependencies import answer_dependencies
from rte.evaluation.benchmark.parts import Part
from rte.evaluation.benchmark.weaknesses import Answers, Weakness, find_weaknesses
from rte.evaluation.experiment import Experiment, Listener
from rte.evaluation.results import DatasetResults, Row, results_to_json
from rte.evaluation.signatures import joined, rules_version
from rte.evaluation.summary import summarise
from rte.evaluation.systems import Batch, System, answer_batch
from rte.evaluation.tally import Tally

#: Goes up when the parts or the way of scoring change. The data and the rules have checksums.
VERSION = 1
MATCHER = "syntactic:strict"


@dataclass(frozen=True, slots=True)
class BenchmarkResults:
    #: "test" or "dev".
    form: str
    overall: DatasetResults
    parts: list[DatasetResults]
    #: By parser: against the best one, and the best one against the second.
    weaknesses: dict[str, list[Weakness]]

    @property
    def ranking(self) -> list[Row]:
        return [row for row in self.overall.ranking if row.system.is_contestant]

    def to_json(self) -> dict[str, Any]:
        overall = self.overall.to_json()
        return {
            "form": self.form,
            **{key: overall[key] for key in ("signature", "pairs", "texts")},
            "ranking": [self._place_json(row) for row in self.ranking],
            "comparisons": overall["comparisons"],
            **results_to_json(self.parts),
        }

    def _place_json(self, row: Row) -> dict[str, Any]:
        whole = row.to_json()
        return {
            "parser": row.title,
            "score": whole["accuracy"],
            "interval": row.intervals["accuracy"],
            **{
                key: whole[key]
                for key in ("words_per_second", "failures", "repairs", "defects", "breakdown", "signature")
            },
            "weaknesses": [weakness.to_json() for weakness in self.weaknesses[row.title]],
        }


def run_benchmark(
    experiment: Experiment, parts: Sequence[Part], form: str, listener: Listener | None = None
) -> BenchmarkResults:
    """The experiment's matcher must be `MATCHER`."""
    answers: dict[str | None, list[Batch]] = defaultdict(list)

    def keep(dataset: Dataset, system: System, pairs: list[Pair], batch: Batch) -> None:
        answers[system.name].append(batch)
        if listener:
            listener(dataset, system, pairs, batch)

    results = []
    for part in parts:
        found = experiment.run(
            part.dataset, keep, answer_batch if part.has_hypotheses else answer_dependencies
        )
        results.append(
            replace(found, warning=None)
        )  # its English is known, though a dependency is no sentence
    items = [pair for part in parts for pair in part.dataset]
    overall = _pooled(items, [row.system for row in results[0].rows], answers, experiment.settings.seed)
    version = {
        "benchmark": VERSION,
        "form": form,
        "data": overall.dataset.checksum,
        "rules": rules_version(True),
    }
    overall = replace(overall, signature=joined(version))
    return BenchmarkResults(form, overall, results, _weaknesses(items, overall, answers))


def _pooled(
    items: list[Pair], systems: list[System], answers: dict[str | None, list[Batch]], seed: int
) -> DatasetResults:
    """As one data set, so that a text which two parts share is resampled once."""
    tally, remaining = Tally(systems, "construction"), iter(items)
    for batches in zip(*(answers[system.name] for system in systems), strict=True):
        tally.add(list(islice(remaining, len(batches[0].outcomes))), batches)
    labelled = [(item.text, item.hypothesis, item.gold) for item in items]
    return summarise(Dataset(labelled, "benchmark"), systems, tally, seed)


def _weaknesses(
    items: list[Pair], overall: DatasetResults, answers: dict[str | None, list[Batch]]
) -> dict[str, list[Weakness]]:
    def answers_of(system: System) -> Answers:
        return Answers(system, [one.entailed for batch in answers[system.name] for one in batch.outcomes])

    ranked = {row.title: answers_of(row.system) for row in overall.ranking if row.system.is_contestant}
    found = {}
    for name, own in ranked.items():
        best = next((other for other in ranked.values() if other is not own), None)
        found[name] = find_weaknesses(items, own, best) if best else []
    return found
