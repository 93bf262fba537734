"""The `transition` parser: greedy and linear, as MaltParser is (Nivre et al. 2007), with the features of
Zhang and Nivre (2011) and the dynamic oracle of Goldberg and Nivre (2012).

For a batch of S sentences with W words in all, the longest of which has n:

    table      (W, columns)       hashed attributes
    bounds     (S + 1,)           where each sentence starts in the table
    state      (15, n + 1)        a configuration; see `configuration`
    values     (atoms,)           what the templates see of it
    keys       (templates,)       their hashes
    weights    (size,)            flat; a key's weights for all classes lie side by side
"""

from pathlib import Path

from parsers.builtin.clusters import load_clustering
from parsers.builtin.columnar import ColumnParser
from parsers.builtin.transition.decoding import TransitionDecoder
from parsers.learning.model_files import Model, load_model
from parsers.text.batch import Batch
from parsers.text.pipeline import pipeline_of


class TransitionParser(ColumnParser):
    """Takes linear time, so no sentence is too long for it."""

    def __init__(self, model: Model) -> None:
        super().__init__(pipeline_of(model, load_clustering))
        self._decoder = TransitionDecoder(model)

    def fill(self, batch: Batch) -> None:
        self._decoder.fill(batch, self.pipeline.tag_batch(batch))


def load(folder: Path) -> TransitionParser:
    """The parser with the model in a folder."""
    return TransitionParser(load_model(folder, "transition"))
