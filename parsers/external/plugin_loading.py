"""Imports a plug-in and makes its parser. This runs in the plug-in's own process."""

import importlib
import importlib.util
import inspect
import sys
from dataclasses import dataclass
from functools import reduce
from pathlib import Path
from types import ModuleType, SimpleNamespace
from typing import Any

from parsers.runtime.errors import RteError, unknown_name

_SHAPE = "A plug-in is a class with a method parse(self, texts); see docs/plugins.md."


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
    definition = parser = find_definition(source)
    if inspect.isclass(definition) or (callable(definition) and not hasattr(definition, "parse")):
        if inspect.isfunction(definition) and not source.argument and _needs_argument(definition):
            return SimpleNamespace(parse=definition)
        parser = definition(source.argument) if source.argument else definition()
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
    if not module.endswith(".py"):
        sys.path.append(str(Path.cwd()))
        return importlib.import_module(module)
    sys.path.insert(0, str(Path(module).parent))  # as for a script, so that it can import its neighbours
    spec = importlib.util.spec_from_file_location(f"rte_plugin_{Path(module).stem}", module)
    assert spec and spec.loader  # a name that ends in .py always has them
    loaded = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(loaded)
    return loaded
