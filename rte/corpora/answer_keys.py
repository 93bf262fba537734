"""The shared tasks' answer keys, which give a pair's ID and its label on each line."""

import csv
from collections.abc import Container, Iterator
from pathlib import Path

from parsers.formats.decoding import read_lines, source_name
from parsers.runtime.errors import RteError
from rte.corpora.columns import MAX_TITLE_ROWS, find_roles
from rte.corpora.labels import explain_unknown, spelling_of

_REMEDY = "Write a pair's ID, a tab and its label on each line."


def cells_of_answer(line: str) -> list[str]:
    """Between tabs, semicolons or commas, or else spaces."""
    delimiter = next((mark for mark in "\t;," if mark in line), " ")
    return [cell.strip() for cell in next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])]


def read_answers(path: Path, spellings: Container[str]) -> dict[str, str]:
    """The label of each ID as it is written, which must have one of the `spellings`."""
    answers: dict[str, str] = {}
    source = source_name(path)
    for number, cells in _rows(path):
        if len(cells) != 2:
            raise RteError("the line is not an ID and a label", _REMEDY, source, number)
        identifier, label = cells
        if spelling_of(label) not in spellings:
            raise RteError(*explain_unknown(label), source, number)
        if spelling_of(answers.setdefault(identifier, label)) != spelling_of(label):
            raise RteError(f"'{identifier}' has another label above", "Keep one of them.", source, number)
    if not answers:
        raise RteError("the key has no answers", _REMEDY, source)
    return answers


def _rows(path: Path) -> Iterator[tuple[int, list[str]]]:
    """Each line's cells. Under a header, only the ID and the label; what stands above it is a title."""
    rows = [(number, cells_of_answer(line)) for number, line in enumerate(read_lines(path), 1)]
    rows = [(number, cells) for number, cells in rows if any(cells) and not cells[0].startswith(("#", "```"))]
    for place, (_, names) in enumerate(rows[:MAX_TITLE_ROWS]):
        roles = find_roles(names, {})
        if {"id", "label"} <= roles.keys():
            columns = [names.index(roles[role]) for role in ("id", "label")]
            return ((n, [cells[c] for c in columns if c < len(cells)]) for n, cells in rows[place + 1 :])
    return ((number, [cell for cell in cells if cell]) for number, cells in rows)
