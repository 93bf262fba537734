"""Parsing along the oracle, to learn from each decision at once or to record it for a batch learner."""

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
from parsers.builtin.transition.gold import Gold
from parsers.builtin.transition.systems import ARC_STANDARD, is_final, mark_legal, move, oracle_costs
from parsers.learning.hashing import fill_keys
from parsers.learning.kernels import Ints, kernel
from parsers.learning.online import AveragedWeights, class_weights, learn_class, random_share
from parsers.learning.weights import fill_scores
from parsers.runtime.progress import track

#: How often a wrong prediction is followed, from the second epoch on, where the oracle is dynamic.
_EXPLORATION = 0.9
_WEIGHTS_PER_WORD = 100
_LARGEST_TABLE = 1 << 23


class Examples(NamedTuple):
    """A row for each decision."""

    #: The salt of the keys: 0 for a transition, the direction for a label.
    salts: Ints
    #: The transition, or the label's index among its direction's choices.
    answers: Ints
    #: The atoms' values.
    values: Ints


class Learner:
    """Learns from chosen sentences of a treebank, in tables sized for a number of `words`."""

    def __init__(self, machine: Machine, table: Ints, gold: Gold, words: int, seed: int) -> None:
        self._machine, self._table, self._gold, self._seed = machine, table, gold, seed
        size = min(_WEIGHTS_PER_WORD * words, _LARGEST_TABLE)
        #: For transitions and for labels.
        self.weights = class_weights(size, seed), class_weights(size // 4, seed + 1)

    def train(self, sentences: Ints, epochs: int) -> None:
        """Several passes of the perceptron, in random orders."""
        random = np.random.default_rng(self._seed)
        for epoch in track(range(epochs), "Learning to parse"):
            self.learn(random.permutation(sentences), explore=epoch > 0)

    def learn(self, sentences: Ints, explore: bool) -> None:
        """One pass in the given order."""
        exploration = _EXPLORATION if explore and self._machine.system != ARC_STANDARD else 0.0
        _walk(self._machine, self._table, self._gold, sentences, self.weights, exploration, False)

    def examples(self, sentences: Ints) -> list[Examples]:
        """Instead of learning: the decisions on the way to the trees, about transitions and about labels."""
        records = _walk(self._machine, self._table, self._gold, sentences, self.weights, 0.0, True)
        return [Examples(rows[:, 0], rows[:, 1], rows[:, 2:]) for rows in records]


class _Classifier(NamedTuple):
    templates: Ints
    keys: Ints
    weights: AveragedWeights
    is_recording: bool
    #: The fields of `Examples`, decision after decision.
    record: list[int]


@kernel
def _decide(classifier: _Classifier, salt: int, costs: Ints, space: Workspace) -> tuple[int, int]:
    """The predicted class and the best right one. Without a class of cost 0 there is nothing to learn."""
    templates, keys, weights, is_recording, record = classifier
    right, scores = 0, space.scores[: len(costs)]
    while right < len(costs) and costs[right]:
        right += 1
    if is_recording and right < len(costs):
        record.extend((salt, right))
        record.extend(space.values)
        return right, right
    fill_keys(templates, space.values, salt, keys)
    if right < len(costs):
        return learn_class(weights, keys, costs, scores)
    fill_scores(weights.current, keys, scores)
    return int(np.argmax(scores)), right


@kernel
def _label(classifier: _Classifier, choices: Ints, direction: int, right: int, space: Workspace) -> int:
    """The predicted label. A wrong arc has no `right` label, shown by -1."""
    costs = np.empty(choices[direction, 0], np.int32)
    for choice in range(len(costs)):
        costs[choice] = choices[direction, 1 + choice] != right
    return int(choices[direction, 1 + _decide(classifier, direction, costs, space)[0]])


@kernel
def _walk(
    machine: Machine,
    table: Ints,
    gold: Gold,
    order: Ints,
    weights: tuple[AveragedWeights, AveragedWeights],
    exploration: float,
    is_recording: bool,
) -> tuple[Ints, Ints]:
    system, program, choices = machine
    found, values, keys, label_keys, _, costs = space = new_workspace(machine)
    state = new_configuration(gold.bounds)
    zero = int(np.int64(0))  # for a literal, numba would compile the callees once more
    transitions = _Classifier(program.transition_templates, keys, weights[0], is_recording, [zero][:0])
    labels = _Classifier(program.label_templates, label_keys, weights[1], is_recording, [zero][:0])
    for sentence in order:
        before, length = gold.bounds[sentence] - 1, gold.bounds[sentence + 1] - gold.bounds[sentence]
        heads = np.full(1 + length, -1, np.int64)
        for word in range(1, 1 + length):
            heads[word] = gold.heads[before + word]
        start(state, length)
        while not is_final(system, state):
            transition = mark_legal(system, state, costs)
            fill_values(program, state, table, before, found, values)
            if transition < 0:
                oracle_costs(system, state, heads, costs)
                predicted, right = _decide(transitions, zero, costs, space)
                transition = predicted if random_share(weights[0].counters) < exploration else right
            if transition <= RIGHT_ARC:
                head, dependent = arc_ends(state, transition)
                right = gold.labels[before + dependent] if heads[dependent] == head else -1
                attach(state, head, dependent, _label(labels, choices, transition, right, space))
            move(system, state, transition)
        for word in range(1, 1 + length):
            if heads[word] == 0:
                focus(state, zero, word)
                fill_values(program, state, table, before, found, values)
                _label(labels, choices, zero + ROOT_ARC, gold.labels[before + word], space)
    width = 2 + len(values)
    return np.array(transitions.record).reshape(-1, width), np.array(labels.record).reshape(-1, width)
