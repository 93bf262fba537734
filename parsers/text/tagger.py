"""The tagger. One pass chooses each word's tag; a second chooses its full analysis among those of the tag."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from parsers.learning.kernels import Ints
from parsers.learning.labeller import Items, Labeller
from parsers.learning.model_files import Model, pack_json, unpack_json
from parsers.text.batch import Tags
from parsers.text.clusters import CLUSTER_ATTRIBUTES
from parsers.text.column import Column
from parsers.text.dictionary import Dictionary
from parsers.text.endings import Readings
from parsers.text.lookup import Lookup
from parsers.text.spans import Spans
from parsers.text.words import Words

Analysis = Tags

#: `seen` is the tags that the treebank gives the word, `usual` the commonest, `readings` the dictionary's.
_TYPE_COLUMNS = (
    *("word", "shape", "readings", "prefix1", "prefix2", "prefix3", "prefix5"),
    *("suffix1", "suffix2", "suffix3", "suffix4", "suffix5", "seen", "usual", "group"),
)
COLUMNS = (*_TYPE_COLUMNS, *map(str.lower, CLUSTER_ATTRIBUTES), "tag", "analysis")


def lexicon_columns(tags: Sequence[int]) -> tuple[int, int]:
    """`seen` and `usual` for a word with these tags, the commonest first."""
    seen = 0
    for tag in tags:
        seen |= 1 << tag
    return seen % 0xFFFFFFFB, tags[0] + 1 if tags else 0


@dataclass
class Tagger:
    """Group 0 of `tags` is open to every tag, and group t + 1 to tag t alone."""

    analyses: Sequence[Analysis]
    tags: Labeller
    morphology: Labeller
    #: The tags of words in lower case, and the one tag of forms that never vary.
    lexicon: dict[str, list[int]]
    certain: dict[str, int]
    dictionary: Dictionary

    def __post_init__(self) -> None:
        self._readings = Readings(self.dictionary)
        self._words, self._forms = (
            Lookup(Spans.of(list(own)).keys()) for own in (self.lexicon, self.certain)
        )
        # The last row of each is for what is missing.
        entries = Column.of(map(tuple, [*self.lexicon.values(), []]))
        self._entries = np.array(list(map(lexicon_columns, entries.values)))[entries.codes]
        self._groups = np.array([*self.certain.values(), -1]) + 1

    def encode(self, words: Words) -> Items:
        """The words as the first pass reads them."""
        types = np.zeros((len(words.spelt), len(COLUMNS)), np.uint32)
        for number, column in enumerate(self._describe(words.spelt, words.lowered)):
            types[:, number] = column
        table = types.take(words.forms.codes, axis=0)
        if words.clusters is not None:
            table[:, len(_TYPE_COLUMNS) : len(_TYPE_COLUMNS) + len(CLUSTER_ATTRIBUTES)] = words.clusters
        return Items(table, words.bounds, table[:, COLUMNS.index("group")].copy())

    def tag(self, words: Words) -> Column[Tags]:
        items = self.encode(words)
        analyses = self.morphology.label(items._replace(groups=self.tags.label(items).copy()))
        return Column(self.analyses, analyses.astype(np.int64))

    def to_model(self) -> Model:
        arrays = {"tables": pack_json([self.analyses, self.lexicon, self.certain])}
        parts = {"tags": self.tags.to_model(), "morphology": self.morphology.to_model()}
        return Model("tagger", {}, arrays, parts=parts)

    @classmethod
    def from_model(cls, model: Model, dictionary: Dictionary) -> Self:
        analyses, lexicon, certain = unpack_json(model.arrays["tables"])
        tags, morphology = (Labeller.from_model(model.parts[name]) for name in ("tags", "morphology"))
        return cls(list(map(tuple, analyses)), tags, morphology, lexicon, certain, dictionary)

    def _describe(self, forms: Spans, words: Spans) -> list[Ints]:
        """The `_TYPE_COLUMNS` of some forms, which are `words` in lower case."""
        return [
            words.hashes(),
            forms.shapes().hashes(),
            self._readings.hashes(words),
            *(words.prefixes(length).hashes() for length in (1, 2, 3, 5)),
            *(words.suffixes(length).hashes() for length in range(1, 6)),
            *self._entries[self._words.find(words.keys())].T,
            self._groups[self._forms.find(forms.keys())],
        ]
