"""The predictions file: JSON Lines, or the shared tasks' `id<TAB>YES|NO`."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict
from pathlib import Path

from parsers.runtime.outputs import atomic_text
from rte.corpora import Dataset, Pair
from rte.evaluation.experiment import Listener
from rte.evaluation.systems import Batch, Outcome, System

FORMAT_VERSION = 1


def is_submission(path: Path) -> bool:
    """Whether the name asks for the shared tasks' form, which has room for one parser and one data set."""
    return path.suffix.lower() == ".txt"


@contextmanager
def writing_predictions(path: Path) -> Iterator[Listener]:
    """A listener that writes the file. If the disk fills, the run goes on, and the error comes at the end."""
    trouble: list[OSError] = []
    line_of = _submission_line if is_submission(path) else _json_line

    with atomic_text(path) as stream:

        def write(dataset: Dataset, system: System, pairs: list[Pair], batch: Batch) -> None:
            if trouble or system.is_ceiling or system.is_added:
                return
            try:
                for pair, outcome in zip(pairs, batch.outcomes, strict=True):
                    stream.write(line_of(dataset, system, pair, outcome))
            except OSError as error:
                trouble.append(error)

        yield write
        if trouble:
            raise trouble[0]


def _submission_line(dataset: Dataset, system: System, pair: Pair, outcome: Outcome) -> str:
    """A failure has no line, rather than pass as NO."""
    return "" if outcome.failure else f"{' '.join(pair.id.split())}\t{'YES' if outcome.entailed else 'NO'}\n"


def _json_line(dataset: Dataset, system: System, pair: Pair, outcome: Outcome) -> str:
    row: dict[str, object] = {
        "id": pair.id,
        "parser": system.name,
        "entailed": outcome.entailed,
        "gold": pair.gold,
        "label": outcome.label,
        "gold_label": pair.label,
        "score": outcome.score and round(outcome.score, 4),
        "dataset": dataset.name,
        "matcher": system.matcher,
        "format_version": FORMAT_VERSION,
    }
    if outcome.failure:
        row["failure"] = outcome.failure
    if outcome.repairs:
        row["repairs"] = outcome.repairs
    if outcome.rests_on_repair:
        row["rests_on_repair"] = True
    if outcome.decided_by:
        row["decided_by"] = outcome.decided_by
    if outcome.fault:
        row["fault"] = asdict(outcome.fault)
    return json.dumps(row, ensure_ascii=False) + "\n"
