"""Errors that a user can mend. The command line prints them without a traceback and exits 2."""

import difflib
import os
from collections.abc import Iterable


class RteError(Exception):
    """Bad input or usage: where it is, what is wrong, and what to do about it."""

    def __init__(
        self,
        cause: str,
        remedy: str = "",
        source: str | os.PathLike[str] | None = None,
        line: int | None = None,
    ) -> None:
        super().__init__(cause, remedy, source, line)
        self.cause = cause
        self.remedy = remedy
        self.source = source
        self.line = line

    def __str__(self) -> str:
        place = ", ".join(str(part) for part in (self.source, self.line and f"line {self.line}") if part)
        message = f"{self.cause.rstrip('.')}. {self.remedy}".strip()
        return f"{place}: {message}" if place else message


class ParseFailure(RteError):
    """A parser cannot parse some text. This costs that text, where any other `RteError` ends the run."""


def unknown_name(what: str, name: str, known: Iterable[str]) -> RteError:
    """The error for a wrong name, which lists the right ones."""
    names = list(known)
    closest = difflib.get_close_matches(name, names, n=1)
    hint = f"Did you mean '{closest[0]}'? " if closest else ""
    return RteError(f"unknown {what} '{name}'", f"{hint}Choose from: {', '.join(names)}.")


def is_interruption(error: BaseException | None) -> bool:
    """Whether Ctrl-C lies behind an error: numba, and modules that are being imported, wrap it in others."""
    while error and not isinstance(error, KeyboardInterrupt):
        error = error.__cause__ or error.__context__
    return error is not None
