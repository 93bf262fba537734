"""The supertagger. A supertag is a word's label, and on which side and of which class its head is."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from parsers.builtin.hybrid.arcs import Arcs, Batch
from parsers.builtin.hybrid.predictors.opinion import Opinion
from parsers.builtin.hybrid.predictors.word_labels import WordLabeller
from parsers.learning.hashing import hash_text
from parsers.learning.kernels import Flags
from parsers.learning.model_files import Model
from parsers.sentence import ROOT, Sentence, Token

#: Classes that taggers confuse, and that govern alike.
_SAME_CLASS = {"PROPN": "NOUN", "PRON": "NOUN", "AUX": "VERB"}


@dataclass(frozen=True, slots=True)
class Supertagger:
    """Doubts each of the three parts on its own."""

    labels: Sequence[str]
    labeller: WordLabeller

    def consider(self, batch: Batch) -> Opinion:
        parts = [answer.split(" ", 2) for answer in self.labeller.answers]
        table = np.array(
            [(int(side), hash_text(kind), self.labels.index(label)) for side, kind, label in parts]
        )
        sides, kinds, labels = table[self.labeller.label(batch)].T
        own_kinds = np.array([*(hash_text(_kind(token)) for token in batch.tokens), hash_text("")])

        def other_side(arcs: Arcs) -> Flags:
            differs: Flags = np.sign(arcs.offsets) != sides[arcs.dependents]
            return differs

        return Opinion(
            {
                "side": other_side,
                "head": lambda arcs: other_side(arcs) | (own_kinds[arcs.heads] != kinds[arcs.dependents]),
            },
            {"label": lambda arcs: np.arange(len(self.labels)) != labels[arcs.dependents, None]},
        )

    @classmethod
    def train(cls, sentences: Sequence[Sentence], labels: Sequence[str], seed: int) -> Self:
        answers = [_supertag(sentence, token) for sentence in sentences for token in sentence]
        return cls(labels, WordLabeller.train(Batch(sentences), answers, 7, seed))

    def to_model(self) -> Model:
        model = self.labeller.to_model()
        model.settings["labels"] = list(self.labels)
        return model

    @classmethod
    def from_model(cls, model: Model) -> Self:
        return cls(model.settings["labels"], WordLabeller.from_model(model))


def _kind(token: Token) -> str:
    return _SAME_CLASS.get(token.upos, token.upos).replace(" ", "_")


def _supertag(sentence: Sentence, token: Token) -> str:
    if token.head == ROOT:
        return f"0  {token.deprel}"
    return f"{1 if token.id > token.head else -1} {_kind(sentence.tokens[token.head - 1])} {token.deprel}"
