"""The tagger as a predictor: an arc is penalised as far as it is rare between words with those tags."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from parsers.builtin.hybrid.batches import Arcs, Batch
from parsers.builtin.hybrid.predictors import Prediction
from parsers.learning.kernels import Floats, Ints
from parsers.learning.model_files import Model, Stored
from parsers.runtime.parallel import batched
from parsers.sentence import Sentence

_OFFSET_BINS = np.array([-10, -5, -3, -2, -1, 0, 1, 2, 3, 4, 6, 11])
#: A chance of exp(-10) is a whole violation.
_FULL_SURPRISAL = 10.0
_LEVELS = 255


@dataclass
class TagPredictor(Stored):
    """Tables by the dependent's UPOS and the head's, the last two being any other and the root."""

    KIND = "tag-predictor"
    tags: list[str]
    #: By the two tags and the arc's binned offset, in 255ths.
    heads: Ints
    #: By the two tags, the side and the label.
    labels: Ints

    def predict(self, batch: Batch) -> Prediction:
        tags = _tag_numbers(batch, self.tags)
        heads, labels = (table / np.float32(_LEVELS) for table in (self.heads, self.labels))
        return Prediction(
            {"head": lambda arcs: heads[_by_offset(arcs, tags)]},
            {"label": lambda arcs: labels[_by_side(arcs, tags)]},
        )

    @classmethod
    def train(cls, sentences: Sequence[Sentence], labels: Sequence[str], seed: int) -> Model:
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
        return cls(names, _surprisals((taken + 0.01) / (possible + 1)), _surprisals(label_shares)).to_model()


def _tag_numbers(batch: Batch, names: list[str]) -> Ints:
    index = {name: number for number, name in enumerate(names)}
    return np.array([*(index.get(token.upos, len(names)) for token in batch.tokens), len(names) + 1])


def _by_offset(arcs: Arcs, tags: Ints) -> tuple[Ints, Ints, Ints]:
    return tags[arcs.dependents], tags[arcs.heads], np.searchsorted(_OFFSET_BINS, arcs.offsets, "right")


def _by_side(arcs: Arcs, tags: Ints) -> tuple[Ints, Ints, Ints]:
    return tags[arcs.dependents], tags[arcs.heads], (arcs.offsets > 0).astype(np.int64)


def _surprisals(chances: Floats) -> Ints:
    return np.asarray(np.rint((-np.log(chances) / _FULL_SURPRISAL).clip(0, 1) * _LEVELS), np.uint8)
