"""From what a user writes after `--parser` to a working adapter."""

from dataclasses import dataclass
from pathlib import Path

from parsers.adapter import Adapter
from parsers.builtin import SHIPPED_MODELS, builtin_kinds, load_builtin
from parsers.learning.model_files import model_checksum

DEFAULT_PARSER = "transition"


@dataclass(frozen=True, slots=True)
class Parser:
    """A loaded adapter under its name in the tables."""

    name: str
    spec: str
    adapter: Adapter
    #: Changes whenever the parses may change; None where we cannot tell, and then nothing is cached.
    fingerprint: str | None


def shipped_parsers() -> list[str]:
    """The built-in parsers that come with an English model."""
    return [kind for kind in builtin_kinds() if (SHIPPED_MODELS / kind).is_dir()]


def load_parser(spec: str) -> Parser:
    """The parser that a spec names."""
    kind, _, folder = spec.partition(":")
    adapter = load_builtin(kind, Path(folder) if folder else None)
    return Parser(spec, spec, adapter, model_checksum(Path(folder) if folder else SHIPPED_MODELS))
