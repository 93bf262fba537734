"""Pairs that a program holds. Tables are told by their methods, so none of their libraries is imported."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from parsers.runtime.errors import RteError
from rte.corpora.arrow_records import batch_records, class_names
from rte.corpora.columns import require_distinct
from rte.corpora.object_tables import fields_of_each
from rte.corpora.objects import as_strings, fields_of
from rte.corpora.pair import Pair, Record, located


def memory_records(pairs: Any, source: str, chosen: Mapping[str, str]) -> Iterator[Record]:
    """The records of tuples, dicts or `Pair`s, of a dict of columns, or of a library's table."""
    if hasattr(type(pairs), "to_batches"):  # Arrow
        yield from batch_records(pairs.schema, pairs.to_batches(), source, chosen)
    elif isinstance(pairs, Mapping):
        if hasattr(pairs, "with_format"):
            cause = f"this is several data sets ({', '.join(map(str, pairs))})"
            raise RteError(cause, "Choose one split, as in pairs['test'].", source)
        yield from (Record(None, fields) for fields in fields_of_each(as_strings(pairs), chosen))
    else:
        rows, names = _rows_and_class_names(pairs, source, chosen)
        for number, row in enumerate(rows, 1):
            try:
                fields = fields_of(as_strings(_as_dict(row) if isinstance(row, Pair) else row), chosen)
            except RteError as error:
                raise located(error, source, None, number) from None
            yield Record(None, fields, names)


def _rows_and_class_names(
    pairs: Any, source: str, chosen: Mapping[str, str]
) -> tuple[Iterable[Any], dict[str, list[str]]]:
    kind = type(pairs)  # a DataFrame itself has an attribute for each column
    if hasattr(kind, "with_format"):  # Hugging Face, where a format may hide columns
        return pairs.with_format(None), class_names(pairs.features.to_dict() if pairs.features else {})
    if hasattr(kind, "itertuples"):
        return _rows_of_pandas(pairs, source, chosen), {}
    if hasattr(kind, "iter_rows"):  # Polars
        return pairs.iter_rows(named=True), {}
    if not isinstance(pairs, Iterable):
        remedy = "Give a path, a list of tuples or dicts, a DataFrame or a Hugging Face Dataset."
        raise RteError(f"cannot read pairs from an object of type {kind.__name__}", remedy)
    return pairs, {}


def _rows_of_pandas(frame: Any, source: str, chosen: Mapping[str, str]) -> Iterable[Any]:
    if list(frame.columns) == list(range(frame.shape[1])):  # no header
        return list(frame.values)
    levels = [name for name in frame.index.names if name is not None and name not in frame.columns]
    frame = frame.reset_index(levels) if levels else frame
    names = [str(name) for name in frame.columns]
    require_distinct(names, chosen, source, None)
    return (dict(zip(names, row, strict=True)) for row in frame.itertuples(index=False, name=None))


def _as_dict(pair: Pair) -> dict[str, Any]:
    """Under each role's surest name, which no tag can then take from it."""
    label = pair.label or {True: "entailment", False: "not_entailment", None: ""}[pair.gold]
    return pair.tags | {
        "id": pair.id,
        "premise": pair.text,
        "hypothesis": pair.hypothesis,
        "goldlabel": label,
    }
