"""From what a user writes after `--parser` to a working adapter."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from pkgutil import resolve_name
from typing import TYPE_CHECKING, Any

from parsers.adapter import Adapter, WordParser
from parsers.builtin import BuiltinParser, builtin_kinds, load_builtin
from parsers.runtime.errors import RteError, unknown_name
from parsers.runtime.extras import is_installed, require_extra
from parsers.runtime.fingerprints import full_fingerprint
from parsers.runtime.locations import SHIPPED_MODELS

if TYPE_CHECKING:
    from parsers.external.plugin_loading import PluginSource

ENTRY_POINT_GROUP = "rte.parsers"
#: As accurate as any that needs no download.
DEFAULT_PARSER = "neural"

#: In the order of the tables.
BUILTIN_DESCRIPTIONS = {
    "transition": "a linear transition-based parser",
    "mst": "a graph-based parser",
    "phrase": "a phrase-structure parser",
    "ensemble": "graph-based models over word clusters, decoded together",
    "hybrid": "weighted constraints over other parsers' predictions",
    "neural": "a neural parser",
    "transformer": "a pre-trained encoder with adapters; the most accurate, and run only when named",
}

_NAMED = re.compile(r"([^=:/\\]+)=(.+)", re.DOTALL)
_PYTHON_FILE = re.compile(r"(.+?\.py)(?::([\w.]*)(?::(.*))?)?", re.DOTALL)
_MODULE = re.compile(r"([^\W\d][\w.]*):([^\W\d][\w.]*)(?::(.*))?", re.DOTALL)


@dataclass(frozen=True, slots=True)
class Parser:
    """A loaded adapter under its name in the tables."""

    name: str
    spec: str
    adapter: Adapter
    #: Changes whenever the parses may change; None where we cannot tell, and then nothing is cached.
    fingerprint: str | None


@dataclass(frozen=True, slots=True)
class Prefix:
    """A kind of spec that takes an argument after its colon."""

    placeholder: str
    description: str
    #: The class in `parsers.external`, which is imported when needed. It takes the argument, and any scheme.
    adapter: str = ""
    takes_scheme: bool = False


PREFIXES = {
    "spacy": Prefix("NAME_OR_DIR", "a spaCy model", "spacy_parser:SpacyParser"),
    "stanza": Prefix("LANG_OR_DIR", "a Stanza pipeline", "stanza_parser:StanzaParser"),
    "udpipe": Prefix("FILE", "a UDPipe 1 model", "udpipe_parser:UdpipeParser"),
    "command": Prefix(
        "CMD", "a program that reads lines and writes parses", "command_parser:CommandParser", True
    ),
    "file": Prefix("PATH", "parses made elsewhere", "file_parser:FileParser", True),
    "vote": Prefix("SPEC,SPEC,...", "a vote among parsers"),
}


def shipped_parsers() -> list[str]:
    """The built-in parsers that work offline, which are run when none is named."""
    return [kind for kind in BUILTIN_DESCRIPTIONS if kind != "transformer"]


def installed_plugins() -> "dict[str, PluginSource]":
    """The entry points of installed packages, none of them imported."""
    from importlib.metadata import entry_points

    from parsers.external.plugin_loading import PluginSource

    plugins = {}
    for point in entry_points(group=ENTRY_POINT_GROUP):
        module, _, name = point.value.partition("[")[0].partition(":")
        plugins[point.name] = PluginSource(module.strip(), name.strip())
    return dict(sorted(plugins.items()))


def load_parser(spec: str) -> Parser:
    """The parser that a spec names."""
    named = _NAMED.fullmatch(spec)
    name, target = (named[1].strip(), named[2].strip()) if named else (spec, spec.strip())
    kind, _, argument = target.partition(":")
    base, *switches = kind.split("+")
    if base in builtin_kinds():
        from parsers.learning.model_files import model_checksum

        folder = Path(argument).expanduser() if argument else SHIPPED_MODELS / base
        handed = {"load_parser": load_word_parser} if base == "hybrid" else {}
        adapter: Adapter = load_builtin(base, folder, switches, **handed)
        own = getattr(adapter, "fingerprint", model_checksum(folder))
    else:
        adapter = _load_prefixed(kind, argument) if base in PREFIXES else _load_plugin(target)
        own = getattr(adapter, "fingerprint", None)
    return Parser(name, spec, adapter, full_fingerprint(target, own) if own else None)


def load_word_parser(spec: str) -> tuple[WordParser, str | None]:
    """A parser and its fingerprint. As a vote of one, any parser keeps given words and answers in UD."""
    parser = load_parser(spec)
    return parser.adapter if isinstance(parser.adapter, BuiltinParser) else vote([parser]), parser.fingerprint


def vote(voters: Sequence[Parser]) -> Any:
    """The adapter by which some parsers vote. It has a fingerprint if they all have."""
    from parsers.analysis import analyse
    from parsers.builtin.ensemble.voting import Vote

    prints = [voter.fingerprint or "" for voter in voters]
    return Vote([voter.adapter for voter in voters], analyse, " ".join(prints) if all(prints) else None)


def _load_prefixed(kind: str, argument: str) -> Any:
    from parsers.schemes.labels import AUTO, check_scheme

    name, _, scheme = kind.partition("+")
    prefix = PREFIXES[name]
    if not argument:
        raise RteError(
            f"'{name}' needs more", f"Write {name}:{prefix.placeholder}, for {prefix.description}."
        )
    if scheme and not prefix.takes_scheme:
        raise RteError(f"'{name}:' takes no scheme", f"Leave out +{scheme}.")
    require_extra(name, f"'{name}:'")
    if name == "vote":
        specs = [spec.strip() for spec in argument.split(",")]
        if len(specs) < 2 or not all(specs):
            raise RteError("a vote needs two parsers or more, between commas", "Try vote:neural,mst,phrase.")
        return vote(list(map(load_parser, specs)))
    adapter = resolve_name(f"parsers.external.{prefix.adapter}")
    source = Path(argument).expanduser() if prefix.placeholder in ("FILE", "PATH") else argument
    return adapter(source, check_scheme(scheme or AUTO)) if prefix.takes_scheme else adapter(source)


def _load_plugin(target: str) -> Any:
    from parsers.external.plugin_loading import PluginSource
    from parsers.external.plugin_parser import PluginParser

    plugins = installed_plugins()
    name, _, argument = target.partition(":")
    if name in plugins:
        return PluginParser(PluginSource(plugins[name].module, plugins[name].name, argument))
    if file := _PYTHON_FILE.fullmatch(target):
        path = Path(file[1]).expanduser()
        if not path.is_file():
            raise RteError("no such file", "Check the path of the plug-in.", path)
        return PluginParser(PluginSource(str(path.resolve()), file[2] or "", file[3] or ""))
    module = _MODULE.fullmatch(target)
    if module and (
        is_installed(top := name.partition(".")[0]) or Path(top).is_dir() or Path(f"{top}.py").is_file()
    ):
        return PluginParser(PluginSource(module[1], module[2], module[3] or ""))
    if target and Path(target).exists():
        remedy = f"Write file:{target} for parses, or KIND:{target} for a model from `rte train KIND`."
        raise RteError(f"'{target}' is a path, not a parser", remedy)
    forms = [f"{name}:{prefix.placeholder}" for name, prefix in PREFIXES.items()]
    raise unknown_name("parser", name, [*builtin_kinds(), *plugins, *forms, "FILE.py:Class"])
