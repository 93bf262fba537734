"""The states of a hidden Markov model as clusters, so that a word's cluster depends on its context.

Training starts from Brown classes, then splits every state, runs EM, and undoes the idle splits. This is
Petrov et al.'s (2006) method for grammars, on a chain instead of a tree (Huang et al. 2009).
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from parsers.clusters.brown import brown_classes
from parsers.clusters.corpus import Corpus
from parsers.clusters.hierarchy import brown_merges, paths_of
from parsers.learning.kernels import Floats, Ints
from parsers.learning.model_files import Model, pack_strings, unpack_strings
from parsers.runtime.progress import track
from parsers.text.batch import Batch
from parsers.text.clusters import CLUSTERS, Clustering
from parsers.text.column import Column
from parsers.text.spelling import normal_form, signature

_SENTENCES_A_BLOCK = 512
_STEPS_PER_NAT = 8  # emissions are stored as negative logarithms, in a byte each
_ROUNDS = 2
_GROWTH = 1.5  # all states are split, and half of the splits are kept
_STEPS_AFTER_SPLIT = 10
_STEPS_AFTER_MERGE = 3
_SPLIT_NOISE = 0.5
#: The share of a word's count that is first spread over all states, so that EM can find its other uses.
_FIRST_SPREAD = 0.1


@dataclass(frozen=True, slots=True)
class Block:
    """Sentences ordered so that one matrix product advances them all by a word."""

    #: Offsets in the text: those of all first words, longest sentence first, then of all second words, …
    offsets: Ints
    #: For each position in a sentence, its stretch of `offsets`.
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
        """For each of a block's words, the forward and backward weights, whose product is the posterior.

        Also the expected number of times that each transition is taken.
        """
        inner = np.ascontiguousarray(self.transitions[:-1, :-1])
        emitted = self.emissions[words[block.offsets]]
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


class HmmStates(Clustering):
    """Gives each word the path of its likeliest state."""

    def __init__(self, model: Model) -> None:
        super().__init__()
        emissions = np.exp(model.arrays["emissions"] / np.float32(-_STEPS_PER_NAT))
        self._hmm = Hmm(model.arrays["transitions"], emissions)
        self._numbers = {word: row for row, word in enumerate(unpack_strings(model.arrays["vocabulary"]))}
        self._paths: list[str] = model.settings["paths"]

    def paths(self, batch: Batch) -> Column[str]:
        words = batch.forms.numbers(self._number)
        states = np.empty_like(words)
        for block in blocks_of(batch.lengths):
            forward, backward, _ = self._hmm.forward_backward(words, block)
            states[block.offsets] = (forward * backward).argmax(axis=1)
        return Column(self._paths, states)

    def _number(self, word: str) -> int:
        number = self._numbers.get(normal_form(word))
        return self._numbers.get(signature(word), len(self._numbers)) if number is None else number


class Counts(Hmm):
    """Expected counts in the place of probabilities."""

    def estimate(self) -> Hmm:
        """The likeliest model, smoothed just enough to make every sentence possible."""
        transitions, emissions = self.transitions + 1e-2, self.emissions + 1e-4
        return Hmm(
            (transitions / transitions.sum(axis=1, keepdims=True)).astype(np.float32),
            (emissions / emissions.sum(axis=0)).astype(np.float32),
        )

    def regroup(self, shares: Floats) -> "Counts":
        """The counts of new states, to each of which every old state gives a share."""
        with_edge = np.pad(shares, (0, 1))
        with_edge[-1, -1] = 1
        return Counts(with_edge.T @ self.transitions @ with_edge, self.emissions @ shares)


def train_hmm(sentences: Sequence[Sequence[str]], states: int, least_count: int = 2, seed: int = 0) -> Model:
    """Clusters that are at most `states` states of an HMM. Different seeds give different ones."""
    corpus = Corpus.of(sentences, least_count, signature)
    random = np.random.default_rng(seed)
    counts = _brown_counts(corpus, max(1, round(states / _GROWTH**_ROUNDS)))
    for rounds_left in reversed(range(_ROUNDS)):
        counts = _run_em(_split(counts, random), corpus, _STEPS_AFTER_SPLIT)
        merged = _merge(counts, corpus, round(states / _GROWTH**rounds_left))
        counts = _run_em(merged, corpus, _STEPS_AFTER_MERGE)
    hmm, paths = counts.estimate(), paths_of(brown_merges(counts.transitions))
    # Scaling a word's row changes no posterior. The last row, the same in all states, is for unseen words.
    relative = np.vstack([hmm.emissions / hmm.emissions.max(axis=1, keepdims=True), np.ones(len(paths))])
    arrays = {
        "vocabulary": pack_strings(corpus.counts),
        "transitions": hmm.transitions,
        "emissions": np.rint(-_STEPS_PER_NAT * np.log(relative.clip(min=1e-4))).astype(np.uint8),
    }
    return Model(CLUSTERS, {"source": "hmm", "paths": paths}, arrays)


def expected_counts(hmm: Hmm, corpus: Corpus) -> Counts:
    """The E step."""
    from scipy.sparse import csc_array

    transitions, emissions = np.zeros(hmm.transitions.shape), np.zeros_like(hmm.emissions)
    for words, forward, backward, taken in _passes(hmm, corpus):
        transitions += taken
        present, rows = np.unique(words, return_inverse=True)
        occurrences = csc_array((np.ones(len(words), np.float32), rows, np.arange(len(words) + 1)))
        emissions[present] += occurrences @ (forward * backward)
    return Counts(transitions, emissions)


def _passes(hmm: Hmm, corpus: Corpus) -> Iterator[tuple[Ints, Floats, Floats, Floats]]:
    for block in blocks_of(corpus.lengths):
        yield corpus.words[block.offsets], *hmm.forward_backward(corpus.words, block)


def _brown_counts(corpus: Corpus, states: int) -> Counts:
    class_of, bigrams = brown_classes(corpus, states)
    states = len(bigrams) - 1
    shares = np.eye(states)[class_of] * (1 - _FIRST_SPREAD) + _FIRST_SPREAD / states
    return Counts(bigrams, shares * np.array(list(corpus.counts.values()))[:, None])


def _run_em(counts: Counts, corpus: Corpus, steps: int) -> Counts:
    for _ in track(range(steps), f"Fitting {counts.emissions.shape[1]} states"):
        counts = expected_counts(counts.estimate(), corpus)
    return counts


def _split(counts: Counts, random: np.random.Generator) -> Counts:
    """State s becomes 2s and 2s + 1, which noise tells apart."""
    halves = counts.regroup(np.eye(counts.emissions.shape[1]).repeat(2, axis=1) / 2)
    transitions, emissions = (
        table * random.uniform(1 - _SPLIT_NOISE, 1 + _SPLIT_NOISE, table.shape)
        for table in (halves.transitions, halves.emissions)
    )
    return Counts(transitions, emissions)


def _merge(counts: Counts, corpus: Corpus, states: int) -> Counts:
    """Undo the splits that add least to the likelihood, until `states` are left."""
    sizes = counts.emissions.sum(axis=0) + 1e-9
    share = sizes[0::2] / (sizes[0::2] + sizes[1::2])
    gains = np.zeros(len(share))
    for _, forward, backward, _ in _passes(counts.estimate(), corpus):
        apart = forward[:, 0::2] * backward[:, 0::2] + forward[:, 1::2] * backward[:, 1::2]
        joined = (forward[:, 0::2] + forward[:, 1::2]) * (
            share * backward[:, 0::2] + (1 - share) * backward[:, 1::2]
        )
        gains -= np.log((1 - apart + joined).clip(min=1e-9)).sum(axis=0)
    undone = np.argsort(gains)[: max(0, len(sizes) - states)]
    starts_new_state = np.ones(len(sizes), np.int64)
    starts_new_state[2 * undone + 1] = 0
    return counts.regroup(np.eye(starts_new_state.sum())[starts_new_state.cumsum() - 1])
