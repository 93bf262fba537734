"""How hot loops are compiled: cached on disk, and free of the interpreter lock."""

from typing import Any

import numba
import numpy as np
from llvmlite import ir
from numba.core import cgutils
from numba.extending import intrinsic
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


@intrinsic  # type: ignore[untyped-decorator]
def prefetch(typing_context: Any, array: Any, index: Any) -> Any:
    """In a kernel, `prefetch(array, index)` starts loading an item that will soon be read."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        data = context.make_array(signature.args[0])(context, builder, arguments[0]).data
        address = builder.bitcast(builder.gep(data, [arguments[1]]), cgutils.voidptr_t)
        flag = cgutils.int32_t
        declaration = ir.FunctionType(ir.VoidType(), [address.type, flag, flag, flag])
        llvm_prefetch = cgutils.get_or_insert_function(builder.module, declaration, "llvm.prefetch.p0")
        builder.call(llvm_prefetch, [address, flag(0), flag(3), flag(1)])  # to read, into all caches, as data
        return context.get_dummy_value()

    return numba.void(array, index), generate
