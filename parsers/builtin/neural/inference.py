"""The trained BiLSTM in numpy and numba. It computes what `network` computes in PyTorch."""

from collections.abc import Sequence

import numpy as np

from parsers.builtin.biaffine.scorer import BiaffineScorer
from parsers.builtin.neural.lstm import Direction, Packing
from parsers.builtin.neural.vocabulary import LEARNT, PRETRAINED, SPELLING, Vocabulary
from parsers.learning.kernels import Floats, Ints
from parsers.learning.model_files import Model, unpack_strings
from parsers.text.column import Column


class Scorer(BiaffineScorer):
    def __init__(self, model: Model) -> None:
        super().__init__(model)
        arrays, settings = model.arrays, model.settings
        self._vocabulary = Vocabulary(
            unpack_strings(arrays["learnt_words"]), unpack_strings(arrays["pretrained_words"])
        )
        self._pretrained = arrays["pretrained"]
        self._pretrained_scale = np.float32(settings["pretrained_scale"])
        self._layers = [
            (self._direction("rightward", depth), self._direction("leftward", depth))
            for depth in range(settings["layers"])
        ]

    def read(self, words: Sequence[str], lengths: Sequence[int]) -> Floats:
        packing = Packing(lengths)
        types = Column.of(words)
        vectors, rows = self._embed(self._vocabulary.encode(types.values)), types.codes[packing.words]
        first, *others = self._layers
        states = np.zeros((len(rows), 2 * first[0].size), np.float32)
        for direction in first:
            direction.add_states_of_types(vectors, rows, packing, states)
        for layer in others:
            inputs = states.copy()
            for direction in layer:
                direction.add_states(inputs, packing, states)
        return states[packing.words.argsort()]

    def _embed(self, words: Ints) -> Floats:
        learnt = self._weights["learnt"][words[:, LEARNT]]
        spelling = self._weights["spelling"][words[:, SPELLING:].T].sum(axis=0)
        return np.hstack([learnt, spelling, self._pretrained[words[:, PRETRAINED]] * self._pretrained_scale])

    def _direction(self, name: str, depth: int) -> Direction:
        inputs, recurrent, bias, other_bias = (
            self._weights.pop(f"{name}.{depth}.{part}_l0")
            for part in ("weight_ih", "weight_hh", "bias_ih", "bias_hh")
        )
        return Direction(inputs, recurrent, bias + other_bias, leftward=name == "leftward")
