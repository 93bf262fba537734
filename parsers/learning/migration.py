"""Models of format 1, whose labellers and graph-based scorers each spelt templates in their own way."""

import re
from typing import Any

_PRUNERS_ATTRIBUTES = ["CPOSTAG", "POSTAG", "FEATS", "FORM", "LEMMA", "PREFIX", "SUFFIX", "SHAPE"]


def from_version_1(kind: str, old: dict[str, Any]) -> dict[str, Any]:
    """The settings that format 2 adds or has otherwise."""
    if kind in ("labeller", "classifier") and old:
        choices = [list(map(int, labels.split())) for labels in old["choices"]]
        return {"templates": respelt(old["templates"]), "choices": choices}
    if kind == "mst-pruner":
        return {"templates": respelt([old["templates"]]), "classes": 1, "attributes": _PRUNERS_ATTRIBUTES}
    if kind == "mst-scorer":
        return {"templates": respelt([old["arcs"], old["siblings"]]), "classes": 1}
    return {"templates": respelt(old["templates"])} if kind == "mst-labeller" else {}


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
