"""A parser or matcher that is too large to load until a visitor chooses it."""

import logging
import math
import threading
import time
from collections.abc import Callable
from concurrent.futures import Future
from typing import Generic, TypeVar

from parsers.runtime.errors import RteError

T = TypeVar("T")

#: A failure stands this long, so that all who waited see it; then a request tries again.
SECONDS_BEFORE_RETRY = 30

_log = logging.getLogger(__name__)


class OnDemand(Generic[T]):
    """Loads once, in a thread of its own, so that a page can show that it is waiting."""

    def __init__(self, name: str, load: Callable[[], T]) -> None:
        self._name, self._load = name, load
        self._lock = threading.Lock()
        self._future: Future[T] = Future()
        self._next_attempt = -math.inf

    def start(self) -> Future[T]:
        """What is being loaded, or has been. Its result raises `RteError` if that failed."""
        with self._lock:
            if time.monotonic() >= self._next_attempt:
                self._future, self._next_attempt = Future(), math.inf
                # A daemon, so that Ctrl+C does not wait for a download.
                threading.Thread(target=self._fulfil, args=(self._future,), daemon=True).start()
            return self._future

    def _fulfil(self, future: Future[T]) -> None:
        _log.info("Loading %s.", self._name)
        try:
            future.set_result(self._load())
        except Exception as error:  # whatever it is, those who wait must hear of it
            message = f"{self._name} cannot be loaded: {error}"
            _log.warning("%s", message, exc_info=not isinstance(error, RteError))
            self._next_attempt = time.monotonic() + SECONDS_BEFORE_RETRY
            future.set_exception(RteError(message))
