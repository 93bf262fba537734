"""The shipped lexicon: synonyms, hypernyms, antonyms, derivations and regions from WordNet.

An entry is a lower-case lemma and a word class, as in `dog/n` or `give up/v`. No sense is disambiguated:
each question is put to an entry's commonest senses.
"""

from bisect import bisect_left
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path

import numpy as np

from parsers.learning.model_files import Model, load_model, unpack_strings

SHIPPED_MODELS = Path(__file__).parent.parent / "models"
COMMON_SENSES = 4


@dataclass(frozen=True, slots=True)
class Senses:
    """What WordNet says of one entry, as sets of synset numbers. All are empty for an unknown entry."""

    all: frozenset[int]
    first: frozenset[int]
    common: frozenset[int]
    #: One step above the common senses, and any number of steps.
    parents: frozenset[int]
    broader: frozenset[int]
    #: One step above any sense.
    any_parents: frozenset[int]
    #: The first sense and all above it.
    kinds: frozenset[int]
    #: The places that it lies in.
    regions: frozenset[int]
    opposites: frozenset[int]
    #: Entries with the same root: `invent/v` for `inventor/n`, `italy/n` for `italian/a`.
    derivations: frozenset[str]
    #: All the synsets above in one, to reject most pairs of words by one test.
    near: frozenset[int]


class _Table:
    """For each number a short list of numbers."""

    def __init__(self, model: Model, name: str) -> None:
        lengths = model.arrays[f"{name}_lengths"]
        self._starts = np.concatenate([[0], np.cumsum(lengths, dtype=np.int64)]).data
        self._values = np.ascontiguousarray(model.arrays[f"{name}_bytes"].T).view("<u4").ravel().data

    def __getitem__(self, row: int) -> list[int]:
        return self._values[self._starts[row] : self._starts[row + 1]].tolist()

    def step(self, rows: Iterable[int]) -> frozenset[int]:
        return frozenset([target for row in rows for target in self[row]])

    def reach(self, rows: Iterable[int]) -> frozenset[int]:
        """All that one or more steps lead to."""
        found, pending = set(), list(rows)
        for row in pending:
            for target in self[row]:
                if target not in found:
                    found.add(target)
                    pending.append(target)
        return frozenset(found)


class Lexicon:
    """Look-up in the arrays made by `building.build_lexicon`."""

    def __init__(self, model: Model) -> None:
        self._entries = unpack_strings(model.arrays["entries"])
        self._counts = _Table(model, "counts")
        self._senses, self._broader, self._regions, self._opposites, self._derivations = (
            _Table(model, name) for name in ("senses", "broader", "regions", "opposites", "derivations")
        )

    def __contains__(self, entry: str) -> bool:
        return bool(self._rows(entry))

    def senses(self, entry: str) -> Senses:
        rows = self._rows(entry)
        synsets = [synset for row in rows for synset in self._senses[row]]
        first, common = frozenset(synsets[:1]), frozenset(synsets[:COMMON_SENSES])
        broader, regions = self._broader.reach(common), self._regions.reach(common)
        any_parents = self._broader.step(synsets)
        opposites = self._opposites.step(common)
        return Senses(
            all=frozenset(synsets),
            first=first,
            common=common,
            parents=self._broader.step(common),
            broader=broader,
            any_parents=any_parents,
            kinds=first | self._broader.reach(first),
            regions=regions,
            opposites=opposites,
            derivations=frozenset(self._entries[row] for row in self._derivations.step(rows)),
            near=broader.union(synsets, regions, opposites, any_parents),
        )

    def shares_of_use(self, specific: str, general: str) -> tuple[float, float]:
        """For each entry, the share of its uses that are in a sense by which the one implies the other."""
        narrow, broad = self._shares(specific), self._shares(general)
        covering = {sense: broad.keys() & {sense, *self._broader.reach([sense])} for sense in narrow}
        return (
            sum(share for sense, share in narrow.items() if covering[sense]),
            sum(
                share for sense, share in broad.items() if any(sense in found for found in covering.values())
            ),
        )

    def _shares(self, entry: str) -> dict[int, float]:
        """The counts of its senses, smoothed by their rank."""
        weights = {
            sense: count + 1 / rank
            for row in self._rows(entry)
            for rank, (sense, count) in enumerate(zip(self._senses[row], self._counts[row], strict=True), 1)
        }
        total = sum(weights.values())
        return {sense: weight / total for sense, weight in weights.items()}

    def _rows(self, entry: str) -> list[int]:
        row = bisect_left(self._entries, entry)
        return [row] if self._entries[row : row + 1] == [entry] else []


@cache
def shipped_lexicon() -> Lexicon:
    """The lexicon that comes with the package."""
    return Lexicon(load_model(SHIPPED_MODELS / "lexicon", "lexicon"))


@lru_cache(maxsize=1 << 14)
def senses_of(entry: str) -> Senses:
    """An entry of the shipped lexicon."""
    return shipped_lexicon().senses(entry)


@lru_cache(maxsize=1 << 16)
def is_a(entry: str, *kinds: str) -> bool:
    """Whether an entry's first sense falls under the first sense of any of these."""
    above = senses_of(entry).kinds
    return any(not above.isdisjoint(senses_of(kind).first) for kind in kinds)
