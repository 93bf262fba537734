"""The feature hasher. Stored models depend on every constant here."""

import zlib
from collections.abc import Callable, Iterable
from operator import itemgetter

from parsers.learning.kernels import kernel

_ODD_MULTIPLIER = -0x61C8864680B583EB  # 2**64 over the golden ratio, as a signed integer


def hash_text(text: str) -> int:
    """A string as a 32-bit value, the same in every process. Strings are hashed before any hot loop."""
    return zlib.crc32(text.encode("utf-8", "surrogatepass"))


def slice_hasher(*slices: slice) -> Callable[[str], Iterable[int]]:
    """A function that gives the `hash_text` of each of several slices of a string, sooner."""
    cut = itemgetter(*slices)
    return lambda text: map(zlib.crc32, cut(text.encode())) if text.isascii() else map(hash_text, cut(text))


@kernel
def combine(key: int, value: int) -> int:
    """The key of a conjunction with one more value. Start from the template's number."""
    mixed = (key * 31 + value + 1) * _ODD_MULTIPLIER
    return mixed ^ (mixed >> 29)


@kernel
def slot(key: int, bits: int) -> int:
    """Where a key falls in a table of 2**bits entries."""
    return ((key * _ODD_MULTIPLIER) >> (64 - bits)) & ((1 << bits) - 1)
