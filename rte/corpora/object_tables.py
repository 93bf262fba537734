"""Objects that hold many pairs: around a list of them, keyed by ID, or by column."""

from collections.abc import Mapping
from typing import Any

from parsers.runtime.errors import RteError
from rte.corpora.columns import find_roles, has_pair, is_english
from rte.corpora.objects import are_translations, as_text, fields_of, flattened, is_list_of

_USUAL_LISTS = ("pairs", "data", "examples", "rows", "items", "records")


def fields_of_each(value: Any, chosen: Mapping[str, str]) -> list[dict[str, str]]:
    """The fields of each pair in a value from `as_strings`, which may be one pair or a table of them."""
    rows = _rows(value, chosen) if isinstance(value, dict) else None
    return [fields_of(row, chosen) for row in ([value] if rows is None else rows)]


def _rows(table: dict[str, Any], chosen: Mapping[str, str]) -> list[Any] | None:
    """None if the object is no table."""
    if is_list_of(str, table.get("columns")) and is_list_of(list, table.get("data")):  # pandas' "split"
        return [dict(zip(table["columns"], row, strict=False)) for row in table["data"]]
    roles = find_roles(table, chosen)
    if has_pair(roles) and _is_by_column(table, roles):
        return _rows_under(roles["hypothesis"], table, chosen) or _rows_by_column(table, roles)
    if has_pair(roles) or has_pair(find_roles(dict(flattened(table)), chosen)):
        return None
    pairs = {name: row for name, row in table.items() if _is_pair(row, chosen)}
    if len(pairs) == len(table) > 1 and not any(map(is_english, pairs)):
        return [_with_id(row, key, find_roles(row, chosen)) for key, row in pairs.items()]
    lists = {name: rows for name in table if (rows := _rows_under(name, table, chosen))}
    usual = next((name for name in _USUAL_LISTS if table.get(name) and is_list_of(dict, table[name])), None)
    if usual and not pairs:  # even if the names of their fields are unknown, which the error will then list
        return lists.get(usual) or list(table[usual])
    if lists and len(lists | pairs) > 1:
        cause = f"there are pairs in several places ({', '.join(lists | pairs)})"
        raise RteError(cause, "Give one of them by itself.")
    return next(iter(lists.values()), None)


def _rows_under(name: str, table: dict[str, Any], chosen: Mapping[str, str]) -> list[Any] | None:
    value = table[name]
    if isinstance(value, dict):
        return _rows(value, chosen)
    if not is_list_of(dict, value):
        return None
    text = find_roles(table, chosen).get("text", name)
    if text != name and not any(_is_pair(row, chosen) for row in value):  # one text over several hypotheses
        value = [{text: table[text]} | row for row in value]
    return value if any(_is_pair(row, chosen) for row in value) else None


def _is_pair(value: Any, chosen: Mapping[str, str]) -> bool:
    return isinstance(value, dict) and has_pair(find_roles(fields_of(value, chosen), chosen))


def _is_by_column(table: dict[str, Any], roles: Mapping[str, str]) -> bool:
    """Many hypotheses, as opposed to one that is given as its tokens or in several languages."""
    hypotheses = table[roles["hypothesis"]]
    if isinstance(hypotheses, str) or ("label" in roles and isinstance(table[roles["label"]], str)):
        return False
    if isinstance(hypotheses, dict):
        return as_text(hypotheses) is None
    are_tokens = hypotheses and all(isinstance(item, str) and " " not in item for item in hypotheses)
    return not are_translations(hypotheses) and ("label" in roles or not are_tokens)


def _rows_by_column(table: dict[str, Any], roles: Mapping[str, str]) -> list[dict[str, Any]]:
    """A column is a list, or an object keyed by ID. A single value holds for every row."""
    shared = {name: value for name, value in table.items() if isinstance(value, str)}
    columns = {
        name: dict(enumerate(column)) if isinstance(column, list) else column
        for name, column in table.items()
        if name not in shared
    }
    keys = columns[roles["hypothesis"]].keys()
    columns = {name: column for name, column in columns.items() if column.keys() == keys}
    for name in roles.values():
        if name not in columns and name not in shared:
            cause = f"the columns '{name}' and '{roles['hypothesis']}' do not have the same rows"
            raise RteError(cause, "Give each column a value for every pair.")
    rows = {key: shared | {name: column[key] for name, column in columns.items()} for key in keys}
    return [_with_id(row, key, roles) if isinstance(key, str) else row for key, row in rows.items()]


def _with_id(row: dict[str, Any], key: str, roles: Mapping[str, str]) -> dict[str, Any]:
    return row if "id" in roles else row | {"id": key}
