import csv
import io
import re

from hypothesis import given
from hypothesis import strategies as st
from markdown_it import MarkdownIt

from rte.tables import Table

cells = st.text(st.sampled_from("ab1 \t\r\n=+-@,;\"'|\\`*_<>[]&%$#{}~^é"), max_size=8)
tables = st.lists(st.lists(cells, min_size=2, max_size=2), min_size=1, max_size=3).map(
    lambda rows: Table("", ["first", "second"], rows)
)


@given(tables)
def test_csv_keeps_every_cell_and_starts_no_formula(table):
    _, *rows = csv.reader(io.StringIO(table.to_csv(), newline=""))
    for row, given_row in zip(rows, table.rows, strict=True):
        for cell, original in zip(row, given_row, strict=True):
            assert cell in (original, f"'{original}")
            assert not re.match(r" *[=+\-@\t\r]", cell) or re.fullmatch(r"[-+][\d,]+", cell)


@given(tables)
def test_markdown_shows_every_cell_as_text(table):
    tokens = MarkdownIt("commonmark").enable(["table", "strikethrough"]).parse(table.to_markdown())
    shown = [token.children for token in tokens if token.type == "inline"][2:]
    assert {part.type for cell in shown for part in cell} <= {"text"}
    expected = [" ".join(cell.split()) for row in table.rows for cell in row]
    assert ["".join(part.content for part in cell) for cell in shown] == expected


@given(tables)
def test_latex_has_no_markup_but_its_own(table):
    body = table.to_latex().splitlines()[4:-2]
    bare = [re.sub(r"\\[&%$#_{}]|\\text\w+\{\}|\{[][]\}", "", line.removesuffix(" \\\\")) for line in body]
    assert [re.findall(r"[\\&%$#_{}~^[\]]", line) for line in bare] == [["&"]] * len(table.rows)
