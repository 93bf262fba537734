"""A treebank made ready to learn from, once for any number of members."""

import logging
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import compress
from typing import Self

import numpy as np

from parsers.builtin.mst.batches import Batch, GoldBatch, forest_of, roots_of
from parsers.builtin.mst.candidates import Candidates
from parsers.builtin.mst.learners import shuffled_epochs
from parsers.builtin.mst.options import MstOptions
from parsers.builtin.mst.pruner import Pruner
from parsers.builtin.mst.sieve import Sieve
from parsers.builtin.mst.tree_finder import MAX_WORDS
from parsers.builtin.mst.words import word_tables
from parsers.learning.kernels import Ints
from parsers.learning.label_sets import LabelSet
from parsers.learning.model_files import Model
from parsers.learning.trees import crossing_share
from parsers.runtime.errors import RteError
from parsers.runtime.parallel import batched_by_size
from parsers.runtime.progress import track
from parsers.sentence import Sentence

#: Runs of this many batches stay in one half, so that a half has topics and names of its own.
_RUN = 20
#: Short sentences share an update, which saves time and costs nothing. Rivals beyond the best need one each.
_WORDS_AN_UPDATE = 25
#: With a smaller share of crossing arcs, a parser gets more wrong than right by allowing them.
_SHARE_WORTH_CROSSING = 0.005
_log = logging.getLogger(__name__)


@dataclass(frozen=True, slots=True)
class Example:
    forest: Ints
    candidates: Candidates


@dataclass(frozen=True, slots=True)
class TrainingSet:
    batches: Sequence[Batch]
    examples: Sequence[Example]
    #: How many of the last batches are automatic.
    automatic: int
    pruner: Pruner
    labels: LabelSet
    projective: bool

    @classmethod
    def of(cls, tagged: Sequence[Sentence], options: MstOptions, automatic: Sequence[Sentence] = ()) -> Self:
        """Each half is drafted by a pruner trained on the other, so that drafts err as they will in use.

        `automatic` trees, a better parser's, are many and less sure, so a member sees each only once.
        """
        sentences = _short_enough(tagged)
        size = 1 if options.k_best > 1 else _WORDS_AN_UPDATE
        further = list(batched_by_size(_short_enough(automatic), len, size)) if automatic else []
        batches = [*batched_by_size(sentences, len, size), *further]
        gold = [
            GoldBatch(
                words, roots := roots_of(batch), forest_of(roots, (sentence.heads for sentence in batch))
            )
            for batch, words in zip(batches, word_tables(batches, []), strict=True)
        ]
        sieve = Sieve.train(gold)
        halves = np.arange(len(gold)) // min(_RUN, -(-len(gold) // 8)) % 2
        pruners = [Pruner.train(sieve, list(compress(gold, halves != half)), options.seed) for half in (0, 1)]
        examples = [
            Example(forest, pruners[half].candidates(words, roots, options.threshold, options.order, forest))
            for half, (words, roots, forest) in zip(halves, track(gold, "Pruning arcs"), strict=True)
        ]
        labels = LabelSet.of(sentence for batch in batches for sentence in batch)
        projective = options.projective
        if projective is None:
            projective = crossing_share(sentences) < _SHARE_WORTH_CROSSING
        return cls(batches, examples, len(further), Pruner.mean(pruners), labels, projective)

    def shuffled(self, epochs: int, seed: int, task: str) -> Iterator[int]:
        """The numbers of the batches in the order in which to learn them."""
        return shuffled_epochs(len(self.batches), epochs, seed, task, self.automatic)

    def model(self, kind: str, members: Sequence[Model], options: MstOptions) -> Model:
        """What a `TreeFinder` reads, given members that were trained on this set."""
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


def _short_enough(sentences: Sequence[Sentence]) -> list[Sentence]:
    kept = [sentence for sentence in sentences if 0 < len(sentence) <= MAX_WORDS]
    if not kept:
        raise RteError(f"the treebank has no sentence of 1 to {MAX_WORDS} words", "Split it into sentences.")
    if len(kept) < len(sentences):
        _log.warning(
            "sentences of over %d words are not learnt from: %d", MAX_WORDS, len(sentences) - len(kept)
        )
    return kept
