"""A greedy left-to-right sequence labeller over a table of hashed attributes, a row for each item.

A template names columns at offsets from the current item: `"suffix word[+1] tag[-1]"`. The labeller writes
its answers to a column of its own, which templates may read at negative offsets. Each item belongs to a
group, which has its own labels to choose from and its own weights.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, Self

import numpy as np

from parsers.learning.kernels import Ints, inner_kernel, kernel
from parsers.learning.model_files import Model
from parsers.learning.perceptron import Perceptron, averaged_weights, learn
from parsers.learning.templates import compile_templates, distinct_atoms, fill_keys
from parsers.learning.weights import fill_scores
from parsers.runtime.progress import track

_ATOM = re.compile(r"(\w+)(?:\[([-+]?\d+)\])?")
_OUTSIDE = -1


class Items(NamedTuple):
    """Sequences laid end to end."""

    #: uint32, a row for each item.
    table: Ints
    #: int64: sequence i is the rows from `bounds[i]` up to `bounds[i + 1]`.
    bounds: Ints
    #: uint32, the group of each item.
    groups: Ints


class _Program(NamedTuple):
    atoms: Ints
    templates: Ints
    output: int
    #: The labels of group g are `choices[first_choice[g] : first_choice[g + 1]]`.
    choices: Ints
    first_choice: Ints


def sequence_bounds(lengths: Sequence[int]) -> Ints:
    """The `bounds` of sequences with these lengths."""
    return np.cumsum([0, *lengths], dtype=np.int64)


@dataclass
class Labeller:
    """Labels are numbers; `choices` lists those of each group."""

    columns: Sequence[str]
    output: str
    templates: Sequence[str]
    choices: Sequence[Sequence[int]]
    weights: Ints | None = None

    def train(self, items: Items, labels: Ints, perceptron: Perceptron, epochs: int, seed: int) -> None:
        """Learn the weights. An item whose label is not among its group's teaches nothing."""
        random = np.random.default_rng(seed)
        for _ in track(range(epochs), f"Learning the {self.output}"):
            order = random.permutation(len(items.bounds) - 1)
            _train_epoch(self._program, perceptron, items, labels.astype(np.int64), order)
        self.weights = averaged_weights(perceptron)

    def label(self, items: Items) -> Ints:
        """Fill the output column, and return it."""
        assert self.weights is not None, "the labeller is not trained"
        _label(self._program, self.weights, items)
        return items.table[:, self._program.output]

    def to_model(self) -> Model:
        assert self.weights is not None, "the labeller is not trained"
        settings = {
            "columns": list(self.columns),
            "output": self.output,
            "templates": list(self.templates),
            "choices": [" ".join(map(str, labels)) for labels in self.choices],
        }
        return Model("labeller", settings, {"weights": self.weights})

    @classmethod
    def from_model(cls, model: Model) -> Self:
        settings = model.settings
        choices = [list(map(int, labels.split())) for labels in settings["choices"]]
        weights = model.arrays["weights"]
        return cls(settings["columns"], settings["output"], settings["templates"], choices, weights)

    @cached_property
    def _program(self) -> _Program:
        templates = [
            [(self.columns.index(name), int(offset or 0)) for name, offset in _ATOM.findall(template)]
            for template in self.templates
        ]
        atoms = distinct_atoms(templates)
        return _Program(
            np.array(atoms, np.int64).reshape(-1, 2),
            compile_templates(templates, atoms),
            self.columns.index(self.output),
            np.array([label for labels in self.choices for label in labels], np.int64),
            sequence_bounds([len(labels) for labels in self.choices]),
        )


@inner_kernel
def _fill_values(atoms: Ints, table: Ints, item: int, start: int, end: int, values: Ints) -> None:
    for atom in range(len(atoms)):
        row = item + atoms[atom, 1]
        values[atom] = table[np.uint64(row), np.uint64(atoms[atom, 0])] if start <= row < end else _OUTSIDE


@kernel
def _label(program: _Program, weights: Ints, items: Items) -> None:
    atoms, templates, output, choices, first_choice = program
    table, bounds, groups = items
    values, keys = np.empty(len(atoms), np.int64), np.empty(len(templates), np.int64)
    scores = np.empty(len(choices), np.int32)
    for sequence in range(len(bounds) - 1):
        start, end = bounds[sequence], bounds[sequence + 1]
        for item in range(start, end):
            group = np.int64(groups[item])
            first, count, best = first_choice[group], first_choice[group + 1] - first_choice[group], 0
            if count > 1:
                _fill_values(atoms, table, item, start, end, values)
                fill_keys(templates, values, int(group), keys)
                fill_scores(weights, keys, scores[:count])
                for choice in range(1, count):
                    if scores[choice] > scores[best]:
                        best = choice
            table[item, output] = choices[first + best]


@kernel
def _train_epoch(program: _Program, perceptron: Perceptron, items: Items, labels: Ints, order: Ints) -> None:
    atoms, templates, output, choices, first_choice = program
    table, bounds, groups = items
    values, keys = np.empty(len(atoms), np.int64), np.empty(len(templates), np.int64)
    scores, costs = np.empty(len(choices), np.int32), np.empty(len(choices), np.int32)
    for sequence in order:
        start, end = bounds[sequence], bounds[sequence + 1]
        for item in range(start, end):
            group = np.int64(groups[item])
            first, count, best = first_choice[group], first_choice[group + 1] - first_choice[group], 0
            right_choices = 0
            for choice in range(count):
                costs[choice] = choices[first + choice] != labels[item]
                right_choices += 1 - costs[choice]
            if count > 1 and right_choices:
                _fill_values(atoms, table, item, start, end, values)
                fill_keys(templates, values, int(group), keys)
                best, _ = learn(perceptron, keys, costs, scores[:count])
            # Later items see the prediction, as they will in use.
            table[item, output] = choices[first + best]
