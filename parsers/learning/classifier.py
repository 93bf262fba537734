"""A linear classifier of independent examples, each a row of strings."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from itertools import chain
from typing import Self

import numpy as np

from parsers.learning.hashing import hash_text
from parsers.learning.labeller import Items, Labeller
from parsers.learning.model_files import Stored

_WEIGHTS_PER_FEATURE_SEEN = 4
_LARGEST_TABLE = 1 << 21


@dataclass
class Classifier(Stored):
    """An averaged perceptron over conjunctions of an example's columns."""

    KIND = "classifier"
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
        """A template names the columns to conjoin, as in `word + tag`."""
        labels = sorted(set(answers))
        number = {label: index for index, label in enumerate(labels)}
        labeller = Labeller([*columns, "class"], "class", templates, [list(number.values())])
        size = min(_WEIGHTS_PER_FEATURE_SEEN * len(examples) * len(templates), _LARGEST_TABLE)
        targets = np.array([number[answer] for answer in answers])
        labeller.train(_encode(examples), targets, size, epochs, seed)
        return cls(labels, labeller)

    def predict(self, examples: Sequence[Sequence[str]]) -> list[str]:
        """The best label for each example. One call for many examples is much the fastest."""
        if not examples:
            return []
        return [self.labels[number] for number in self.labeller.label(_encode(examples)).tolist()]


def _encode(examples: Sequence[Sequence[str]]) -> Items:
    table = np.zeros((len(examples), len(examples[0]) + 1), np.uint32)
    table[:, :-1] = np.fromiter(map(cache(hash_text), chain(*examples)), np.uint32).reshape(len(table), -1)
    return Items(table, np.arange(len(table) + 1, dtype=np.int64), np.zeros(len(table), np.uint32))
