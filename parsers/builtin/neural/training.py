"""Training a neural parser on a treebank of any language."""

from collections.abc import Sequence
from pathlib import Path

from parsers.builtin.biaffine.trainer import ExtraTrees, Trainer
from parsers.builtin.neural.network import Network
from parsers.builtin.neural.options import Options
from parsers.builtin.neural.vocabulary import WordVectors
from parsers.learning.model_files import Model
from parsers.sentence import Sentence


def train(
    treebank: Sequence[Sentence],
    options: Options,
    vectors: WordVectors | None = None,
    checkpoint: Path | None = None,
    extra_trees: ExtraTrees | None = None,
    automatic: Sequence[Sentence] = (),
) -> Model:
    """A network for the trees. The checkpoint is written as it goes, and resumed from if it exists.

    `automatic` is a teacher's trees, from which `extra_trees` will draw.
    """
    network = Network(treebank, options, vectors, automatic)
    return Trainer(network, treebank, options).run(checkpoint, extra_trees)
