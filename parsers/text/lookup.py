"""Hash tables of 64-bit keys, which are filled and searched an array at a time."""

import numpy as np

from parsers.learning.hashing import slot
from parsers.learning.kernels import Flags, Ints, kernel

MISSING = -1


class Lookup:
    """Finds keys in an array of them."""

    def __init__(self, keys: Ints) -> None:
        self._keys, self._bits = keys, (2 * len(keys) + 1).bit_length()
        self._slots = np.full(1 << self._bits, MISSING, np.int32)
        #: Where each of the keys first stands.
        self.firsts = self._search(keys, is_filling=True)

    def find(self, keys: Ints) -> Ints:
        """Where each key first stands, or `MISSING`."""
        return self._search(keys, is_filling=False)

    def has(self, keys: Ints) -> Flags:
        found: Flags = self.find(keys) != MISSING
        return found

    def _search(self, keys: Ints, is_filling: bool) -> Ints:
        places = np.empty(len(keys), np.int64)
        _probe(self._slots, self._bits, self._keys, keys, is_filling, places)
        return places


def distinct(keys: Ints) -> tuple[Ints, Ints]:
    """Where each different key first stands, and for every key which of those it is."""
    places = Lookup(keys).firsts
    is_first = places == np.arange(len(keys))
    return np.flatnonzero(is_first), (is_first.cumsum() - 1)[places]


@kernel
def _probe(slots: Ints, bits: int, known: Ints, keys: Ints, is_filling: bool, places: Ints) -> None:
    """Linear probing. A slot holds a place in `known`."""
    for index in range(len(keys)):
        at = slot(keys[index], bits)
        while slots[at] != MISSING and known[slots[at]] != keys[index]:
            at = (at + 1) & (len(slots) - 1)
        if is_filling and slots[at] == MISSING:
            slots[at] = index
        places[index] = slots[at]
