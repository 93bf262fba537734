"""The trained encoder at work: adapters merged, products in integers, sentences batched by their pieces."""

from collections.abc import Sequence
from itertools import accumulate, pairwise

import numpy as np
import torch
from torch import nn

from parsers.builtin.biaffine.scorer import BiaffineScorer
from parsers.builtin.transformer.adapters import merge
from parsers.builtin.transformer.source import ENCODER_FOLDER, EncoderSource, named_copy
from parsers.learning.kernels import Floats
from parsers.learning.linear_layers import quantise_linear_layers, replace_linear_layers
from parsers.learning.model_files import Model
from parsers.runtime.errors import RteError

#: Pieces in one pass of the encoder: enough to keep the processor busy, and few enough to pad little.
_BATCH_PIECES = 512
#: Shows which channels of the encoder run large. They are much the same for any text in any language.
_CALIBRATION = (
    "When the river rose in March 1927 , Mrs. O'Neil -- who had n't slept -- said : \" We 'll stay ! \" "
    "Which of the 3,400 letters ( mostly unsigned ) did you think that they were hiding from us ? "
    "lol thx , see www.example.org/a_b for MORE ; die Kinder spielen draußen , y el niño duerme ."
)


class Scorer(BiaffineScorer):
    def __init__(self, model: Model, exact: bool = False) -> None:
        super().__init__(model)
        source = EncoderSource(**model.settings["encoder"])
        self._encoder = source.load(named_copy())
        if not np.allclose(self._encoder.signature(), model.settings["encoder_signature"], atol=1e-3):
            raise RteError(
                f"this is not the encoder that the model was trained on, which is {source.name}",
                f"Set {ENCODER_FOLDER} to a copy of that one.",
                named_copy() or source.name,
            )
        replace_linear_layers(self._encoder, self._merged)
        if not exact:
            quantise_linear_layers(self._encoder, lambda: self._encoder([_CALIBRATION.split()]))

    @torch.inference_mode()
    def read(self, words: Sequence[str], lengths: Sequence[int]) -> Floats:
        spans = [slice(*span) for span in pairwise(accumulate(lengths, initial=0))]
        spans.sort(key=lambda span: -self._encoder.padded_length(words[span]))
        states = np.empty((len(words), self._encoder.size), np.float32)
        while spans:
            count = max(1, _BATCH_PIECES // self._encoder.padded_length(words[spans[0]]))
            batch, spans = spans[:count], spans[count:]
            states[np.r_[*batch]] = self._encoder([words[span] for span in batch]).numpy()
        return states

    def _merged(self, name: str, layer: nn.Linear) -> nn.Linear:
        return merge(layer, *(self._weights.pop(f"encoder.{name}.{half}") for half in ("down", "up")))
