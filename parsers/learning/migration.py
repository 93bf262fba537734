"""Models of format 1, whose labellers and graph-based scorers each spelt templates in their own way."""

import re
from typing import Any

_TEMPLATE_SETTINGS = ("templates", "arcs", "siblings")


def from_version_1(kind: str, settings: dict[str, Any]) -> dict[str, Any]:
    """The settings that format 2 has otherwise."""
    if kind not in ("labeller", "classifier", "mst-pruner", "mst-scorer", "mst-labeller"):
        return {}
    changed = {name: respelt(settings[name]) for name in _TEMPLATE_SETTINGS if name in settings}
    if "choices" in settings:
        changed["choices"] = [list(map(int, labels.split())) for labels in settings["choices"]]
    return changed


def respelt(old: Any) -> Any:
    """Some lists of templates such as `word tag[+1]` and `dep.ldep.FORM | DIRECTION GAP`, as spelt today."""
    if not isinstance(old, str):
        return list(map(respelt, old))
    atoms, _, measures = old.partition("|")
    return " + ".join(filter(None, [*map(_atom, atoms.split()), "|".join(measures.split())])) or "BIAS"


def _atom(old: str) -> str:
    if "." not in old:
        return re.sub(r"\[\+?(.*)\]", r"(Word[\1])", old)
    base, *path = old.split(".")
    return "(".join([*reversed(path), base.title()]) + ")" * len(path)
