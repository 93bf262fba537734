"""From the network's scores to labelled trees."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

import numpy as np

from parsers.builtin.biaffine.scorer import BiaffineScorer
from parsers.learning.decoders.chu_liu_edmonds import best_heads, ranked_trees
from parsers.learning.kernels import Floats, Ints

#: A head has one dependent at most from each of these groups. Arcs are scored apart, and cannot know that.
_SLOTS = (("nsubj", "nsubj:pass", "csubj", "csubj:pass"), ("obj",))
_TREES_TRIED = 12


class Scores(NamedTuple):
    """The scorer's `arc_scores` and `label_roles` for some sentences, and the rows at which they start."""

    arcs: Floats
    roles: Floats
    bounds: Ints

    def sentence(self, number: int) -> "Scores":
        start, end = self.bounds[number : number + 2]
        return Scores(
            self.arcs[start:end, : end - start + 1], self.roles[start:end], np.array([0, end - start])
        )

    def matrix(self) -> Floats:
        """One sentence's arcs as `[head, dependent]`, with a column for the root."""
        matrix = np.full((len(self.arcs) + 1,) * 2, -np.inf)
        matrix[:, 1:] = self.arcs.T
        return matrix

    def confidences(self, heads: Ints) -> Floats:
        probabilities: Floats = np.exp(self.arcs[np.arange(len(heads)), heads], dtype=np.float64)
        return probabilities


class Trees(NamedTuple):
    """One or more, end to end."""

    heads: Ints
    labels: Ints


class Decoder:
    def __init__(self, scorer: BiaffineScorer) -> None:
        self._scorer = scorer
        self._labels = scorer.targets.labels
        #: Each label's slot, from 1; 0 if it may repeat.
        self._slots = np.arange(1, len(_SLOTS) + 1) @ np.array(
            [np.isin(self._labels.names, s) for s in _SLOTS]
        )

    def best(self, scores: Scores) -> Trees:
        """The best tree of each sentence, with no slot filled twice."""
        bounds = scores.bounds
        heads, starts = best_heads(scores.arcs, bounds), bounds[:-1].repeat(np.diff(bounds))
        labels = self._label_scores(scores.roles, heads, starts).argmax(axis=1)
        clashing = self._in_one_slot((starts + heads) * (heads > 0), labels)
        for after in set(bounds.searchsorted(clashing, "right").tolist()):
            rows = slice(bounds[after - 1], bounds[after])
            heads[rows], labels[rows] = self._best_without_clash(scores.sentence(after - 1))
        return Trees(heads, labels)

    def next_best(self, sentence: Scores, best: Ints) -> Iterator[Trees]:
        """The other trees of one sentence, the likeliest first."""
        for _, heads in ranked_trees(sentence.matrix()):
            if (heads != best).any():
                yield self._labelled(sentence, heads)[1]

    def _best_without_clash(self, sentence: Scores) -> Trees:
        """Labels only lower a tree's score, so the search ends at the first whose arcs alone fall short."""
        best: tuple[float, Trees] | None = None
        for arc_score, heads in islice(ranked_trees(sentence.matrix()), _TREES_TRIED):
            if best and arc_score <= best[0]:
                break
            label_score, tree = self._labelled(sentence, heads)
            if not best or arc_score + label_score > best[0]:
                best = arc_score + label_score, tree
        assert best
        return best[1]

    def _labelled(self, sentence: Scores, heads: Ints) -> tuple[float, Trees]:
        """The best labels that fill no slot twice, and their log-probability.

        Of two words in one slot, the one that loses less by it gives the slot up.
        """
        scores = self._label_scores(sentence.roles, heads, 0)
        scores -= scores.max(axis=1, keepdims=True)
        scores -= np.log(np.exp(scores).sum(axis=1, keepdims=True))
        labels = scores.argmax(axis=1)
        for _ in range(len(_SLOTS) * len(heads)):
            if not (clashing := self._in_one_slot(heads, labels)[:2].tolist()):
                break
            in_slot = self._slots == self._slots[labels[clashing[0]]]
            loser = min(clashing, key=lambda w: scores[w].max() - scores[w, ~in_slot].max(initial=-np.inf))
            scores[loser, in_slot] = -np.inf
            labels[loser] = scores[loser].argmax()
        return float(scores.max(axis=1).sum()), Trees(heads, labels)

    def _in_one_slot(self, heads: Ints, labels: Ints) -> Ints:
        """The words that share a slot of their head with another, slot by slot."""
        slots = self._slots[labels] * (heads > 0)
        places = heads * (len(_SLOTS) + 1) + slots
        words = np.flatnonzero((slots > 0) & (np.bincount(places)[places] > 1))
        by_slot: Ints = words[places[words].argsort(kind="stable")]
        return by_slot

    def _label_scores(self, roles: Floats, heads: Ints, starts: Ints | int) -> Floats:
        offsets = (starts + heads - 1 - np.arange(len(heads))) * (heads > 0)
        scores = self._scorer.label_scores(roles, offsets)
        scores[~self._labels.allowed(heads > 0)] = -np.inf
        return scores
