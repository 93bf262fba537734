"""The labels that a parser chooses from."""

from collections.abc import Iterable
from typing import Self

import numpy as np

from parsers.learning.kernels import Flags
from parsers.sentence import ROOT, Sentence


class LabelSet:
    """The labels of a treebank, and which of them may stand on the root's arc and which on others."""

    def __init__(self, root_labels: Iterable[str], other_labels: Iterable[str]) -> None:
        self.root_labels, self.other_labels = sorted(root_labels), sorted(other_labels)
        self.names = sorted({*self.root_labels, *self.other_labels})
        self._allowed = np.array([np.isin(self.names, own) for own in (self.root_labels, self.other_labels)])

    @classmethod
    def of(cls, treebank: Iterable[Sentence]) -> Self:
        """A treebank of one-word sentences lends its roots' labels to all arcs."""
        seen = {(token.deprel, token.head == ROOT) for sentence in treebank for token in sentence}
        on_root = {label for label, is_root in seen if is_root}
        return cls(on_root, {label for label, is_root in seen if not is_root} or on_root)

    def allowed(self, is_below_a_word: Flags) -> Flags:
        """For each of some arcs, which of the `names` it may have."""
        return self._allowed[is_below_a_word.view(np.uint8)]
