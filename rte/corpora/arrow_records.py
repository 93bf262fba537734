"""Parquet and Arrow files, with the names of classes that Hugging Face's `datasets` stores in them."""

import json
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from parsers.runtime.errors import RteError
from parsers.runtime.extras import require_extra
from rte.corpora.columns import require_distinct
from rte.corpora.objects import as_strings, fields_of
from rte.corpora.pair import Record

# The fifth byte opens Parquet's first header, and tells it from a table whose first ID is PAR1.
_PARQUET, _ARROW_FILE, _ARROW_STREAM = ARROW_SIGNATURES = b"PAR1\x15", b"ARROW1\0", b"\xff\xff\xff\xff"
_ROWS_PER_BATCH = 1000


def arrow_records(data: bytes, source: str, chosen: Mapping[str, str]) -> Iterator[Record]:
    """A record per row."""
    require_extra("parquet", f"{source}, a Parquet or Arrow file,")
    import pyarrow
    from pyarrow import ipc, parquet

    try:
        if data.startswith(_PARQUET):
            file = parquet.ParquetFile(pyarrow.BufferReader(data))
            schema, batches = file.schema_arrow, file.iter_batches(_ROWS_PER_BATCH, use_threads=False)
        else:
            table = (ipc.open_file if data.startswith(_ARROW_FILE) else ipc.open_stream)(data).read_all()
            table.validate(full=True)  # Arrow trusts a file's offsets, and bad ones would crash the process
            schema, batches = table.schema, table.to_batches(_ROWS_PER_BATCH)
        yield from batch_records(schema, batches, source, chosen)
    except (pyarrow.ArrowException, OSError, ValueError, OverflowError) as error:
        cause = f"not a readable Parquet or Arrow file ({' '.join(str(error).split())[:200]})"
        raise RteError(cause, "Copy it again, or save it as JSON Lines.", source) from error


def batch_records(
    schema: Any, batches: Iterable[Any], source: str, chosen: Mapping[str, str]
) -> Iterator[Record]:
    """The records of Arrow's record batches."""
    require_distinct(schema.names, chosen, source, None)
    try:
        names = class_names(json.loads(schema.metadata[b"huggingface"])["info"]["features"])
    except (LookupError, TypeError, ValueError, AttributeError):
        names = {}  # then numbers are refused, as in any other file
    for batch in batches:
        for row in batch.to_pylist():
            yield Record(None, fields_of(as_strings(row), chosen), names)


def class_names(features: Mapping[str, Any]) -> dict[str, list[str]]:
    """The names of each `ClassLabel` among the features of a Hugging Face data set, given as JSON."""
    return {
        column: [str(name) for name in feature["names"]]
        for column, feature in features.items()
        if isinstance(feature, dict) and feature.get("_type") == "ClassLabel"
    }
