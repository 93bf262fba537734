"""Training an `mst` model. A treebank is pruned once, for any number of members."""

import logging
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import compress
from typing import Self

import numpy as np

from parsers.builtin.clusters import load_clustering
from parsers.builtin.mst.batches import GoldBatch, join_trees, roots_of, word_tables
from parsers.builtin.mst.candidates import Candidates
from parsers.builtin.mst.decoding import MAX_WORDS
from parsers.builtin.mst.features import LinearModel
from parsers.builtin.mst.labeller import Families, Labeller
from parsers.builtin.mst.length_filter import LengthFilter
from parsers.builtin.mst.options import MstOptions
from parsers.builtin.mst.pruner import Pruner
from parsers.builtin.mst.scorer import Scorer
from parsers.learning.kernels import Ints
from parsers.learning.label_sets import LabelSet
from parsers.learning.model_files import Model
from parsers.learning.online import MarginConstraint, StructuredLearner, shuffled_epochs
from parsers.learning.trees import crossing_share
from parsers.runtime.errors import RteError
from parsers.runtime.parallel import batched_by_size
from parsers.runtime.progress import track
from parsers.sentence import Sentence

#: Runs of this many batches stay in one half, so that a half has topics and names of its own.
_RUN = 20
#: Short sentences share an update, which saves time and costs nothing. k-best updates need one each.
_WORDS_AN_UPDATE = 25
#: With a smaller share of crossing arcs, a parser gets more wrong than right by allowing them.
_SHARE_WORTH_CROSSING = 0.005
_BITS_A_WORD = 6
_MOST_BITS = 22
_LABEL_PARTS = ("labels", "labels by children", "labels by siblings")
_log = logging.getLogger(__name__)


def train(sentences: Sequence[Sentence], options: MstOptions) -> Model:
    """A model of the kind `mst`, from trees whose tags are like those it will be given."""
    training_set = TrainingSet.of(sentences, options)
    return training_set.model("mst", [training_set.member(options)], options)


@dataclass(frozen=True, slots=True)
class TrainingSet:
    batches: Sequence[Sequence[Sentence]]
    #: For each batch, its right heads and its candidates.
    examples: Sequence[tuple[Ints, Candidates]]
    #: How many of the last batches are automatic.
    automatic: int
    pruner: Pruner
    labels: LabelSet
    projective: bool

    @classmethod
    def of(cls, tagged: Sequence[Sentence], options: MstOptions, automatic: Sequence[Sentence] = ()) -> Self:
        """Each half is drafted by a pruner trained on the other, so that drafts err as they will in use.

        `automatic` trees, a better parser's, are many and less sure, so a member sees each less often.
        """
        sentences = _short_enough(tagged)
        size = 1 if options.k_best > 1 else _WORDS_AN_UPDATE
        further = list(batched_by_size(_short_enough(automatic), len, size)) if automatic else []
        batches = [*batched_by_size(sentences, len, size), *further]
        gold = [
            GoldBatch(words, roots, join_trees(roots, (sentence.heads for sentence in batch)))
            for batch, words, roots in zip(
                batches, word_tables(batches, []), map(roots_of, batches), strict=True
            )
        ]
        length_filter = LengthFilter.train(gold)
        halves = np.arange(len(gold)) // min(_RUN, -(-len(gold) // 8)) % 2
        pruners = [
            Pruner.train(length_filter, list(compress(gold, halves != half)), options.seed) for half in (0, 1)
        ]
        examples = [
            (heads, pruners[half].candidates(words, roots, options.threshold, options.order, heads))
            for half, (words, roots, heads) in zip(halves, track(gold, "Pruning arcs"), strict=True)
        ]
        labels = LabelSet.of(sentence for batch in batches for sentence in batch)
        projective = options.projective
        if projective is None:
            projective = crossing_share(sentences) < _SHARE_WORTH_CROSSING
        return cls(batches, examples, len(further), Pruner.mean(pruners), labels, projective)

    def member(self, options: MstOptions) -> Model:
        """A scorer that reads all of `options.clusters`, and a labeller with half as many weights."""
        tables = word_tables(self.batches, list(map(load_clustering, options.clusters)))
        bits = min(sum(map(len, tables)).bit_length() + _BITS_A_WORD, _MOST_BITS)
        scorer = Scorer.untrained(("arcs", "siblings"), len(options.clusters), bits)
        labeller = Labeller.untrained(_LABEL_PARTS, len(options.clusters), bits - 1, len(self.labels.names))
        families = [Families.of(heads, candidates.tags) for heads, candidates in self.examples]
        gold = [
            np.array([self.labels.names.index(t.deprel) for s in batch for t in s]) for batch in self.batches
        ]

        def on_heads(batch: int) -> list[MarginConstraint]:
            heads, candidates = self.examples[batch]
            return scorer.constraints(tables[batch], candidates, heads, options.k_best, self.projective)

        def on_labels(batch: int) -> list[MarginConstraint]:
            return labeller.constraints(tables[batch], families[batch], self.labels, gold[batch])

        self._learn(scorer, on_heads, options, "Learning the heads")
        sooner = replace(options, epochs=options.epochs // 2 + 1)  # labels are easier than heads
        self._learn(labeller, on_labels, sooner, "Learning the labels")
        named = {f"clusters-{number}": model for number, model in enumerate(options.clusters, 1)}
        parts = {"scorer": scorer.to_model(), "labeller": labeller.to_model(), **named}
        return Model("mst-member", {"clusters": list(named)}, {}, parts=parts)

    def model(self, kind: str, members: Sequence[Model], options: MstOptions) -> Model:
        """What a `MstDecoder` reads, given members that were trained on this set."""
        named = {f"member-{number}": member for number, member in enumerate(members, 1)}
        settings = {
            "order": options.order,
            "projective": self.projective,
            "threshold": options.threshold,
            "root_labels": self.labels.root_labels,
            "other_labels": self.labels.other_labels,
            "members": list(named),
        }
        return Model(kind, settings, {}, parts={"pruner": self.pruner.to_model(), **named})

    def _learn(
        self,
        model: LinearModel,
        constraints: Callable[[int], list[MarginConstraint]],
        options: MstOptions,
        task: str,
    ) -> None:
        """`constraints` gives those of a batch, by its number, under the model as it is."""
        learner = StructuredLearner(len(model.weights), options.learner)
        model.weights = learner.weights.current
        for number in shuffled_epochs(len(self.batches), options.epochs, options.seed, task, self.automatic):
            learner.learn(constraints(number))
        model.weights, model.scale = learner.weights.rounded()


def _short_enough(sentences: Sequence[Sentence]) -> list[Sentence]:
    kept = [sentence for sentence in sentences if 0 < len(sentence) <= MAX_WORDS]
    if not kept:
        raise RteError(f"the treebank has no sentence of 1 to {MAX_WORDS} words", "Split it into sentences.")
    if len(kept) < len(sentences):
        _log.warning(
            "sentences of over %d words are not learnt from: %d", MAX_WORDS, len(sentences) - len(kept)
        )
    return kept
