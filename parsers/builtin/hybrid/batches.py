"""A batch of tagged sentences, and possible arcs in it, as flat arrays."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from parsers.learning.kernels import Ints
from parsers.learning.labeller import sequence_bounds
from parsers.sentence import ROOT, Sentence

#: The row of the root: the last of any array that has an entry for it after those of the words.
ROOT_ROW = -1


class Arcs(NamedTuple):
    """Words are rows, counted through the whole batch."""

    dependents: Ints
    heads: Ints

    @property
    def offsets(self) -> Ints:
        """How far the dependent is to the right of its head; 0 below the root."""
        return np.where(self.heads == ROOT_ROW, 0, self.dependents - self.heads)


class Batch:
    """Sentences that have words, laid end to end."""

    def __init__(self, sentences: Sequence[Sentence]) -> None:
        self.sentences = sentences
        self.tokens = [token for sentence in sentences for token in sentence.tokens]
        self.bounds = sequence_bounds([len(sentence) for sentence in sentences])
        lengths = np.diff(self.bounds)
        #: For each word, the row of its sentence's first word, and that sentence's length.
        self.firsts, self.lengths = np.repeat(self.bounds[:-1], lengths), np.repeat(lengths, lengths)
        #: Where each word's arcs start among `all_arcs`.
        self.arc_starts = np.concatenate([[0], np.cumsum(self.lengths + 1)])

    def arcs(self, dependents: Ints, heads: Ints) -> Arcs:
        """Arcs from these rows to the words with these numbers in their own sentences."""
        return Arcs(dependents, np.where(heads == ROOT, ROOT_ROW, self.firsts[dependents] + heads - 1))

    def tree_arcs(self, parses: Sequence[Sentence]) -> Arcs:
        """The arcs of some parses of these sentences."""
        return self.arcs(np.arange(len(self.tokens)), np.array([t.head for s in parses for t in s.tokens]))

    def all_arcs(self) -> Arcs:
        """For each word, an arc to the root and to each word of its sentence, itself included."""
        dependents = np.repeat(np.arange(len(self.tokens)), self.lengths + 1)
        return self.arcs(dependents, np.arange(len(dependents)) - self.arc_starts[dependents])

    def indices(self, arcs: Arcs) -> Ints:
        """Where some arcs are among `all_arcs`."""
        numbers = np.where(arcs.heads == ROOT_ROW, ROOT, arcs.heads - self.firsts[arcs.dependents] + 1)
        return np.asarray(self.arc_starts[arcs.dependents] + numbers)
