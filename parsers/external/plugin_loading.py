"""Imports a plug-in and makes its parser. This runs in the plug-in's own process."""

import importlib
import importlib.util
import inspect
import sys
from dataclasses import dataclass
from functools import reduce
from importlib.machinery import PathFinder
from pathlib import Path
from types import ModuleType, SimpleNamespace
from typing import Any

from parsers.external.libraries import as_adapter
from parsers.runtime.errors import RteError, unknown_name

_SHAPE = "A plug-in is a class with a method parse(self, texts); see docs/using/plugins.md."


@dataclass(frozen=True, slots=True)
class PluginSource:
    """Where a plug-in is defined."""

    #: The path of a Python file, or the name of a module.
    module: str
    #: A name in it; blank if it defines just one parser.
    name: str = ""
    #: What its constructor gets, if anything.
    argument: str = ""


def find_definition(source: PluginSource) -> Any:
    """The class, function or object that a plug-in names."""
    module = _import(source.module)
    parsers = [
        name
        for name, value in vars(module).items()
        if inspect.isclass(value) and value.__module__ == module.__name__ and hasattr(value, "parse")
    ]
    if source.name:
        try:
            return reduce(getattr, source.name.split("."), module)
        except AttributeError:
            if parsers:
                raise unknown_name("class", source.name, parsers) from None
            raise RteError(f"nothing here is called '{source.name}'", _SHAPE, source.module) from None
    if len(parsers) > 1:
        raise RteError("several parsers are defined here", f"Add :{' or :'.join(parsers)}.", source.module)
    return getattr(module, parsers[0]) if parsers else module


def make_parser(source: PluginSource) -> Any:
    """A plug-in is a class, a function that makes a parser, a parser, or a function of the texts."""
    definition = parser = as_adapter(find_definition(source))
    if inspect.isclass(definition) or (callable(definition) and not hasattr(definition, "parse")):
        if inspect.isfunction(definition) and not source.argument and _needs_argument(definition):
            return SimpleNamespace(parse=definition)
        parser = as_adapter(definition(source.argument) if source.argument else definition())
    if not callable(getattr(parser, "parse", None)):
        raise RteError(f"'{source.name or source.module}' has no method parse", _SHAPE)
    return parser


def _needs_argument(function: Any) -> bool:
    try:
        inspect.signature(function).bind()
    except TypeError:
        return True
    return False


def _import(module: str) -> ModuleType:
    if module.endswith(".py"):
        _put_first(Path(module).parent)
        return _import_file(Path(module), Path(module).stem)
    if PathFinder.find_spec(module.partition(".")[0], [str(Path.cwd())]):
        _put_first(Path.cwd())
    return importlib.import_module(module)


def _import_file(path: Path, name: str) -> ModuleType:
    spec = importlib.util.spec_from_file_location(f"rte_plugin_{name}", path)
    assert spec and spec.loader  # a name that ends in .py always has them
    if spec.name not in sys.modules:
        sys.modules[spec.name] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules[spec.name])
    return sys.modules[spec.name]


def _put_first(folder: Path) -> None:
    """As for a script, so that a plug-in can import its neighbours, be they called `matching` or `web`.

    Our `parsers` is imported already, and needed. So it takes on the contents of a neighbour of that name.
    """
    sys.path.insert(0, str(folder))
    ours, theirs = sys.modules["parsers"], PathFinder.find_spec("parsers", [str(folder)])
    if theirs is None or (folder / "parsers").resolve() == Path(ours.__path__[0]).resolve():
        return
    ours.__path__.extend(theirs.submodule_search_locations or ())

    def their_attribute(name: str) -> Any:
        if not theirs.origin or (name.startswith("__") and name != "__all__"):
            raise AttributeError(name)
        neighbour = _import_file(Path(theirs.origin), "parsers")
        if name == "__all__" and not hasattr(neighbour, name):
            return [public for public in vars(neighbour) if not public.startswith("_")]
        return getattr(neighbour, name)

    vars(ours)["__getattr__"] = their_attribute
