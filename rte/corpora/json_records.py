"""JSON Lines, and JSON documents."""

import json
import re
from collections.abc import Iterable, Iterator, Mapping
from itertools import chain
from typing import Any

from parsers.runtime.errors import RteError
from rte.corpora.object_tables import fields_of_each
from rte.corpora.objects import TOO_DEEP, as_strings
from rte.corpora.pair import Record, located

_REMEDY = 'Write one object a line, such as {"text": "…", "hypothesis": "…", "label": "yes"}.'
# A list of pairs is entered, not decoded whole, so that each pair has its own line.
_BETWEEN_VALUES = re.compile(r"(?:[\s,\]]|\[(?=\s*[\[\]{]))*")
# Numbers stay as they were written, and NaN is missing.
_DECODER = json.JSONDecoder(parse_int=str, parse_float=str, parse_constant=lambda _: None, strict=False)


def json_records(lines: Iterable[str], source: str, chosen: Mapping[str, str]) -> Iterator[Record]:
    """A record per pair. JSON Lines are streamed; a document is read whole."""
    for first_line, document in _documents(iter(lines)):
        for line, value in _values(document, first_line, source):
            try:
                rows = fields_of_each(as_strings(value), chosen)
            except RteError as error:
                raise located(error, source, line) from None
            yield from (Record(line if len(rows) == 1 else None, fields) for fields in rows)


def _documents(lines: Iterator[str]) -> Iterator[tuple[int, str]]:
    """Each line if the first is a whole object, and else all of them as one; with the line's number."""
    filled = ((number, line) for number, line in enumerate(lines, 1) if line.strip())
    number, first = next(filled)
    if first.lstrip().startswith("{") and first.rstrip().endswith("}"):
        return chain([(number, first)], filled)
    return iter([(number, "\n".join(chain([first], lines)))])


def _values(document: str, first_line: int, source: str) -> Iterator[tuple[int, Any]]:
    line, counted_to, end = first_line, 0, 0
    while (between := _BETWEEN_VALUES.match(document, end)) and (start := between.end()) < len(document):
        line += document.count("\n", counted_to, start)
        counted_to = start
        try:
            value, end = _DECODER.raw_decode(document, start)
        except json.JSONDecodeError as error:
            cause = f"malformed JSON: {error.msg.removesuffix(' at')} at column {error.colno}"
            raise RteError(cause, _REMEDY, source, first_line + error.lineno - 1) from error
        except RecursionError as error:
            raise RteError(*TOO_DEEP, source, line) from error
        yield line, value
