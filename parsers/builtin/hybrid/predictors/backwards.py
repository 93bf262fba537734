"""A transition parser that reads from right to left, and so errs in other places than the usual one."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Self

import numpy as np

from parsers.builtin.hybrid.arcs import Batch
from parsers.builtin.hybrid.predictors.adapters import label_numbers, tree_opinion
from parsers.builtin.hybrid.predictors.opinion import Opinion
from parsers.builtin.transition.options import TransitionOptions
from parsers.builtin.transition.parser import TreeBuilder
from parsers.builtin.transition.training import train
from parsers.learning.model_files import Model
from parsers.sentence import ROOT, Sentence
from parsers.text.words import Words

_EPOCHS = 5


class BackwardsParser:
    """Doubts every head and label but its own."""

    def __init__(self, model: Model) -> None:
        self._model, self._builder = model, TreeBuilder(model)

    def consider(self, batch: Batch) -> Opinion:
        mirrored, labels = list(map(_mirrored, batch.sentences)), self._model.settings["hybrid_labels"]
        self._builder.attach(mirrored, Words.of(mirrored))
        parses = list(map(_mirrored, mirrored))
        numbers = label_numbers([token.deprel for parse in parses for token in parse], labels)
        return tree_opinion(batch.tree_arcs(parses).heads, numbers, np.ones(len(numbers)), len(labels))

    @classmethod
    def train(cls, sentences: Sequence[Sentence], labels: Sequence[str], seed: int) -> Self:
        model = train(list(map(_mirrored, sentences)), TransitionOptions(epochs=_EPOCHS, seed=seed))
        return cls(replace(model, settings=model.settings | {"hybrid_labels": list(labels)}))

    def to_model(self) -> Model:
        return self._model

    @classmethod
    def from_model(cls, model: Model) -> Self:
        return cls(model)


def _mirrored(sentence: Sentence) -> Sentence:
    end = len(sentence) + 1
    tokens = sentence.copy().tokens[::-1]
    for token in tokens:
        token.id, token.head = end - token.id, end - token.head if token.head > ROOT else token.head
    return Sentence(tokens)
