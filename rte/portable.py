"""A parser that can be sent to another process or machine, which loads it again from its spec."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Any

from parsers.registry import Parser, load_parser
from parsers.runtime.errors import RteError


@dataclass(frozen=True, slots=True)
class PortableParser:
    parser: Parser

    def __reduce__(self) -> tuple[Callable[..., Any], tuple[str, str | None]]:
        return _Arrived, (self.parser.spec, self.parser.fingerprint)


@dataclass(frozen=True, slots=True)
class _Arrived:
    """Loads on first use, not while being unpickled, so that an error finds its way back to the user."""

    spec: str
    fingerprint: str | None

    @property
    def parser(self) -> Parser:
        parser = _load_once(self.spec, self.fingerprint)
        if parser.fingerprint != self.fingerprint:
            raise RteError(
                f"a worker has another model for '{self.spec}'", "Install the same one everywhere."
            )
        return parser


@cache
def _load_once(spec: str, fingerprint: str | None) -> Parser:
    """The fingerprint is part of the key: a cluster's workers outlive a retrained model."""
    return load_parser(spec)
