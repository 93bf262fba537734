"""A batch of sentences as the tagger and the parsers read it."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from parsers.clusters.sources import clustering_of
from parsers.learning.kernels import Ints
from parsers.learning.labeller import sequence_bounds
from parsers.learning.model_files import Model, unpack_strings
from parsers.sentence import Sentence
from parsers.text.dictionary import Dictionary
from parsers.text.spelling import is_shouted, lower, plain_forms, restore_capitals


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


class WordReader:
    """Needs only the array `spellings` of a text model, and its clusters if it has any."""

    def __init__(self, model: Model, dictionary: Dictionary) -> None:
        self._packed_spellings = model.arrays["spellings"]
        self._clustering = clustering_of(model)
        self._dictionary = dictionary

    def read(self, sentences: Sequence[Sentence]) -> Words:
        forms: list[str] = []
        for sentence in sentences:
            spelt = plain_forms(sentence)
            forms += restore_capitals(spelt, self._usual_spelling) if is_shouted(spelt) else spelt
        bounds = sequence_bounds([len(sentence.tokens) for sentence in sentences])
        return Words(forms, bounds, self._clustering.columns(sentences) if self._clustering else None)

    @cached_property
    def _spellings(self) -> dict[str, str]:
        return {lower(form): form for form in unpack_strings(self._packed_spellings)}

    def _usual_spelling(self, word: str) -> str:
        """A word that neither the treebank nor the dictionary has is taken for a name."""
        is_name = self._dictionary.lemmas and not self._dictionary.readings(word)
        return self._spellings.get(word, word.capitalize() if is_name else word)
