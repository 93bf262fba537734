"""CSV, TSV and other tables: finds the header under any title, and makes each row below it a record."""

import csv
import re
from collections import deque
from collections.abc import Iterable, Iterator, Mapping
from itertools import chain, islice

from parsers.formats.decoding import MAX_LINE_CHARACTERS
from parsers.runtime.errors import RteError
from rte.corpora.answer_keys import cells_of_answer
from rte.corpora.columns import COLUMNS_REMEDY, MAX_TITLE_ROWS, find_roles, has_pair, plain, require_distinct
from rte.corpora.labels import known_spellings, spelling_of
from rte.corpora.pair import Record

#: A row's cells, with the number of its first line.
Row = tuple[int, list[str]]

_DELIMITERS = "\t,;|"
_QUOTED_CELL = re.compile(r'"([^"]*(?:""[^"]*)*)"')
_ANNOTATOR = re.compile(r"(label|annotator)\d+")
_MAX_LINES_IN_A_CELL = 200


def delimited_records(lines: Iterable[str], source: str, chosen: Mapping[str, str]) -> Iterator[Record]:
    """The records of a file with tabs, commas, semicolons or bars between its cells."""
    csv.field_size_limit(max(csv.field_size_limit(), MAX_LINE_CHARACTERS))
    remaining = iter(lines)
    top = list(islice(remaining, MAX_TITLE_ROWS))
    start, delimiter = _find_layout(top, source, chosen)
    body = chain(top[start:], remaining)
    rows = _tab_rows(body, start + 1) if delimiter == "\t" else _csv_rows(body, start + 1, delimiter, source)
    return table_records(rows, source, chosen)


def _find_layout(top: list[str], source: str, chosen: Mapping[str, str]) -> tuple[int, str]:
    """The index of the table's first line, and its delimiter. A header is surer than a likely row."""
    splits = [
        (index, delimiter, next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), []))
        for delimiter in _DELIMITERS
        for index, line in enumerate(top)
    ]
    for fits in (_is_header, field_names):
        for index, delimiter, cells in splits:
            if fits(cells, chosen):
                return index, delimiter
    line, first = next((number, line) for number, line in enumerate([*top, "…"], 1) if line.strip())
    if len(cells := cells_of_answer(first)) == 2 and spelling_of(cells[1]) in known_spellings({}):
        remedy = "Name the file of pairs, and give this one with --answers."
        raise RteError("this is an answer key, which has no texts", remedy, source, line)
    raise RteError(
        f"found no columns for the text and the hypothesis in '{first[:80]}'", COLUMNS_REMEDY, source, line
    )


def _is_header(cells: list[str], chosen: Mapping[str, str]) -> bool:
    return has_pair(find_roles(cells, chosen))


def field_names(cells: list[str], chosen: Mapping[str, str]) -> list[str] | None:
    """The names of the columns, if a table can start with this row."""
    if _is_header(cells, chosen):
        return [cell.strip() for cell in cells]
    numbers = [str(number) for number in range(1, len(cells) + 1)]
    if chosen:
        return numbers if set(chosen.values()) <= set(numbers) and _is_header(numbers, chosen) else None
    # With no header, two sentences beside a label can only be a text and its hypothesis.
    labels, sides = known_spellings({}), ["text", "hypothesis"]
    names = ["label" if spelling_of(cell.strip()) in labels else "id" for cell in cells]
    for column, cell in enumerate(cells):
        if names[column] == "id" and " " in cell.strip():
            names[column] = sides.pop(0) if sides else "another sentence"
    known = (["hypothesis", "label", "text"], ["hypothesis", "id", "label", "text"])
    return names if sorted(names) in known and all(map(str.strip, cells)) else None


def table_records(rows: Iterator[Row], source: str, chosen: Mapping[str, str]) -> Iterator[Record]:
    """The records of rows of which the first is the header, or else one that `field_names` can name."""
    first = next(rows)
    header = first[1] if _is_header(first[1], chosen) else None
    names = field_names(first[1], chosen) or []
    require_distinct(names, chosen, source, first[0])
    annotators = _annotator_columns(names)
    for line, cells in rows if header else chain([first], rows):
        filled = [cell for cell in cells if cell.strip()]
        is_comment = len(filled) == 1 and filled[0].startswith("#")
        if not filled or is_comment or cells == header:
            continue
        if annotators:
            cells = _with_gold_label_in_place(cells, annotators)
        if len(cells) > len(names) and any(cell.strip() for cell in cells[len(names) :]):
            cause = f"the row has {len(cells)} cells, but the table has {len(names)} columns"
            raise RteError(cause, "Put double quotes around a cell that holds the delimiter.", source, line)
        yield Record(line, dict(zip(names, chain(cells, [""] * len(names)), strict=False)))


def _annotator_columns(names: list[str]) -> range:
    """The columns `label1`, `label2`, … where only the gold label follows them, as in GLUE's SNLI."""
    *others, last = [plain(name) for name in _without_padding(names, 1)]
    start = len(others)
    while last == "goldlabel" and start and _ANNOTATOR.fullmatch(others[start - 1]):
        start -= 1
    return range(start, len(others))


def _with_gold_label_in_place(cells: list[str], annotators: range) -> list[str]:
    """Whatever the header says, such a row has a cell for each of its own annotators, then the gold label."""
    cells = _without_padding(cells, annotators.stop + 1)
    labels, known = cells[annotators.start :], known_spellings({})
    # A stray delimiter pushes text into these cells, and that row must still be refused.
    if len(labels) < 2 or not all(spelling_of(cell.strip()) in known or cell.isdigit() for cell in labels):
        return cells
    return [*(cells[:-1] + [""] * len(annotators))[: annotators.stop], cells[-1]]


def _without_padding(cells: list[str], width: int) -> list[str]:
    """Spreadsheets fill up every row to the length of the longest."""
    filled = max((place for place, cell in enumerate(cells, 1) if cell.strip()), default=0)
    return cells[: max(filled, width)]


def _csv_rows(lines: Iterable[str], first_line: int, delimiter: str, source: str) -> Iterator[Row]:
    ended = False

    def with_line_ends() -> Iterator[str]:
        nonlocal ended
        yield from (f"{line}\n" for line in lines)
        ended = True

    reader = csv.reader(with_line_ends(), delimiter=delimiter, skipinitialspace=True)
    line = first_line
    remedy = 'Close the quote, or write it as "".'
    try:
        for cells in reader:
            if ended:  # only an open quote makes the reader look past the end within a row
                raise RteError("a double quote is never closed", remedy, source, line)
            yield line, cells
            line = first_line + reader.line_num
    except csv.Error as error:
        cause = f"a quoted cell is longer than {csv.field_size_limit():,} characters"
        raise RteError(cause, remedy, source, line) from error


def _tab_rows(lines: Iterable[str], first_line: int) -> Iterator[Row]:
    """In published TSV a quote is just a character, while spreadsheets quote as in CSV. Both are read."""
    remaining = iter(lines)
    window = deque(islice(remaining, _MAX_LINES_IN_A_CELL))
    width, line = window[0].count("\t") + 1, first_line
    while window:
        cells, lines_used = _next_tab_row(window, width)
        yield line, cells
        line += lines_used
        for _ in range(lines_used):
            window.popleft()
        window.extend(islice(remaining, lines_used))


def _next_tab_row(window: deque[str], width: int) -> tuple[list[str], int]:
    cells = window[0].split("\t")
    if '"' not in window[0]:
        return cells, 1
    next_row_is_short = len(window) > 1 and window[1].count("\t") + 1 < width
    if len(cells) != width or next_row_is_short:
        reader = csv.reader((f"{line}\n" for line in window), delimiter="\t", strict=True)
        try:
            if len(quoted := next(reader)) == width:
                return quoted, reader.line_num
        except csv.Error:
            pass  # then the quotes are bare
    return [_unquoted(cell) for cell in cells], 1


def _unquoted(cell: str) -> str:
    quoted = _QUOTED_CELL.fullmatch(cell)
    return quoted[1].replace('""', '"') if quoted else cell
