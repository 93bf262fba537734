"""Processor instructions that kernels need, and that numba does not emit by itself."""

from typing import Any

import numba
from llvmlite import ir
from numba.core import cgutils
from numba.extending import intrinsic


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


def column_adder(lanes: int) -> Any:
    """For kernels, `add(table, starts, first, sums)`, which adds up `lanes` columns in one vector register.

    For each column c from `first` on, `sums[c]` becomes the sum of `table[start + c]` over the starts.
    The arrays are contiguous and hold signed integers.
    """

    def add(typing_context: Any, table: Any, starts: Any, first: Any, sums: Any) -> Any:
        return numba.void(table, starts, numba.intp, sums), generate

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        types, view = signature.args, context.make_array
        table, starts, sums = (view(types[n])(context, builder, arguments[n]) for n in (0, 1, 3))
        table_item, sum_item = (context.get_data_type(types[n].dtype) for n in (0, 3))
        row_type, sum_type = ir.VectorType(table_item, lanes), ir.VectorType(sum_item, lanes)
        first = arguments[2]
        total = cgutils.alloca_once_value(builder, ir.Constant(sum_type, None))
        with cgutils.for_range(builder, starts.nitems) as loop:
            start = builder.add(builder.load(builder.gep(starts.data, [loop.index])), first)
            address = builder.bitcast(builder.gep(table.data, [start]), row_type.as_pointer())
            row = builder.sext(builder.load(address, align=1), sum_type)
            builder.store(builder.add(builder.load(total), row), total)
        address = builder.bitcast(builder.gep(sums.data, [first]), sum_type.as_pointer())
        builder.store(builder.load(total), address, align=1)
        return context.get_dummy_value()

    return intrinsic(add)
