"""From words to the rows of the network's tables. Stored models depend on every constant here."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from parsers.learning.kernels import Ints
from parsers.sentence import Sentence
from parsers.text.lookup import MISSING, Lookup
from parsers.text.spans import Spans
from parsers.text.spelling import normal_form, plain_forms

UNKNOWN = 0
SPELLING_ROWS = 1 << 14
#: The columns of an encoded word: its learnt row, its pre-trained row, then the rows of its spelling.
LEARNT, PRETRAINED, SPELLING = 0, 1, 2

_MIN_WORD_COUNT = 2


@dataclass(frozen=True, slots=True)
class WordVectors:
    """Pre-trained vectors of lower-case words, which training leaves as they are."""

    words: Sequence[str]
    values: NDArray[np.floating[Any]]


class Vocabulary:
    """The words that have rows of their own."""

    def __init__(self, learnt: Sequence[str], pretrained: Sequence[str]) -> None:
        self.learnt, self.pretrained = learnt, pretrained
        self._learnt, self._pretrained = (Lookup(Spans.of(words).keys()) for words in (learnt, pretrained))

    @classmethod
    def of_treebank(cls, sentences: Sequence[Sentence], pretrained: Sequence[str]) -> "Vocabulary":
        words = Counter(normal_form(form) for sentence in sentences for form in plain_forms(sentence))
        return cls([word for word, count in words.most_common() if count >= _MIN_WORD_COUNT], pretrained)

    def encode(self, forms: Sequence[str]) -> Ints:
        """A row of table indices for each word, which is in plain spelling."""
        spelt = Spans.of(forms)
        words = spelt.normal_forms()
        spelling = (
            *(words.suffixes(size).hashes(f"{size}>") for size in (1, 2, 3, 4, 5)),
            *(words.prefixes(size).hashes(f"{size}<") for size in (1, 2, 3)),
            spelt.shapes().hashes(),
        )
        places = self._learnt.find(words.keys()), self._pretrained.find(spelt.lower().keys())
        rows = [*(own - MISSING for own in places), *(own % SPELLING_ROWS for own in spelling)]
        return np.stack(rows, axis=1)
