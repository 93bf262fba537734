"""The shared tasks' answer keys, which give a pair's ID and its label on each line."""

import re
from collections.abc import Container
from pathlib import Path

from parsers.errors import RteError
from parsers.formats.decoding import read_lines, source_name
from rte.corpora.columns import find_roles
from rte.corpora.labels import explain_unknown, spelling_of

_SEPARATOR = re.compile(r"[\t,;]")
_REMEDY = "Write a pair's ID, a tab and its label on each line."


def cells_of_answer(line: str) -> list[str]:
    """Between tabs, commas or semicolons, or else spaces."""
    cells = _SEPARATOR.split(line) if _SEPARATOR.search(line) else line.split()
    return [cell for cell in (cell.strip(' "') for cell in cells) if cell]


def read_answers(path: Path, spellings: Container[str]) -> dict[str, str]:
    """The label of each ID as it is written, which must have one of the `spellings`."""
    answers: dict[str, str] = {}
    source = source_name(path)
    for number, line in enumerate(read_lines(path), 1):
        cells = cells_of_answer(line)
        if not cells or line.startswith("#") or find_roles(cells, {}).keys() == {"id", "label"}:
            continue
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
