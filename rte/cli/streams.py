"""Standard output and error that fail gracefully, whichever library writes to them."""

import io
import os
import sys
from typing import Any, TextIO

from parsers.runtime.outputs import explaining_failure


class _Redirected(io.FileIO):
    """A file or pipe that swallows all after its first failure, so that no later flush fails again."""

    def write(self, data: Any) -> int:
        try:
            return super().write(data)
        except OSError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), self.fileno())
            if self.fileno() == 2:  # lost messages must not cost the results
                return len(data)
            with explaining_failure("standard output"):
                raise


def guard_streams() -> None:
    """Make both streams UTF-8. A closed pipe then ends the command quietly, and a full disk with an error."""
    sys.stdout = _guarded(sys.stdout, sys.__stdout__)
    sys.stderr = _guarded(sys.stderr, sys.__stderr__)


def _guarded(stream: TextIO | None, original: TextIO | None) -> TextIO:
    if stream is None:  # closed by the shell
        return io.StringIO()
    if stream is original and not stream.isatty():
        raw = _Redirected(stream.fileno(), "w", closefd=False)
        stream = io.TextIOWrapper(io.BufferedWriter(raw), line_buffering=raw.fileno() == 2)
    if isinstance(stream, io.TextIOWrapper):
        stream.reconfigure(encoding="utf-8", errors="replace")
    return stream
