"""Texts that are cut into sentences and words, and the objects that a caller may ask to have of them."""

from __future__ import annotations

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import pairwise, repeat
from operator import itemgetter
from typing import TYPE_CHECKING

from parsers.sentence import BLANK, GLUED, MultiwordToken, Sentence, Token
from parsers.text.batch import Batch

if TYPE_CHECKING:
    from parsers.learning.kernels import Ints


@contextmanager
def _without_collection() -> Iterator[None]:
    """Tokens form no cycles, and searching them for some would take longer than making them."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


@dataclass(frozen=True, slots=True)
class Segmentation:
    """A batch, with where its words came from."""

    batch: Batch
    #: Each word's span in its text.
    starts: Ints
    ends: Ints
    #: Each sentence's text, with single spaces.
    texts: list[str]
    #: Text i is the sentences from `bounds[i]` up to `bounds[i + 1]`.
    bounds: Ints
    #: Each with the number of its sentence.
    multiword_tokens: list[tuple[int, MultiwordToken]]

    @_without_collection()
    def documents(self) -> list[list[Sentence]]:
        """The sentences of each text, with all that the batch says of them."""
        batch = self.batch
        tags = (batch.tags.map(itemgetter(part)) for part in range(3))
        misc = map((BLANK, GLUED).__getitem__, batch.glued.tolist())
        columns = (batch.forms, batch.lemmas, *tags, batch.heads.tolist(), batch.labels, repeat(BLANK), misc)
        tokens = list(map(Token, batch.ids.tolist(), *columns, self.starts.tolist(), self.ends.tolist()))
        sentences = list(map(Sentence, map(tokens.__getitem__, batch.rows()), self.texts))
        for number, span in self.multiword_tokens:
            sentences[number].multiword_tokens.append(span)
        batch.write_confidences(sentences)
        return [sentences[first:last] for first, last in pairwise(self.bounds.tolist())]
