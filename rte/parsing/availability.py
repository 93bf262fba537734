"""Which parsers can be used on this installation, and what the others need."""

from dataclasses import dataclass

from parsers.builtin import builtin_kinds
from parsers.external.plugin_loading import PluginSource
from parsers.external.plugin_parser import check_import
from parsers.registry import (
    BUILTIN_DESCRIPTIONS,
    DEFAULT_PARSER,
    PREFIXES,
    installed_plugins,
    shipped_parsers,
)
from parsers.runtime.errors import RteError
from parsers.runtime.extras import missing_extra


@dataclass(frozen=True, slots=True)
class Entry:
    """A spec, or a form of spec, that `--parser` takes."""

    spec: str
    description: str
    #: None if it is available.
    needs: str | None = None


def list_parsers() -> list[Entry]:
    """The built-in parsers, the installed plug-ins, and the forms that take an argument."""
    return [
        *(_builtin_entry(kind) for kind in BUILTIN_DESCRIPTIONS),
        *(_plugin_entry(name, source) for name, source in installed_plugins().items()),
        *(Entry(f"{n}:{p.placeholder}", p.description, missing_extra(n)) for n, p in PREFIXES.items()),
        Entry("FILE.py:Class", "a plug-in in a Python file"),
    ]


def _builtin_entry(kind: str) -> Entry:
    description = BUILTIN_DESCRIPTIONS[kind] + " (the default)" * (kind == DEFAULT_PARSER)
    return Entry(kind, description, None if kind in shipped_parsers() else missing_extra(kind))


def _plugin_entry(name: str, source: PluginSource) -> Entry:
    description = f"the plug-in {source.module}:{source.name}".removesuffix(":")
    if name in builtin_kinds() or name in PREFIXES:
        return Entry(name, description, "its name is taken, so its entry point needs another")
    try:
        check_import(source)
    except RteError as error:
        return Entry(name, description, error.cause)
    return Entry(name, description)
