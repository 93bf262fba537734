"""Tells a file's format by its content, since names often mislead."""

import re
from collections.abc import Iterator, Mapping
from itertools import chain
from pathlib import Path

from parsers.formats.decoding import decode_lines, open_bytes
from parsers.runtime.errors import RteError
from rte.corpora.arrow_records import ARROW_SIGNATURES, arrow_records
from rte.corpora.json_records import json_records
from rte.corpora.pair import Record
from rte.corpora.table_records import delimited_records
from rte.corpora.workbook_records import ZIP_SIGNATURE, workbook_records
from rte.corpora.xml_records import xml_records

_FENCE = re.compile(r"```\w*\s*")


def read_records(path: Path, source: str, columns: Mapping[str, str]) -> Iterator[Record]:
    """The records of a file in any format, lazily. `source` is its name in messages."""
    with open_bytes(path) as stream:
        for signature, read in ((ZIP_SIGNATURE, workbook_records), (ARROW_SIGNATURES, arrow_records)):
            if stream.peek(8).startswith(signature):
                yield from read(stream.read(), source, columns)
                return
        # Text pasted from a chat or a README brings its code fences along.
        remaining = ("" if _FENCE.fullmatch(line) else line for line in decode_lines(stream, source))
        top = []
        for line in remaining:
            top.append(line)
            if line.strip():
                break
        else:
            raise RteError("the file is empty", "Give a file of text-hypothesis pairs.", source)
        lines, opening = chain(top, remaining), top[-1].lstrip()[0]
        if opening == "<":
            yield from xml_records(lines, source)
        elif opening in "{[":
            yield from json_records(lines, source, columns)
        else:
            yield from delimited_records(lines, source, columns)
