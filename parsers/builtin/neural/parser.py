"""The `neural` parser: a BiLSTM under a biaffine head (Dozat and Manning 2017).

Words are rows of tables (see `vocabulary`), states `[word, 2 × hidden]`, and arc scores `[head, dependent]`.
"""

from pathlib import Path

from parsers.builtin.biaffine.annotation import BiaffineParser
from parsers.builtin.neural.inference import Scorer
from parsers.learning.model_files import Model, load_model

MAX_WORDS = 250


class NeuralParser(BiaffineParser):
    def __init__(self, model: Model) -> None:
        super().__init__(model, Scorer(model), MAX_WORDS)


def load(folder: Path) -> NeuralParser:
    return NeuralParser(load_model(folder, "neural"))
