"""A batch of sentences as the tagger and the parsers read it."""

from collections.abc import Sequence
from typing import NamedTuple

from parsers.learning.kernels import Ints
from parsers.learning.labeller import sequence_bounds
from parsers.sentence import Sentence
from parsers.text.spelling import plain_forms


class Words(NamedTuple):
    """The words of all the sentences, end to end."""

    #: In plain spelling, and with their usual capitals where a sentence had only capitals.
    forms: list[str]
    #: Sentence i is the words from `bounds[i]` up to `bounds[i + 1]`.
    bounds: Ints
    #: A row of `CLUSTER_ATTRIBUTES` for each word, or None if the model has no clusters.
    clusters: Ints | None

    @classmethod
    def of(cls, sentences: Sequence[Sentence]) -> "Words":
        """As far as they can be read without a model: no capitals restored, and no clusters."""
        forms = [form for sentence in sentences for form in plain_forms(sentence)]
        return cls(forms, sequence_bounds([len(sentence) for sentence in sentences]), None)
