"""Report files, whose ending says their form."""

from collections.abc import Callable
from pathlib import Path

from parsers.runtime.errors import RteError
from rte.evaluation.results import DatasetResults
from rte.reporting.html_report import html_report
from rte.reporting.prose import conclusion
from rte.reporting.result_tables import all_tables, long_table
from rte.tables import escape_latex, escape_markdown

Renderer = Callable[[list[DatasetResults]], str]


def renderer_for(path: Path) -> Renderer:
    renderers = {".html": html_report, ".htm": html_report, ".md": _markdown, ".csv": _csv, ".tex": _latex}
    if path.suffix.lower() not in renderers:
        raise RteError("cannot tell the report's form", "End its name in .html, .md, .csv or .tex.", path)
    return renderers[path.suffix.lower()]


def _csv(all_results: list[DatasetResults]) -> str:
    return long_table(all_results).to_csv()


def _markdown(all_results: list[DatasetResults]) -> str:
    blocks = []
    for results in all_results:
        ranking, *details = all_tables(results)
        blocks += [f"## {escape_markdown(ranking.title)}\n", ranking.to_markdown()]
        blocks.append(f"{escape_markdown(conclusion(results))}\n")
        for table in details:
            blocks += [f"### {escape_markdown(table.title)}\n", table.to_markdown()]
        blocks += [
            "### Signatures\n",
            "".join(f"- {escape_markdown(row.signature)}\n" for row in results.ranking),
        ]
    return "\n".join(blocks)


def _latex(all_results: list[DatasetResults]) -> str:
    blocks = []
    for results in all_results:
        blocks.append("".join(f"% {' '.join(row.signature.split())}\n" for row in results.ranking))
        blocks += [
            f"\\begin{{table}}\n\\centering\n{table.to_latex()}"
            f"\\caption{{{escape_latex(table.title)}}}\n\\end{{table}}\n"
            for table in all_tables(results)
        ]
    return "\n".join(blocks)
