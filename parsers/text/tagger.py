"""The tagger. One pass chooses each word's tag; a second chooses its full analysis among those of the tag."""

import struct
from collections.abc import Sequence
from typing import Self

import numpy as np

from parsers.clusters.clustering import CLUSTER_ATTRIBUTES
from parsers.learning.hashing import hash_text
from parsers.learning.kernels import Ints
from parsers.learning.labeller import Items, Labeller
from parsers.learning.model_files import Model, pack_json, unpack_json
from parsers.text.dictionary import Dictionary
from parsers.text.memo import memoised
from parsers.text.spelling import lower, shape
from parsers.text.words import Words

#: UPOS, XPOS and FEATS.
Analysis = tuple[str, str, str]

#: `seen` is the tags that the treebank gives the word, `usual` the commonest, `readings` the dictionary's.
_TYPE_COLUMNS = (
    *("word", "shape", "readings", "prefix1", "prefix2", "prefix3", "prefix5"),
    *("suffix1", "suffix2", "suffix3", "suffix4", "suffix5", "seen", "usual", "group"),
)
COLUMNS = (*_TYPE_COLUMNS, *map(str.lower, CLUSTER_ATTRIBUTES), "tag", "analysis")
_ROW = struct.Struct(f"{len(_TYPE_COLUMNS)}I{4 * (len(COLUMNS) - len(_TYPE_COLUMNS))}x")
_hash = memoised(hash_text)  # most values are affixes, which many words share


def lexicon_columns(tags: Sequence[int]) -> tuple[int, int]:
    """`seen` and `usual` for a word with these tags, the commonest first."""
    return sum(1 << tag for tag in tags) % 0xFFFFFFFB, tags[0] + 1 if tags else 0


class Tagger:
    """Group 0 of `tags` is open to every tag, and group t + 1 to tag t alone."""

    def __init__(
        self,
        analyses: Sequence[Analysis],
        tags: Labeller,
        morphology: Labeller,
        lexicon: dict[str, list[int]],
        certain: dict[str, int],
        dictionary: Dictionary,
    ) -> None:
        """`lexicon` has the tags of words in lower case; `certain` the one tag of forms that never vary."""
        self.analyses = analyses
        self.tags = tags
        self.morphology = morphology
        self._lexicon = lexicon
        self._certain = certain
        self._dictionary = dictionary
        self._row = memoised(self._describe)

    def encode(self, words: Words) -> Items:
        """The words as the first pass reads them."""
        rows = bytearray().join(map(self._row, words.forms))
        table = np.frombuffer(rows, np.uint32).reshape(-1, len(COLUMNS))
        if words.clusters is not None:
            table[:, len(_TYPE_COLUMNS) : len(_TYPE_COLUMNS) + len(CLUSTER_ATTRIBUTES)] = words.clusters
        return Items(table, words.bounds, table[:, COLUMNS.index("group")].copy())

    def tag(self, words: Words) -> Ints:
        """For each word, its place in `analyses`."""
        items = self.encode(words)
        return self.morphology.label(items._replace(groups=self.tags.label(items).copy()))

    def to_model(self) -> Model:
        arrays = {"tables": pack_json([self.analyses, self._lexicon, self._certain])}
        parts = {"tags": self.tags.to_model(), "morphology": self.morphology.to_model()}
        return Model("tagger", {}, arrays, parts=parts)

    @classmethod
    def from_model(cls, model: Model, dictionary: Dictionary) -> Self:
        analyses, lexicon, certain = unpack_json(model.arrays["tables"])
        tags, morphology = (Labeller.from_model(model.parts[name]) for name in ("tags", "morphology"))
        return cls(analyses, tags, morphology, lexicon, certain, dictionary)

    def _describe(self, form: str) -> bytes:
        word = lower(form)
        affixes = (
            word[:1],
            word[:2],
            word[:3],
            word[:5],
            word[-1:],
            word[-2:],
            word[-3:],
            word[-4:],
            word[-5:],
        )
        return _ROW.pack(
            *map(_hash, (word, shape(form), self._dictionary.readings(word), *affixes)),
            *lexicon_columns(self._lexicon.get(word, ())),
            self._certain.get(form, -1) + 1,
        )
