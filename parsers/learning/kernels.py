"""How hot loops are compiled: cached on disk, and free of the interpreter lock."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from parsers.learning.compilation import F, compiled

Ints = NDArray[np.integer[Any]]
Floats = NDArray[np.floating[Any]]
Flags = NDArray[np.bool_]

# Sums may be reordered, so that they vectorise; infinities keep their meaning.
_REORDERED_SUMS = {"reassoc", "contract", "nsz"}


def kernel(function: F) -> F:
    """An ordinary hot loop."""
    return compiled(function)


def vector_kernel(function: F) -> F:
    """A kernel for long floating-point sums, whose last digits may differ between processors."""
    return compiled(function, fastmath=_REORDERED_SUMS)


def inner_kernel(function: F) -> F:
    """A kernel that makes no array. It is inlined, and spared the atomic reference counts of arrays."""
    return compiled(function, forceinline=True, no_cfunc_wrapper=True, _nrt=False)
