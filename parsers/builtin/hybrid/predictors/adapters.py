"""Parsers as predictors. Any parser gives its tree; a graph-based one also says by how much it won."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from parsers.builtin.clusters import load_clustering
from parsers.builtin.hybrid.batches import Arcs, Batch
from parsers.builtin.hybrid.predictors import Prediction
from parsers.builtin.mst.batches import flat_trees, word_rows
from parsers.builtin.mst.candidates import Candidates
from parsers.builtin.mst.decoding import WORDS_A_BATCH, MstDecoder, Scored
from parsers.builtin.mst.parts import DEPENDENT, HEAD, THIRD
from parsers.builtin.transition.decoding import TransitionDecoder
from parsers.builtin.transition.options import TransitionOptions
from parsers.builtin.transition.training import train
from parsers.learning.kernels import Floats, Ints
from parsers.learning.model_files import Model
from parsers.runtime.parallel import batched_by_size
from parsers.sentence import ROOT, Sentence
from parsers.text.pipeline import pipeline_of

#: How much of a parser's label still counts under another head than its own.
_UNDER_ANOTHER_HEAD = 0.4
#: A margin of this much is a whole violation, and none counts for more.
_FULL_MARGIN = 4.0
_BACKWARDS_EPOCHS = 5


@dataclass
class ParserPredictor:
    """Penalises every head and label but its parser's, as far as the parser is confident."""

    parse: Callable[[Sequence[Sentence]], list[Sentence]]
    labels: Sequence[str]

    def predict(self, batch: Batch) -> Prediction:
        parses = self.parse(batch.sentences)
        confidences = np.array([share for s in parses for share in s.confidences or [1.0] * len(s)])
        numbers = _label_numbers([token.deprel for parse in parses for token in parse], self.labels)
        return _tree_prediction(batch.tree_arcs(parses).heads, numbers, confidences, len(self.labels))


class BackwardsParser(ParserPredictor):
    """A transition parser that reads from right to left, and so errs in other places than the usual one."""

    @staticmethod
    def train(sentences: Sequence[Sentence], labels: Sequence[str], seed: int) -> Model:
        model = train(_mirrored(sentences), TransitionOptions(epochs=_BACKWARDS_EPOCHS, seed=seed))
        model.settings["hybrid_labels"] = list(labels)
        return model

    @classmethod
    def from_model(cls, model: Model) -> Self:
        decoder = TransitionDecoder(model)

        def parse(sentences: Sequence[Sentence]) -> list[Sentence]:
            decoder.annotate(mirrored := _mirrored(sentences))
            return _mirrored(mirrored)

        return cls(parse, model.settings["hybrid_labels"])


def _mirrored(sentences: Sequence[Sentence]) -> list[Sentence]:
    mirrored = [Sentence(sentence.copy().tokens[::-1]) for sentence in sentences]
    for sentence in mirrored:
        end = len(sentence) + 1
        for token in sentence:
            token.id, token.head = end - token.id, end - token.head if token.head > ROOT else token.head
    return mirrored


class MarginPredictor:
    """An `mst` or `ensemble` model, which also penalises an arc by how far its score falls short."""

    def __init__(self, model: Model, labels: Sequence[str]) -> None:
        self._decoder = MstDecoder(model)
        self._pipeline = pipeline_of(model, load_clustering)
        self._label_count = len(labels)
        self._to_hybrid = _label_numbers(self._decoder.labels.names, labels)
        self._from_hybrid = _label_numbers(labels, self._decoder.labels.names)

    def predict(self, batch: Batch) -> Prediction:
        sentences = [sentence.bare() for sentence in batch.sentences]
        self._pipeline.tag(sentences)
        weighed = map(self._weigh, self._decoder.scored(list(batched_by_size(sentences, len, WORDS_A_BATCH))))
        heads, labels, head_margins, label_margins = map(np.concatenate, zip(*weighed, strict=True))
        chosen = batch.arcs(np.arange(len(heads)), heads).heads
        prediction = _tree_prediction(chosen, self._to_hybrid[labels], np.ones(len(heads)), self._label_count)
        label_margins = np.where(self._from_hybrid < 0, 1, label_margins[:, self._from_hybrid])
        prediction.heads["head-margin"] = lambda arcs: head_margins[batch.indices(arcs)]
        prediction.labels["label-margin"] = lambda arcs: (
            label_margins[arcs.dependents] * _relevance(arcs, chosen)
        )
        return prediction

    def _weigh(self, scored: Scored) -> tuple[Ints, Ints, Floats, Floats]:
        """The words' best heads and labels, and the margins over all their other heads and labels."""
        candidates, full_margin = scored.candidates, _FULL_MARGIN * len(scored.scores)
        (trees,) = self._decoder.best_trees(scored, 1)
        rows, (labels, label_scores) = word_rows(trees), self._decoder.label(scored, trees)
        labels = labels[rows]
        label_margins = label_scores[rows, labels][:, None] - label_scores[rows]

        batch, roots = Batch(scored.batch), flat_trees(candidates.roots)
        head, word = candidates.arcs.words[:, HEAD], candidates.arcs.words[:, DEPENDENT]
        arc_scores = _arc_scores(candidates, scored.scores.sum(axis=0), trees)
        best = np.zeros(len(trees))
        best[word[trees[word] == head]] = arc_scores[trees[word] == head]
        head_margins = np.ones(batch.arc_starts[-1])
        indices = batch.arc_starts[rows.searchsorted(word)] + head - roots[word]
        head_margins[indices] = ((best[word] - arc_scores) / full_margin).clip(0, 1)
        return (trees - roots)[rows], labels, head_margins, (label_margins / full_margin).clip(0, 1)


def _arc_scores(candidates: Candidates, scores: Floats, trees: Ints) -> Floats:
    """Each arc's score, with that of the sibling part that it would have in these trees."""
    arcs, siblings = (parts.words.astype(np.int64) for parts in (candidates.arcs, candidates.siblings))
    head, word, sibling = siblings[:, HEAD], siblings[:, DEPENDENT], siblings[:, THIRD]
    fitting = np.flatnonzero((sibling == head) | (trees[sibling] == head))
    fitting = fitting[np.argsort(np.abs(word - sibling)[fitting], kind="stable")]
    keys, nearest = np.unique((head * len(trees) + word)[fitting], return_index=True)
    arc_keys = arcs[:, HEAD] * len(trees) + arcs[:, DEPENDENT]
    order, totals = np.argsort(arc_keys), scores[: len(arcs)].copy()
    totals[order[arc_keys[order].searchsorted(keys)]] += scores[len(arcs) + fitting[nearest]]
    return totals


def _label_numbers(names: Sequence[str], labels: Sequence[str]) -> Ints:
    """Each name's index among the labels, or else its relation's, or else -1."""
    index = {label: number for number, label in enumerate(labels)}
    return np.array([index.get(name, index.get(name.partition(":")[0], -1)) for name in names])


def _relevance(arcs: Arcs, heads: Ints) -> Floats:
    return np.where(arcs.heads == heads[arcs.dependents], 1, _UNDER_ANOTHER_HEAD).astype(np.float32)[:, None]


def _tree_prediction(heads: Ints, labels: Ints, confidences: Floats, label_count: int) -> Prediction:
    """The prediction that each word has this head, as a row, and this label."""
    other_labels = ((np.arange(label_count) != labels[:, None]) * confidences[:, None]).astype(np.float32)
    return Prediction(
        {"head": lambda arcs: (arcs.heads != heads[arcs.dependents]) * confidences[arcs.dependents]},
        {"label": lambda arcs: other_labels[arcs.dependents] * _relevance(arcs, heads)},
    )
