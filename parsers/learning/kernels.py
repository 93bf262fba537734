"""How hot loops are compiled: cached on disk, and free of the interpreter lock."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numpy.typing import NDArray

F = TypeVar("F", bound=Callable[..., Any])

Ints = NDArray[np.integer[Any]]
Floats = NDArray[np.floating[Any]]
Flags = NDArray[np.bool_]

# Sums may be reordered, so that they vectorise; infinities keep their meaning.
_REORDERED_SUMS = {"reassoc", "contract", "nsz"}


def kernel(function: F) -> F:
    """Compile a function on its first call, keeping its signature for the type checker."""
    return cast(F, numba.njit(cache=True, nogil=True, error_model="numpy")(function))


def vector_kernel(function: F) -> F:
    """A kernel for long floating-point sums, whose last digits may differ between processors."""
    return cast(
        F, numba.njit(cache=True, nogil=True, error_model="numpy", fastmath=_REORDERED_SUMS)(function)
    )
