"""Learning HMM states: start from Brown classes, then split every state, run EM, and undo the idle splits.

This is Petrov et al.'s (2006) method for grammars, on a chain instead of a tree (Huang et al. 2009).
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from parsers.clusters.brown import brown_classes
from parsers.clusters.corpus import Corpus
from parsers.clusters.hierarchy import brown_merges, paths_of
from parsers.clusters.hmm import Hmm, blocks_of, hmm_model, word_shape
from parsers.learning.kernels import Floats, Ints
from parsers.learning.model_files import Model
from parsers.runtime.progress import track

_ROUNDS = 2
_GROWTH = 1.5  # all states are split, and half of the splits are kept
_STEPS_AFTER_SPLIT = 10
_STEPS_AFTER_MERGE = 3
_SPLIT_NOISE = 0.5
#: The share of a word's count that is first spread over all states, so that EM can find its other uses.
_FIRST_SPREAD = 0.1


@dataclass(frozen=True, slots=True)
class Counts:
    """Expected counts, laid out as the tables of an `Hmm`."""

    transitions: Floats
    emissions: Floats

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
    corpus = Corpus.of(sentences, least_count, word_shape)
    random = np.random.default_rng(seed)
    counts = _brown_counts(corpus, max(1, round(states / _GROWTH**_ROUNDS)))
    for rounds_left in reversed(range(_ROUNDS)):
        counts = _run_em(_split(counts, random), corpus, _STEPS_AFTER_SPLIT)
        merged = _merge(counts, corpus, round(states / _GROWTH**rounds_left))
        counts = _run_em(merged, corpus, _STEPS_AFTER_MERGE)
    return hmm_model(counts.estimate(), list(corpus.counts), paths_of(brown_merges(counts.transitions)))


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
        yield corpus.words[block.places], *hmm.forward_backward(corpus.words, block)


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
