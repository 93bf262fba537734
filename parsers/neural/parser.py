"""The `neural` parser."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

import numpy as np

from parsers.builtin import BuiltinParser
from parsers.learning.kernels import Floats, Ints
from parsers.learning.model_files import Model, load_model
from parsers.long_sentences import annotate_in_pieces
from parsers.mst.decoders import chu_liu_edmonds, k_best_chu_liu_edmonds
from parsers.neural.inference import Scorer
from parsers.sentence import Sentence
from parsers.text.pipeline import pipeline_of

#: Longer sentences are parsed in pieces.
MAX_WORDS = 250
_BATCH_WORDS = 3000

#: From arc scores to one or more trees, the best first.
Decoder = Callable[[Floats], list[Ints]]


class NeuralParser(BuiltinParser):
    def __init__(self, model: Model) -> None:
        super().__init__(pipeline_of(model))
        self._scorer = Scorer(model)
        # Row 0 bars the labels that the treebank never gave a root, row 1 those it gave nothing else.
        seen = [
            np.isin(model.settings["labels"], model.settings[key]) for key in ("root_labels", "inner_labels")
        ]
        self._label_bars = np.where(seen, 0, -np.inf).astype(np.float32)

    def annotate(self, sentences: Sequence[Sentence]) -> None:
        def annotate_pieces(pieces: Sequence[Sentence]) -> None:
            self._analyse(pieces, lambda arcs: [chu_liu_edmonds(arcs)])

        annotate_in_pieces(sentences, MAX_WORDS, annotate_pieces)

    def parse_k_best(self, texts: Sequence[str], k: int) -> list[list[list[Sentence]]]:
        documents = self.pipeline.segment(texts)
        sentences = [sentence for document in documents for sentence in document]
        self.annotate([sentence for sentence in sentences if len(sentence) > MAX_WORDS])
        ranked = self._analyse(
            [sentence for sentence in sentences if len(sentence) <= MAX_WORDS],
            lambda arcs: [heads for _, heads in k_best_chu_liu_edmonds(arcs, k)],
        )
        by_sentence = {id(parses[0]): parses for parses in ranked}
        return [
            [by_sentence.get(id(sentence), [sentence]) for sentence in document] for document in documents
        ]

    def _analyse(self, sentences: Sequence[Sentence], decode: Decoder) -> list[list[Sentence]]:
        """Each sentence, annotated in place, followed by its runners-up; the sentences in any order."""
        ranked = []
        for batch in _batches(sentences):
            states = self._scorer.read(self.pipeline.read(batch).forms, list(map(len, batch)))
            self._tag(batch, states)
            ranked += self._attach(batch, states, decode)
        return ranked

    def _tag(self, batch: Sequence[Sentence], states: Floats) -> None:
        tags = self._scorer.vocabulary.tags
        best = iter(self._scorer.tag_scores(states).argmax(axis=1).tolist())
        for sentence in batch:
            for token in sentence.tokens:
                token.upos, token.xpos, token.feats = tags[next(best)]
        self.pipeline.lemmatise(batch)

    def _attach(self, batch: Sequence[Sentence], states: Floats, decode: Decoder) -> list[list[Sentence]]:
        ranked, trees, rows, first_row = [], [], [], 0
        for sentence, arcs in zip(batch, self._scorer.arc_scores(states, list(map(len, batch))), strict=True):
            found = decode(arcs)
            ranked.append([sentence, *(sentence.copy() for _ in found[1:])])
            words = np.arange(1, len(arcs))
            for parse, heads in zip(ranked[-1], found, strict=True):
                parse.confidences = np.exp(arcs[heads, words]).tolist()
                trees.append((heads, words))
                rows.append(words + (first_row - 1))
            first_row += len(sentence)
        heads, words = map(np.concatenate, zip(*trees, strict=True))
        scores = self._scorer.label_scores(states, np.concatenate(rows), (heads - words) * (heads > 0))
        labels = (scores + self._label_bars[np.sign(heads)]).argmax(axis=1)
        tokens = (token for parses in ranked for parse in parses for token in parse.tokens)
        names = self._scorer.vocabulary.labels
        for token, head, label in zip(tokens, heads.tolist(), labels.tolist(), strict=True):
            token.head, token.deprel = head, names[label]
        return ranked


def load(folder: Path) -> NeuralParser:
    return NeuralParser(load_model(folder, "neural"))


def _batches(sentences: Sequence[Sentence]) -> Iterator[list[Sentence]]:
    """Longest first, so that the sentences of a batch end together."""
    batch, words = [], 0
    for sentence in sorted(sentences, key=len, reverse=True):
        batch.append(sentence)
        words += len(sentence)
        if words >= _BATCH_WORDS:
            yield batch
            batch, words = [], 0
    if batch:
        yield batch
