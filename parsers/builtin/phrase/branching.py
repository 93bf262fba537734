"""Closes chart cells before parsing, with a linear tagger (Roark and Hollingshead 2008).

In a binary tree each word is a left or a right child. No phrase of several words ends with a left child, nor
begins with a right one. Where the tagger is sure which a word is, the chart need not try the other.
"""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np
from nltk import Tree

from parsers.builtin.phrase.transforms import binarise
from parsers.english.penn_treebank import is_preterminal, subtrees
from parsers.formats.brackets import sentence_from_tree
from parsers.learning.kernels import Flags, Ints
from parsers.learning.labeller import Items, Labeller
from parsers.learning.model_files import Stored
from parsers.learning.templates import read_templates
from parsers.sentence import Sentence
from parsers.text.batch import Batch
from parsers.text.spans import Spans
from parsers.text.spelling import plain

_LEFT, _RIGHT = 0, 1
_WEIGHTS_PER_WORD, _EPOCHS = 2, 6
#: One tree in this many is set aside, to find how sure the tagger must be.
_HELD_OUT = 10
#: The share of held-out words whose true side may be ruled out.
_TOLERANCE = 0.002
#: With fewer trees, too few are held out to trust the margin.
_LEAST_TREES = 2000


@dataclass
class BranchTagger(Stored):
    KIND = "labeller"
    labeller: Labeller
    #: By how much one side must outscore the other, to rule it out.
    margin: int

    @classmethod
    def train(cls, trees: Sequence[Tree], seed: int = 0) -> Self | None:
        """Learn from normalised trees; None if they are too few."""
        if len(trees) < _LEAST_TREES:
            return None
        labeller = Labeller(("word", "tag", "side"), "side", read_templates(__file__)["sides"], [[0, 1]])
        items, sides = _examples([tree for number, tree in enumerate(trees) if number % _HELD_OUT])
        labeller.train(items, sides, _WEIGHTS_PER_WORD * len(sides), _EPOCHS, seed)
        items, sides = _examples(trees[::_HELD_OUT])

        def is_safe(margin: int) -> bool:
            allowed = cls(labeller, margin)._allowed(items)
            return bool(allowed[np.arange(len(sides)), sides].mean() >= 1 - _TOLERANCE)

        return cls(labeller, bisect_left(range(1 << 12), True, key=is_safe))

    def sides(self, sentences: Sequence[Sentence]) -> list[Flags]:
        """For each word of each tagged sentence, whether it may be a left child, and whether a right one."""
        items = _encode(sentences)
        return np.split(self._allowed(items), items.bounds[1:-1])

    def _allowed(self, items: Items) -> Flags:
        may_be_left = self.labeller.label(items, self.margin) == _LEFT
        return np.stack([may_be_left, self.labeller.label(items, -self.margin) == _RIGHT], axis=1)


def _examples(trees: Sequence[Tree]) -> tuple[Items, Ints]:
    sides = [side for tree in trees for side in _sides(binarise(tree, 0))]
    return _encode(list(map(sentence_from_tree, trees))), np.array(sides)


def _sides(binary: Tree) -> list[int]:
    """A word is a left child if a node with two children has been entered since the word before."""
    sides, side = [], _RIGHT
    for node in subtrees(binary):
        if is_preterminal(node):
            sides.append(side)
            side = _RIGHT
        elif len(node) == 2:
            side = _LEFT
    return sides


def _encode(sentences: Sequence[Sentence]) -> Items:
    batch = Batch.of_tagged(sentences)
    table = np.zeros((len(batch.forms), 3), np.uint32)
    table[:, 0] = Spans.of(batch.forms.map(plain).values).normal_forms().hashes()[batch.forms.codes]
    table[:, 1] = Spans.of([xpos for _, xpos, _ in batch.tags.values]).hashes()[batch.tags.codes]
    return Items(table, batch.bounds, np.zeros(len(table), np.uint32))
