"""Training with the averaged perceptron, which follows its own mistakes where the oracle is dynamic."""

import numpy as np

from parsers.learning.kernels import Ints, kernel
from parsers.learning.perceptron import Perceptron, averaged_weights, learn, new_perceptron, random_share
from parsers.learning.templates import fill_keys
from parsers.learning.weights import fill_scores
from parsers.progress import track
from parsers.transition.configuration import (
    RIGHT_ARC,
    ROOT_ARC,
    TRANSITIONS,
    arc_ends,
    attach,
    new_configuration,
    start,
)
from parsers.transition.decoding import Machine, Workspace, focus, new_workspace
from parsers.transition.features.extraction import fill_values
from parsers.transition.gold import Gold, sentence_heads
from parsers.transition.options import TransitionOptions
from parsers.transition.systems import ARC_STANDARD, is_final, move, permit, price

#: How often a wrong prediction is followed, from the second epoch on.
_EXPLORATION = 0.9
_WEIGHTS_PER_WORD = 100
_LARGEST_TABLE = 1 << 23
_MARGIN = 1.0
_DROPOUT = 0.1


def train_online(machine: Machine, table: Ints, gold: Gold, options: TransitionOptions) -> tuple[Ints, Ints]:
    """The weights for transitions and for labels."""
    size = min(_WEIGHTS_PER_WORD * len(table), _LARGEST_TABLE)
    transitions = new_perceptron(size, options.seed, _MARGIN, _DROPOUT)
    labels = new_perceptron(size // 4, options.seed + 1, _MARGIN, _DROPOUT)
    random, space = np.random.default_rng(options.seed), new_workspace(machine)
    for epoch in track(range(options.epochs), "Learning to parse"):
        exploration = _EXPLORATION if epoch and machine.system != ARC_STANDARD else 0.0
        order = random.permutation(len(gold.bounds) - 1)
        _train_epoch(machine, transitions, labels, table, gold, order, exploration, space)
    return averaged_weights(transitions), averaged_weights(labels)


@kernel
def _learn_label(
    machine: Machine, perceptron: Perceptron, direction: int, right: int, space: Workspace
) -> int:
    """The predicted label. A wrong arc has no `right` label, shown by -1, and teaches nothing."""
    count = machine.choices[direction, 0]
    choices, scores = machine.choices[direction, 1 : 1 + count], space.scores[:count]
    fill_keys(machine.program.label_templates, space.values, direction, space.label_keys)
    if right < 0:
        fill_scores(perceptron.weights, space.label_keys, scores)
        return int(choices[np.argmax(scores)])
    costs = np.empty(count, np.int32)
    for choice in range(count):
        costs[choice] = choices[choice] != right
    return int(choices[learn(perceptron, space.label_keys, costs, scores)[0]])


@kernel
def _train_epoch(
    machine: Machine,
    transitions: Perceptron,
    labels: Perceptron,
    table: Ints,
    gold: Gold,
    order: Ints,
    exploration: float,
    space: Workspace,
) -> None:
    system, program, _ = machine
    found, values, keys, _, scores, costs = space
    state = new_configuration(gold.bounds)
    for sentence in order:
        heads, before = sentence_heads(gold, sentence), gold.bounds[sentence] - 1
        start(state, len(heads) - 1)
        while not is_final(system, state):
            transition = permit(system, state, costs)
            fill_values(program, state, table, before, found, values)
            if transition < 0:
                price(system, state, heads, costs)
                fill_keys(program.transition_templates, values, np.int64(0), keys)
                predicted, right = learn(transitions, keys, costs, scores[:TRANSITIONS])
                transition = predicted if random_share(transitions.counters) < exploration else right
            if transition <= RIGHT_ARC:
                head, dependent = arc_ends(state, transition)
                right = gold.labels[before + dependent] if heads[dependent] == head else -1
                attach(state, head, dependent, _learn_label(machine, labels, transition, right, space))
            move(system, state, transition)
        for word in range(1, len(heads)):
            if heads[word] == 0:
                focus(state, np.int64(0), word)
                fill_values(program, state, table, before, found, values)
                _learn_label(machine, labels, np.int64(ROOT_ARC), gold.labels[before + word], space)
