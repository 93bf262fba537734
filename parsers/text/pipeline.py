"""The text pipeline that all built-in parsers share."""

from collections.abc import Callable, Sequence
from functools import cache, cached_property

from parsers.learning.labeller import sequence_bounds
from parsers.learning.model_files import Model, load_model, unpack_strings
from parsers.runtime.locations import SHIPPED_MODELS
from parsers.sentence import Sentence
from parsers.text.clusters import CLUSTERS, ClusterLoader, WordPaths
from parsers.text.dictionary import Dictionary
from parsers.text.lemmatiser import Lemmatiser
from parsers.text.memo import memoised
from parsers.text.segmenter import Segmenter
from parsers.text.spelling import is_all_caps, lower, plain_forms, restore_capitals
from parsers.text.tagger import Tagger
from parsers.text.words import Words


class TextPipeline:
    """Splitter, tokeniser, tagger and lemmatiser, from a model of the kind `text`."""

    def __init__(self, model: Model, load_clustering: ClusterLoader = WordPaths) -> None:
        self._model = model
        self._dictionary = Dictionary.from_model(model.parts["dictionary"])
        self._lemmatiser = Lemmatiser.from_model(model.parts["lemmatiser"], self._dictionary)
        self._clustering = load_clustering(model.parts[CLUSTERS]) if CLUSTERS in model.parts else None
        self._lemma: Callable[[tuple[str, str, str]], str] = memoised(
            lambda word: self._lemmatiser.lemma(*word)
        )
        self._columns = memoised(self._columns_of)

    def segment(self, texts: Sequence[str], one_sentence_each: bool = False) -> list[list[Sentence]]:
        """The bare sentences of each text, with offsets; a text without words has none."""
        return self._segmenter.segment(texts, one_sentence_each)

    def read(self, sentences: Sequence[Sentence]) -> Words:
        """The words as models should see them, whatever their quotes, dashes and capitals."""
        forms: list[str] = []
        for sentence in sentences:
            spelt = plain_forms(sentence)
            forms += restore_capitals(spelt, self._usual_spelling) if is_all_caps(spelt) else spelt
        bounds = sequence_bounds([len(sentence.tokens) for sentence in sentences])
        return Words(forms, bounds, self._clustering.columns(sentences) if self._clustering else None)

    def tag(self, sentences: Sequence[Sentence]) -> Words:
        """Give each word its UPOS, XPOS, features and lemma, in place. Returns what `read` would."""
        words, tokens = self.read(sentences), [token for sentence in sentences for token in sentence.tokens]
        answers = map(self._columns, zip(words.forms, self._tagger.tag(words).tolist(), strict=True))
        for token, answer in zip(tokens, answers, strict=True):
            token.lemma, token.upos, token.xpos, token.feats = answer
        return words

    def lemmatise(self, sentences: Sequence[Sentence]) -> None:
        """Give each word the lemma that goes with the tags it has, in place."""
        tokens = [token for sentence in sentences for token in sentence.tokens]
        for token, form in zip(tokens, self.read(sentences).forms, strict=True):
            token.lemma = self._lemma((form, token.upos, token.xpos))

    @cached_property
    def _segmenter(self) -> Segmenter:
        return Segmenter.from_model(self._model.parts["segmenter"])

    @cached_property
    def _tagger(self) -> Tagger:
        return Tagger.from_model(self._model.parts["tagger"], self._dictionary)

    @cached_property
    def _spellings(self) -> dict[str, str]:
        return {lower(form): form for form in unpack_strings(self._model.arrays["spellings"])}

    def _usual_spelling(self, word: str) -> str:
        """A word that neither the treebank nor the dictionary has is taken for a name."""
        is_name = self._dictionary.lemmas and not self._dictionary.readings(word)
        return self._spellings.get(word, word.capitalize() if is_name else word)

    def _columns_of(self, word: tuple[str, int]) -> tuple[str, str, str, str]:
        form, analysis = word
        upos, xpos, feats = self._tagger.analyses[analysis]
        return self._lemmatiser.lemma(form, upos, xpos), upos, xpos, feats


@cache
def shipped_pipeline() -> TextPipeline:
    """The English pipeline."""
    return TextPipeline(load_model(SHIPPED_MODELS / "text", "text"))


def pipeline_of(model: Model, load_clustering: ClusterLoader = WordPaths) -> TextPipeline:
    """The pipeline that a parser's model was trained with: its own, or else the shipped one."""
    return TextPipeline(model.parts["text"], load_clustering) if "text" in model.parts else shipped_pipeline()
