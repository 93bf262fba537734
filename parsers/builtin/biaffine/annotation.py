"""Tags, trees, k-best lists and confidences from a biaffine scorer."""

from collections.abc import Iterator, Sequence
from itertools import islice

import numpy as np

from parsers.builtin import BuiltinParser
from parsers.builtin.biaffine.decoding import Decoder, Scores, Trees
from parsers.builtin.biaffine.scorer import BiaffineScorer
from parsers.builtin.long_sentences import annotate_in_pieces
from parsers.learning.kernels import Floats
from parsers.learning.model_files import Model
from parsers.runtime.parallel import batched_by_size
from parsers.sentence import Sentence
from parsers.text.pipeline import pipeline_of

_BATCH_WORDS = 2000


class BiaffineParser(BuiltinParser):
    """A sentence of more than `max_words` is parsed in pieces."""

    def __init__(self, model: Model, scorer: BiaffineScorer, max_words: int) -> None:
        super().__init__(pipeline_of(model))
        self.max_words = max_words
        self._scorer = scorer
        self._decoder = Decoder(scorer)

    def annotate(self, sentences: Sequence[Sentence]) -> None:
        def annotate_pieces(pieces: Sequence[Sentence]) -> None:
            for batch in _batches(pieces):
                self._annotate_batch(batch)

        annotate_in_pieces(sentences, self.max_words, annotate_pieces)

    def parse_k_best(self, texts: Sequence[str], k: int) -> list[list[list[Sentence]]]:
        documents = self.pipeline.segment(texts)
        sentences = [sentence for document in documents for sentence in document]
        self.annotate([sentence for sentence in sentences if len(sentence) > self.max_words])
        ranked = {id(sentence): [sentence] for sentence in sentences}
        for sentence, scores in self._scored([own for own in sentences if len(own) <= self.max_words]):
            for tree in islice(self._decoder.next_best(scores, np.array(sentence.heads)), k - 1):
                ranked[id(sentence)].append(other := sentence.copy())
                self._attach([other], tree, scores)
        return [[ranked[id(sentence)] for sentence in document] for document in documents]

    def head_probabilities(self, sentences: Sequence[Sentence]) -> Iterator[tuple[Sentence, Floats]]:
        """Annotate in place, and give each sentence with its probabilities as `[head, dependent]`."""
        return ((sentence, np.exp(scores.matrix())) for sentence, scores in self._scored(sentences))

    def _scored(self, sentences: Sequence[Sentence]) -> Iterator[tuple[Sentence, Scores]]:
        for batch in _batches(sentences):
            yield from zip(batch, map(self._annotate_batch(batch).sentence, range(len(batch))), strict=True)

    def _annotate_batch(self, batch: Sequence[Sentence]) -> Scores:
        words = self.pipeline.read(batch)
        states = self._scorer.read(words.forms, list(map(len, batch)))
        self._tag(batch, states)
        arcs = self._scorer.arc_scores(states, words.bounds)
        scores = Scores(arcs, self._scorer.label_roles(states), words.bounds)
        self._attach(batch, self._decoder.best(scores), scores)
        return scores

    def _tag(self, batch: Sequence[Sentence], states: Floats) -> None:
        tags = self._scorer.targets.tags
        best = iter(self._scorer.tag_scores(states).argmax(axis=1).tolist())
        for sentence in batch:
            for token in sentence.tokens:
                token.upos, token.xpos, token.feats = tags[next(best)]
        self.pipeline.lemmatise(batch)

    def _attach(self, batch: Sequence[Sentence], trees: Trees, scores: Scores) -> None:
        names = self._scorer.targets.labels.names
        tokens = [token for sentence in batch for token in sentence.tokens]
        for token, head, label in zip(tokens, trees.heads.tolist(), trees.labels.tolist(), strict=True):
            token.head, token.deprel = head, names[label]
        confidences = iter(scores.confidences(trees.heads).tolist())
        for sentence in batch:
            sentence.confidences = list(islice(confidences, len(sentence)))


def _batches(sentences: Sequence[Sentence]) -> Iterator[list[Sentence]]:
    """Longest first, so that the sentences of a batch end together."""
    return batched_by_size(sorted(sentences, key=len, reverse=True), len, _BATCH_WORDS)
