"""The supertagger. A supertag is a word's label, and on which side and of which class its head is."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from parsers.builtin.hybrid.batches import Arcs, Batch
from parsers.builtin.hybrid.predictors import Prediction
from parsers.builtin.hybrid.predictors.word_labels import WordLabeller
from parsers.learning.hashing import hash_text
from parsers.learning.kernels import Flags
from parsers.learning.model_files import Model, Stored
from parsers.sentence import ROOT, Sentence, Token

#: Classes that taggers confuse, and that govern alike.
_SAME_CLASS = {"PROPN": "NOUN", "PRON": "NOUN", "AUX": "VERB"}


@dataclass
class Supertagger(Stored):
    """Each of the three parts has its own penalty."""

    KIND = "labeller"
    labels: Sequence[str]
    labeller: WordLabeller

    def predict(self, batch: Batch) -> Prediction:
        parts = [answer.split(" ", 2) for answer in self.labeller.answers]
        table = [(int(side), hash_text(kind), self.labels.index(label)) for side, kind, label in parts]
        sides, kinds, labels = np.array(table)[self.labeller.label(batch)].T
        own_kinds = np.array([*(hash_text(_kind(token)) for token in batch.tokens), hash_text("")])

        def other_side(arcs: Arcs) -> Flags:
            return np.asarray(np.sign(arcs.offsets) != sides[arcs.dependents])

        return Prediction(
            {
                "side": other_side,
                "head": lambda arcs: other_side(arcs) | (own_kinds[arcs.heads] != kinds[arcs.dependents]),
            },
            {"label": lambda arcs: np.arange(len(self.labels)) != labels[arcs.dependents, None]},
        )

    @classmethod
    def train(cls, sentences: Sequence[Sentence], labels: Sequence[str], seed: int) -> Model:
        answers = [_supertag(sentence, token) for sentence in sentences for token in sentence]
        return cls(labels, WordLabeller.fit(Batch(sentences), answers, 7, seed)).to_model()


def _kind(token: Token) -> str:
    return _SAME_CLASS.get(token.upos, token.upos).replace(" ", "_")


def _supertag(sentence: Sentence, token: Token) -> str:
    if token.head == ROOT:
        return f"0  {token.deprel}"
    return f"{1 if token.id > token.head else -1} {_kind(sentence.tokens[token.head - 1])} {token.deprel}"
