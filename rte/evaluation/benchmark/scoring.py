"""A run of the benchmark. A parser's score is its accuracy over the items of all parts."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from rte.corpora import Dataset, Pair
from rte.evaluation.benchmark.dependencies import answer_dependencies
from rte.evaluation.benchmark.parts import Part
from rte.evaluation.benchmark.weaknesses import Answers, Weakness, find_weaknesses
from rte.evaluation.experiment import Experiment, Listener
from rte.evaluation.results import DatasetResults, Row, results_to_json
from rte.evaluation.signatures import joined, rules_version
from rte.evaluation.summary import summarise
from rte.evaluation.systems import Batch, Outcome, System, answer_batch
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
                for key in ("words_per_second", "failures", "repairs", "breakdown", "signature")
            },
            "weaknesses": [weakness.to_json() for weakness in self.weaknesses[row.title]],
        }


def run_benchmark(
    experiment: Experiment, parts: Sequence[Part], form: str, listener: Listener | None = None
) -> BenchmarkResults:
    """The experiment's matcher must be `MATCHER`."""
    outcomes: dict[str | None, list[Outcome]] = defaultdict(list)

    def keep(dataset: Dataset, system: System, pairs: list[Pair], batch: Batch) -> None:
        outcomes[system.name] += batch.outcomes
        if listener:
            listener(dataset, system, pairs, batch)

    results = [
        replace(
            experiment.run(part.dataset, keep, answer_batch if part.has_hypotheses else answer_dependencies),
            warning=None,
        )
        for part in parts
    ]
    items = [pair for part in parts for pair in part.dataset]
    overall = _pooled(items, results, outcomes, experiment.settings.seed)
    version = {
        "benchmark": VERSION,
        "form": form,
        "data": overall.dataset.checksum,
        "rules": rules_version(True),
    }
    overall = replace(overall, signature=joined(version))
    return BenchmarkResults(form, overall, results, _weaknesses(items, overall, outcomes))


def _pooled(
    items: list[Pair], parts: list[DatasetResults], outcomes: dict[str | None, list[Outcome]], seed: int
) -> DatasetResults:
    """As one data set, so that a text which two parts share is resampled once."""
    systems = [row.system for row in parts[0].rows]
    batches = []
    for system, rows in zip(systems, zip(*(part.rows for part in parts), strict=True), strict=True):
        words, seconds = sum(row.tally.words for row in rows), sum(row.tally.seconds for row in rows)
        batches.append(Batch(outcomes[system.name], words, seconds))
    tally = Tally(systems, "construction")
    tally.add(items, batches)
    labelled = [(item.text, item.hypothesis, item.gold) for item in items]
    return summarise(Dataset(labelled, "benchmark"), systems, tally, seed)


def _weaknesses(
    items: list[Pair], overall: DatasetResults, outcomes: dict[str | None, list[Outcome]]
) -> dict[str, list[Weakness]]:
    def answers_of(system: System) -> Answers:
        given = zip(items, outcomes[system.name], strict=True)
        return Answers(system, [item.gold == outcome.entailed for item, outcome in given])

    ranked = {row.title: answers_of(row.system) for row in overall.ranking if row.system.is_contestant}
    found = {}
    for name, own in ranked.items():
        best = next((other for other in ranked.values() if other is not own), None)
        found[name] = find_weaknesses(items, own, best) if best else []
    return found
