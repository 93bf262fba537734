"""From the network's scores to labelled trees."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from parsers.builtin.biaffine.scorer import BiaffineScorer
from parsers.learning.decoders import chu_liu_edmonds, k_best_chu_liu_edmonds
from parsers.learning.kernels import Floats, Ints

#: A head has one dependent at most from each of these groups. Arcs are scored apart, and cannot know that.
_SLOTS = (("nsubj", "nsubj:pass", "csubj", "csubj:pass"), ("obj",))
_TREES_TRIED = 12


class Tree(NamedTuple):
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

    def best(self, states: Floats, arcs: Sequence[Floats]) -> list[Tree]:
        """The best tree of each sentence in a batch, with no slot filled twice."""
        heads = [chu_liu_edmonds(matrix) for matrix in arcs]
        labels = self._label_scores(states, np.arange(len(states)), heads).argmax(axis=1)
        trees, end = [], 0
        for matrix, own_heads in zip(arcs, heads, strict=True):
            start, end = end, end + len(own_heads)
            tree = Tree(own_heads, labels[start:end])
            trees.append(
                self._best_without_clash(states[start:end], matrix) if self._slot_clash(tree) else tree
            )
        return trees

    def next_best(self, states: Floats, arcs: Floats, best: Tree, count: int) -> list[Tree]:
        """The likeliest other trees of one sentence."""
        others = [tree for _, tree in self._candidates(states, arcs, count + 1)]
        return [tree for tree in others if (tree.heads != best.heads).any()][:count]

    def _best_without_clash(self, states: Floats, arcs: Floats) -> Tree:
        return max(self._candidates(states, arcs, _TREES_TRIED), key=lambda candidate: candidate[0])[1]

    def _candidates(self, states: Floats, arcs: Floats, count: int) -> list[tuple[float, Tree]]:
        """The best trees by their arcs, each scored with its best labels that fill no slot twice."""
        found = k_best_chu_liu_edmonds(arcs, count)
        rows = np.tile(np.arange(len(states)), len(found))
        scores = self._label_scores(states, rows, [heads for _, heads in found])
        scores -= scores.max(axis=1, keepdims=True)
        scores -= np.log(np.exp(scores).sum(axis=1, keepdims=True))
        candidates = []
        for (score, heads), own in zip(found, np.split(scores, len(found)), strict=True):
            tree = self._with_unique_slots(heads, own)
            candidates.append((score + own[np.arange(len(heads)), tree.labels].sum(), tree))
        return candidates

    def _with_unique_slots(self, heads: Ints, scores: Floats) -> Tree:
        """Of two words in one slot, the one that loses less by it gives the slot up."""
        tree = Tree(heads, scores.argmax(axis=1))
        for _ in range(len(_SLOTS) * len(heads)):
            if not (clashing := self._slot_clash(tree)):
                break
            in_slot = self._slots == self._slots[tree.labels[clashing[0]]]
            loser = min(clashing, key=lambda w: scores[w].max() - scores[w, ~in_slot].max(initial=-np.inf))
            scores[loser, in_slot] = -np.inf
            tree.labels[loser] = scores[loser].argmax()
        return tree

    def _slot_clash(self, tree: Tree) -> list[int]:
        """Two words that fill one slot of one head, or none."""
        holders: dict[tuple[int, int], int] = {}
        for word, slot in enumerate(zip(tree.heads.tolist(), self._slots[tree.labels].tolist(), strict=True)):
            if slot[1] and holders.setdefault(slot, word) != word:
                return [holders[slot], word]
        return []

    def _label_scores(self, states: Floats, rows: Ints, trees: Sequence[Ints]) -> Floats:
        heads = np.concatenate(trees)
        words = np.concatenate([np.arange(1, len(tree) + 1) for tree in trees])
        scores = self._scorer.label_scores(states, rows, (heads - words) * (heads > 0))
        return np.where(self._labels.allowed(heads > 0), scores, np.float32(-np.inf))
