"""A plug-in as an adapter. It runs in a process of its own, so it can hang, exit or print without harm."""

import os
import subprocess
import sys
import threading
import weakref
from collections.abc import Iterator, Sequence
from contextlib import suppress
from queue import Empty, SimpleQueue
from typing import Any

from parsers.external import plugin_process
from parsers.external.plugin_loading import PluginSource
from parsers.external.time_limit import describe_exit, kill_with_children, time_limit, timed_out
from parsers.runtime.errors import ParseFailure, RteError
from parsers.runtime.parallel import batched
from parsers.sentence import Sentence

#: Few enough for a slow parser to finish them within the time limit.
_TEXTS_PER_CALL = 64
#: Loading may mean fetching a model, so it gets this many time limits.
_LIMITS_TO_LOAD = 10
_SECONDS_TO_LEAVE = 3


class PluginParser:
    """Has `parse_words`, `parse_k_best` and a `fingerprint` if the plug-in has them."""

    def __init__(self, source: PluginSource) -> None:
        self._source = source
        self._lock = threading.Lock()
        self._process = _Process(source, construct=True)
        self.fingerprint = self._process.fingerprint
        for method in self._process.methods:
            setattr(self, method, getattr(self, f"_{method}"))

    def parse(self, texts: Sequence[str]) -> Iterator[list[Sentence]]:
        return self._call("parse", texts)

    def _parse_k_best(self, texts: Sequence[str], k: int) -> Iterator[list[list[Sentence]]]:
        return self._call("parse_k_best", texts, k)

    def _parse_words(self, sentences: Sequence[Sentence]) -> list[Sentence]:
        parses = []
        for result in self._call("parse_words", sentences):
            if isinstance(result, ParseFailure):
                raise result
            parses += result
        return parses

    def _call(self, method: str, items: Sequence[Any], *more: Any) -> Iterator[Any]:
        for batch in batched(items, _TEXTS_PER_CALL):
            with self._lock:
                if not self._process.is_ready():
                    self._process = _Process(self._source, construct=True)
                results, error = self._process.ask((method, (batch, *more)), time_limit())
            yield from results
            if error:
                raise error


def check_import(source: PluginSource) -> None:
    """Raise an `RteError` if a plug-in cannot be imported. Its parser is not made."""
    _Process(source, construct=False)


class _Process:
    """One life of a plug-in."""

    def __init__(self, source: PluginSource, construct: bool) -> None:
        self._owner = os.getpid()
        self._child = subprocess.Popen(
            [sys.executable, "-P", "-m", plugin_process.__name__],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env={**os.environ, "PYTHONPATH": os.pathsep.join(filter(None, sys.path))},
            start_new_session=True,
        )
        weakref.finalize(self, _dismiss, self._child, self._owner)
        self._messages: SimpleQueue[Any] = SimpleQueue()
        listener = (self._child.stdout, self._messages)
        threading.Thread(target=plugin_process.receive, args=listener, daemon=True).start()
        results, error = self.ask((source, construct), time_limit() * (_LIMITS_TO_LOAD if construct else 1))
        if error:
            raise RteError(error.cause, error.remedy, error.source or source.module, error.line)
        self.methods: list[str] = results[0][0]
        self.fingerprint: str | None = results[0][1]

    def is_ready(self) -> bool:
        """A forked worker must not share its parent's pipes."""
        return self._owner == os.getpid() and self._child.poll() is None

    def ask(self, request: Any, seconds: float) -> tuple[list[Any], RteError | None]:
        """The results of a request, and the error that cut them short."""
        assert self._child.stdin
        with suppress(OSError):  # if it has died, the end of its messages says so
            plugin_process.send(self._child.stdin, request)
        results: list[Any] = []
        try:
            while message := self._messages.get(timeout=seconds):
                kind, content = message
                if kind == plugin_process.END:
                    return results, content
                results.append(content)
        except Empty:
            kill_with_children(self._child)
            return results, timed_out(seconds)
        except BaseException:  # an answer that is half read would be taken for the next request's
            kill_with_children(self._child)
            raise
        _dismiss(self._child, self._owner)
        return results, ParseFailure(f"the plug-in died: {describe_exit(self._child.returncode)}")


def _dismiss(child: subprocess.Popen[bytes], owner: int) -> None:
    """Closing its input tells the plug-in to tidy up and leave."""
    if owner != os.getpid() or not child.stdin:
        return
    with suppress(OSError):
        child.stdin.close()
    try:
        child.wait(_SECONDS_TO_LEAVE)
    except subprocess.TimeoutExpired:
        kill_with_children(child)
