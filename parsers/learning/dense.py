"""A linear layer in 16-bit integers, which AVX2 multiplies twice as fast as floats.

Each row of inputs and each unit's weights are scaled to one Euclidean length. No sum can then overflow (by
Cauchy–Schwarz), and the rounding is about that of the half floats in which weights are stored.
Sums of integers are exact, so a row's outputs do not depend on the other rows, as they do in a BLAS.
"""

import numpy as np

from parsers.learning.instructions import TILE_COLUMNS, TILE_ROWS, multiply_tile
from parsers.learning.kernels import Floats, Ints, vector_kernel

_LENGTH, _TINY = np.float32(32000), np.float32(1e-15)
#: Rows multiplied together. They stay in the nearest cache while the weights pass by.
_BLOCK = 8 * TILE_ROWS


class Dense:
    """`inputs @ weights.T + bias`, from PyTorch's `weights[output, input]`."""

    def __init__(self, weights: Floats, bias: Floats | None = None) -> None:
        outputs, self._inputs = weights.shape
        weights = weights.astype(np.float32)
        self._bias = np.zeros(outputs, np.float32) if bias is None else bias.astype(np.float32)
        self._scales = (np.sqrt(np.square(weights).sum(axis=1)) + _TINY) / _LENGTH
        levels = np.rint(weights / self._scales[:, None]).astype(np.int16)
        levels = np.pad(levels, ((0, -outputs % TILE_COLUMNS), (0, self._inputs % 2)))
        self._panels = levels.reshape(-1, TILE_COLUMNS, levels.shape[1] // 2, 2).swapaxes(1, 2).copy()

    def __call__(self, inputs: Floats) -> Floats:
        if inputs.shape[1] != self._inputs:  # the kernel checks no bounds
            raise ValueError(f"the layer takes {self._inputs} inputs, not {inputs.shape[1]}")
        rows = min(len(inputs) + -len(inputs) % TILE_ROWS, _BLOCK)
        panels, pairs = self._panels.shape[:2]
        outputs = np.empty((len(inputs), len(self._bias)), np.float32)
        _multiply(
            np.ascontiguousarray(inputs, np.float32),
            self._panels,
            self._scales,
            self._bias,
            outputs,
            np.zeros((rows, 2 * pairs), np.int16),
            np.empty(rows, np.float32),
            np.empty((rows, panels * TILE_COLUMNS), np.int32),
        )
        return outputs


@vector_kernel
def _multiply(
    inputs: Floats,
    panels: Ints,
    scales: Floats,
    bias: Floats,
    outputs: Floats,
    levels: Ints,
    steps: Floats,
    sums: Ints,
) -> None:
    """The last three are room for a block: its inputs as integers, what 1 is worth in each, and its sums."""
    for block in range((len(inputs) + _BLOCK - 1) // _BLOCK):
        first = block * _BLOCK
        count = _BLOCK if first + _BLOCK < len(inputs) else len(inputs) - first
        for row in range(count):
            squares = np.float32(0)
            for unit in range(inputs.shape[1]):
                squares += inputs[first + row, unit] * inputs[first + row, unit]
            per_step = _LENGTH / (np.sqrt(squares) + _TINY)
            steps[row] = np.float32(1) / per_step
            for unit in range(inputs.shape[1]):
                levels[row, unit] = np.int32(np.rint(inputs[first + row, unit] * per_step))
        for panel in range(len(panels)):
            for row in range(0, count, TILE_ROWS):
                multiply_tile(levels, panels, sums, row, panel)
        for row in range(count):
            step = steps[row]
            for unit in range(len(bias)):
                outputs[first + row, unit] = np.float32(sums[row, unit]) * step * scales[unit] + bias[unit]
