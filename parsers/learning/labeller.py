"""A greedy left-to-right sequence labeller over a table of hashed attributes, a row for each item.

A template names columns of the item or of its neighbours: `suffix + tag(Word[-1])`; `BIAS` names none. The
labeller writes its answers to a column of its own, which templates may read at negative offsets. Each item
belongs to a group, which has its own labels to choose from and its own weights.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np

from parsers.learning.hashing import compile_templates, distinct_atoms, fill_keys
from parsers.learning.kernels import Ints, inner_kernel, kernel
from parsers.learning.model_files import Stored
from parsers.learning.online import AveragedWeights, class_weights, learn_class
from parsers.learning.templates import parse_template
from parsers.learning.weights import fill_scores
from parsers.runtime.progress import track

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
class Labeller(Stored):
    """Labels are numbers; `choices` lists those of each group."""

    KIND = "labeller"
    columns: Sequence[str]
    output: str
    templates: Sequence[str]
    choices: Sequence[list[int]]
    weights: Ints = field(default_factory=lambda: np.zeros(0, np.int8))

    def train(self, items: Items, labels: Ints, size: int, epochs: int, seed: int) -> None:
        """Learn about `size` weights. An item whose label is not among its group's teaches nothing."""
        random, weights = np.random.default_rng(seed), class_weights(size, seed)
        for _ in track(range(epochs), f"Learning the {self.output}"):
            order = random.permutation(len(items.bounds) - 1)
            _train_epoch(self._program, weights, items, labels.astype(np.int64), order)
        self.weights, _ = weights.rounded()

    def label(self, items: Items, favour: int = 0) -> Ints:
        """Fill the output column, and return it. `favour` is added to the score of a group's first label."""
        assert len(self.weights), "the labeller is not trained"
        _label(self._program, self.weights, items, favour)
        return items.table[:, self._program.output]

    @cached_property
    def _program(self) -> _Program:
        parsed = (() if template == "BIAS" else parse_template(template) for template in self.templates)
        templates = [
            [(self.columns.index(atom.attribute), atom.address.index or 0) for atom in template]
            for template in parsed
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
def _label(program: _Program, weights: Ints, items: Items, favour: int) -> None:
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
                scores[0] += favour
                for choice in range(1, count):
                    if scores[choice] > scores[best]:
                        best = choice
            table[item, output] = choices[first + best]


@kernel
def _train_epoch(
    program: _Program, weights: AveragedWeights, items: Items, labels: Ints, order: Ints
) -> None:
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
                best, _ = learn_class(weights, keys, costs, scores[:count])
            # Later items see the prediction, as they will in use.
            table[item, output] = choices[first + best]
