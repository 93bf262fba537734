"""JSON Lines, and JSON documents that hold a list of objects."""

import json
import re
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import Any

from parsers.runtime.errors import RteError
from rte.corpora.pair import Record

_REMEDY = 'Write one object a line, such as {"text": "…", "hypothesis": "…", "label": "yes"}.'
_BETWEEN_VALUES = re.compile(r"[\s,\[\]]*")


def json_records(lines: Iterable[str], source: str) -> Iterator[Record]:
    """A record per object. JSON Lines are streamed; a document is read whole."""
    remaining = iter(lines)
    first = True
    for number, line in enumerate(remaining, 1):
        if not line.strip():
            continue
        if first and not (line.lstrip().startswith("{") and line.rstrip().endswith("}")):
            yield from _objects("\n".join(chain([line], remaining)), number, source)
            return
        first = False
        yield from _objects(line, number, source)


def _objects(document: str, first_line: int, source: str) -> Iterator[Record]:
    line, counted_to, position = first_line, 0, _skip_separators(document, 0)
    while position < len(document):
        line += document.count("\n", counted_to, position)
        counted_to = position
        try:
            value, end = _DECODER.raw_decode(document, position)
        except json.JSONDecodeError as error:
            cause = f"malformed JSON: {error.msg.removesuffix(' at')} at column {error.colno}"
            raise RteError(cause, _REMEDY, source, first_line + error.lineno - 1) from error
        except RecursionError as error:
            raise RteError("the JSON nests too deeply", _REMEDY, source, line) from error
        if not isinstance(value, dict):
            raise RteError("found a JSON value that is not an object", _REMEDY, source, line)
        for item in _unwrapped(value):
            yield Record(line, {name: _as_text(field) for name, field in item.items()})
        position = _skip_separators(document, end)


# Numbers stay as they were written.
_DECODER = json.JSONDecoder(parse_int=str, parse_float=str, parse_constant=str, strict=False)


def _skip_separators(document: str, position: int) -> int:
    separators = _BETWEEN_VALUES.match(document, position)
    return separators.end() if separators else position


def _unwrapped(value: dict[str, Any]) -> list[dict[str, Any]]:
    """The objects of a wrapper such as {"pairs": […]}, or else the object itself."""
    for name in ("pairs", "data", "examples", "rows", "items", "records"):
        inner = value.get(name)
        if isinstance(inner, list) and all(isinstance(item, dict) for item in inner):
            return inner
    return [value]


def _as_text(value: Any) -> str:
    if isinstance(value, list):  # several premises
        return " ".join(item for item in value if isinstance(item, str))
    text = "" if value is None or isinstance(value, dict) else str(value)
    # JSON can spell half of a surrogate pair, which no encoding can write.
    return text if text.isascii() else text.encode("utf-8", "replace").decode()
