"""How hot loops are compiled: by numba, free of the interpreter lock, and cached on disk.

numba's own cache watches only a kernel's own file, and a damaged cache or a full disk stops the program. It
has no public way to mend either, nor to turn off reference counts. So this file, and no other, uses three
private names: `_cache`, `_source_stamp` and `_nrt`. tests/parsers/learning/test_kernels.py fails if one goes.
"""

import logging
import sys
import zlib
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from types import ModuleType
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numba.core.caching import FunctionCache
from numba.extending import is_jitted
from numpy.typing import NDArray

F = TypeVar("F", bound=Callable[..., Any])
Ints = NDArray[np.integer[Any]]
Floats = NDArray[np.floating[Any]]
Flags = NDArray[np.bool_]

# Sums may be reordered, so that they vectorise; infinities keep their meaning.
_REORDERED_SUMS = {"reassoc", "contract", "nsz"}
_COMPILED_INTO_ANY_KERNEL = (Path(__file__), Path(__file__).with_name("instructions.py"))
_log = logging.getLogger(__name__)


def kernel(function: F, **options: object) -> F:
    """An ordinary hot loop, compiled on its first call. It keeps its signature for the type checker."""
    dispatcher = numba.njit(nogil=True, error_model="numpy", **options)(function)
    with suppress(RuntimeError):  # there is no folder to write to, so every run compiles
        dispatcher._cache = _ForgivingCache(function)
    return cast(F, dispatcher)


def vector_kernel(function: F) -> F:
    """A kernel for long floating-point sums, whose last digits may differ between processors."""
    return kernel(function, fastmath=_REORDERED_SUMS)


def inner_kernel(function: F) -> F:
    """A kernel that makes no array. It is inlined, and spared the atomic reference counts of arrays."""
    return kernel(function, forceinline=True, no_cfunc_wrapper=True, _nrt=False)


class _ForgivingCache(FunctionCache):  # type: ignore[misc]
    def __init__(self, function: Callable[..., Any]) -> None:
        super().__init__(function)
        self._cache_file._source_stamp = _checksum(sys.modules[function.__module__])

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
def _checksum(module: ModuleType) -> int:
    """Changes with a module's source, and with the kernels, named tuples and numbers that it imports."""
    package = module.__name__.partition(".")[0]
    parts: list[object] = [
        path.read_bytes() for path in (Path(str(module.__file__)), *_COMPILED_INTO_ANY_KERNEL)
    ]
    for value in list(vars(module).values()):
        if isinstance(value, int | float):
            parts.append(value)
        elif isinstance(value, type) and issubclass(value, tuple):
            parts.append(getattr(value, "_fields", ()))
        elif is_jitted(value) and value.__module__ != module.__name__:
            parts.append(_checksum(sys.modules[value.__module__]))
        elif isinstance(value, ModuleType) and value.__name__.startswith(f"{package}."):
            parts.append(_checksum(value) if any(map(is_jitted, vars(value).values())) else 0)
    return zlib.crc32(repr(parts).encode())


@cache
def _announce_compilation() -> None:
    _log.info("Compiling inner loops for this machine. That can take a minute, but is done once for each.")
