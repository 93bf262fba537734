"""The `mst` parser."""

from collections.abc import Sequence
from pathlib import Path

from parsers.builtin import BuiltinParser
from parsers.builtin.long_sentences import annotate_in_pieces
from parsers.builtin.mst.tree_finder import MAX_WORDS, TreeFinder
from parsers.learning.model_files import Model, load_model
from parsers.sentence import Sentence
from parsers.text.pipeline import pipeline_of


class MstParser(BuiltinParser):
    """Tags, then finds the tree with the highest sum of part scores."""

    def __init__(self, model: Model) -> None:
        super().__init__(pipeline_of(model))
        self._finder = TreeFinder(model)

    def annotate(self, sentences: Sequence[Sentence]) -> None:
        self.pipeline.tag(sentences)
        annotate_in_pieces(sentences, MAX_WORDS, self._finder.annotate)

    def parse_k_best(self, texts: Sequence[str], k: int) -> list[list[list[Sentence]]]:
        """Per text and sentence, up to `k` analyses. A sentence that has to be cut gets one."""
        documents = self.pipeline.segment(texts)
        sentences = [sentence for document in documents for sentence in document]
        whole = [sentence for sentence in sentences if len(sentence) <= MAX_WORDS]
        self.annotate([sentence for sentence in sentences if len(sentence) > MAX_WORDS])
        self.pipeline.tag(whole)
        ranked = self._finder.k_best(whole, k)
        return [[next(ranked) if len(s) <= MAX_WORDS else [s] for s in document] for document in documents]


def load(folder: Path) -> MstParser:
    """The parser with the model in a folder."""
    return MstParser(load_model(folder, "mst"))
