"""Parsers as predictors. Any parser gives its tree; a graph-based one also says by how much it won."""

from collections.abc import Sequence

import numpy as np

from parsers.adapter import WordParser
from parsers.builtin.hybrid.arcs import Arcs, Batch
from parsers.builtin.hybrid.predictors.opinion import Opinion
from parsers.builtin.mst.batches import flat_forest, word_rows
from parsers.builtin.mst.candidates import Candidates
from parsers.builtin.mst.parts import DEPENDENT, HEAD, THIRD
from parsers.builtin.mst.tree_finder import WORDS_A_BATCH, Scored, TreeFinder
from parsers.learning.kernels import Floats, Ints
from parsers.learning.model_files import Model
from parsers.runtime.parallel import batched_by_size
from parsers.text.pipeline import pipeline_of

#: How much of a parser's opinion of a label still counts under another head than its own.
_UNDER_ANOTHER_HEAD = 0.4
#: A margin of this much is a whole doubt, and none counts for more.
_FULL_MARGIN = 4.0


class ParserPredictor:
    """Doubts every head and label but its parser's, as far as the parser is confident."""

    def __init__(self, parser: WordParser, labels: Sequence[str]) -> None:
        self._parser, self._labels = parser, labels

    def consider(self, batch: Batch) -> Opinion:
        parses = self._parser.parse_words(batch.sentences)
        confidences = np.array([share for s in parses for share in s.confidences or [1.0] * len(s)])
        names = [token.deprel for parse in parses for token in parse]
        return tree_opinion(
            batch.tree_arcs(parses).heads, label_numbers(names, self._labels), confidences, len(self._labels)
        )


class MarginPredictor:
    """An `mst` or `ensemble` model, which also doubts an arc by how far its score falls short."""

    def __init__(self, model: Model, labels: Sequence[str]) -> None:
        self._finder = TreeFinder(model)
        self._pipeline = pipeline_of(model)
        self._label_count = len(labels)
        self._to_hybrid = label_numbers(self._finder.labels.names, labels)
        self._from_hybrid = label_numbers(labels, self._finder.labels.names)

    def consider(self, batch: Batch) -> Opinion:
        sentences = [sentence.bare() for sentence in batch.sentences]
        self._pipeline.tag(sentences)
        weighed = map(self._weigh, self._finder.scored(list(batched_by_size(sentences, len, WORDS_A_BATCH))))
        heads, labels, head_doubts, label_doubts = map(np.concatenate, zip(*weighed, strict=True))
        chosen = batch.arcs(np.arange(len(heads)), heads).heads
        opinion = tree_opinion(chosen, self._to_hybrid[labels], np.ones(len(heads)), self._label_count)
        label_doubts = np.where(self._from_hybrid < 0, 1, label_doubts[:, self._from_hybrid])
        opinion.heads["head-margin"] = lambda arcs: head_doubts[batch.places(arcs)]
        opinion.labels["label-margin"] = lambda arcs: label_doubts[arcs.dependents] * _relevance(arcs, chosen)
        return opinion

    def _weigh(self, scored: Scored) -> tuple[Ints, Ints, Floats, Floats]:
        """The words' best heads and labels, and the doubts about all their other heads and labels."""
        candidates, full_margin = scored.candidates, _FULL_MARGIN * len(scored.scores)
        (forest,) = self._finder.best_forests(scored, 1)
        rows, (labels, label_scores) = word_rows(forest), self._finder.label(scored, forest)
        labels = labels[rows]
        label_margins = label_scores[rows, labels][:, None] - label_scores[rows]

        batch, roots = Batch(scored.batch), flat_forest(candidates.roots)
        head, word = candidates.arcs.words[:, HEAD], candidates.arcs.words[:, DEPENDENT]
        arc_scores = _arc_scores(candidates, scored.scores.sum(axis=0), forest)
        best = np.zeros(len(forest))
        best[word[forest[word] == head]] = arc_scores[forest[word] == head]
        head_doubts = np.ones(batch.arc_starts[-1])
        places = batch.arc_starts[rows.searchsorted(word)] + head - roots[word]
        head_doubts[places] = ((best[word] - arc_scores) / full_margin).clip(0, 1)
        return (forest - roots)[rows], labels, head_doubts, (label_margins / full_margin).clip(0, 1)


def _arc_scores(candidates: Candidates, scores: Floats, forest: Ints) -> Floats:
    """Each arc's score, with that of the sibling part that it would have in this forest."""
    arcs, siblings = (parts.words.astype(np.int64) for parts in (candidates.arcs, candidates.siblings))
    head, word, sibling = siblings[:, HEAD], siblings[:, DEPENDENT], siblings[:, THIRD]
    fitting = np.flatnonzero((sibling == head) | (forest[sibling] == head))
    fitting = fitting[np.argsort(np.abs(word - sibling)[fitting], kind="stable")]
    keys, nearest = np.unique((head * len(forest) + word)[fitting], return_index=True)
    arc_keys = arcs[:, HEAD] * len(forest) + arcs[:, DEPENDENT]
    order, totals = np.argsort(arc_keys), scores[: len(arcs)].copy()
    totals[order[arc_keys[order].searchsorted(keys)]] += scores[len(arcs) + fitting[nearest]]
    return totals


def label_numbers(names: Sequence[str], labels: Sequence[str]) -> Ints:
    """Each name's place among the labels, or else its relation's, or else -1."""
    place = {label: number for number, label in enumerate(labels)}
    return np.array([place.get(name, place.get(name.partition(":")[0], -1)) for name in names])


def _relevance(arcs: Arcs, heads: Ints) -> Floats:
    return np.where(arcs.heads == heads[arcs.dependents], 1, _UNDER_ANOTHER_HEAD).astype(np.float32)[:, None]


def tree_opinion(heads: Ints, labels: Ints, confidences: Floats, label_count: int) -> Opinion:
    """The opinion that each word has this head, as a row, and this label."""
    other_labels = ((np.arange(label_count) != labels[:, None]) * confidences[:, None]).astype(np.float32)
    return Opinion(
        {"head": lambda arcs: (arcs.heads != heads[arcs.dependents]) * confidences[arcs.dependents]},
        {"label": lambda arcs: other_labels[arcs.dependents] * _relevance(arcs, heads)},
    )
