"""The `mst` parser: the tree with the highest sum of part scores (McDonald, Crammer and Pereira 2005), over
arcs and adjacent siblings (McDonald and Pereira 2006), with cluster features (Koo et al. 2008).

A batch of S sentences with W words in all has R = S + W + 1 rows; see `batches`.

    words      (R, attributes)    hashed attributes
    heads      (R,)               each row's head, as a row
    links      (steps, R)         the row to which each step of a template leads
    parts      (P, 3)             the rows of a head, a dependent and a third word
    indices    (P, features)      into the weights, which are (2**bits + measures,)
    scores     (members, P)
"""

from collections.abc import Sequence
from pathlib import Path

from parsers.builtin.clusters import load_clustering
from parsers.builtin.columnar import ColumnParser
from parsers.builtin.long_sentences import fill_in_pieces
from parsers.builtin.mst.decoding import MAX_WORDS, MstDecoder
from parsers.learning.model_files import Model, load_model
from parsers.sentence import Sentence
from parsers.text.batch import Batch
from parsers.text.pipeline import pipeline_of


class MstParser(ColumnParser):
    """Tags, then finds the tree with the highest sum of part scores."""

    def __init__(self, model: Model) -> None:
        super().__init__(pipeline_of(model, load_clustering))
        self._decoder = MstDecoder(model)

    def fill(self, batch: Batch) -> None:
        self.pipeline.tag_batch(batch)
        fill_in_pieces(batch, MAX_WORDS, self._decoder.fill)

    def parse_k_best(self, texts: Sequence[str], k: int) -> list[list[list[Sentence]]]:
        """Per text and sentence, up to `k` analyses. A sentence that has to be cut gets one."""
        documents = self.pipeline.segment(texts)
        sentences = [sentence for document in documents for sentence in document]
        whole = [sentence for sentence in sentences if len(sentence) <= MAX_WORDS]
        self.annotate([sentence for sentence in sentences if len(sentence) > MAX_WORDS])
        self.pipeline.tag(whole)
        ranked = self._decoder.k_best(whole, k)
        return [[next(ranked) if len(s) <= MAX_WORDS else [s] for s in document] for document in documents]


def load(folder: Path) -> MstParser:
    """The parser with the model in a folder."""
    return MstParser(load_model(folder, "mst"))
