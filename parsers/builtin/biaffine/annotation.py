"""Tags, trees, k-best lists and confidences from a biaffine scorer."""

from collections.abc import Callable, Sequence
from itertools import islice

import numpy as np

from parsers.builtin.biaffine.decoding import Decoder, Scores
from parsers.builtin.biaffine.scorer import BiaffineScorer
from parsers.builtin.columnar import ColumnParser
from parsers.builtin.long_sentences import fill_in_pieces
from parsers.learning.labeller import sequence_bounds
from parsers.learning.model_files import Model
from parsers.runtime.parallel import batched_by_size
from parsers.sentence import Sentence
from parsers.text.batch import Batch
from parsers.text.column import Column
from parsers.text.pipeline import pipeline_of

_GROUP_WORDS = 2000
_VERB_LOG_ODDS = 3.0  # nearly every word with an object is a verb; much more would make one of 'worth'


class BiaffineParser(ColumnParser):
    """A sentence of more than `max_words` is parsed in pieces."""

    def __init__(self, model: Model, scorer: BiaffineScorer, max_words: int) -> None:
        super().__init__(pipeline_of(model))
        self.max_words = max_words
        self._scorer = scorer
        self._decoder = Decoder(scorer)
        self._is_verb = np.array([upos == "VERB" for upos, _, _ in scorer.targets.tags])
        self._is_object = np.array([name == "obj" for name in scorer.targets.labels.names])

    def fill(self, batch: Batch) -> None:
        fill_in_pieces(batch, self.max_words, self._fill)

    def parse_k_best(self, texts: Sequence[str], k: int) -> list[list[list[Sentence]]]:
        documents = self.pipeline.segment(texts)
        sentences = [sentence for document in documents for sentence in document]
        self.annotate([sentence for sentence in sentences if len(sentence) > self.max_words])
        whole = [sentence for sentence in sentences if len(sentence) <= self.max_words]
        ranked = {id(sentence): [sentence] for sentence in sentences}
        scores: dict[int, Scores] = {}
        self._fill(batch := Batch.of(whole), scores.__setitem__)
        batch.write_tags(whole)
        batch.write_trees(whole)
        for number, own in scores.items():
            ranked[id(whole[number])] += self._next_best(whole[number], own, k - 1)
        return [[ranked[id(sentence)] for sentence in document] for document in documents]

    def _fill(self, batch: Batch, keep_scores: Callable[[int, Scores], None] | None = None) -> None:
        """Sentences go in groups, longest first, so that those of a group end together."""
        words, lengths, targets = self.pipeline.read_batch(batch), batch.lengths, self._scorer.targets
        tags, labels = np.zeros((2, len(batch.forms)), np.int64)
        batch.confidences = np.zeros(len(batch.forms))
        order = [number for number in np.argsort(-lengths, kind="stable").tolist() if lengths[number]]
        for group in batched_by_size(order, lengths.item, _GROUP_WORDS):
            sizes = lengths[group].tolist()
            bounds = sequence_bounds(sizes)
            rows = np.arange(bounds[-1]) + (batch.bounds[group] - bounds[:-1]).repeat(sizes)
            states = self._scorer.read(words.forms[rows], sizes)
            scores = Scores(self._scorer.arc_scores(states, bounds), self._scorer.label_roles(states), bounds)
            batch.heads[rows], labels[rows] = self._decoder.best(scores)
            head_rows = batch.heads[rows] - 1 + bounds[:-1].repeat(sizes)
            transitive = head_rows[self._is_object[labels[rows]] & (batch.heads[rows] > 0)]
            tags[rows] = self._best_tags(self._scorer.tag_scores(states), transitive)
            batch.confidences[rows] = scores.confidences(batch.heads[rows])
            if keep_scores:
                for place, number in enumerate(group):
                    keep_scores(number, scores.sentence(place))
        batch.tags, batch.labels = Column(targets.tags, tags), Column(targets.labels.names, labels)
        self.pipeline.lemmatise_batch(batch, words)

    def _best_tags(self, scores: np.ndarray, transitive: np.ndarray) -> np.ndarray:
        """Tags are scored apart from the tree, which knows better that 'close the pool' has a verb."""
        scores[transitive] += _VERB_LOG_ODDS * self._is_verb
        return np.asarray(scores.argmax(axis=1))

    def _next_best(self, best: Sentence, scores: Scores, count: int) -> list[Sentence]:
        others, names = [], self._scorer.targets.labels.names
        for heads, labels in islice(self._decoder.next_best(scores, np.array(best.heads)), count):
            others.append(other := best.copy())
            other.confidences = scores.confidences(heads).tolist()
            for token, head, label in zip(other, heads.tolist(), labels.tolist(), strict=True):
                token.head, token.deprel = head, names[label]
        return others
