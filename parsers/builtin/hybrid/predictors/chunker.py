"""The chunker. A chunk is a word with the run of modifiers and function words before it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from parsers.builtin.hybrid.arcs import Arcs, Batch
from parsers.builtin.hybrid.predictors.opinion import Opinion
from parsers.builtin.hybrid.predictors.word_labels import WordLabeller
from parsers.learning.kernels import Flags
from parsers.learning.model_files import Model
from parsers.sentence import Sentence

_IN_CHUNKS = frozenset({"det", "amod", "compound", "nummod", "case", "aux", "mark", "advmod", "cop", "nmod"})
_INSIDE, _LAST = "inside", "last"


@dataclass(frozen=True, slots=True)
class Chunker:
    """Doubts an arc that leaves a chunk from inside it, or that stays in it from its last word."""

    labeller: WordLabeller

    def consider(self, batch: Batch) -> Opinion:
        is_last = np.array(self.labeller.answers)[self.labeller.label(batch)] == _LAST
        is_last[batch.bounds[1:] - 1] = True
        chunks = np.append(np.cumsum(is_last) - is_last, -1)

        def breaks_chunk(arcs: Arcs) -> Flags:
            broken: Flags = (chunks[arcs.heads] == chunks[arcs.dependents]) == is_last[arcs.dependents]
            return broken

        return Opinion({"head": breaks_chunk})

    @classmethod
    def train(cls, sentences: Sequence[Sentence], labels: Sequence[str], seed: int) -> Self:
        answers = [answer for sentence in sentences for answer in _chunk_tags(sentence)]
        return cls(WordLabeller.train(Batch(sentences), answers, 0.5, seed))

    def to_model(self) -> Model:
        return self.labeller.to_model()

    @classmethod
    def from_model(cls, model: Model) -> Self:
        return cls(WordLabeller.from_model(model))


def _chunk_tags(sentence: Sentence) -> list[str]:
    tags, last = [], 0
    for token in reversed(sentence.tokens):
        is_inside = token.id < token.head <= last and token.relation in _IN_CHUNKS
        last = last if is_inside else token.id
        tags.append(_INSIDE if is_inside else _LAST)
    return tags[::-1]
