"""The tagger. One pass chooses each word's tag; a second chooses its full analysis among those of the tag."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

from parsers.learning.hashing import hash_text, slice_hasher
from parsers.learning.kernels import Ints
from parsers.learning.labeller import Items, Labeller
from parsers.learning.model_files import Model, pack_json, unpack_json
from parsers.text.clusters import CLUSTER_ATTRIBUTES
from parsers.text.dictionary import Dictionary
from parsers.text.memo import memoised_rows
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
_FILLED_LATER = (0,) * (len(COLUMNS) - len(_TYPE_COLUMNS))
_hash_affixes = slice_hasher(*map(slice, (1, 2, 3, 5)), *(slice(-length, None) for length in range(1, 6)))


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
        self._rows = memoised_rows(self._describe, len(COLUMNS))

    def encode(self, words: Words) -> Items:
        """The words as the first pass reads them."""
        table = self._rows(words.forms)
        if words.clusters is not None:
            table[:, len(_TYPE_COLUMNS) : len(_TYPE_COLUMNS) + len(CLUSTER_ATTRIBUTES)] = words.clusters
        return Items(table, words.bounds, table[:, COLUMNS.index("group")].copy())

    def tag(self, words: Words) -> Ints:
        """For each word, its index in `analyses`."""
        items = self.encode(words)
        return self.morphology.label(items._replace(groups=self.tags.label(items).copy()))

    def to_model(self) -> Model:
        arrays = {"tables": pack_json([self.analyses, self.lexicon, self.certain])}
        parts = {"tags": self.tags.to_model(), "morphology": self.morphology.to_model()}
        return Model("tagger", {}, arrays, parts=parts)

    @classmethod
    def from_model(cls, model: Model, dictionary: Dictionary) -> Self:
        analyses, lexicon, certain = unpack_json(model.arrays["tables"])
        tags, morphology = (Labeller.from_model(model.parts[name]) for name in ("tags", "morphology"))
        return cls(analyses, tags, morphology, lexicon, certain, dictionary)

    def _describe(self, form: str) -> tuple[int, ...]:
        word = lower(form)
        return (
            hash_text(word),
            hash_text(shape(form)),
            hash_text(self.dictionary.readings(word)),
            *_hash_affixes(word),
            *lexicon_columns(self.lexicon.get(word, ())),
            self.certain.get(form, -1) + 1,
            *_FILLED_LATER,
        )
