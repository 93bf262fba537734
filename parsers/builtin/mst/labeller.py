"""The second stage: a finished tree's labels, by Viterbi over each head's dependents."""

from collections.abc import Sequence
from typing import NamedTuple, Self

import numpy as np

from parsers.builtin.mst.batches import word_rows
from parsers.builtin.mst.features import LinearModel
from parsers.builtin.mst.parts import DEPENDENT, LSIB, RSIB, Parts, family_parts, links_of, measured
from parsers.learning.instructions import prefetch
from parsers.learning.kernels import Floats, Ints, inner_kernel, kernel, vector_kernel
from parsers.learning.label_sets import LabelSet
from parsers.learning.online import MarginConstraint

_LANES = 32


class Families(NamedTuple):
    """A batch's trees, and their parts of the three kinds in `family_parts`."""

    heads: Ints
    links: Ints
    parts: list[Parts]

    @classmethod
    def of(cls, heads: Ints, tags: Ints) -> Self:
        links = links_of(heads)
        return cls(heads, links, [measured(parts, tags, heads) for parts in family_parts(links)])


def best_labels(labels: LabelSet, families: Families, scores: Floats, transitions: Floats) -> Ints:
    """Each row's label, given scores by [row, label] and by [left sibling's label, label]."""
    allowed = labels.allowed(families.heads[families.heads] != len(scores) - 1)
    return _viterbi(families.links, np.where(allowed, scores, np.float32(-np.inf)), transitions)


class Labeller(LinearModel):
    """Scores labels, by the three kinds of part in `family_parts`."""

    KIND = "mst-labeller"

    def scores(self, words: Ints, families: Families) -> Floats:
        """A score for each row and label."""
        return self._sum(families, self.indices(words, families.links, *families.parts))

    def transitions(self) -> Floats:
        """A score for each label of a word's left sibling and each of its own."""
        pairs = self.weights[-(self.classes**2) :].reshape(self.classes, self.classes)
        return pairs * np.float32(self.scale)

    def constraints(
        self, words: Ints, families: Families, labels: LabelSet, gold: Ints
    ) -> list[MarginConstraint]:
        """One for the best labelling under loss-augmented decoding, if that is wrong."""
        indices = self.indices(words, families.links, *families.parts)
        scores = self._sum(families, indices)
        rows = word_rows(families.heads)
        scores[rows, gold] -= 1
        found = best_labels(labels, families, scores, self.transitions())
        right = found.copy()
        right[rows] = gold
        return [self._constraint(families, indices, right, found)] if (right != found).any() else []

    def _sum(self, families: Families, indices: Sequence[Ints]) -> Floats:
        # Reading a little past a row's end is faster than stopping in the middle of a vector register.
        scores = np.zeros((len(families.heads), self.classes + -self.classes % _LANES), np.float32)
        for parts, rows in zip(families.parts, indices, strict=True):
            _add_rows(self.weights, parts.words, rows, scores)
        return scores[:, : self.classes] * np.float32(self.scale)

    def _constraint(
        self, families: Families, indices: Sequence[Ints], right: Ints, found: Ints
    ) -> MarginConstraint:
        wrong, labels = right != found, np.array([right, found])
        later = np.flatnonzero(families.links[LSIB] != len(right) - 1)
        first_pair = len(self.weights) - self.classes**2
        drawn_on = [first_pair + labels[:, families.links[LSIB, later]] * self.classes + labels[:, later]]
        for parts, rows in zip(families.parts, indices, strict=True):
            kept = wrong[parts.words[:, DEPENDENT]]
            drawn_on.append((rows[kept] + labels[:, parts.words[kept, DEPENDENT], None]).reshape(2, -1))
        both = np.hstack(drawn_on).astype(np.uint32)
        return MarginConstraint(
            both.ravel(), np.array([1, -1], np.float32).repeat(both.shape[1]), float(wrong.sum())
        )


@vector_kernel
def _add_rows(weights: Floats | Ints, parts: Ints, indices: Ints, scores: Floats) -> None:
    for part in range(len(parts)):
        word, following = parts[part, DEPENDENT], min(part + 1, len(parts) - 1)
        for column in range(indices.shape[1]):
            prefetch(weights, indices[following, column])
            prefetch(weights, indices[following, column] + scores.shape[1] - 1)
            start = indices[part, column]
            for label in range(scores.shape[1]):
                scores[word, label] += np.float32(weights[np.uint64(start + label)])


@kernel
def _viterbi(links: Ints, scores: Floats, transitions: Floats) -> Ints:
    """All heads' chains at once: forwards by left siblings, back by right ones. Overwrites `scores`."""
    nowhere, classes = len(scores) - 1, scores.shape[1]
    spans = np.zeros(classes, np.float32)
    for before in range(classes):
        for label in range(classes):
            spans[before] = max(spans[before], abs(transitions[before, label]))
    arriving = np.empty(classes, np.float32)
    for word in range(nowhere):
        left = links[LSIB, word]
        if left != nowhere:
            _arrive(scores[left], transitions, spans, arriving)
            for label in range(classes):
                scores[word, label] += arriving[label]
    labels = np.zeros(len(scores), np.int64)
    for word in range(nowhere - 1, -1, -1):
        right, best = links[RSIB, word], -np.inf
        for label in range(classes):
            score = scores[word, label] + (transitions[label, labels[right]] if right != nowhere else 0)
            if score > best:
                best, labels[word] = score, label
    return labels


@inner_kernel
def _arrive(earlier: Floats, transitions: Floats, spans: Floats, arriving: Floats) -> None:
    """The best way to each label. An earlier label too far behind for any transition to help is skipped."""
    assured = -np.inf
    for before in range(len(earlier)):
        assured, arriving[before] = max(assured, earlier[before] - spans[before]), -np.inf
    for before in range(len(earlier)):
        for label in range(len(arriving) if earlier[before] + spans[before] >= assured else 0):
            arriving[label] = max(arriving[label], earlier[before] + transitions[before, label])
