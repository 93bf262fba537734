"""The settings of a training run, apart from the code that needs PyTorch."""

from dataclasses import dataclass

ENGLISH_ENCODER = "FacebookAI/roberta-base"


@dataclass(frozen=True, slots=True)
class Options:
    epochs: int = 3
    #: How many of the encoder's layers to keep, from the bottom; None keeps all.
    layers: int | None = None
    #: The rank of each adapter.
    rank: int = 24
    dropout: float = 0.15
    learning_rate: float = 0.0014
    #: Pieces in a batch, padding included. A small treebank gets smaller batches, and so enough updates.
    batch_words: int = 420
    seed: int = 0
