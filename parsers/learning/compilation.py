"""Compiles with numba, says so when that keeps the user waiting, and treats its cache as a mere saving."""

import logging
import zlib
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
from numba.core.caching import FunctionCache

F = TypeVar("F", bound=Callable[..., Any])

_log = logging.getLogger(__name__)


def compiled(function: F, **options: object) -> F:
    """The function, compiled on its first call. It keeps its signature for the type checker."""
    dispatcher = numba.njit(nogil=True, error_model="numpy", **options)(function)
    with suppress(RuntimeError):  # there is no folder to write to, so every run compiles
        dispatcher._cache = _ForgivingCache(function)
    return cast(F, dispatcher)


class _ForgivingCache(FunctionCache):  # type: ignore[misc]
    """With `cache=True`, a damaged file or a full disk would stop the program."""

    def __init__(self, function: Callable[..., Any]) -> None:
        super().__init__(function)
        # numba watches a kernel's own file only, and crashes once one that it calls has changed.
        self._cache_file._source_stamp = (self._cache_file._source_stamp, _checksum_of_all_kernels())

    def load_overload(self, signature: Any, context: Any) -> Any:
        try:
            found = super().load_overload(signature, context)
        except Exception:  # unpickling damaged data can raise anything
            found = None
            with suppress(OSError):
                self.flush()
        if found is None:
            _announce_compilation()
        return found

    def save_overload(self, signature: Any, result: Any) -> None:
        with suppress(OSError):
            super().save_overload(signature, result)


@cache
def _checksum_of_all_kernels() -> int:
    sources = (path.read_bytes() for path in sorted(Path(__file__).parent.parent.rglob("*.py")))
    return zlib.crc32(b"".join(source for source in sources if b"kernel" in source))


@cache
def _announce_compilation() -> None:
    _log.info("Compiling inner loops for this machine. That can take a minute, but is done once for each.")
