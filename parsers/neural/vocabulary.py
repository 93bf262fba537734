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

#: UPOS, XPOS and features. They are predicted as one class, so that they always agree.
Tag = tuple[str, str, str]

UNKNOWN = 0
SPELLING_ROWS = 1 << 14
#: The columns of an encoded word: its learnt row, its pre-trained row, then the rows of its spelling.
LEARNT, PRETRAINED, SPELLING = 0, 1, 2
COLUMNS = SPELLING + 9

_DISTANCE_STEPS = np.array([1, 2, 3, 4, 5, 6, 8, 11, 15, 21, 31])
DISTANCE_BINS = 2 * len(_DISTANCE_STEPS) + 1

_MIN_WORD_COUNT = 2
_MAX_TAGS = 2000


@dataclass(frozen=True, slots=True)
class WordVectors:
    """Pre-trained vectors of lower-case words, which training leaves as they are."""

    words: Sequence[str]
    values: NDArray[np.floating[Any]]


class Vocabulary:
    """What a network reads and what it can predict."""

    def __init__(
        self, learnt: Sequence[str], pretrained: Sequence[str], tags: Sequence[Tag], labels: Sequence[str]
    ) -> None:
        self.learnt = {word: row for row, word in enumerate(learnt, 1)}
        self.pretrained = {word: row for row, word in enumerate(pretrained, 1)}
        self.tags = tags
        self.labels = labels
        self._rows = memoised(self._rows_of)

    @classmethod
    def of_treebank(cls, sentences: Sequence[Sentence], pretrained: Sequence[str]) -> "Vocabulary":
        words = Counter(normal_form(form) for sentence in sentences for form in plain_forms(sentence))
        tokens = [token for sentence in sentences for token in sentence]
        tags = Counter((token.upos, token.xpos, token.feats) for token in tokens)
        return cls(
            [word for word, count in words.most_common() if count >= _MIN_WORD_COUNT],
            pretrained,
            [tag for tag, _ in tags.most_common(_MAX_TAGS)],
            sorted({token.deprel for token in tokens}),
        )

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


def distance_bins(offsets: NDArray[np.integer[Any]]) -> NDArray[np.int64]:
    """The bin of each head's position minus its dependent's."""
    steps = np.searchsorted(_DISTANCE_STEPS, np.abs(offsets), side="right")
    bins: NDArray[np.int64] = len(_DISTANCE_STEPS) + np.sign(offsets) * steps
    return bins
