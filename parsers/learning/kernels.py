"""How hot loops are compiled: by numba, free of the interpreter lock, and once for each installation.

numba's own cache watches only a kernel's own file, loads the whole compiler to read a kernel, and lets two
processes write at once; a damaged cache or a full disk stops the program. It has no public way to mend these,
nor to turn off reference counts. So this file, and no other, uses its private names.
tests/parsers/learning/test_kernels.py fails if one goes.
"""

import logging
import sys
import time
import zlib
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import cache, partial
from pathlib import Path
from types import ModuleType
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numba.core.caching import FunctionCache
from numba.core.compiler_lock import global_compiler_lock
from numba.core.extending import _Intrinsic
from numba.core.runtime import rtsys
from numba.cpython import hashing  # noqa: F401  # defines symbols that a stored kernel may link to
from numba.extending import is_jitted
from numpy.typing import NDArray

from parsers.runtime.cache import cache_folder

F = TypeVar("F", bound=Callable[..., Any])
Ints = NDArray[np.integer[Any]]
Floats = NDArray[np.floating[Any]]
Flags = NDArray[np.bool_]

# Sums may be reordered, so that they vectorise; infinities keep their meaning.
_REORDERED_SUMS = {"reassoc", "contract", "nsz"}
#: Another process compiles a kernel in seconds, unless it was suspended meanwhile.
_SECONDS_TO_WAIT = 60
_log = logging.getLogger(__name__)


def kernel(function: F, **options: object) -> F:
    """An ordinary hot loop, compiled on its first call. It keeps its signature for the type checker."""
    dispatcher = numba.njit(nogil=True, error_model="numpy", no_cfunc_wrapper=True, **options)(function)
    if is_jitted(dispatcher):  # NUMBA_DISABLE_JIT leaves it a function
        checksum = _checksum(sys.modules[function.__module__])  # now: the file may change while we run
        dispatcher.compile = partial(_load_or_compile, dispatcher, checksum)
    return cast(F, dispatcher)


def vector_kernel(function: F) -> F:
    """A kernel for long floating-point sums, whose last digits may differ between processors."""
    return kernel(function, fastmath=_REORDERED_SUMS)


def inner_kernel(function: F) -> F:
    """A kernel that makes no array. It is inlined, and spared the atomic reference counts of arrays."""
    return kernel(function, forceinline=True, _nrt=False)


def _load_or_compile(dispatcher: Any, checksum: int, argument_types: tuple[Any, ...]) -> Any:
    """numba calls this for each new set of argument types."""
    # Otherwise `f(0)` and `f(count)`, within a kernel, would each compile `f`.
    signature = tuple(map(numba.types.unliteral, argument_types))
    with global_compiler_lock, ExitStack() as held:
        if stored := _cache_of(dispatcher.py_func, checksum):
            dispatcher._cache = stored
            held.enter_context(_turn(stored.lock_file))
        return type(dispatcher).compile(dispatcher, signature)


class _ForgivingCache(FunctionCache):  # type: ignore[misc]
    def __init__(self, function: Callable[..., Any], checksum: int) -> None:
        super().__init__(function)
        self._cache_file._source_stamp = checksum
        self.lock_file = Path(self.cache_path, f"{self._impl.filename_base}.lock")

    def load_overload(self, signature: Any, context: Any) -> Any:
        # Stored code needs the allocator alone. The rest that numba would load, scipy too, is for compiling.
        rtsys.initialize(context)
        try:
            found = self._load_overload(signature, context)
        except Exception:  # unpickling damaged data can raise anything
            found = None
            with suppress(OSError):
                self.flush()
        if found is None:
            _say_once(
                logging.INFO, "Compiling the inner loops that this needs. They are kept for later runs."
            )
        return found

    def save_overload(self, signature: Any, result: Any) -> None:
        with suppress(OSError):
            super().save_overload(signature, result)


@cache
def _cache_of(function: Callable[..., Any], checksum: int) -> _ForgivingCache | None:
    """In the first folder that can be written: `NUMBA_CACHE_DIR`, the code's, numba's for the user, ours."""
    with suppress(RuntimeError):
        return _ForgivingCache(function, checksum)
    numba.config.CACHE_DIR = str(cache_folder() / "kernels")
    with suppress(RuntimeError):
        return _ForgivingCache(function, checksum)
    _say_once(
        logging.WARNING,
        "Compiling inner loops, as every run must while no cache can be written. Set RTE_CACHE to a folder.",
    )
    return None


@contextmanager
def _turn(lock_file: Path) -> Iterator[None]:
    """Wait while another process compiles the same kernel. Where files cannot be locked, both compile it."""
    with ExitStack() as held:
        with suppress(ImportError, OSError):
            import fcntl

            stream = held.enter_context(lock_file.open("ab"))
            deadline = time.monotonic() + _SECONDS_TO_WAIT
            while time.monotonic() < deadline:
                with suppress(BlockingIOError):
                    fcntl.flock(stream, fcntl.LOCK_EX | fcntl.LOCK_NB)
                    held.callback(fcntl.flock, stream, fcntl.LOCK_UN)  # a forked child may keep the file open
                    break
                time.sleep(0.02)
        yield


@cache
def _checksum(module: ModuleType) -> int:
    """Changes with a module's source, and with the kernels, named tuples and numbers that it imports."""
    package = module.__name__.partition(".")[0]
    parts: list[object] = [Path(str(path)).read_bytes() for path in (module.__file__, __file__)]
    for value in list(vars(module).values()):
        if isinstance(value, int | float | np.number):
            parts.append(value)
        elif isinstance(value, type) and issubclass(value, tuple):
            parts.append(getattr(value, "_fields", ()))
        elif _is_compiled(value) and value.__module__ != module.__name__:
            parts.append(_checksum(sys.modules[value.__module__]))
        elif isinstance(value, ModuleType) and value.__name__.startswith(f"{package}."):
            parts.append(_checksum(value) if any(map(_is_compiled, vars(value).values())) else 0)
    return zlib.crc32(repr(parts).encode())


def _is_compiled(value: object) -> bool:
    return is_jitted(value) or isinstance(value, _Intrinsic)


@cache
def _say_once(level: int, message: str) -> None:
    _log.log(level, message)
