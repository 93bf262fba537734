"""Work done once for each word type rather than for each word."""

from collections.abc import Callable, Hashable
from typing import TypeVar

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
