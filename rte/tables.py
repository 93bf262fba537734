"""A table of results, and its forms: terminal, Markdown, CSV and LaTeX."""

import csv
import io
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Self

_NUMBER = re.compile(r"[-+−]?[\d,]*\.?\d+%?")
_NUMERIC_CELL = re.compile(r"[-+−<–\d.,%×\s\[\]()±/]*")
_LATEX_ESCAPES = str.maketrans(
    {character: f"\\{character}" for character in "&%$#_{}"}
    | {"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}", "–": "--"}
    | {"<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}", "[": "{[}", "]": "{]}"}
)


def percent(share: float | None, decimals: int = 1) -> str:
    """A fraction of 1 as a cell."""
    return "–" if share is None else f"{100 * share:.{decimals}f}"


def escape_markdown(text: str) -> str:
    return re.sub(r"([\\|`*_<>\[\]&])", r"\\\1", " ".join(text.split()))


def escape_latex(text: str) -> str:
    return " ".join(text.split()).translate(_LATEX_ESCAPES)


@dataclass(slots=True)
class Table:
    """Cells are text already; each form keeps them text."""

    title: str
    columns: Sequence[str]
    rows: list[Sequence[str]] = field(default_factory=list)

    @classmethod
    def of(cls, title: str, records: Sequence[Mapping[str, str]]) -> Self:
        """From cells by their column's name. A cell that a record lacks is empty."""
        columns = list(dict.fromkeys(name for record in records for name in record))
        return cls(title, columns, [[record.get(name, "") for name in columns] for record in records])

    @property
    def numeric(self) -> list[bool]:
        """For each column, whether it holds figures and so is set flush right."""
        return [all(_NUMERIC_CELL.fullmatch(row[i]) for row in self.rows) for i in range(len(self.columns))]

    def show(self) -> None:
        """Print to standard output, with no figure cut short."""
        from rich import box
        from rich.console import Console
        from rich.table import Table as RichTable
        from rich.text import Text

        table = RichTable(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
        for name, numeric in zip(self.columns, self.numeric, strict=True):
            table.add_column(
                Text(name), justify="right" if numeric else "left", no_wrap=numeric, overflow="fold"
            )
        for row in self.rows:
            table.add_row(*map(Text, row))
        console = Console()
        console.width = max(console.width, 100) if console.is_terminal else 200
        if self.title:
            console.print(Text(self.title, style="bold"))
        console.print(table)
        console.print()

    def to_markdown(self) -> str:
        def line(cells: Sequence[str]) -> str:
            return f"| {' | '.join(map(escape_markdown, cells))} |\n"

        rule = f"|{'|'.join('---:' if numeric else '---' for numeric in self.numeric)}|\n"
        return line(self.columns) + rule + "".join(map(line, self.rows))

    def to_csv(self) -> str:
        stream = io.StringIO()
        csv.writer(stream).writerows(map(_inert, row) for row in (self.columns, *self.rows))
        return stream.getvalue()

    def to_latex(self) -> str:
        def line(cells: Sequence[str]) -> str:
            return " & ".join(map(escape_latex, cells)) + " \\\\\n"

        alignment = "".join("r" if numeric else "l" for numeric in self.numeric)
        return (
            f"\\begin{{tabular}}{{{alignment}}}\n\\hline\n{line(self.columns)}\\hline\n"
            f"{''.join(map(line, self.rows))}\\hline\n\\end{{tabular}}\n"
        )


def _inert(cell: str) -> str:
    """A spreadsheet would run a cell that starts like a formula; an apostrophe keeps it text."""
    is_formula = cell.lstrip(" ").startswith(("=", "+", "-", "@", "\t", "\r")) and not _NUMBER.fullmatch(cell)
    return f"'{cell}" if is_formula else cell
