"""The text pipeline that all built-in parsers share."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache

from parsers.learning.model_files import Model, load_model
from parsers.runtime.locations import SHIPPED_MODELS
from parsers.sentence import Sentence
from parsers.text.dictionary import Dictionary
from parsers.text.lemmatiser import Lemmatiser
from parsers.text.memo import memoised
from parsers.text.segmenter import Segmenter
from parsers.text.tagger import Tagger
from parsers.text.words import WordReader, Words


class TextPipeline:
    """Splitter, tokeniser, tagger and lemmatiser, from a model of the kind `text`."""

    def __init__(self, model: Model) -> None:
        dictionary = Dictionary.from_model(model.parts["dictionary"])
        self._segmenter = Segmenter.from_model(model.parts["segmenter"])
        self._reader = WordReader(model, dictionary)
        self._annotator = Annotator(
            Tagger.from_model(model.parts["tagger"], dictionary),
            Lemmatiser.from_model(model.parts["lemmatiser"], dictionary),
        )

    def segment(self, texts: Sequence[str], one_sentence_each: bool = False) -> list[list[Sentence]]:
        """The bare sentences of each text, with offsets; a text without words has none."""
        return self._segmenter.segment(texts, one_sentence_each)

    def read(self, sentences: Sequence[Sentence]) -> Words:
        """The words as models should see them, whatever their quotes, dashes and capitals."""
        return self._reader.read(sentences)

    def tag(self, sentences: Sequence[Sentence]) -> Words:
        """Give each word its UPOS, XPOS, features and lemma, in place. Returns what `read` would."""
        words = self.read(sentences)
        self._annotator.annotate(sentences, words)
        return words

    def lemmatise(self, sentences: Sequence[Sentence]) -> None:
        """Give each word the lemma that goes with the tags it has, in place."""
        self._annotator.lemmatise(sentences, self.read(sentences))


class Annotator:
    """Writes a tagger's and a lemmatiser's answers into tokens."""

    def __init__(self, tagger: Tagger, lemmatiser: Lemmatiser) -> None:
        self._tagger = tagger
        self._lemmatiser = lemmatiser
        self._lemma: Callable[[tuple[str, str, str]], str] = memoised(lambda word: lemmatiser.lemma(*word))
        self._columns = memoised(self._columns_of)

    def annotate(self, sentences: Sequence[Sentence], words: Words) -> None:
        tokens = [token for sentence in sentences for token in sentence.tokens]
        answers = map(self._columns, zip(words.forms, self._tagger.tag(words).tolist(), strict=True))
        for token, answer in zip(tokens, answers, strict=True):
            token.lemma, token.upos, token.xpos, token.feats = answer

    def lemmatise(self, sentences: Sequence[Sentence], words: Words) -> None:
        tokens = [token for sentence in sentences for token in sentence.tokens]
        for token, form in zip(tokens, words.forms, strict=True):
            token.lemma = self._lemma((form, token.upos, token.xpos))

    def _columns_of(self, word: tuple[str, int]) -> tuple[str, str, str, str]:
        form, analysis = word
        upos, xpos, feats = self._tagger.analyses[analysis]
        return self._lemmatiser.lemma(form, upos, xpos), upos, xpos, feats


@cache
def shipped_pipeline() -> TextPipeline:
    """The English pipeline."""
    return TextPipeline(load_model(SHIPPED_MODELS / "text", "text"))


def pipeline_of(model: Model) -> TextPipeline:
    """The pipeline that a parser's model was trained with: its own, or else the shipped one."""
    return TextPipeline(model.parts["text"]) if "text" in model.parts else shipped_pipeline()
