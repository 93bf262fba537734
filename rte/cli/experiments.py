"""What `rte run` and `rte benchmark` share: their options for output, and the order of writing it."""

from __future__ import annotations

import logging
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from parsers.runtime.errors import RteError
from rte.cli.printing import print_json

if TYPE_CHECKING:
    from rte.evaluation.experiment import Listener
    from rte.reporting.sections import Section

_log = logging.getLogger(__name__)


class TableForm(StrEnum):
    LATEX = "latex"
    MARKDOWN = "markdown"
    CSV = "csv"


Details = Annotated[
    bool, typer.Option("--details", help="Also print the significance tests and the breakdowns.")
]
PaperTable = Annotated[
    TableForm | None, typer.Option("--table", help="Print only the main table, ready for a paper.")
]
Reports = Annotated[
    list[Path] | None,
    typer.Option(
        "--report", metavar="FILE", help="Write a report: .html, .md, .csv or .tex. May be repeated."
    ),
]
Predictions = Annotated[
    Path | None,
    typer.Option(
        "--predictions",
        metavar="FILE",
        help="Write every verdict: as JSON Lines, or as an ID and YES or NO if FILE ends in .txt.",
    ),
]
ExportTexts = Annotated[
    Path | None,
    typer.Option(
        "--export-texts",
        metavar="FILE",
        help="Only write the texts, one a line, to parse elsewhere and score with --parser file:PATH.",
    ),
]
NoCache = Annotated[bool, typer.Option("--no-cache", help="Neither use nor keep earlier parses.")]


@dataclass(frozen=True, slots=True)
class Outputs:
    """Where results go. Whatever can be refused is refused when this is made, before the long work."""

    predictions: Path | None
    reports: list[Path]
    as_json: bool
    table: TableForm | None
    details: bool

    def __post_init__(self) -> None:
        from rte.reporting.files import renderer_for

        if self.as_json and self.table:
            raise RteError("--json and --table both ask for standard output", "Leave one out.")
        for path in self.reports:
            renderer_for(path)

    @contextmanager
    def writing(
        self, sections: list[Section], to_json: Callable[[], dict[str, Any]]
    ) -> Iterator[Listener | None]:
        """Lets the caller fill `sections`, then writes the files, then prints.

        So a closed pipe costs no file, and neither a full disk nor Ctrl-C costs a finished score.
        """
        from parsers.runtime.outputs import atomic_text
        from rte.evaluation.predictions import writing_predictions
        from rte.reporting.files import renderer_for

        try:
            with writing_predictions(self.predictions) if self.predictions else nullcontext() as listener:
                yield listener
            for path in self.reports:
                document = renderer_for(path)(sections)
                with atomic_text(path) as stream:
                    stream.write(document)
        except KeyboardInterrupt:
            _log.info("Stopped. The same command will reuse the parses that were cached.")
            raise
        finally:
            if sections:
                self._print(sections, to_json)

    def _print(self, sections: list[Section], to_json: Callable[[], dict[str, Any]]) -> None:
        from rte.reporting import terminal
        from rte.reporting.files import paper_table

        for section in sections:
            terminal.warn_of_trouble(section.results)
            if self.as_json or self.table:  # otherwise this stands under the table
                terminal.warn_of_omissions(section.results)
        if self.as_json:
            print_json(to_json())
        elif self.table:
            print(paper_table(sections, self.table), end="")
        else:
            terminal.show(sections, self.details)


def require_a_verdict(sections: list[Section]) -> None:
    rows = [(row, one.results) for one in sections for row in one.results.rows if row.system.is_contestant]
    if rows and all(row.failures == results.dataset.size for row, results in rows):
        raise RteError("every pair failed to parse", "`rte parsers check SPEC` says what to mend.")
