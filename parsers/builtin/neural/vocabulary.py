"""From words to the rows of the network's tables. Stored models depend on every constant here."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from parsers.learning.hashing import hash_text
from parsers.sentence import Sentence
from parsers.text.memo import memoised
from parsers.text.spelling import lower, normal_form, plain_forms, shape

UNKNOWN = 0
SPELLING_ROWS = 1 << 14
#: The columns of an encoded word: its learnt row, its pre-trained row, then the rows of its spelling.
LEARNT, PRETRAINED, SPELLING = 0, 1, 2
COLUMNS = SPELLING + 9

_MIN_WORD_COUNT = 2


@dataclass(frozen=True, slots=True)
class WordVectors:
    """Pre-trained vectors of lower-case words, which training leaves as they are."""

    words: Sequence[str]
    values: NDArray[np.floating[Any]]


class Vocabulary:
    """The words that have rows of their own."""

    def __init__(self, learnt: Sequence[str], pretrained: Sequence[str]) -> None:
        self.learnt = {word: row for row, word in enumerate(learnt, 1)}
        self.pretrained = {word: row for row, word in enumerate(pretrained, 1)}
        self._rows = memoised(self._rows_of)

    @classmethod
    def of_treebank(cls, sentences: Sequence[Sentence], pretrained: Sequence[str]) -> "Vocabulary":
        words = Counter(normal_form(form) for sentence in sentences for form in plain_forms(sentence))
        return cls([word for word, count in words.most_common() if count >= _MIN_WORD_COUNT], pretrained)

    def encode(self, forms: Iterable[str]) -> NDArray[np.int64]:
        """A row of table indices for each word, which is in plain spelling."""
        return np.frombuffer(b"".join(map(self._rows, forms)), np.int64).reshape(-1, COLUMNS)

    def _rows_of(self, form: str) -> bytes:
        word = normal_form(form)
        spelling = (
            *(f"{size}>{word[-size:]}" for size in (1, 2, 3, 4, 5)),
            *(f"{size}<{word[:size]}" for size in (1, 2, 3)),
            shape(form),
        )
        rows = [
            self.learnt.get(word, UNKNOWN),
            self.pretrained.get(lower(form), UNKNOWN),
            *(hash_text(piece) % SPELLING_ROWS for piece in spelling),
        ]
        return np.array(rows, np.int64).tobytes()  # a fifth of a list's size, and quicker to join
