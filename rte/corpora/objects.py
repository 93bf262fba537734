"""Finds the pairs in nested values, whether they come from JSON, from Arrow or from a Python program."""

from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from typing import Any

from parsers.runtime.errors import RteError
from rte.corpora.columns import find_roles, has_pair, is_english
from rte.corpora.pair import MAX_DEPTH

TOO_DEEP = f"the data nests too deeply, over {MAX_DEPTH} levels", "Keep only the pairs."
_WRAPPERS = ("pairs", "data", "examples", "rows", "items", "records")
_ROW_REMEDY = "Give each pair as (text, hypothesis), as (text, hypothesis, label), or with named fields."


class ObjectReader:
    """`chosen` are the user's names for the roles. An inner field is named by its path, as `doc.label`."""

    def __init__(self, source: str, chosen: Mapping[str, str]) -> None:
        self._source, self._chosen = source, chosen
        self._roles_among = lru_cache(maxsize=256)(lambda names: find_roles(names, chosen))
        #: Where the value at hand starts, for messages.
        self.line: int | None = None

    def fields(self, row: Any) -> dict[str, str]:
        """The fields of a value that is one pair."""
        return self._fields(self._plain(row))

    def fields_of_each(self, value: Any) -> list[dict[str, str]]:
        """The fields of each pair in a value, which may be one pair or a table of them."""
        value = self._plain(value)
        rows = self._rows(value) if isinstance(value, dict) else None
        return [self._fields(row) for row in ([value] if rows is None else rows)]

    def _plain(self, value: Any, depth: int = 0) -> Any:
        """Any value as dicts, lists and strings. What is missing is empty."""
        if isinstance(value, str):
            # JSON can spell half of a surrogate pair, which no encoding can write.
            return str(value) if value.isascii() else value.encode("utf-8", "replace").decode()
        if depth > MAX_DEPTH:
            raise RteError(*TOO_DEEP, self._source, self.line)
        if hasattr(value, "tolist"):  # NumPy's, pandas' and PyTorch's
            value = value.tolist()
        if hasattr(value, "_asdict"):
            value = value._asdict()
        if isinstance(value, Mapping):
            return {str(name): self._plain(inner, depth + 1) for name, inner in value.items()}
        if isinstance(value, bytes):
            return value.decode("utf-8", "replace")
        if isinstance(value, Iterable):
            return [self._plain(inner, depth + 1) for inner in value]
        return "" if value is None or str(value) in ("nan", "<NA>", "NaT") else str(value)

    def _roles(self, fields: Mapping[str, Any]) -> dict[str, str]:
        return self._roles_among(tuple(fields))

    def _fields(self, row: Any) -> dict[str, str]:
        if isinstance(row, list) and (self._chosen or len(row) in (2, 3)):
            by_number = any(name.isdigit() for name in self._chosen.values())
            names = map(str, range(1, len(row) + 1)) if by_number else ("text", "hypothesis", "label")
            row = dict(zip(names, row, strict=False))
        if not isinstance(row, dict):
            raise RteError(f"{str(row)[:60]!r} is not a pair", _ROW_REMEDY, self._source, self.line)
        fields = dict(_flattened(row))
        if has_pair(self._roles(fields)) or (inner := self._inner_pair(row)) is None:
            return fields
        # Around a logged pair, a `label` or `answer` is as likely the model's as the right one.
        roles = self._roles(inner)
        while rival := next((name for role, name in self._roles(fields).items() if role in roles), None):
            del fields[rival]
        return fields | inner

    def _inner_pair(self, row: dict[str, Any]) -> dict[str, str] | None:
        """The fields of the one object inside that is a pair, or of the English one among several."""
        found = {}
        for name, value in row.items():
            if isinstance(value, dict) and has_pair(self._roles(fields := self._fields(value))):
                found[name] = fields
        return next(iter(found.values())) if len(found) == 1 else _english(found)

    def _is_pair(self, row: Any) -> bool:
        return isinstance(row, dict) and has_pair(self._roles(self._fields(row)))

    def _rows(self, table: dict[str, Any]) -> list[Any] | None:
        """The rows of an object that holds many pairs, in any of the ways that pandas writes one."""
        for name in _WRAPPERS:
            if _is_list_of(dict, table.get(name)):
                return list(table[name])
        if _is_list_of(str, table.get("columns")) and _is_list_of(list, table.get("data")):
            return [dict(zip(table["columns"], row, strict=False)) for row in table["data"]]
        roles = self._roles(table)
        if has_pair(roles):
            by_column = _is_by_column(table, roles)
            own = self._rows_under(roles["hypothesis"], table)
            return own or (self._rows_by_column(table, roles) if by_column else None)
        if has_pair(self._roles(dict(_flattened(table)))):
            return None
        pairs = {name: row for name, row in table.items() if self._is_pair(row)}
        if len(pairs) == len(table) > 1 and not _english(pairs):
            return [self._with_id(row, key) for key, row in pairs.items()]
        lists = {name: rows for name in table if (rows := self._rows_under(name, table))}
        if lists and len(lists | pairs) > 1:
            cause = f"there are pairs in several places ({', '.join(lists | pairs)})"
            raise RteError(cause, "Give one of them by itself.", self._source, self.line)
        return next(iter(lists.values()), None)

    def _rows_under(self, name: str, table: dict[str, Any]) -> list[Any] | None:
        value = table[name]
        if isinstance(value, dict):
            return self._rows(value)
        if not _is_list_of(dict, value):
            return None
        if any(map(self._is_pair, value)):
            return list(value)
        text = self._roles(table).get("text")  # one text may stand over several hypotheses
        rows = [{text: table[text]} | row for row in value] if text and text != name else []
        return rows if any(map(self._is_pair, rows)) else None

    def _rows_by_column(self, table: dict[str, Any], roles: dict[str, str]) -> list[dict[str, Any]]:
        columns = {
            name: dict(enumerate(column)) if isinstance(column, list) else column
            for name, column in table.items()
            if not isinstance(column, str)
        }
        keys = columns[roles["hypothesis"]].keys()
        for name in roles.values():
            if name in columns and columns[name].keys() != keys:
                cause = f"the columns '{name}' and '{roles['hypothesis']}' do not have the same rows"
                raise RteError(cause, "Give each column a value for every pair.", self._source, self.line)
        columns = {name: column for name, column in columns.items() if column.keys() == keys}
        shared = {name: value for name, value in table.items() if isinstance(value, str)}
        rows = {key: shared | {name: column[key] for name, column in columns.items()} for key in keys}
        return [self._with_id(row, key) if isinstance(key, str) else row for key, row in rows.items()]

    def _with_id(self, row: dict[str, Any], key: str) -> dict[str, Any]:
        return row if "id" in self._roles(row) else row | {"id": key}


def _is_list_of(kind: type, value: Any) -> bool:
    return isinstance(value, list) and all(isinstance(item, kind) for item in value)


def _is_by_column(table: dict[str, Any], roles: dict[str, str]) -> bool:
    """Many hypotheses, as opposed to one that is given as its tokens or in several languages."""
    hypotheses = table[roles["hypothesis"]]
    if isinstance(hypotheses, str) or ("label" in roles and isinstance(table[roles["label"]], str)):
        return False
    if isinstance(hypotheses, dict):
        return _as_text(hypotheses) is None
    if any(map(_is_translation, hypotheses)):
        return False
    return "label" in roles or not hypotheses or not all(_is_token(item) for item in hypotheses)


def _is_token(item: Any) -> bool:
    return isinstance(item, str) and " " not in item


def _is_translation(item: Any) -> bool:
    return isinstance(item, dict) and isinstance(item.get("language"), str)


def _flattened(row: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, str]]:
    for name, value in row.items():
        if (text := _as_text(value)) is not None:
            yield prefix + name, text
        if isinstance(value, dict):
            yield from _flattened(value, f"{prefix}{name}.")


def _as_text(value: Any) -> str | None:
    """A list is several premises, or tokens. An object is a text only if it has one in English."""
    if isinstance(value, list):
        if value and all(map(_is_translation, value)):
            return _as_text(_english({item["language"]: item for item in value}))
        return " ".join(filter(None, map(_as_text, value)))
    if not isinstance(value, dict):
        return value if isinstance(value, str) else None
    if _is_list_of(str, value.get("language")) and _is_list_of(str, value.get("translation")):  # as in XNLI
        value = dict(zip(value["language"], value["translation"], strict=False))
    text = _english(value) or value.get("translation") or value.get("text")
    return None if isinstance(text, dict) else _as_text(text)


def _english(by_language: Mapping[str, Any]) -> Any:
    return next((value for language, value in by_language.items() if is_english(language)), None)
