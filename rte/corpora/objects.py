"""The fields of one pair that is given as a nested value: from JSON, from Arrow or from a Python program."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from parsers.runtime.errors import RteError
from rte.corpora.columns import find_roles, has_pair, is_english
from rte.corpora.pair import MAX_DEPTH

TOO_DEEP = f"the data nests too deeply, over {MAX_DEPTH} levels", "Keep only the pairs."
#: Deeper objects are left out: the time of the search for pairs grows with the cube of this.
_LEVELS_SEARCHED = 10


def as_strings(value: Any, depth: int = 0) -> Any:
    """Any value as the dicts, lists and strings that the other functions take. What is missing is ''."""
    if isinstance(value, str):
        # JSON can spell half of a surrogate pair, which no encoding can write.
        return str(value) if value.isascii() else value.encode("utf-8", "replace").decode()
    if depth > MAX_DEPTH:
        raise RteError(*TOO_DEEP)
    if hasattr(value, "tolist"):  # NumPy's, pandas' and PyTorch's
        value = value.tolist()
    if hasattr(value, "_asdict"):
        value = value._asdict()
    if isinstance(value, Mapping):
        fields = {str(name): as_strings(inner, depth + 1) for name, inner in value.items()}
        return fields if depth < _LEVELS_SEARCHED else ""
    if isinstance(value, bytes):
        return value.decode("utf-8", "replace")
    if isinstance(value, Iterable) and not isinstance(value, str):
        return [as_strings(inner, depth + 1) for inner in value]
    return "" if value is None or str(value) in ("nan", "<NA>", "NaT") else str(value)


def fields_of(row: Any, chosen: Mapping[str, str]) -> dict[str, str]:
    """An inner field is named by its path, as `meta.genre`, unless the pair itself is in there."""
    by_number = any(map(str.isdigit, chosen.values()))
    if isinstance(row, list) and (by_number or len(row) in (2, 3)):
        names = map(str, range(1, len(row) + 1)) if by_number else ("text", "hypothesis", "label")
        row = dict(zip(names, row, strict=False))
    if not isinstance(row, dict):
        remedy = "Give each pair as (text, hypothesis), as (text, hypothesis, label), or with named fields."
        raise RteError(f"{str(row)[:60]!r} is not a pair", remedy)
    fields = dict(flattened(row))
    if has_pair(find_roles(row, chosen)) or (inner := _inner_pair(row, chosen)) is None:
        return fields
    # Around a logged pair, a `label` or `answer` is as likely the model's as the right one.
    filled = find_roles(inner, chosen)
    while rival := next((name for role, name in find_roles(fields, chosen).items() if role in filled), None):
        del fields[rival]
    return fields | inner


def _inner_pair(row: dict[str, Any], chosen: Mapping[str, str]) -> dict[str, str] | None:
    """The fields of the one object inside that is a pair, or of the English one among several."""
    objects = {name: fields_of(value, chosen) for name, value in row.items() if isinstance(value, dict)}
    pairs = {name: fields for name, fields in objects.items() if has_pair(find_roles(fields, chosen))}
    return next(iter(pairs.values())) if len(pairs) == 1 else _english(pairs)


def flattened(row: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, str]]:
    """Each text in an object, with its path."""
    for name, value in row.items():
        if (text := as_text(value)) is not None:
            yield prefix + name, text
        if isinstance(value, dict):
            yield from flattened(value, f"{prefix}{name}.")


def as_text(value: Any) -> str | None:
    """A list is several premises, or tokens. An object gives its English text, or its `text`, if any."""
    if value is None or isinstance(value, str):
        return value
    if isinstance(value, list):
        if are_translations(value):
            return as_text(_english({item["language"]: item for item in value}))
        return " ".join(filter(None, map(as_text, value)))
    if is_list_of(str, value.get("language")) and is_list_of(str, value.get("translation")):  # as in XNLI
        value = dict(zip(value["language"], value["translation"], strict=False))
    text = _english(value) or value.get("translation") or value.get("text")
    return None if isinstance(text, dict) else as_text(text)


def are_translations(items: list[Any]) -> bool:
    """Whether these are objects that each name their language."""
    return bool(items) and all(
        isinstance(item, dict) and isinstance(item.get("language"), str) for item in items
    )


def is_list_of(kind: type, value: Any) -> bool:
    return isinstance(value, list) and all(isinstance(item, kind) for item in value)


def _english(by_language: Mapping[str, Any]) -> Any:
    return next((value for language, value in by_language.items() if is_english(language)), None)
