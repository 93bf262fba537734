"""From tagged words to labelled trees: prune, add up the members' scores, decode once, and label."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from parsers.builtin.clusters import load_clustering
from parsers.builtin.mst.batches import flat_trees, with_roots, word_attributes, word_rows
from parsers.builtin.mst.candidates import Candidates
from parsers.builtin.mst.labeller import Families, Labeller, best_labels
from parsers.builtin.mst.pruner import Pruner
from parsers.builtin.mst.scorer import Scorer
from parsers.learning.kernels import Floats, Ints
from parsers.learning.label_sets import LabelSet
from parsers.learning.model_files import Model
from parsers.runtime.parallel import batched_by_size
from parsers.sentence import Sentence
from parsers.text.batch import Batch
from parsers.text.column import Column

#: The longest sentence that is parsed whole, or learnt from.
MAX_WORDS = 200
#: An optional array: for each of the pruner's counted tags and one more, a weight for each member.
TAG_WEIGHTS = "tag_weights"

#: Enough to hide the cost of calling the kernels, and few enough for their arrays to stay in the cache.
WORDS_A_BATCH = 400


class _Member:
    """A scorer and a labeller over some clusterings. An `mst` model has one member, an ensemble several."""

    def __init__(self, model: Model) -> None:
        self.clusterings = [load_clustering(model.parts[name]) for name in model.settings["clusters"]]
        self.scorer = Scorer.from_model(model.parts["scorer"])
        self.labeller = Labeller.from_model(model.parts["labeller"])


class Scored(NamedTuple):
    #: The sentences, if the caller gave any.
    batch: Sequence[Sentence]
    #: Each member's table of the words.
    tables: Sequence[Ints]
    candidates: Candidates
    #: By [member, part].
    scores: Floats


class MstDecoder:
    """Works on tagged sentences of 1 to `MAX_WORDS` words."""

    def __init__(self, model: Model) -> None:
        settings = model.settings
        self._order: int = settings["order"]
        self._projective: bool = settings["projective"]
        self._threshold: float = settings["threshold"]
        self.labels = LabelSet(settings["root_labels"], settings["other_labels"])
        self._pruner = Pruner.from_model(model.parts["pruner"])
        self._members = [_Member(model.parts[name]) for name in settings["members"]]
        self._transitions = np.sum([member.labeller.transitions() for member in self._members], axis=0)
        self._tag_weights = model.arrays.get(TAG_WEIGHTS)

    def fill(self, batch: Batch) -> None:
        """Fill in each sentence's best tree."""
        sizes = map(len, batched_by_size(batch.lengths.tolist(), int, WORDS_A_BATCH))
        trees = [
            self._labelled(scored, self.best_trees(scored, 1)[0]) for scored in self._scored(batch, sizes)
        ]
        batch.heads, labels = np.hstack([np.zeros((2, 0), np.int64), *trees])
        batch.labels = Column(self.labels.names, labels)

    def annotate(self, sentences: Sequence[Sentence]) -> None:
        """Give each sentence its best tree, in place."""
        self.fill(batch := Batch.of_tagged(sentences))
        batch.write_trees(sentences)

    def k_best(self, sentences: Sequence[Sentence], k: int) -> Iterator[list[Sentence]]:
        """For each sentence up to `k` copies with different heads, the best first."""
        for scored in self.scored([[sentence] for sentence in sentences]):
            yield [self._attached(scored, heads) for heads in self.best_trees(scored, k)]

    def scored(self, batches: Sequence[Sequence[Sentence]]) -> Iterator[Scored]:
        """Each batch's candidates, as every member scores them."""
        whole = Batch.of_tagged([sentence for batch in batches for sentence in batch])
        for batch, scored in zip(batches, self._scored(whole, map(len, batches)), strict=True):
            yield scored._replace(batch=batch)

    def best_trees(self, scored: Scored, k: int) -> list[Ints]:
        """A batch's best trees, then its second best, and so on up to `k`."""
        weights = 1 if self._tag_weights is None else self._tag_weights[scored.candidates.dependents_tags].T
        return scored.candidates.best_trees((weights * scored.scores).sum(axis=0), k, self._projective)

    def label(self, scored: Scored, heads: Ints) -> tuple[Ints, Floats]:
        """Each row's label in some trees, and its scores for all labels, summed over the members."""
        families = Families.of(heads, scored.candidates.tags)
        readers = zip(self._members, scored.tables, strict=True)
        first, *others = (member.labeller.scores(words, families) for member, words in readers)
        scores = sum(others, first)
        return best_labels(self.labels, families, scores, self._transitions), scores

    def _scored(self, batch: Batch, sizes: Iterable[int]) -> Iterator[Scored]:
        """The batch in parts of so many sentences each."""
        own = word_attributes(batch)
        words = [
            np.hstack([own, *(source.columns(batch) for source in m.clusterings)]) for m in self._members
        ]
        for first, last in pairwise(accumulate(sizes, initial=0)):
            bounds = batch.bounds[first : last + 1]
            roots = bounds - bounds[0] + np.arange(len(bounds))
            tables = [with_roots(table[bounds[0] : bounds[-1]], roots) for table in words]
            candidates = self._pruner.candidates(tables[0], roots, self._threshold, self._order)
            scores = [
                m.scorer.scores(table, candidates) for m, table in zip(self._members, tables, strict=True)
            ]
            yield Scored((), tables, candidates, np.array(scores))

    def _labelled(self, scored: Scored, heads: Ints) -> Ints:
        """Two rows, with a column for each word: its head within the sentence, and its label."""
        labels, _ = self.label(scored, heads)
        return np.array([heads - flat_trees(scored.candidates.roots), labels])[:, word_rows(heads)]

    def _attached(self, scored: Scored, heads: Ints) -> Sentence:
        sentence = scored.batch[0].copy()
        for token, (head, label) in zip(sentence, self._labelled(scored, heads).T.tolist(), strict=True):
            token.head, token.deprel = head, self.labels.names[label]
        return sentence
