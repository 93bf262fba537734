"""xlsx workbooks, read as a spreadsheet program shows them."""

import io
import logging
import zipfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from itertools import chain, islice
from typing import Any

from parsers.runtime.errors import RteError
from rte.corpora.columns import COLUMNS_REMEDY, MAX_TITLE_ROWS
from rte.corpora.pair import Record
from rte.corpora.table_records import Row, field_names, table_records

ZIP_SIGNATURE = b"PK\x03\x04"
MAX_WORKBOOK_BYTES = 2 * 1024**3

_log = logging.getLogger(__name__)


def workbook_records(data: bytes, source: str, chosen: Mapping[str, str]) -> Iterator[Record]:
    """The records of the first visible sheet that holds pairs."""
    from openpyxl import load_workbook

    with _refusing_damage(source):
        if sum(part.file_size for part in zipfile.ZipFile(io.BytesIO(data)).infolist()) > MAX_WORKBOOK_BYTES:
            raise ValueError("it unpacks to over 2 GB")
        workbook = load_workbook(io.BytesIO(data), read_only=True, data_only=True)
    tables = {}
    for sheet in workbook.worksheets:
        rows = _rows(sheet, source)
        top = list(islice(rows, MAX_TITLE_ROWS))
        start = next((place for place, (_, cells) in enumerate(top) if field_names(cells, chosen)), None)
        if start is not None:
            tables[sheet] = chain(top[start:], rows)
    if not tables:
        raise RteError("no sheet has columns for the text and the hypothesis", COLUMNS_REMEDY, source)
    visible = [sheet for sheet in tables if sheet.sheet_state == "visible"]
    first = next(iter(visible or tables))
    if len(visible) != 1:
        doubt = "several sheets hold pairs" if visible else "no visible sheet holds pairs"
        _log.warning("%s: %s; only '%s' is read.", source, doubt, first.title)
    return table_records(tables[first], source, chosen)


def _rows(sheet: Any, source: str) -> Iterator[Row]:
    from openpyxl.utils.escape import unescape

    def shown(value: object) -> str:
        """A file has `_x000D_` for a carriage return, and may spell an emoji as two such halves."""
        text = "" if value is None else unescape(str(value))
        return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")

    with _refusing_damage(source):
        sheet.reset_dimensions()  # some writers declare a sheet smaller than it is
        for number, row in enumerate(sheet.iter_rows(values_only=True), 1):
            yield number, list(map(shown, row))


@contextmanager
def _refusing_damage(source: str) -> Iterator[None]:
    try:
        yield
    except Exception as error:  # openpyxl lets through whatever its readers raise
        remedy = "Unpack it, or save it as xlsx or CSV."
        raise RteError(f"not a readable xlsx workbook ({error})", remedy, source) from error
