"""The decisions on the way to each gold tree, as examples for a batch learner."""

from typing import NamedTuple

import numpy as np

from parsers.builtin.transition.configuration import (
    RIGHT_ARC,
    ROOT_ARC,
    arc_ends,
    attach,
    new_configuration,
    start,
)
from parsers.builtin.transition.decoding import Machine, Workspace, focus, new_workspace
from parsers.builtin.transition.features.extraction import fill_values
from parsers.builtin.transition.gold import Gold, sentence_heads
from parsers.builtin.transition.systems import is_final, move, permit, price
from parsers.learning.kernels import Ints, inner_kernel, kernel


class Examples(NamedTuple):
    """A row for each decision."""

    #: The atoms' values.
    values: Ints
    #: The salt of the keys: 0 for a transition, the direction for a label.
    salts: Ints
    #: The transition, or the label's place among its direction's choices.
    answers: Ints


def collect_examples(machine: Machine, table: Ints, gold: Gold) -> tuple[Examples, Examples]:
    """Those of transitions, and those of labels."""
    space = new_workspace(machine)
    nowhere = np.zeros((0, len(space.values) + 2), np.int64)
    counts = _walk(machine, table, gold, space, nowhere, nowhere)
    transitions, labels = (np.zeros((count, nowhere.shape[1]), np.int64) for count in counts)
    _walk(machine, table, gold, space, transitions, labels)
    return _examples(transitions), _examples(labels)


def _examples(rows: Ints) -> Examples:
    return Examples(rows[:, 2:], rows[:, 0], rows[:, 1])


@inner_kernel
def _record(rows: Ints, row: int, salt: int, answer: int, values: Ints) -> int:
    if row < len(rows):
        rows[row, 0], rows[row, 1] = salt, answer
        for atom in range(len(values)):
            rows[row, 2 + atom] = values[atom]
    return row + 1


@inner_kernel
def _place_among(choices: Ints, direction: int, label: int) -> int:
    for choice in range(choices[direction, 0]):
        if choices[direction, 1 + choice] == label:
            return choice
    return 0


@kernel
def _walk(
    machine: Machine, table: Ints, gold: Gold, space: Workspace, transitions: Ints, labels: Ints
) -> tuple[int, int]:
    """Record as many examples as there is room for, and count them all."""
    system, program, choices = machine
    found, values, _, _, _, costs = space
    state = new_configuration(gold.bounds)
    zero = int(np.int64(0))  # for a literal, numba would compile the callees once more
    transition_count = label_count = zero
    for sentence in range(len(gold.bounds) - 1):
        heads, before = sentence_heads(gold, sentence), gold.bounds[sentence] - 1
        start(state, len(heads) - 1)
        while not is_final(system, state):
            transition = permit(system, state, costs)
            fill_values(program, state, table, before, found, values)
            if transition < 0:
                price(system, state, heads, costs)
                transition = 0
                while costs[transition]:
                    transition += 1
                transition_count = _record(transitions, transition_count, zero, transition, values)
            if transition <= RIGHT_ARC:
                head, dependent = arc_ends(state, transition)
                label = gold.labels[before + dependent]
                answer = _place_among(choices, transition, label)
                label_count = _record(labels, label_count, transition, answer, values)
                attach(state, head, dependent, label)
            move(system, state, transition)
        for word in range(1, len(heads)):
            if heads[word] == 0:
                focus(state, zero, word)
                fill_values(program, state, table, before, found, values)
                answer = _place_among(choices, zero + ROOT_ARC, gold.labels[before + word])
                label_count = _record(labels, label_count, zero + ROOT_ARC, answer, values)
    return int(transition_count), int(label_count)
