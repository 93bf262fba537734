"""Sentences laid end to end, so that one call of a kernel serves many.

A batch has a row for each sentence's root, followed by one for each of its words, and a last row that stands
for no word. A forest is an array of each row's head; the head of a row that is no word is the last row.
"""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from parsers.learning.kernels import Ints
from parsers.sentence import Sentence

Batch = Sequence[Sentence]


class GoldBatch(NamedTuple):
    """A batch to learn from."""

    words: Ints
    roots: Ints
    forest: Ints


def roots_of(batch: Batch) -> Ints:
    """The row of each sentence's root, and then the last row."""
    return np.cumsum([0, *(len(sentence) + 1 for sentence in batch)])


def flat_forest(roots: Ints) -> Ints:
    """The forest in which every word hangs from its root."""
    heads = np.empty(roots[-1] + 1, np.int64)
    heads[:-1] = roots[:-1].repeat(roots[1:] - roots[:-1])
    heads[roots] = roots[-1]
    return heads


def forest_of(roots: Ints, trees: Iterable[Sequence[int] | Ints]) -> Ints:
    """The forest of some trees, each the heads of words 1 to n."""
    heads = flat_forest(roots)
    for root, tree in zip(roots.tolist(), trees, strict=False):
        heads[root + 1 : root + 1 + len(tree)] += tree
    return heads


def word_rows(forest: Ints) -> Ints:
    """The rows that are words."""
    return np.flatnonzero(forest != len(forest) - 1)
