"""The text pipeline that all built-in parsers share."""

from collections.abc import Sequence
from functools import cache, cached_property, partial

from parsers.learning.model_files import Model
from parsers.sentence import Sentence
from parsers.text.batch import Batch
from parsers.text.clusters import CLUSTERS, ClusterLoader, WordPaths
from parsers.text.known_words import KnownWords, english_words, shipped_text_model
from parsers.text.lemmatiser import Lemmatiser
from parsers.text.segmentation import Segmentation
from parsers.text.segmenter import Segmenter
from parsers.text.spelling import restore_capitals
from parsers.text.tagger import Tagger
from parsers.text.words import Words, plain_column, recased


class TextPipeline:
    """Splitter, tokeniser, tagger and lemmatiser, from a model of the kind `text`.

    Each step works on a batch of columns, and has a twin for callers who hold `Sentence` objects.
    """

    def __init__(
        self, model: Model, load_clustering: ClusterLoader = WordPaths, known: KnownWords | None = None
    ) -> None:
        self._model = model
        self._known = known or KnownWords(model)
        self._lemmatiser = Lemmatiser.from_model(model.parts["lemmatiser"], self._known.dictionary)
        self._clustering = load_clustering(model.parts[CLUSTERS]) if CLUSTERS in model.parts else None

    def segment_batch(self, texts: Sequence[str], one_sentence_each: bool = False) -> Segmentation:
        """The sentences and words of each text, with offsets; a text without words has none."""
        return self._segmenter.segment(texts, one_sentence_each)

    def read_batch(self, batch: Batch) -> Words:
        """The words as models should see them, whatever their quotes, dashes and capitals."""
        restore = partial(restore_capitals, usual_spelling=self._known.usual_spelling)
        return Words(batch, recased(plain_column(batch), batch.bounds, restore), self._clustering)

    def tag_batch(self, batch: Batch) -> Words:
        """Fill in the tags and lemmas. Returns what `read_batch` would."""
        words = self.read_batch(batch)
        batch.tags = self._tagger.tag(words)
        self.lemmatise_batch(batch, words)
        return words

    def lemmatise_batch(self, batch: Batch, words: Words) -> None:
        """Fill in the lemmas that go with the batch's tags."""
        batch.lemmas = self._lemmatiser.lemmas(words.forms, batch.tags)

    def segment(self, texts: Sequence[str], one_sentence_each: bool = False) -> list[list[Sentence]]:
        return self.segment_batch(texts, one_sentence_each).documents()

    def read(self, sentences: Sequence[Sentence]) -> Words:
        return self.read_batch(Batch.of(sentences))

    def tag(self, sentences: Sequence[Sentence]) -> Words:
        words = self.tag_batch(batch := Batch.of(sentences))
        batch.write_tags(sentences)
        return words

    def lemmatise(self, sentences: Sequence[Sentence]) -> None:
        batch = Batch.of_tagged(sentences)
        self.lemmatise_batch(batch, self.read_batch(batch))
        batch.write_tags(sentences)

    @cached_property
    def _segmenter(self) -> Segmenter:
        return Segmenter.from_model(self._model.parts["segmenter"])

    @cached_property
    def _tagger(self) -> Tagger:
        return Tagger.from_model(self._model.parts["tagger"], self._known.dictionary)


@cache
def shipped_pipeline() -> TextPipeline:
    """The English pipeline."""
    return TextPipeline(shipped_text_model(), known=english_words())


def pipeline_of(model: Model, load_clustering: ClusterLoader = WordPaths) -> TextPipeline:
    """The pipeline that a parser's model was trained with: its own, or else the shipped one."""
    return TextPipeline(model.parts["text"], load_clustering) if "text" in model.parts else shipped_pipeline()
