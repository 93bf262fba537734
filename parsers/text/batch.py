"""Sentences as columns, which is how the built-in parsers work on them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np

from parsers.sentence import BLANK, GLUED, NO_HEAD, Sentence, Token
from parsers.text.column import Column

if TYPE_CHECKING:
    from parsers.learning.kernels import Flags, Floats, Ints

#: UPOS, XPOS and FEATS.
Tags = tuple[str, str, str]


class Batch:
    """A row for each word. Sentence i is the rows from `bounds[i]` up to `bounds[i + 1]`."""

    def __init__(self, forms: Column[str], glued: Flags, bounds: Ints) -> None:
        self.forms, self.glued, self.bounds = forms, glued, bounds
        blank = np.zeros(len(forms), np.int64)
        self.lemmas: Column[str] = Column([BLANK], blank)
        self.tags: Column[Tags] = Column([(BLANK, BLANK, BLANK)], blank)
        #: As in CoNLL-U: counted from 1 within the sentence, and 0 for the root.
        self.heads: Ints = blank + NO_HEAD
        self.labels: Column[str] = Column([BLANK], blank)
        self.confidences: Floats | None = None

    @classmethod
    def of(cls, sentences: Sequence[Sentence]) -> Batch:
        """The words and their spacing alone."""
        tokens = _tokens(sentences)
        glued = np.array([GLUED in token.misc for token in tokens], np.bool_)
        bounds = np.cumsum([0, *map(len, sentences)], dtype=np.int64)
        return cls(Column.of([token.form for token in tokens]), glued, bounds)

    @classmethod
    def of_tagged(cls, sentences: Sequence[Sentence]) -> Batch:
        """With the tags and lemmas that the words have."""
        batch, tokens = cls.of(sentences), _tokens(sentences)
        batch.lemmas = Column.of([token.lemma for token in tokens])
        batch.tags = Column.of([(token.upos, token.xpos, token.feats) for token in tokens])
        return batch

    @property
    def lengths(self) -> Ints:
        return self.bounds[1:] - self.bounds[:-1]

    @property
    def ids(self) -> Ints:
        """Each word's number in its sentence."""
        return np.arange(1, len(self.forms) + 1) - self.bounds[:-1].repeat(self.lengths)

    def rows(self) -> Iterator[slice]:
        """Those of each sentence."""
        return (slice(*ends) for ends in pairwise(self.bounds.tolist()))

    def rows_with(self, is_wanted: Flags) -> list[slice]:
        """Those of each sentence that has a wanted word."""
        found = dict.fromkeys(self.bounds.searchsorted(np.flatnonzero(is_wanted), "right").tolist())
        return [slice(*self.bounds[after - 1 : after + 1].tolist()) for after in found]

    def write_tags(self, sentences: Sequence[Sentence]) -> None:
        """Give the sentences that the batch was made of its tags and lemmas."""
        for token, lemma, tags in zip(_tokens(sentences), self.lemmas, self.tags, strict=True):
            token.lemma = lemma
            token.upos, token.xpos, token.feats = tags

    def write_trees(self, sentences: Sequence[Sentence]) -> None:
        """Give the sentences that the batch was made of its heads, labels and any confidences."""
        for token, head, label in zip(_tokens(sentences), self.heads.tolist(), self.labels, strict=True):
            token.head = head
            token.deprel = label
        self.write_confidences(sentences)

    def write_confidences(self, sentences: Sequence[Sentence]) -> None:
        if self.confidences is not None:
            for sentence, rows in zip(sentences, self.rows(), strict=True):
                sentence.confidences = self.confidences[rows].tolist()


def _tokens(sentences: Sequence[Sentence]) -> list[Token]:
    return [token for sentence in sentences for token in sentence.tokens]
