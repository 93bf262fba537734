"""The network that is trained: adapters in the frozen encoder, and the head."""

from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

import torch
from numpy.typing import NDArray
from torch import Tensor, nn

from parsers.builtin.biaffine.network import BiaffineNetwork
from parsers.builtin.biaffine.targets import Targets
from parsers.builtin.transformer.adapters import AdaptedLinear
from parsers.builtin.transformer.options import Options
from parsers.builtin.transformer.source import EncoderSource
from parsers.learning.linear_layers import replace_linear_layers
from parsers.learning.model_files import Model

_ARC_SIZE = 384
_LABEL_SIZE = 192


class Network(BiaffineNetwork):
    tag_weight = 0.3

    def __init__(self, source: EncoderSource, targets: Targets, options: Options) -> None:
        super().__init__(targets, options.dropout)
        self.encoder = encoder = source.load()
        torch.manual_seed(options.seed)
        replace_linear_layers(encoder, lambda name, layer: AdaptedLinear(layer, options.rank))
        # Marks trees from a converter, so that its habits are not taken for the treebank's.
        self.converted_mark = nn.Parameter(torch.zeros(encoder.body.get_input_embeddings().embedding_dim))
        self.add_head(encoder.size, _ARC_SIZE, _LABEL_SIZE)
        self._source = source
        self.fingerprint = repr(asdict(source)).encode()

    def padded_length(self, words: Sequence[str]) -> int:
        return self.encoder.padded_length(words)

    def read(self, sentences: Sequence[Sequence[str]], converted: Tensor) -> Tensor:
        states = self.encoder(sentences, converted[:, None] * self.converted_mark)
        return self.drop(nn.utils.rnn.pad_sequence(states.split(list(map(len, sentences)))))

    def model(self, weights: dict[str, NDArray[Any]]) -> Model:
        settings = {"encoder": asdict(self._source), "encoder_signature": self.encoder.signature()}
        return Model("transformer", settings | self.targets.settings(), weights)
