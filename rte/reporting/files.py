"""Reports and tables as Markdown, CSV and LaTeX, and the form that a file's ending asks for."""

from collections.abc import Callable
from pathlib import Path

from parsers.runtime.errors import RteError
from rte.reporting.result_tables import long_table
from rte.reporting.sections import Section
from rte.tables import Table, escape_latex, escape_markdown

Renderer = Callable[[list[Section]], str]


def renderer_for(path: Path) -> Renderer:
    renderers = {".html": _html, ".htm": _html, ".md": _markdown, ".csv": _csv, ".tex": _latex}
    if path.suffix.lower() not in renderers:
        raise RteError("cannot tell the report's form", "End its name in .html, .md, .csv or .tex.", path)
    return renderers[path.suffix.lower()]


def paper_table(sections: list[Section], form: str) -> str:
    """The main table with its signature, as "latex", "markdown" or "csv"."""
    if form == "csv":
        return _rankings_with_signatures(sections).to_csv()
    blocks = []
    for section in sections:
        ranking = section.main[0]
        caption = " ".join([f"{ranking.title}.", *section.caveats, f"Signature: {section.results.signature}"])
        if form == "latex":
            blocks.append(_comments(section) + _float(ranking, caption))
        else:
            blocks.append(f"{ranking.to_markdown()}\n{escape_markdown(caption)}\n")
    return "\n".join(blocks)


def _rankings_with_signatures(sections: list[Section]) -> Table:
    records = []
    for section in sections:
        ranking, results = section.main[0], section.results
        own = {row.title: row.signature for row in results.ranking if row.system.parser and not section.parts}
        for cells in ranking.rows:
            named = dict(zip(ranking.columns, cells, strict=True))
            signature = own.get(cells[0], results.signature)
            records.append(
                {"parser": cells[0], "dataset": results.dataset.name} | named | {"signature": signature}
            )
    return Table.of("", records)


def _html(sections: list[Section]) -> str:
    from rte.reporting.html_report import html_report

    return html_report(sections)


def _csv(sections: list[Section]) -> str:
    return long_table([results for one in sections for results in (one.results, *one.parts)]).to_csv()


def _markdown(sections: list[Section]) -> str:
    blocks = []
    for section in sections:
        ranking, *others = section.tables
        blocks += [f"## {escape_markdown(ranking.title)}\n", ranking.to_markdown()]
        blocks += [f"{escape_markdown(line)}\n" for line in (section.findings, *section.caveats) if line]
        for table in others:
            blocks += [f"### {escape_markdown(table.title)}\n", table.to_markdown()]
        blocks += ["### Signatures\n", "".join(f"- {escape_markdown(one)}\n" for one in section.signatures)]
    return "\n".join(blocks)


def _latex(sections: list[Section]) -> str:
    blocks = []
    for section in sections:
        blocks += [
            _comments(section),
            *(_float(table, table.title) for table in section.main + section.details),
        ]
    return "\n".join(blocks)


def _comments(section: Section) -> str:
    return "".join(f"% {' '.join(line.split())}\n" for line in (*section.signatures, *section.caveats))


def _float(table: Table, caption: str) -> str:
    body = f"\\centering\n{table.to_latex()}\\caption{{{escape_latex(caption)}}}\n"
    return f"\\begin{{table}}\n{body}\\end{{table}}\n"
