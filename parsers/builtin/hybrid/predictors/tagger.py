"""The tagger as a predictor: an arc is doubted as far as it is rare between words with those tags."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from parsers.builtin.hybrid.arcs import Arcs, Batch
from parsers.builtin.hybrid.predictors.opinion import Opinion
from parsers.learning.kernels import Floats, Ints
from parsers.learning.model_files import Model
from parsers.runtime.parallel import batched
from parsers.sentence import Sentence

_OFFSET_BINS = np.array([-10, -5, -3, -2, -1, 0, 1, 2, 3, 4, 6, 11])
#: A chance of exp(-10) is a whole doubt.
_FULL_SURPRISE = 10.0
_LEVELS = 255


@dataclass(frozen=True, slots=True)
class TagPredictor:
    """Tables by the dependent's UPOS and the head's, the last two being any other and the root."""

    tags: list[str]
    #: By the two tags and the arc's binned offset, in 255ths.
    head_doubts: Ints
    #: By the two tags, the side and the label.
    label_doubts: Ints

    def consider(self, batch: Batch) -> Opinion:
        tags = _tag_numbers(batch, self.tags)
        heads, labels = (table / np.float32(_LEVELS) for table in (self.head_doubts, self.label_doubts))
        return Opinion(
            {"head": lambda arcs: heads[_by_offset(arcs, tags)]},
            {"label": lambda arcs: labels[_by_side(arcs, tags)]},
        )

    @classmethod
    def train(cls, sentences: Sequence[Sentence], labels: Sequence[str], seed: int) -> Self:
        names = sorted({token.upos for sentence in sentences for token in sentence})
        taken, possible = np.zeros((2, len(names) + 2, len(names) + 2, len(_OFFSET_BINS) + 1))
        labelled = np.full((len(names) + 2, len(names) + 2, 2, len(labels)), 0.01)
        for batch in map(Batch, batched(sentences, 500)):
            tags, gold = _tag_numbers(batch, names), batch.tree_arcs(batch.sentences)
            np.add.at(possible, _by_offset(batch.all_arcs(), tags), 1)
            np.add.at(taken, _by_offset(gold, tags), 1)
            numbers = np.array([labels.index(token.deprel) for token in batch.tokens])
            np.add.at(labelled, (*_by_side(gold, tags), numbers), 1)
        label_shares = labelled / labelled.sum(axis=3, keepdims=True)
        return cls(names, _doubts((taken + 0.01) / (possible + 1)), _doubts(label_shares))

    def to_model(self) -> Model:
        return Model(
            "tag-predictor", {"tags": self.tags}, {"heads": self.head_doubts, "labels": self.label_doubts}
        )

    @classmethod
    def from_model(cls, model: Model) -> Self:
        return cls(model.settings["tags"], model.arrays["heads"], model.arrays["labels"])


def _tag_numbers(batch: Batch, names: list[str]) -> Ints:
    place = {name: number for number, name in enumerate(names)}
    return np.array([*(place.get(token.upos, len(names)) for token in batch.tokens), len(names) + 1])


def _by_offset(arcs: Arcs, tags: Ints) -> tuple[Ints, Ints, Ints]:
    return tags[arcs.dependents], tags[arcs.heads], np.searchsorted(_OFFSET_BINS, arcs.offsets, "right")


def _by_side(arcs: Arcs, tags: Ints) -> tuple[Ints, Ints, Ints]:
    return tags[arcs.dependents], tags[arcs.heads], (arcs.offsets > 0).astype(np.int64)


def _doubts(chances: Floats) -> Ints:
    levels: Ints = np.rint((-np.log(chances) / _FULL_SURPRISE).clip(0, 1) * _LEVELS).astype(np.uint8)
    return levels
