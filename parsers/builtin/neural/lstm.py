"""The LSTM's forward pass over many sentences at once."""

from collections.abc import Sequence

import numpy as np

from parsers.learning.kernels import Floats, Ints, vector_kernel

_HALF, _ONE = np.float32(0.5), np.float32(1)
# Lambert's continued fraction for tanh, cut after seven terms. Within the limit it is off by under 1e-4.
_P0, _P1, _P2, _Q1, _Q2, _Q3, _LIMIT = np.array([135135, 17325, 378, 62370, 3150, 28, 4.97], np.float32)


class Packing:
    """An order of words in which each step is one slice: all first words, then all second words, and so on.

    The sentences must be sorted longest first, so that those still running are always a prefix.
    """

    def __init__(self, lengths: Sequence[int]) -> None:
        running = np.arange(lengths[0])[:, None] < np.array(lengths)
        position, sentence = running.nonzero()
        ends = running.sum(axis=1).cumsum().tolist()
        self.steps = list(zip([0, *ends], ends, strict=False))
        #: For each packed row, the word's index in reading order.
        self.words: Ints = np.cumsum([0, *lengths])[sentence] + position


class Direction:
    """One direction of one layer, from PyTorch's weights."""

    def __init__(
        self, input_weights: Floats, recurrent_weights: Floats, bias: Floats, leftward: bool
    ) -> None:
        self.size = recurrent_weights.shape[1]
        self._input_weights = np.ascontiguousarray(input_weights.T)
        self._recurrent_weights = np.ascontiguousarray(recurrent_weights.T)
        self._bias = bias
        self._leftward = leftward

    def add_states(self, inputs: Floats, rows: Ints, packing: Packing, states: Floats) -> None:
        """Add the outputs to this direction's half of `states`. Packed word i has the input `rows[i]`."""
        projected = inputs @ self._input_weights
        sentences = packing.steps[0][1]
        hidden, cells = np.zeros((2, sentences, self.size), np.float32)
        gates = np.empty((sentences, 4 * self.size), np.float32)
        column = self.size if self._leftward else 0
        for start, end in reversed(packing.steps) if self._leftward else packing.steps:
            np.dot(hidden[: end - start], self._recurrent_weights, out=gates[: end - start])
            _step(gates, projected, rows[start:end], self._bias, cells, hidden, states[start:end], column)


@vector_kernel
def _tanh(value: np.float32) -> np.float32:
    x = min(max(value, -_LIMIT), _LIMIT)
    square = x * x
    above = x * (_P0 + square * (_P1 + square * (_P2 + square)))
    ratio: np.float32 = above / (_P0 + square * (_Q1 + square * (_Q2 + square * _Q3)))
    return ratio


@vector_kernel
def _sigmoid(value: np.float32) -> np.float32:
    return _HALF * (_ONE + _tanh(_HALF * value))


@vector_kernel
def _step(
    gates: Floats,
    projected: Floats,
    rows: Ints,
    bias: Floats,
    cells: Floats,
    hidden: Floats,
    states: Floats,
    column: int,
) -> None:
    """Move each running sentence one word on. The loops are kept apart so that each vectorises."""
    size = cells.shape[1]
    for sentence in range(len(rows)):
        total, from_input = gates[sentence], projected[rows[sentence]]
        for unit in range(4 * size):
            total[unit] += from_input[unit] + bias[unit]
        admit, keep, new, emit = total[:size], total[size:], total[2 * size :], total[3 * size :]
        cell, output, state = cells[sentence], hidden[sentence], states[sentence, column:]
        for unit in range(size):
            cell[unit] = _sigmoid(keep[unit]) * cell[unit] + _sigmoid(admit[unit]) * _tanh(new[unit])
        for unit in range(size):
            output[unit] = _sigmoid(emit[unit]) * _tanh(cell[unit])
        for unit in range(size):
            state[unit] += output[unit]
