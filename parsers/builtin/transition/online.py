"""Training with the averaged perceptron, which follows its own mistakes where the oracle is dynamic."""

import numpy as np

from parsers.builtin.transition.configuration import (
    RIGHT_ARC,
    ROOT_ARC,
    TRANSITIONS,
    arc_ends,
    attach,
    new_configuration,
    start,
)
from parsers.builtin.transition.decoding import Machine, Workspace, focus, new_workspace
from parsers.builtin.transition.features.extraction import fill_values
from parsers.builtin.transition.gold import Gold, sentence_heads
from parsers.builtin.transition.options import TransitionOptions
from parsers.builtin.transition.systems import ARC_STANDARD, is_final, move, permit, price
from parsers.learning.kernels import Ints, kernel
from parsers.learning.perceptron import Perceptron, averaged_weights, learn, new_perceptron, random_share
from parsers.learning.templates import fill_keys
from parsers.learning.weights import fill_scores
from parsers.runtime.progress import track

#: How often a wrong prediction is followed, from the second epoch on.
_EXPLORATION = 0.9
_WEIGHTS_PER_WORD = 100
_LARGEST_TABLE = 1 << 23
_MARGIN = 1.0
_DROPOUT = 0.1


class OnlineLearner:
    """Learns from chosen sentences of a treebank, in tables sized for a number of `words`."""

    def __init__(self, machine: Machine, table: Ints, gold: Gold, words: int, seed: int) -> None:
        self._machine, self._table, self._gold, self._seed = machine, table, gold, seed
        size = min(_WEIGHTS_PER_WORD * words, _LARGEST_TABLE)
        #: For transitions and for labels.
        self.perceptrons = (
            new_perceptron(size, seed, _MARGIN, _DROPOUT),
            new_perceptron(size // 4, seed + 1, _MARGIN, _DROPOUT),
        )

    def train(self, sentences: Ints, epochs: int) -> None:
        """Several passes in random orders."""
        random = np.random.default_rng(self._seed)
        for epoch in track(range(epochs), "Learning to parse"):
            self.learn(random.permutation(sentences), explore=epoch > 0)

    def learn(self, sentences: Ints, explore: bool) -> None:
        """One pass in the given order."""
        machine = self._machine
        exploration = _EXPLORATION if explore and machine.system != ARC_STANDARD else 0.0
        space = new_workspace(machine)
        _train_epoch(machine, *self.perceptrons, self._table, self._gold, sentences, exploration, space)


def train_online(machine: Machine, table: Ints, gold: Gold, options: TransitionOptions) -> tuple[Ints, Ints]:
    """The weights for transitions and for labels."""
    learner = OnlineLearner(machine, table, gold, len(table), options.seed)
    learner.train(np.arange(len(gold.bounds) - 1), options.epochs)
    transitions, labels = map(averaged_weights, learner.perceptrons)
    return transitions, labels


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
    zero = int(np.int64(0))  # for a literal, numba would compile the callees once more
    for sentence in order:
        heads, before = sentence_heads(gold, sentence), gold.bounds[sentence] - 1
        start(state, len(heads) - 1)
        while not is_final(system, state):
            transition = permit(system, state, costs)
            fill_values(program, state, table, before, found, values)
            if transition < 0:
                price(system, state, heads, costs)
                fill_keys(program.transition_templates, values, zero, keys)
                predicted, right = learn(transitions, keys, costs, scores[:TRANSITIONS])
                transition = predicted if random_share(transitions.counters) < exploration else right
            if transition <= RIGHT_ARC:
                head, dependent = arc_ends(state, transition)
                right = gold.labels[before + dependent] if heads[dependent] == head else -1
                attach(state, head, dependent, _learn_label(machine, labels, transition, right, space))
            move(system, state, transition)
        for word in range(1, len(heads)):
            if heads[word] == 0:
                focus(state, zero, word)
                fill_values(program, state, table, before, found, values)
                _learn_label(machine, labels, zero + ROOT_ARC, gold.labels[before + word], space)
