"""Processor instructions that kernels need, and that numba does not emit by itself."""

from functools import partial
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


#: A tile is filled in strips two registers wide. Ten sums leave enough of AVX2's sixteen for the factors.
TILE_ROWS, TILE_COLUMNS = 5, 32
#: By processor feature, the best first: the sums in a register, and the instruction that multiplies pairs.
_MULTIPLIERS = {"+avx512bw": (16, "llvm.x86.avx512.pmaddw.d.512"), "+avx2": (8, "llvm.x86.avx2.pmadd.wd")}


@intrinsic  # type: ignore[untyped-decorator]
def multiply_tile(typing_context: Any, inputs: Any, weights: Any, sums: Any, row: Any, panel: Any) -> Any:
    """In a kernel, `multiply_tile(inputs, weights, sums, row, panel)` fills one tile of a matrix product.

    `inputs[row, 2 × pair]` and `weights[panel, pair, TILE_COLUMNS, 2]` hold 16-bit integers, and
    `sums[row, panel × TILE_COLUMNS]` 32-bit ones. All are contiguous, with `TILE_ROWS` rows from `row` on.
    """

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        inputs, weights, sums = (
            context.make_array(signature.args[n])(context, builder, arguments[n]) for n in range(3)
        )
        (first, panel), number = arguments[3:], cgutils.intp_t
        pairs = builder.extract_value(weights.shape, 1)
        features = context.codegen().magic_tuple()[2].split(",")
        lanes, instruction = next((own for name, own in _MULTIPLIERS.items() if name in features), (8, ""))
        sum_type, pair_type = ir.VectorType(ir.IntType(32), lanes), ir.VectorType(ir.IntType(16), 2 * lanes)
        add_products = partial(_add_products_by, instruction) if instruction else _add_products_anywhere

        def pointer(array: Any, row: Any, item: Any) -> Any:
            offset = builder.mul(row, builder.extract_value(array.strides, 0))
            return cgutils.pointer_add(builder, array.data, offset, item.as_pointer())

        rows = [builder.add(first, number(row)) for row in range(TILE_ROWS)]
        width = number(TILE_COLUMNS // lanes)
        for strip in range(0, TILE_COLUMNS // lanes, 2):
            parts = number(strip), number(strip + 1)
            totals = [[cgutils.alloca_once_value(builder, sum_type(None)) for _ in parts] for _ in rows]
            with cgutils.for_range(builder, pairs) as loop:
                line = builder.gep(pointer(weights, panel, pair_type), [builder.mul(loop.index, width)])
                columns = [builder.load(builder.gep(line, [part]), align=2) for part in parts]
                for row, own in zip(rows, totals, strict=True):
                    place = builder.gep(pointer(inputs, row, sum_type.element), [loop.index])
                    pair = builder.load(place, align=2)
                    for total, column in zip(own, columns, strict=True):
                        builder.store(add_products(builder, builder.load(total), pair, column), total)
            for row, own in zip(rows, totals, strict=True):
                line = builder.gep(pointer(sums, row, sum_type), [builder.mul(panel, width)])
                for part, total in zip(parts, own, strict=True):
                    builder.store(builder.load(total), builder.gep(line, [part]), align=4)
        return context.get_dummy_value()

    return numba.void(inputs, weights, sums, numba.intp, numba.intp), generate


def _add_products_by(instruction: str, builder: Any, total: Any, pair: Any, columns: Any) -> Any:
    """To each lane, add the products of a pair of inputs with that column's pair of weights."""
    declaration, zeros = ir.FunctionType(total.type, [columns.type] * 2), total.type(None)
    multiply = cgutils.get_or_insert_function(builder.module, declaration, instruction)
    lanes = builder.insert_element(zeros, pair, cgutils.int32_t(0))
    repeated = builder.bitcast(builder.shuffle_vector(lanes, lanes, zeros), columns.type)
    return builder.add(total, builder.call(multiply, [repeated, columns]))


def _add_products_anywhere(builder: Any, total: Any, pair: Any, columns: Any) -> Any:
    """The same sums from widening products, which Arm has as one instruction."""
    inputs, wide = builder.bitcast(pair, ir.VectorType(columns.type.element, 2)), total.type
    for half in (0, 1):
        repeated = builder.shuffle_vector(inputs, inputs, wide([half] * wide.count))
        weights = builder.shuffle_vector(columns, columns, wide(list(range(half, 2 * wide.count, 2))))
        total = builder.add(total, builder.mul(builder.sext(repeated, wide), builder.sext(weights, wide)))
    return total
