"""The results of an experiment, and their JSON."""

from dataclasses import asdict, dataclass
from statistics import fmean
from typing import Any

from matching.verdict import Label
from parsers.external.file_parser import FileParser
from rte.corpora import Dataset
from rte.evaluation.scores import Scores, score, score_label, three_way_accuracy
from rte.evaluation.significance import ALPHA
from rte.evaluation.systems import System
from rte.evaluation.tally import SystemTally, Tally

_NO_SCORES = {"pairs": 0, "accuracy": None, "precision": None, "recall": None, "f1": None}


@dataclass(frozen=True, slots=True)
class Row:
    """One system on one data set."""

    system: System
    tally: SystemTally
    #: None if no pair has a label.
    scores: Scores | None
    intervals: dict[str, tuple[float, float]]
    signature: str

    @property
    def title(self) -> str:
        system = self.system
        return system.name or (system.matcher if system.is_contestant else f"{system.matcher} baseline")

    @property
    def failures(self) -> int:
        return self.tally.answers[None]

    @property
    def words_per_second(self) -> float | None:
        """None where nothing was parsed here: looking up stored parses says nothing of their parser."""
        parser = self.system.parser
        if parser is None or isinstance(parser.parser.adapter, FileParser) or not self.tally.words:
            return None
        return self.tally.words / self.tally.seconds

    def to_json(self) -> dict[str, Any]:
        tally = self.tally
        return {
            "parser": self.system.name,
            "matcher": self.system.matcher,
            **(asdict(self.scores) if self.scores else _NO_SCORES),
            "intervals": self.intervals,
            "three_way": self._three_way_json(),
            "answers": {"yes": tally.answers[True], "no": tally.answers[False]},
            "failures": self.failures,
            "repairs": tally.repaired,
            "defects": tally.defects.as_json(),
            "rests_on_repair": tally.forgiven,
            "decided_by_model": tally.by_model,
            "failed_texts": [{"text": text, "failure": why} for text, why in tally.failed_texts.items()],
            "words_per_second": self.words_per_second,
            "ceiling": self.system.is_ceiling,
            "breakdown": {group: self._group_json(group) for group in sorted(tally.by_group)},
            "faults": self._faults_json(),
            "signature": self.signature,
        }

    def _group_json(self, group: str) -> dict[str, Any]:
        cases = self.tally.three_way_by_group.get(group)
        three_way = three_way_accuracy(cases) if cases else None
        return asdict(score(self.tally.by_group[group])) | {"three_way_accuracy": three_way}

    def _three_way_json(self) -> dict[str, Any] | None:
        cases = self.tally.three_way
        if not cases:
            return None
        by_label = {label: score_label(cases, label) for label in Label}
        return {
            "accuracy": three_way_accuracy(cases),
            "macro_f1": fmean(scores.f1 for scores in by_label.values()),
            "labels": {
                label.value: {"precision": scores.precision, "recall": scores.recall, "f1": scores.f1}
                for label, scores in by_label.items()
            },
        }

    def _faults_json(self) -> dict[str, Any] | None:
        if self.system.ceiling is None:
            return None
        return {
            "parser": self.tally.culprits["parser"],
            "matcher": self.tally.culprits["matcher"],
            "errors": [{"id": pair_id, **asdict(fault)} for pair_id, fault in self.tally.faults],
        }


@dataclass(frozen=True, slots=True)
class Comparison:
    """A paired test. `better` is ahead on this data, whether significantly or not."""

    better: Row
    worse: Row
    difference: float
    #: The pairs that only the one, and only the other, gets right.
    only_better: int
    only_worse: int
    p_value: float
    corrected_p_value: float

    @property
    def significant(self) -> bool:
        return self.corrected_p_value < ALPHA

    def to_json(self) -> dict[str, Any]:
        return {
            "parsers": [self.better.system.name, self.worse.system.name],
            "difference": self.difference,
            "wins": [self.only_better, self.only_worse],
            "p_value": self.p_value,
            "corrected_p_value": self.corrected_p_value,
            "significant": self.significant,
        }


@dataclass(frozen=True, slots=True)
class DatasetResults:
    """Everything found on one data set."""

    dataset: Dataset
    matcher: str
    #: What ranks the parsers and is tested: "accuracy", or "f1" for a search task.
    measure: str
    #: In the order of the systems; see `ranking`.
    rows: list[Row]
    #: The scores of always giving the commoner answer.
    majority: Scores | None
    comparisons: list[Comparison]
    tally: Tally
    #: What the rows' signatures have in common.
    signature: str
    #: That the texts do not look like English.
    warning: str | None = None

    @property
    def ranking(self) -> list[Row]:
        """The ceiling, the parsers from best to worst, then the baseline."""

        def place(row: Row) -> tuple[bool, bool, float]:
            return (
                not row.system.is_ceiling,
                not row.system.is_contestant,
                -getattr(row.scores, self.measure, 0),
            )

        return sorted(self.rows, key=place)

    def to_json(self) -> dict[str, Any]:
        dataset = self.dataset
        return {
            "dataset": dataset.name,
            "kind": dataset.kind,
            "checksum": dataset.checksum,
            "matcher": self.matcher,
            "measure": self.measure,
            "pairs": dataset.labelled,
            "texts": len(self.rows[0].tally.counts_by_text),
            "unlabelled": dataset.size - dataset.labelled,
            "majority": asdict(self.majority) if self.majority else None,
            "breakdown_by": self.tally.grouping,
            "disagreements": self.tally.disagreements,
            "comparisons": [comparison.to_json() for comparison in self.comparisons],
            "signature": self.signature,
            "warning": self.warning,
        }


def results_to_json(results: list[DatasetResults]) -> dict[str, Any]:
    """What `rte run --json` prints."""
    return {
        "results": [{"dataset": one.dataset.name, **row.to_json()} for one in results for row in one.rows],
        "datasets": [one.to_json() for one in results],
    }
