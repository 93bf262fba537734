"""Parsers that work on columns from start to end, and make `Sentence` objects only when asked to."""

from abc import abstractmethod
from collections.abc import Sequence

from parsers.builtin import BuiltinParser
from parsers.sentence import Sentence
from parsers.text.batch import Batch
from parsers.text.segmentation import Segmentation


class ColumnParser(BuiltinParser):
    @abstractmethod
    def fill(self, batch: Batch) -> None:
        """Fill in a batch's tags, lemmas, heads and labels."""

    def parse_columns(self, texts: Sequence[str]) -> Segmentation:
        """All that `parse` finds, without an object for each word."""
        segmentation = self.pipeline.segment_batch(texts)
        self.fill(segmentation.batch)
        return segmentation

    def parse(self, texts: Sequence[str]) -> list[list[Sentence]]:
        return self.parse_columns(texts).documents()

    def annotate(self, sentences: Sequence[Sentence]) -> None:
        self.fill(batch := Batch.of(sentences))
        batch.write_tags(sentences)
        batch.write_trees(sentences)
