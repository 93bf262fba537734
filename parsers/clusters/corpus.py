"""A raw text as numbers, from which clusters are learnt."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from parsers.learning.kernels import Ints
from parsers.text.spelling import normal_form


@dataclass(frozen=True, slots=True)
class Corpus:
    """Sentences laid end to end."""

    #: How often each word occurs, the commonest first. A word's number is its index here.
    counts: dict[str, int]
    words: Ints
    lengths: Ints

    @classmethod
    def of(cls, sentences: Sequence[Sequence[str]], least_count: int, stand_in: Callable[[str], str]) -> Self:
        """Words are taken in their normal forms, and `stand_in` gives what replaces a rarer one."""
        spellings = Counter(word for sentence in sentences for word in sentence)
        normal = _totals(spellings, {word: normal_form(word) for word in spellings})
        entries = {
            word: form if normal[form := normal_form(word)] >= least_count else stand_in(word)
            for word in spellings
        }
        counts = dict(_totals(spellings, entries).most_common())
        number = {entry: index for index, entry in enumerate(counts)}
        words = np.fromiter((number[entries[word]] for sentence in sentences for word in sentence), np.int64)
        return cls(counts, words, np.array([len(sentence) for sentence in sentences if sentence], np.int64))

    def bigrams(self) -> tuple[Ints, Ints]:
        """Each word and the next. The edge of a sentence is a word too, with the number after the last."""
        edges = np.concatenate([[0], self.lengths.cumsum()])
        stream = np.insert(self.words, edges, len(self.counts))
        return stream[:-1], stream[1:]


def _totals(counts: Counter[str], group_of: dict[str, str]) -> Counter[str]:
    totals: Counter[str] = Counter()
    for word, count in counts.items():
        totals[group_of[word]] += count
    return totals
