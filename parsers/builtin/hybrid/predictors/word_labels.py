"""A labeller of tagged words, on which the chunker and the supertagger are built.

It reads from right to left, and so errs in other places than a transition parser does.
"""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product
from typing import Self

import numpy as np

from parsers.builtin.hybrid.batches import Batch
from parsers.learning.hashing import hash_text
from parsers.learning.kernels import Flags, Ints
from parsers.learning.labeller import Items, Labeller
from parsers.learning.model_files import Stored
from parsers.learning.templates import read_templates
from parsers.text.memo import memoised

_LANDMARKS = {
    "verb": ("VERB", "AUX"),
    "noun": ("NOUN", "PROPN", "PRON"),
    "link": ("ADP", "SCONJ", "CCONJ", "PART", "PUNCT", "VERB", "AUX"),
}
#: The nearest landmark of each kind on each side gives its word and its tag.
_OF_LANDMARKS = map("_".join, product(_LANDMARKS, ("before", "after"), ("word", "tag")))
_COLUMNS = ("word", "tag", "class", *_OF_LANDMARKS, "answer")
_EPOCHS = 5
#: An answer is open to a word class that has had it this often, as a share of its commonest.
_LEAST_SHARE = 0.001


@memoised
def _hashed(text: str) -> int:
    return hash_text(text.lower())


@dataclass
class WordLabeller(Stored):
    """Each word class chooses among the answers that it has had."""

    KIND = "labeller"
    answers: list[str]
    classes: list[str]
    labeller: Labeller

    def label(self, batch: Batch) -> Ints:
        """For each word, its answer's index in `answers`."""
        return self.labeller.label(_encode(batch, self.classes))[::-1].astype(np.int64)

    @classmethod
    def fit(cls, batch: Batch, right_answers: Sequence[str], weights_per_word: float, seed: int) -> Self:
        answers = sorted(set(right_answers))
        index = {answer: number for number, answer in enumerate(answers)}
        seen: dict[str, Counter[int]] = defaultdict(Counter)
        for token, answer in zip(batch.tokens, right_answers, strict=True):
            seen[token.upos][index[answer]] += 1
        choices = [
            [answer for answer, count in counts.most_common() if count >= _LEAST_SHARE * max(counts.values())]
            for counts in seen.values()
        ]
        labeller = Labeller(_COLUMNS, "answer", read_templates(__file__)["words"], choices)
        targets = np.array([index[answer] for answer in reversed(right_answers)])
        labeller.train(
            _encode(batch, list(seen)), targets, int(weights_per_word * len(targets)), _EPOCHS, seed
        )
        return cls(answers, list(seen), labeller)


def nearest_before(batch: Batch, marked: Flags) -> Ints:
    """For each word, the row of the last marked word before it in its sentence, or -1."""
    rows = np.arange(len(marked))
    last = np.concatenate([[-1], np.maximum.accumulate(np.where(marked, rows, -1))[:-1]])
    return np.where(last >= batch.firsts, last, -1)


def nearest_after(batch: Batch, marked: Flags) -> Ints:
    """For each word, the row of the first marked word after it in its sentence, or -1."""
    rows = np.where(marked, np.arange(len(marked)), len(marked))
    first = np.append(np.minimum.accumulate(rows[::-1])[::-1][1:], len(marked))
    return np.where(first < batch.firsts + batch.lengths, first, -1)


def _encode(batch: Batch, classes: list[str]) -> Items:
    own = np.array([(_hashed(t.form), _hashed(t.xpos), _hashed(t.upos)) for t in batch.tokens] + [(0, 0, 0)])
    columns = [own[:-1]]
    for kinds in _LANDMARKS.values():
        marked = np.isin(own[:-1, 2], list(map(_hashed, kinds)))
        columns += [own[nearest(batch, marked), :2] for nearest in (nearest_before, nearest_after)]
    table = np.column_stack([*columns, np.zeros(len(own) - 1)])[::-1].astype(np.uint32, order="C")
    index = {name: number for number, name in enumerate(classes)}
    groups = np.array([index.get(token.upos, 0) for token in reversed(batch.tokens)], np.uint32)
    return Items(table, batch.bounds[-1] - batch.bounds[::-1], groups)
