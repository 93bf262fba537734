"""Tags, trees, k-best lists and confidences from a biaffine scorer."""

from collections.abc import Iterator, Sequence

import numpy as np

from parsers.builtin import BuiltinParser
from parsers.builtin.biaffine.decoding import Decoder, Tree
from parsers.builtin.biaffine.scorer import BiaffineScorer
from parsers.builtin.long_sentences import annotate_in_pieces
from parsers.learning.kernels import Floats
from parsers.learning.model_files import Model
from parsers.runtime.parallel import batched_by_size
from parsers.sentence import Sentence
from parsers.text.pipeline import pipeline_of

_BATCH_WORDS = 3000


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
        for batch in _batches([sentence for sentence in sentences if len(sentence) <= self.max_words]):
            for sentence, (states, arcs, best) in zip(batch, self._annotate_batch(batch), strict=True):
                for tree in self._decoder.next_best(states, arcs, best, k - 1):
                    ranked[id(sentence)].append(self._attach(sentence.copy(), tree, arcs))
        return [[ranked[id(sentence)] for sentence in document] for document in documents]

    def head_probabilities(self, sentences: Sequence[Sentence]) -> Iterator[tuple[Sentence, Floats]]:
        """Annotate in place, and give each sentence with its probabilities as `[head, dependent]`."""
        for batch in _batches(sentences):
            for sentence, (_, arcs, _) in zip(batch, self._annotate_batch(batch), strict=True):
                yield sentence, np.exp(arcs)

    def _annotate_batch(self, batch: Sequence[Sentence]) -> Iterator[tuple[Floats, Floats, Tree]]:
        """Annotate in place, and give each sentence's states, arc scores and tree."""
        lengths = list(map(len, batch))
        states = self._scorer.read(self.pipeline.read(batch).forms, lengths)
        self._tag(batch, states)
        arcs = self._scorer.arc_scores(states, lengths)
        trees = self._decoder.best(states, arcs)
        for sentence, tree, matrix in zip(batch, trees, arcs, strict=True):
            self._attach(sentence, tree, matrix)
        return zip(np.split(states, np.cumsum(lengths[:-1], dtype=int)), arcs, trees, strict=True)

    def _tag(self, batch: Sequence[Sentence], states: Floats) -> None:
        tags = self._scorer.targets.tags
        best = iter(self._scorer.tag_scores(states).argmax(axis=1).tolist())
        for sentence in batch:
            for token in sentence.tokens:
                token.upos, token.xpos, token.feats = tags[next(best)]
        self.pipeline.lemmatise(batch)

    def _attach(self, sentence: Sentence, tree: Tree, arcs: Floats) -> Sentence:
        names = self._scorer.targets.labels.names
        for token, head, label in zip(
            sentence.tokens, tree.heads.tolist(), tree.labels.tolist(), strict=True
        ):
            token.head, token.deprel = head, names[label]
        sentence.confidences = np.exp(arcs[tree.heads, np.arange(1, len(arcs))]).tolist()
        return sentence


def _batches(sentences: Sequence[Sentence]) -> Iterator[list[Sentence]]:
    """Longest first, so that the sentences of a batch end together."""
    return batched_by_size(sorted(sentences, key=len, reverse=True), len, _BATCH_WORDS)
