"""The BiLSTM in PyTorch. `inference` computes the same in numpy."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

import numpy as np
import torch
from llvmlite.binding import get_host_cpu_features
from numpy.typing import NDArray
from torch import Tensor, nn
from torch.nn import functional

from parsers.builtin.biaffine.network import BiaffineNetwork
from parsers.builtin.biaffine.targets import Targets
from parsers.builtin.neural.options import Options
from parsers.builtin.neural.vocabulary import (
    LEARNT,
    PRETRAINED,
    SPELLING,
    SPELLING_ROWS,
    UNKNOWN,
    Vocabulary,
    WordVectors,
)
from parsers.learning.model_files import Model, pack_strings, quantise
from parsers.sentence import Sentence
from parsers.text.spelling import plain_forms

_LEARNT_SIZE = 80
_SPELLING_SIZE = 48
_ARC_SIZE = 160
_LABEL_SIZE = 96
_RARE_COUNT = 1.0
#: One automatic tree in this many counts towards the vocabulary, which would otherwise be mostly rare names.
_AUTOMATIC_SAMPLE = 6
_LEARNT_DROPOUT, _PRETRAINED_DROPOUT = 0.1, 0.08


class Network(BiaffineNetwork):
    plain_rate_factor = 3
    trains_in_bfloat16 = bool(get_host_cpu_features().get("avx512bf16"))

    def __init__(
        self,
        treebank: Sequence[Sentence],
        options: Options,
        vectors: WordVectors | None,
        automatic: Sequence[Sentence] = (),
    ) -> None:
        """`automatic` trees add their commoner words to the vocabulary, and no tags or labels."""
        torch.manual_seed(options.seed)
        super().__init__(Targets.of(treebank), options.dropout)
        vectors = vectors or WordVectors([], np.zeros((0, 0), np.float32))
        sampled = [*treebank, *automatic[::_AUTOMATIC_SAMPLE]]
        self._vocabulary = vocabulary = Vocabulary.of_treebank(sampled, vectors.words)
        self._vectors, self._vector_scale = quantise(np.pad(vectors.values, ((1, 0), (0, 0))), np.int8)
        self.fingerprint = self._vectors.tobytes()
        self.pretrained = pretrained = torch.from_numpy(self._vectors).float() * self._vector_scale
        forms = Counter(form for sentence in (*treebank, *automatic) for form in plain_forms(sentence))
        counts = np.bincount(vocabulary.encode(list(forms))[:, LEARNT], list(forms.values()))
        # Rare words are hidden most often, as they are the most like unknown ones.
        self._hiding = torch.from_numpy(_LEARNT_DROPOUT + _RARE_COUNT / (_RARE_COUNT + counts))
        self.learnt = nn.Parameter(0.05 * torch.randn(len(vocabulary.learnt) + 1, _LEARNT_SIZE))
        self.spelling = nn.Parameter(0.02 * torch.randn(SPELLING_ROWS, _SPELLING_SIZE))
        word_size, state_size = _LEARNT_SIZE + _SPELLING_SIZE + pretrained.shape[1], 2 * options.hidden
        # Marks trees from a converter, so that its habits are not taken for the treebank's.
        self.converted_mark = nn.Parameter(torch.zeros(word_size))
        sizes = [word_size] + [state_size] * (options.layers - 1)
        self.rightward = nn.ModuleList(_lstm(size, options.hidden) for size in sizes)
        self.leftward = nn.ModuleList(_lstm(size, options.hidden) for size in sizes)
        self.add_head(state_size, _ARC_SIZE, _LABEL_SIZE)

    def read(self, sentences: Sequence[Sequence[str]], converted: Tensor) -> Tensor:
        words, lengths = self._encode(sentences), torch.tensor(list(map(len, sentences)))
        positions, width = words.shape[:2]
        spelling = functional.embedding_bag(words[..., SPELLING:].flatten(0, 1), self.spelling, mode="sum")
        pieces = [
            functional.embedding(words[..., LEARNT], self.learnt),
            spelling.view(positions, width, -1),
            self.pretrained[words[..., PRETRAINED]],
        ]
        states = self.drop(torch.cat(pieces, -1), 0.6) + converted[:, None] * self.converted_mark
        # Reversing each sentence within its own length is much faster on a CPU than packed sequences.
        mirrored = (lengths - 1 - torch.arange(positions)[:, None]) % positions
        order = (mirrored * width + torch.arange(width)).flatten()

        def reverse(values: Tensor) -> Tensor:
            return values.flatten(0, 1).index_select(0, order).view(positions, width, -1)

        for depth, (rightward, leftward) in enumerate(zip(self.rightward, self.leftward, strict=True)):
            inputs = self.drop(states) if depth else states
            outputs = torch.cat([rightward(inputs)[0], reverse(leftward(reverse(inputs))[0])], -1)
            states = states + outputs if depth else outputs
        return self.drop(states)

    def model(self, weights: dict[str, NDArray[Any]]) -> Model:
        tables = {
            "pretrained": self._vectors,
            "learnt_words": pack_strings(self._vocabulary.learnt),
            "pretrained_words": pack_strings(self._vocabulary.pretrained),
        }
        settings = {"layers": len(self.rightward), "pretrained_scale": self._vector_scale}
        return Model("neural", settings | self.targets.settings(), weights | tables)

    def is_rotated(self, name: str) -> bool:
        return "weight" in name

    def _encode(self, sentences: Sequence[Sequence[str]]) -> Tensor:
        rows = torch.from_numpy(self._vocabulary.encode([word for own in sentences for word in own]))
        words = nn.utils.rnn.pad_sequence(list(torch.split(rows, list(map(len, sentences)))))
        if self.training:
            learnt, pretrained = words[..., LEARNT], words[..., PRETRAINED]
            learnt[torch.rand(learnt.shape) < self._hiding[learnt]] = UNKNOWN
            pretrained[torch.rand(learnt.shape) < _PRETRAINED_DROPOUT] = UNKNOWN
        return words


def _lstm(inputs: int, hidden: int) -> nn.LSTM:
    lstm = nn.LSTM(inputs, hidden)
    with torch.no_grad():
        lstm.get_parameter("bias_hh_l0")[hidden : 2 * hidden] += 1  # start by remembering
    return lstm
