"""A column of a batch, in which work is done once for each different value rather than for each word."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import compress, count
from typing import TYPE_CHECKING, Any, TypeVar

import numpy as np

if TYPE_CHECKING:
    from parsers.learning.kernels import Flags, Ints

V = TypeVar("V")
W = TypeVar("W")


@dataclass(frozen=True, eq=False)
class Column(Sequence[V]):
    """Item i is `values[codes[i]]`. A value may be listed twice, or be no item's."""

    values: Sequence[V]
    codes: Ints

    @classmethod
    def of(cls, items: Iterable[V]) -> Column[V]:
        numbers: dict[V, int] = defaultdict(count().__next__)
        codes = np.fromiter(map(numbers.__getitem__, items), np.int64)
        return cls(list(numbers), codes)

    def __len__(self) -> int:
        return len(self.codes)

    def __iter__(self) -> Iterator[V]:
        return map(self.values.__getitem__, self.codes.tolist())

    def __getitem__(self, rows: Any) -> Any:
        """An item, or the column of a slice or an array of rows."""
        codes = self.codes[rows]
        return Column(self.values, codes) if codes.ndim else self.values[codes]

    def map(self, function: Callable[[V], W]) -> Column[W]:
        return Column(list(map(function, self.values)), self.codes)

    def numbers(self, function: Callable[[V], int]) -> Ints:
        """What a function gives for each item."""
        return np.fromiter(map(function, self.values), np.int64)[self.codes]

    def where(self, test: Callable[[V], object]) -> Flags:
        """Whether each item passes a test."""
        return np.fromiter(map(test, self.values), np.bool_)[self.codes]

    def compact(self) -> Column[V]:
        """Without the values that no item has."""
        is_used = np.bincount(self.codes, minlength=len(self.values)) > 0
        return Column(list(compress(self.values, is_used.tolist())), (is_used.cumsum() - 1)[self.codes])

    def replaced(self, items: dict[int, V]) -> Column[V]:
        """With other items in some rows."""
        if not items:
            return self
        codes = self.codes.copy()
        codes[list(items)] = len(self.values) + np.arange(len(items))
        return Column([*self.values, *items.values()], codes)
