"""What `rte run` and `rte benchmark` print."""

import logging
import textwrap

from rte.evaluation.results import DatasetResults, Row
from rte.reporting.prose import count_of
from rte.reporting.sections import Section

_MOST_FAILURES_SHOWN = 10
_WIDTH = 110
_log = logging.getLogger(__name__)


def show(sections: list[Section], details: bool) -> None:
    """Details first, so that the ranking and the findings are what stays on the screen."""
    for section in sections:
        if details:
            print("Signatures", *section.signatures, "", sep="\n")
        others = section.tables[len(section.main) :] if details else []
        for table in (*reversed(others), *section.main):
            table.show()
        for paragraph in filter(None, (section.findings, *section.caveats)):
            print(textwrap.fill(paragraph, _WIDTH, break_on_hyphens=False))
        print(f"Signature: {section.results.signature}", end="\n" if section is sections[-1] else "\n\n")
    if not details:
        print("More: --details for all tests and constructions; --report FILE.html for plots and examples.")


def warn_of_trouble(results: DatasetResults) -> None:
    """Say on standard error what failed and what was repaired."""
    if results.warning:
        _log.warning("%s: %s", results.dataset.name, results.warning)
    for row in results.rows:
        if row.failures:
            _log.warning("%s", _describe_failures(row, results))
        if row.tally.repaired:
            pairs = count_of(row.tally.repaired, "pair")
            _log.warning("%s needed repairs on %s; the first: %s", row.title, pairs, row.tally.first_repair)


def warn_of_omissions(results: DatasetResults) -> None:
    """Say on standard error which parsers gave unknown labels, or left out tags or lemmas."""
    for row in results.rows:
        if omissions := row.tally.defects.omissions():
            _log.warning("%s: %s.", row.title, "; ".join(omissions))


def _describe_failures(row: Row, results: DatasetResults) -> str:
    lines = [
        f"{row.title} failed on {count_of(row.failures, 'pair')} of {results.dataset.name}; "
        "they have no verdict, and count as wrong."
    ]
    failed, last_reason = list(row.tally.failed_texts.items()), None
    for text, reason in failed[:_MOST_FAILURES_SHOWN]:
        if reason != last_reason:
            lines.append(textwrap.indent(reason, "  "))
        lines.append(f"    - {text if len(text) <= _WIDTH else text[:_WIDTH] + '…'}")
        last_reason = reason
    if len(failed) > _MOST_FAILURES_SHOWN:
        lines.append("  … and more: --json and --predictions list them.")
    return "\n".join(lines)
