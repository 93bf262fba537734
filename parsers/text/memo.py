"""Work done once for each word type rather than for each word."""

import struct
from collections.abc import Callable, Hashable, Iterable
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

K = TypeVar("K", bound=Hashable)
V = TypeVar("V")

#: How many entries a cache holds.
CACHED_TYPES = 1 << 17


class _Memo(dict[K, V]):
    __slots__ = ("_function",)

    def __init__(self, function: Callable[[K], V]) -> None:
        self._function = function

    def __missing__(self, key: K) -> V:
        if len(self) >= CACHED_TYPES:
            self.clear()
        value = self[key] = self._function(key)
        return value


def memoised(function: Callable[[K], V]) -> Callable[[K], V]:
    """A function behind a cache that starts afresh when full. A hit takes half the time of `lru_cache`'s."""
    return _Memo(function).__getitem__


def memoised_rows(
    row_of: Callable[[K], Iterable[int]], width: int
) -> Callable[[Iterable[K]], NDArray[np.uint32]]:
    """From a function that gives a key's row of hashes, one that gives the table of many keys."""
    pack = struct.Struct(f"{width}I").pack  # bytes take a tenth of a list's room, and join quickly
    packed: Callable[[K], bytes] = memoised(lambda key: pack(*row_of(key)))

    def table(keys: Iterable[K]) -> NDArray[np.uint32]:
        rows = list(map(packed, keys))
        return np.frombuffer(bytearray().join(rows), np.uint32).reshape(len(rows), width)

    return table
