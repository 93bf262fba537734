"""The settings of a training run, apart from the code that needs PyTorch."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Options:
    epochs: int = 30
    layers: int = 3
    #: Units of each LSTM layer, in each direction.
    hidden: int = 160
    dropout: float = 0.3
    learning_rate: float = 0.003
    #: Words in a batch. A small treebank gets smaller batches, and so enough updates.
    batch_words: int = 1000
    seed: int = 0
