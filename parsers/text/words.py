"""A batch of sentences as the tagger and the parsers read it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from parsers.learning.kernels import Ints
from parsers.sentence import Sentence
from parsers.text.batch import Batch
from parsers.text.clusters import Clustering
from parsers.text.column import Column
from parsers.text.spans import Spans
from parsers.text.spelling import is_all_caps, plain, with_dashes


@dataclass
class Words:
    """The words of all the sentences, end to end."""

    batch: Batch
    #: In plain spelling, and with their usual capitals where a sentence had only capitals.
    forms: Column[str]
    clustering: Clustering | None = None

    @classmethod
    def of(cls, sentences: Sequence[Sentence]) -> "Words":
        """As far as they can be read without a model: no capitals and no clusters."""
        batch = Batch.of(sentences)
        return cls(batch, plain_column(batch))

    @property
    def bounds(self) -> Ints:
        return self.batch.bounds

    @cached_property
    def spelt(self) -> Spans:
        """The values of `forms`."""
        return Spans.of(self.forms.values)

    @cached_property
    def lowered(self) -> Spans:
        return self.spelt.lower()

    @cached_property
    def clusters(self) -> Ints | None:
        """A row of `CLUSTER_ATTRIBUTES` for each word, or None if the model has no clusters."""
        return self.clustering.columns(self.batch) if self.clustering else None


def plain_column(batch: Batch) -> Column[str]:
    """The `plain_forms` of each sentence."""
    forms = batch.forms.map(plain)
    spaced = batch.rows_with(forms.where("-".__eq__) & ~batch.glued)
    return _respelt(forms, {rows.start: with_dashes(list(forms[rows]), batch.glued[rows]) for rows in spaced})


def recased(forms: Column[str], bounds: Ints, recase: Callable[[list[str]], list[str]]) -> Column[str]:
    """With what `recase` makes of each sentence that is in capitals throughout."""
    small_words = np.diff(np.flatnonzero(forms.where(str.islower)).searchsorted(bounds))
    suspects = np.flatnonzero(small_words == 0)
    spans = zip(bounds[suspects].tolist(), bounds[suspects + 1].tolist(), strict=True)
    sentences = {start: list(forms[start:end]) for start, end in spans}
    return _respelt(forms, {start: recase(own) for start, own in sentences.items() if is_all_caps(own)})


def _respelt(forms: Column[str], sentences: dict[int, list[str]]) -> Column[str]:
    """`sentences` are by their first rows."""
    words = ((row, form) for start, own in sentences.items() for row, form in enumerate(own, start))
    return forms.replaced({row: form for row, form in words if form != forms.values[forms.codes[row]]})
