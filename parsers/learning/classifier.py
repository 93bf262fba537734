"""A linear classifier of independent examples, each a row of strings."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from parsers.learning.hashing import hash_text
from parsers.learning.labeller import Items, Labeller
from parsers.learning.model_files import Model
from parsers.learning.perceptron import new_perceptron

_WEIGHTS_PER_FEATURE_SEEN = 4
_LARGEST_TABLE = 1 << 21


@dataclass(frozen=True, slots=True)
class Classifier:
    """An averaged perceptron over conjunctions of an example's columns."""

    labels: Sequence[str]
    labeller: Labeller

    @classmethod
    def train(
        cls,
        columns: Sequence[str],
        templates: Sequence[str],
        examples: Sequence[Sequence[str]],
        answers: Sequence[str],
        epochs: int = 10,
        seed: int = 0,
    ) -> Self:
        """A template names the columns to conjoin, between spaces; the empty one is the bias."""
        labels = sorted(set(answers))
        number = {label: index for index, label in enumerate(labels)}
        labeller = Labeller([*columns, "class"], "class", templates, [range(len(labels))])
        size = min(_WEIGHTS_PER_FEATURE_SEEN * len(examples) * len(templates), _LARGEST_TABLE)
        targets = np.array([number[answer] for answer in answers])
        labeller.train(_encode(examples), targets, new_perceptron(size, seed), epochs, seed)
        return cls(labels, labeller)

    def predict(self, examples: Sequence[Sequence[str]]) -> list[str]:
        """The best label for each example. One call for many examples is much the fastest."""
        if not examples:
            return []
        return [self.labels[number] for number in self.labeller.label(_encode(examples)).tolist()]

    def to_model(self) -> Model:
        model = self.labeller.to_model()
        return Model("classifier", {**model.settings, "labels": list(self.labels)}, model.arrays)

    @classmethod
    def from_model(cls, model: Model) -> Self:
        return cls(model.settings["labels"], Labeller.from_model(model))


def _encode(examples: Sequence[Sequence[str]]) -> Items:
    table = np.array([[*map(hash_text, example), 0] for example in examples], np.uint32)
    return Items(table, np.arange(len(table) + 1, dtype=np.int64), np.zeros(len(table), np.uint32))
