"""How long a parser from outside may stay silent, and how it is stopped."""

import math
import os
import signal
import subprocess
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Any

from parsers.runtime.errors import ParseFailure, RteError

VARIABLE = "RTE_PARSER_TIMEOUT"
_DEFAULT_SECONDS = 30.0
_MOST_SECONDS = 1e6


class _Alarm(BaseException):
    """Not an `Exception`, which the interrupted parser might catch."""


def time_limit() -> float:
    """The seconds that a parser has for its next result."""
    setting = os.environ.get(VARIABLE) or _DEFAULT_SECONDS
    try:
        seconds = float(setting)
    except ValueError:
        seconds = math.nan
    if not seconds > 0:
        raise RteError(f"{VARIABLE} is '{setting}'", "Set it to a number of seconds, such as 120.")
    return min(seconds, _MOST_SECONDS)


def timed_out(seconds: float) -> ParseFailure:
    return ParseFailure(f"no answer within the time limit of {seconds:g} s", f"{VARIABLE} sets another.")


def describe_exit(status: int) -> str:
    """How a process ended."""
    return f"it was killed by signal {-status}" if status < 0 else f"it exited with status {status}"


def kill_with_children(process: subprocess.Popen[bytes]) -> None:
    """End a process that leads a session of its own, and whatever it started."""
    if hasattr(os, "killpg"):
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(process.pid, signal.SIGKILL)
    process.kill()
    process.wait()


@contextmanager
def alarm() -> Iterator[Callable[[], Any]]:
    """Interrupt the block at the time limit; the function given restarts the clock.

    Only the main thread of a Unix process can be interrupted, and only if its timer is free.
    """
    is_main = threading.current_thread() is threading.main_thread()
    if not (is_main and hasattr(signal, "setitimer")) or signal.getitimer(signal.ITIMER_REAL)[0]:
        yield lambda: None
        return
    seconds = time_limit()

    def interrupt(*_: object) -> None:
        raise _Alarm

    def restart() -> None:
        signal.setitimer(signal.ITIMER_REAL, seconds)

    previous = signal.signal(signal.SIGALRM, interrupt)
    try:
        restart()
        yield restart
    except _Alarm:
        raise timed_out(seconds) from None
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, previous or signal.SIG_DFL)
