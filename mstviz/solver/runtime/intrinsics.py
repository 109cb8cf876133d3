"""LLVM intrinsics that numba has no name for: prefetch, bit scans, population count and atomic minimum."""

import threading
from typing import Any

from numpy.typing import NDArray

from mstviz.graph import Ids
from mstviz.solver.runtime.jit import instruction, kernel

AHEAD = 16
"""How many iterations early a loop asks for memory that it will need."""


def _prefetch(_: Any, array: Any, index: Any) -> Any:
    from llvmlite import ir
    from numba.core import cgutils, types

    def generate(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        view = context.make_array(array)(context, builder, args[0])
        row = context.cast(builder, args[1], index, types.intp)
        offset = builder.mul(row, builder.extract_value(view.strides, 0))
        address = cgutils.pointer_add(builder, view.data, offset, cgutils.voidptr_t)
        word = ir.IntType(32)
        shape = ir.FunctionType(ir.VoidType(), [cgutils.voidptr_t, word, word, word])
        function = cgutils.get_or_insert_function(builder.module, shape, "llvm.prefetch.p0")
        builder.call(function, [address, word(0), word(3), word(1)])  # For reading, into every cache level, data.
        return context.get_dummy_value()

    return types.none(array, index), generate


@instruction(_prefetch)
def prefetch(array: NDArray[Any], index: Any) -> None:
    """Start loading `array[index]` into the cache. An index out of range is harmless."""


def _highest_bit(_: Any, word: Any) -> Any:
    from numba.core import cgutils, types

    def generate(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        bits = context.cast(builder, args[0], word, types.int64)
        return builder.sub(bits.type(63), builder.ctlz(bits, cgutils.false_bit))

    return types.int64(word), generate


@instruction(_highest_bit)
def highest_bit(word: Any) -> int:
    """The position, 0 to 63, of the highest set bit of a 64-bit word, signed or not; -1 for zero."""
    return (int(word) & (2**64 - 1)).bit_length() - 1


def _count_bits(_: Any, word: Any) -> Any:
    from numba.core import types

    def generate(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return builder.ctpop(context.cast(builder, args[0], word, types.int64))

    return types.int64(word), generate


@instruction(_count_bits)
def count_bits(word: Any) -> int:
    """The number of set bits in a 64-bit word, signed or not."""
    return (int(word) & (2**64 - 1)).bit_count()


@kernel
def lowest_bit(word: Any) -> int:
    """The position of the lowest set bit of a word that is not negative; -1 for zero."""
    return highest_bit(word & -word)


_interpreting = threading.Lock()


def _write_minimum(_: Any, cells: Any, index: Any, value: Any) -> Any:
    from numba.core import cgutils, types

    def generate(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        view = context.make_array(cells)(context, builder, args[0])
        place = context.cast(builder, args[1], index, types.intp)
        cell = cgutils.get_item_pointer(context, builder, cells, view, [place])
        offered = context.cast(builder, args[2], value, types.int32)
        # Looking first spares the losers the locked instruction.
        with builder.if_then(builder.icmp_signed("<", offered, builder.load_atomic(cell, "monotonic", 4))):
            builder.atomic_rmw("min", cell, offered, "monotonic")
        return context.get_dummy_value()

    return types.none(cells, index, value), generate


@instruction(_write_minimum)
def write_minimum(cells: Ids, index: Any, value: Any) -> None:
    """Lower `cells[index]` to `value`, if that is less, in one indivisible step: the write of a MINIMUM-CRCW PRAM."""
    with _interpreting:
        cells[index] = min(cells[index], value)
