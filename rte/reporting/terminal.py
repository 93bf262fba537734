"""What `rte run` prints."""

import logging
import textwrap

from rte.evaluation.results import DatasetResults, Row
from rte.reporting import result_tables
from rte.reporting.prose import conclusion, count_of

_MOST_FAILURES_SHOWN = 10
_MOST_ARCS_SHOWN = 10
_WIDTH = 100
_log = logging.getLogger(__name__)


def show(results: DatasetResults) -> None:
    """Details first, so that the ranking and the conclusion are what stays on the screen."""
    ranking, *details = result_tables.all_tables(results, _MOST_ARCS_SHOWN)
    print("Signatures", *(row.signature for row in results.ranking), "", sep="\n")
    for table in (*reversed(details), ranking):
        table.show()
    if sentences := conclusion(results):
        print(textwrap.fill(sentences, _WIDTH), end="\n\n")


def warn_of_trouble(results: DatasetResults) -> None:
    """Say on standard error what failed and what was repaired."""
    for row in results.rows:
        if row.failures:
            _log.warning("%s", _describe_failures(row, results))
        if row.tally.repaired:
            pairs = count_of(row.tally.repaired, "pair")
            _log.warning("%s needed repairs on %s; the first: %s", row.title, pairs, row.tally.first_repair)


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
