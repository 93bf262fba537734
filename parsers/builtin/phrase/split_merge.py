"""Learning latent states: split each in two, fit by EM, and undo the half of the splits that matter least."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from parsers.builtin.phrase.forest import add_gradient, inside_outside
from parsers.builtin.phrase.grammar import NOTHING, Grammar, Layout
from parsers.builtin.phrase.lexicon import Lexicon, sum_rows
from parsers.builtin.phrase.treebank import Treebank
from parsers.learning.kernels import Floats

_ROUNDS_AFTER_SPLIT = 24
_ROUNDS_AFTER_MERGE = 8
#: How far the halves of a state are pushed apart at first, as a share of their counts.
_NOISE = 0.3
#: The share of each rule's probability that is the mean over its parent's states.
_SMOOTHING = 0.02
_LEAST_COUNT = 1e-20


@dataclass(frozen=True, slots=True)
class Counts:
    """Expected counts: all that a grammar is estimated from."""

    layout: Layout
    rules: Floats
    #: By word entry of the lexicon, and state.
    words: Floats
    #: For each symbol and state, the half that it took at each split that lasted, as bits.
    histories: list[list[str]]


def refinements(treebank: Treebank, cycles: int, random: np.random.Generator) -> Iterator[Counts]:
    """The counts of the unsplit grammar, and those after each cycle."""
    rules = treebank.backbone.rules
    uses = np.bincount(np.concatenate([forest.edges[:, 3] for forest in treebank.forests]))
    layout = Layout(rules, np.ones(len(treebank.backbone.symbols), np.int64))
    words = treebank.lexicon.counts[:, None].astype(float)
    counts = Counts(layout, uses.astype(float), words, [[""] for _ in layout.states])
    yield counts
    for _ in range(cycles):
        counts = fit(treebank, _split(counts, random), _ROUNDS_AFTER_SPLIT)
        counts = fit(treebank, _merge(treebank, counts), _ROUNDS_AFTER_MERGE)
        yield counts


def fit(treebank: Treebank, counts: Counts, rounds: int) -> Counts:
    """Rounds of expectation-maximisation."""
    estimator = Estimator(counts.layout, treebank.lexicon)
    for _ in range(rounds):
        grammar = estimator(counts.rules, counts.words)
        gradient, leaf_posteriors = np.zeros_like(grammar.weights), []
        for forest in treebank.forests:
            scores = inside_outside(forest, grammar)
            add_gradient(forest, counts.layout, scores, gradient)
            leaf_posteriors.append(scores.inside[forest.leaves] * scores.outside[forest.leaves])
        entries = np.concatenate([forest.entries for forest in treebank.forests])
        words = sum_rows(np.concatenate(leaf_posteriors), entries, len(counts.words))
        counts = replace(counts, rules=gradient * grammar.weights, words=words)
    return counts


class Estimator:
    """The M step: from the counts of rules and words to a smoothed grammar."""

    def __init__(self, layout: Layout, lexicon: Lexicon) -> None:
        self._layout, self._lexicon = layout, lexicon
        rule, parent, left, right = layout.coordinates()
        symbol = layout.rules[rule, 0]
        self._parent = symbol * layout.states.max() + parent
        self._children = layout.positions(rule, 0, left, right)
        self._mean_weight = _SMOOTHING / layout.states[symbol]

    def __call__(self, rules: Floats, words: Floats) -> Grammar:
        counts = rules + _LEAST_COUNT
        shares = counts / np.bincount(self._parent, counts)[self._parent]
        shared = np.bincount(self._children, shares)[self._children]
        weights = (1 - _SMOOTHING) * shares + self._mean_weight * shared
        return Grammar(self._layout, weights, self._lexicon.emissions(words))


def _split(counts: Counts, random: np.random.Generator) -> Counts:
    states = 2 * counts.layout.states
    states[[NOTHING, -1]] = 1
    layout = Layout(counts.layout.rules, states)
    halves = np.tile(np.arange(2 * counts.words.shape[1]) // 2, (len(states), 1))
    origin = layout.project(counts.layout, halves)
    rules = (counts.rules / np.bincount(origin))[origin]
    words = np.repeat(counts.words, 2, axis=1) / 2

    def shaken(values: Floats) -> Floats:
        return values * random.uniform(1 - _NOISE, 1 + _NOISE, values.shape)

    return Counts(layout, shaken(rules), shaken(words), counts.histories)


def _merge(treebank: Treebank, counts: Counts) -> Counts:
    losses = _merging_losses(treebank, counts)
    is_pair = np.arange(losses.shape[1]) < counts.layout.states[:, None] // 2
    stays_split = is_pair & (losses > np.median(losses[is_pair]))
    starts_state = np.stack([np.ones_like(is_pair), stays_split], axis=2).reshape(len(losses), -1)
    state_map = starts_state.cumsum(axis=1) - 1
    states = state_map[np.arange(len(losses)), counts.layout.states - 1] + 1
    layout = Layout(counts.layout.rules, states)
    words = np.zeros_like(counts.words)
    np.add.at(words, (np.arange(len(words))[:, None], state_map[treebank.lexicon.tags]), counts.words)
    rules = np.bincount(counts.layout.project(layout, state_map), counts.rules).astype(float)
    histories = [
        [old + bit for old, stays in zip(row, kept, strict=False) for bit in ("01" if stays else [""])]
        for row, kept in zip(counts.histories, stays_split.tolist(), strict=True)
    ]
    return Counts(layout, rules, words[:, : states.max()], histories)


def _merging_losses(treebank: Treebank, counts: Counts) -> Floats:
    """By symbol and pair of states, the log likelihood lost if the pair were one, node by node."""
    grammar = Estimator(counts.layout, treebank.lexicon)(counts.rules, counts.words)
    frequency = sum_rows(counts.words, treebank.lexicon.tags, len(counts.layout.states)) + _LEAST_COUNT
    rule, parent, _, _ = counts.layout.coordinates()
    np.add.at(frequency, (counts.layout.rules[rule, 0], parent), counts.rules)
    first_share = frequency[:, ::2] / (frequency[:, ::2] + frequency[:, 1::2])
    losses: Floats = np.zeros_like(first_share)
    for forest in treebank.forests:
        scores, share = inside_outside(forest, grammar), first_share[forest.symbols[1:]]
        inside, outside = (table[1:].reshape(len(share), -1, 2) for table in (scores.inside, scores.outside))
        together = (share * inside[..., 0] + (1 - share) * inside[..., 1]) * outside.sum(axis=2)
        kept = np.maximum(1 - (inside * outside).sum(axis=2) + together, _LEAST_COUNT)
        losses -= sum_rows(np.log(kept), forest.symbols[1:], len(losses))
    return losses
