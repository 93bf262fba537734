"""`parsers`, `matching` and `web` are ours, but a user's file or another package may have the same name.

Whatever hides a layer is moved behind it in `sys.path`. Workers and plug-ins inherit that order.
"""

import sys
from importlib.machinery import PathFinder
from pathlib import Path

#: From the bottom up: each imports those before it.
LAYERS = ("parsers", "matching", "web")
_HOME = Path(__file__).resolve().parent.parent


def claim_names(top: str) -> list[str]:
    """Make `import` find the layer `top` and those below it. Returns the files that this hides."""
    names = LAYERS[: LAYERS.index(top) + 1]
    for name in names:
        if name in sys.modules and not _is_ours(name, file := getattr(sys.modules[name], "__file__", None)):
            raise ImportError(
                f"rte-workbench has a package '{name}', which clashes with the module of that name that is "
                f"already imported ({file}). Rename that module, or use the `rte` command.",
                name=name,
            )
    hidden = []
    for name in names:
        while name not in sys.modules and (clash := _first_clash(name)):
            entry, file = clash
            sys.path[:] = _moved_behind_home(entry)
            hidden.append(file)
    return hidden


def _is_ours(name: str, file: str | None) -> bool:
    return file is not None and Path(file).resolve().parent == (_HOME / name).resolve()


def _first_clash(name: str) -> tuple[str, str] | None:
    """The entry of `sys.path` that hides this layer, and the file in it that does."""
    for entry in sys.path:
        if Path(entry).resolve() == _HOME:
            break
        spec = PathFinder.find_spec(name, [entry])
        if spec and spec.origin and not _is_ours(name, spec.origin):  # a bare folder hides nothing
            return entry, spec.origin
    return None


def _moved_behind_home(entry: str) -> list[str]:
    others = [other for other in sys.path if other != entry]
    home = next((place for place, other in enumerate(others) if Path(other).resolve() == _HOME), None)
    if home is None:
        return [*others, str(_HOME), entry]
    return [*others[: home + 1], entry, *others[home + 1 :]]
