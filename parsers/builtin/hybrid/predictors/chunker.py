"""The chunker. A chunk is a word with the run of modifiers and function words before it."""

from collections.abc import Sequence

import numpy as np

from parsers.builtin.hybrid.batches import Batch
from parsers.builtin.hybrid.predictors import Prediction
from parsers.builtin.hybrid.predictors.word_labels import WordLabeller
from parsers.learning.model_files import Model
from parsers.sentence import Sentence

_IN_CHUNKS = frozenset({"det", "amod", "compound", "nummod", "case", "aux", "mark", "advmod", "cop", "nmod"})
_INSIDE, _LAST = "inside", "last"


class Chunker(WordLabeller):
    """Penalises an arc that leaves a chunk from inside it, or that stays in it from its last word."""

    def predict(self, batch: Batch) -> Prediction:
        is_last = np.array(self.answers)[self.label(batch)] == _LAST
        is_last[batch.bounds[1:] - 1] = True
        chunks = np.append(np.cumsum(is_last) - is_last, -1)
        return Prediction(
            {"head": lambda arcs: (chunks[arcs.heads] == chunks[arcs.dependents]) == is_last[arcs.dependents]}
        )

    @classmethod
    def train(cls, sentences: Sequence[Sentence], labels: Sequence[str], seed: int) -> Model:
        answers = [answer for sentence in sentences for answer in _chunk_tags(sentence)]
        return cls.fit(Batch(sentences), answers, 0.5, seed).to_model()


def _chunk_tags(sentence: Sentence) -> list[str]:
    tags, last = [], 0
    for token in reversed(sentence.tokens):
        is_inside = token.id < token.head <= last and token.relation in _IN_CHUNKS
        last = last if is_inside else token.id
        tags.append(_INSIDE if is_inside else _LAST)
    return tags[::-1]
