"""Greedy parsing. One classifier chooses the transition, and a second the label of its arc."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from parsers.builtin.transition.configuration import (
    COUNT,
    DEPTH,
    FRONT,
    HEAD,
    LABEL,
    LEFT_ARC,
    LENGTH,
    NEXT,
    RIGHT_ARC,
    ROOT_ARC,
    TRANSITIONS,
    arc_ends,
    attach,
    new_configuration,
    start,
)
from parsers.builtin.transition.features.extraction import Extractor, Program, fill_values
from parsers.builtin.transition.features.model import FeatureModel, parse_feature
from parsers.builtin.transition.options import SYSTEMS
from parsers.builtin.transition.pseudo_projective import MARK, lower_marked
from parsers.builtin.transition.systems import is_final, mark_legal, move
from parsers.learning.hashing import fill_keys
from parsers.learning.kernels import Ints, inner_kernel, kernel
from parsers.learning.model_files import Model
from parsers.learning.weights import FORBIDDEN, best_class, fill_scores
from parsers.sentence import Sentence
from parsers.text.batch import Batch
from parsers.text.column import Column
from parsers.text.words import Words, plain_column

#: The margin of a word at which there was no choice to make.
_UNOPPOSED = 1 << 31


class Machine(NamedTuple):
    """All that defines a parser but its weights."""

    system: int
    program: Program
    #: The labels that a LEFT_ARC, a RIGHT_ARC and the root may have: row d is their count, then the labels.
    choices: Ints


class TransitionDecoder:
    """Gives trees to sentences that are tagged already."""

    def __init__(self, model: Model) -> None:
        settings = model.settings
        features = (
            tuple(map(parse_feature, settings[f"{kind}_features"])) for kind in ("transition", "label")
        )
        self._extractor, system = Extractor(FeatureModel(*features)), SYSTEMS.index(settings["system"])
        self._machine = Machine(system, self._extractor.program, model.arrays["choices"])
        self._weights = model.arrays["transitions"], model.arrays["labels"]
        self._labels = settings["labels"]
        self._is_marked = np.array([MARK in label for label in settings["labels"]])

    def fill(self, batch: Batch, words: Words) -> None:
        """Fill in the heads and labels. `words` are the batch's, as the text pipeline read them."""
        batch.heads, labels, _ = self._parse(batch, words)
        marked, lowered = Column(self._labels, labels), dict[int, str]()
        for rows in batch.rows_with(self._is_marked[labels]):
            batch.heads[rows], own = lower_marked(batch.heads[rows].tolist(), list(marked[rows]))
            lowered.update(enumerate(own, rows.start))
        batch.labels = marked.replaced(lowered)

    def annotate(self, sentences: Sequence[Sentence], words: Words | None = None) -> None:
        """Set each word's head and label, in place."""
        self.fill(batch := Batch.of_tagged(sentences), words or Words(batch, plain_column(batch)))
        batch.write_trees(sentences)

    def uncertainties(self, sentences: Sequence[Sentence], words: Words) -> list[float]:
        """From 0 to 1: how close each sentence's decisions were, as a mean rank among all the words."""
        margins = self._parse(Batch.of_tagged(sentences), words)[2]
        ranks = 1 - np.searchsorted(np.sort(margins), margins) / max(len(margins), 1)
        return [float(own.mean()) for own in np.split(ranks, words.bounds[1:-1])]

    def _parse(self, batch: Batch, words: Words) -> Ints:
        table = self._extractor.encode(batch, words)
        return parse(self._machine, *self._weights, table, words.bounds)


class Workspace(NamedTuple):
    """The arrays that a kernel reuses at every step."""

    found: Ints
    values: Ints
    transition_keys: Ints
    label_keys: Ints
    scores: Ints
    costs: Ints


@kernel
def new_workspace(machine: Machine) -> Workspace:
    program = machine.program
    return Workspace(
        np.zeros(len(program.bases) + len(program.steps), np.uint32),
        np.zeros(len(program.word_atoms) + len(program.state_atoms) + len(program.number_atoms), np.int64),
        np.zeros(len(program.transition_templates), np.int64),
        np.zeros(len(program.label_templates), np.int64),
        np.zeros(machine.choices.shape[1] + TRANSITIONS, np.int32),
        np.zeros(TRANSITIONS, np.int32),
    )


@inner_kernel
def choose_label(machine: Machine, weights: Ints, direction: int, space: Workspace) -> int:
    """The best label for an arc, once the atoms' values are in the workspace."""
    count, best = machine.choices[direction, 0], 0
    if count > 1:
        scores = space.scores[:count]
        fill_keys(machine.program.label_templates, space.values, direction, space.label_keys)
        fill_scores(weights, space.label_keys, scores)
        for choice in range(1, count):
            if scores[choice] > scores[best]:
                best = choice
    return int(machine.choices[direction, 1 + best])


@inner_kernel
def focus(state: Ints, stacked: int, front: int) -> None:
    """After the last transition, look at one more pair of words; only Covington's has a stack left."""
    state[DEPTH], state[FRONT] = stacked, front
    state[NEXT] = state[LENGTH] + 1


@inner_kernel
def _finish(machine: Machine, weights: Ints, state: Ints, table: Ints, before: int, space: Workspace) -> None:
    """Make the headless word with the most dependents the root, and hang any others from it."""
    root, length = 0, state[LENGTH]
    for word in range(1, length + 1):
        if not state[HEAD, word] and (not root or state[COUNT, word] > state[COUNT, root]):
            root = word
    for word in range(1, length + 1):
        if not state[HEAD, word]:
            direction = ROOT_ARC if word == root else LEFT_ARC if word < root else RIGHT_ARC
            focus(state, min(word, root) * (word != root), max(word, root))
            fill_values(machine.program, state, table, before, space.found, space.values)
            state[LABEL, word] = 1 + choose_label(machine, weights, direction, space)
            state[HEAD, word] = root * (word != root)


@kernel
def parse(machine: Machine, transition_weights: Ints, label_weights: Ints, table: Ints, bounds: Ints) -> Ints:
    """Three rows, for the words of all the sentences: heads, labels and margins.

    A word's margin is the least by which a transition won while the word was at the front.
    """
    system, program, _ = machine
    found, values, keys, _, scores, costs = space = new_workspace(machine)
    scores = scores[:TRANSITIONS]
    zero = int(np.int64(0))  # for a literal, numba would compile the callees once more
    state, arcs = new_configuration(bounds), np.full((3, len(table)), _UNOPPOSED, np.int64)
    for sentence in range(len(bounds) - 1):
        before, length = bounds[sentence] - 1, bounds[sentence + 1] - bounds[sentence]
        if not length:
            continue
        start(state, length)
        while not is_final(system, state):
            transition = mark_legal(system, state, costs)
            if transition <= RIGHT_ARC:
                fill_values(program, state, table, before, found, values)
            if transition < 0:
                fill_keys(program.transition_templates, values, zero, keys)
                fill_scores(transition_weights, keys, scores)
                transition = best_class(scores, costs)
                costs[transition], front = FORBIDDEN, before + state[FRONT]
                arcs[2, front] = min(arcs[2, front], scores[transition] - scores[best_class(scores, costs)])
            if transition <= RIGHT_ARC:
                head, dependent = arc_ends(state, transition)
                attach(state, head, dependent, choose_label(machine, label_weights, transition, space))
            move(system, state, transition)
        _finish(machine, label_weights, state, table, before, space)
        for word in range(1, length + 1):
            arcs[0, before + word], arcs[1, before + word] = state[HEAD, word], state[LABEL, word] - 1
    return arcs
