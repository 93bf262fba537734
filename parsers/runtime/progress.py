"""Progress of long work, on standard error. Silent until the command line turns it on."""

import logging
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Sized
from contextlib import contextmanager
from typing import TypeVar

T = TypeVar("T")

_SECONDS_BETWEEN_LINES = 10
_log = logging.getLogger(__name__)
_bar_is_showing = False


@contextmanager
def progress(description: str, total: int | None = None) -> Iterator[Callable[[int], None]]:
    """A function to call with each amount of work done: a bar on a terminal, else a line now and then."""
    global _bar_is_showing
    if not _log.isEnabledFor(logging.INFO) or _bar_is_showing:
        yield lambda amount: None
    elif not sys.stderr.isatty():
        yield _line_reporter(description, total)
    else:
        from rich import progress as bars
        from rich.console import Console

        columns = (
            bars.TextColumn("{task.description}", markup=False),
            bars.BarColumn(),
            bars.MofNCompleteColumn(),
            bars.TimeElapsedColumn(),
        )
        _bar_is_showing = True
        try:
            with bars.Progress(
                *columns, console=Console(stderr=True), transient=True, redirect_stdout=False
            ) as bar:
                task = bar.add_task(description, total=total)
                yield lambda amount: bar.advance(task, amount)
        finally:
            _bar_is_showing = False


def track(items: Iterable[T], description: str, total: int | None = None) -> Iterator[T]:
    """The items, each counted as one step of progress."""
    with progress(description, len(items) if isinstance(items, Sized) else total) as advance:
        for item in items:
            yield item
            advance(1)


def _line_reporter(description: str, total: int | None) -> Callable[[int], None]:
    done, last_line = 0, time.monotonic()

    def advance(amount: int) -> None:
        nonlocal done, last_line
        done += amount
        if time.monotonic() - last_line >= _SECONDS_BETWEEN_LINES:
            last_line = time.monotonic()
            _log.info("%s: %s%s", description, f"{done:,}", f" of {total:,}" if total else "")

    return advance
