"""The states of a hidden Markov model as clusters, so that a word's cluster depends on its context."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from parsers.clusters.clustering import MODEL_KIND, Clustering
from parsers.learning.kernels import Floats, Ints
from parsers.learning.model_files import Model, pack_strings, unpack_strings
from parsers.sentence import Sentence
from parsers.text.spelling import normal_form

_SENTENCES_A_BLOCK = 512
_STEPS_PER_NAT = 8  # emissions are stored as negative logarithms, in a byte each


def word_shape(word: str) -> str:
    """What stands in for a rare word. The tabs keep it apart from real words."""
    return f"\t{'X' if word[:1].isupper() else 'x'}{'-' * ('-' in word)}\t{normal_form(word)[-2:]}"


@dataclass(frozen=True, slots=True)
class Block:
    """Sentences ordered so that one matrix product advances them all by a word."""

    #: Places in the text: those of all first words, longest sentence first, then of all second words, …
    places: Ints
    #: For each position in a sentence, its stretch of `places`.
    steps: list[slice]


def blocks_of(lengths: Ints) -> Iterator[Block]:
    """The sentences of a text, those of like length together."""
    starts = lengths.cumsum() - lengths
    by_length = np.argsort(-lengths, kind="stable")[: np.count_nonzero(lengths)]
    for first in range(0, len(by_length), _SENTENCES_A_BLOCK):
        members = by_length[first : first + _SENTENCES_A_BLOCK]
        positions, sentences = np.nonzero(np.arange(lengths[members[0]])[:, None] < lengths[members])
        ends = np.bincount(positions).cumsum().tolist()
        yield Block(starts[members[sentences]] + positions, [slice(*span) for span in pairwise([0, *ends])])


@dataclass(frozen=True, slots=True)
class Hmm:
    """The last row and column of `transitions` are the sentence's edge."""

    transitions: Floats
    #: For each word and state, the word's probability in that state.
    emissions: Floats

    def forward_backward(self, words: Ints, block: Block) -> tuple[Floats, Floats, Floats]:
        """For each of a block's places, the forward and backward weights, whose product is the posterior.

        Also the expected number of times that each transition is taken.
        """
        inner = np.ascontiguousarray(self.transitions[:-1, :-1])
        emitted = self.emissions[words[block.places]]
        forward = np.empty_like(emitted)
        arriving = self.transitions[-1:, :-1]
        for step in block.steps:
            weights = arriving[: step.stop - step.start] * emitted[step]
            forward[step] = weights / weights.sum(axis=1, keepdims=True)
            arriving = forward[step] @ inner
        backward = np.empty_like(emitted)
        taken = np.zeros_like(self.transitions)
        ahead = emitted[:0]
        for step in reversed(block.steps):
            here, weights, going_on = forward[step], backward[step], len(ahead)
            weights[:going_on], weights[going_on:] = ahead @ inner.T, self.transitions[:-1, -1]
            totals = np.einsum("ij,ij->i", here, weights)[:, None]
            weights /= totals
            taken[:-1, :-1] += here[:going_on].T @ (ahead / totals[:going_on]) * inner
            taken[:-1, -1] += (here[going_on:] * weights[going_on:]).sum(axis=0)
            ahead = weights * emitted[step]
        taken[-1, :-1] = (forward[block.steps[0]] * backward[block.steps[0]]).sum(axis=0)
        return forward, backward, taken


def hmm_model(hmm: Hmm, vocabulary: Sequence[str], paths: Sequence[str]) -> Model:
    """An HMM as a model of clusters, given each state's path."""
    # Scaling a word's row changes no posterior. The last row, the same in all states, is for unseen shapes.
    relative = np.vstack([hmm.emissions / hmm.emissions.max(axis=1, keepdims=True), np.ones(len(paths))])
    arrays = {
        "vocabulary": pack_strings(vocabulary),
        "transitions": hmm.transitions,
        "emissions": np.rint(-_STEPS_PER_NAT * np.log(relative.clip(min=1e-4))).astype(np.uint8),
    }
    return Model(MODEL_KIND, {"source": "hmm", "paths": list(paths)}, arrays)


class HmmStates(Clustering):
    """Gives each word the path of its likeliest state."""

    def __init__(self, model: Model) -> None:
        super().__init__()
        emissions = np.exp(model.arrays["emissions"] / np.float32(-_STEPS_PER_NAT))
        self._hmm = Hmm(model.arrays["transitions"], emissions)
        self._numbers = {word: row for row, word in enumerate(unpack_strings(model.arrays["vocabulary"]))}
        self._paths: list[str] = model.settings["paths"]

    def paths(self, sentences: Sequence[Sentence]) -> list[str]:
        words = np.array([self._number(token.form) for sentence in sentences for token in sentence], np.int64)
        states = np.empty_like(words)
        for block in blocks_of(np.array([len(sentence) for sentence in sentences], np.int64)):
            forward, backward, _ = self._hmm.forward_backward(words, block)
            states[block.places] = (forward * backward).argmax(axis=1)
        return [self._paths[state] for state in states.tolist()]

    def _number(self, word: str) -> int:
        number = self._numbers.get(normal_form(word))
        return self._numbers.get(word_shape(word), len(self._numbers)) if number is None else number
