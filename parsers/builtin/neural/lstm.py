"""The LSTM's forward pass over many sentences at once."""

from collections.abc import Callable, Sequence
from itertools import pairwise

import numpy as np

from parsers.learning.dense import Dense
from parsers.learning.kernels import Floats, Ints, vector_kernel

_HALF, _ONE = np.float32(0.5), np.float32(1)
# Lambert's continued fraction for tanh, cut after seven terms. Within the limit it is off by under 1e-4.
_P0, _P1, _P2, _Q1, _Q2, _Q3, _LIMIT = np.array([135135, 17325, 378, 62370, 3150, 28, 4.97], np.float32)
#: The gates, in PyTorch's order.
_ADMIT, _KEEP, _NEW, _EMIT = range(4)


class Packing:
    """An order of words in which each step is one slice: all first words, then all second words, and so on.

    The sentences must be sorted longest first, so that those still running are always a prefix.
    """

    def __init__(self, lengths: Sequence[int]) -> None:
        running = np.arange(lengths[0])[:, None] < np.array(lengths)
        position, sentence = running.nonzero()
        self.steps = [slice(*ends) for ends in pairwise([0, *running.sum(axis=1).cumsum().tolist()])]
        #: For each packed row, the word's index in reading order.
        self.words: Ints = np.cumsum([0, *lengths])[sentence] + position


class Direction:
    """One direction of one layer, from PyTorch's weights."""

    def __init__(
        self, input_weights: Floats, recurrent_weights: Floats, bias: Floats, leftward: bool
    ) -> None:
        self.size = recurrent_weights.shape[1]
        self._from_input, self._from_output = Dense(input_weights, bias), Dense(recurrent_weights)
        self._leftward = leftward

    def add_states(self, inputs: Floats, packing: Packing, states: Floats) -> None:
        """Add the outputs to this direction's half of `states`. Both arrays are packed."""
        self._run(lambda step: self._from_input(inputs[step]), packing, states)

    def add_states_of_types(self, types: Floats, rows: Ints, packing: Packing, states: Floats) -> None:
        """The same for the inputs `types[rows]`, with each type multiplied once."""
        gates = self._from_input(types)
        self._run(lambda step: gates[rows[step]], packing, states)

    def _run(self, gates_at: Callable[[slice], Floats], packing: Packing, states: Floats) -> None:
        outputs, cells = np.zeros((2, packing.steps[0].stop, self.size), np.float32)
        halves, under_way = states.reshape(len(states), 2, self.size), 0
        for step in reversed(packing.steps) if self._leftward else packing.steps:
            gates = gates_at(step)
            carried = self._from_output(outputs[: min(under_way, len(gates))])  # the others' outputs are 0
            _step(gates, carried, cells, outputs, halves[step], int(self._leftward))
            under_way = len(gates)


@vector_kernel
def _tanh(value: np.float32) -> np.float32:
    x = _LIMIT if value > _LIMIT else value
    x = -_LIMIT if x < -_LIMIT else x
    square = x * x
    above = x * (_P0 + square * (_P1 + square * (_P2 + square)))
    ratio: np.float32 = above / (_P0 + square * (_Q1 + square * (_Q2 + square * _Q3)))
    return ratio


@vector_kernel
def _sigmoid(value: np.float32) -> np.float32:
    return _HALF * (_ONE + _tanh(_HALF * value))


@vector_kernel
def _step(gates: Floats, carried: Floats, cells: Floats, outputs: Floats, states: Floats, half: int) -> None:
    """Move each running sentence one word on. The loops are kept apart so that each vectorises."""
    size = cells.shape[1]
    for row in range(len(carried)):
        for unit in range(4 * size):
            gates[row, unit] += carried[row, unit]
    for row in range(len(gates)):
        for unit in range(size):
            kept = _sigmoid(gates[row, _KEEP * size + unit]) * cells[row, unit]
            admitted = _sigmoid(gates[row, _ADMIT * size + unit]) * _tanh(gates[row, _NEW * size + unit])
            cells[row, unit] = kept + admitted
        for unit in range(size):
            outputs[row, unit] = _sigmoid(gates[row, _EMIT * size + unit]) * _tanh(cells[row, unit])
        for unit in range(size):
            states[row, half, unit] += outputs[row, unit]
