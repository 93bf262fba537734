"""A PyTorch network's linear layers in 8-bit integers, which a CPU multiplies twice as fast as floats.

A few input channels of a transformer are far larger than the rest, and would take all of a byte's range. So
each channel's size is shared between inputs and weights (SmoothQuant; Xiao et al. 2023), the very largest
stay in floats (Dettmers et al. 2022), and each row of inputs has a scale of its own, whatever its batch.
"""

from collections.abc import Callable
from typing import Any

import numpy as np
import torch
from torch import Tensor, nn

from parsers.learning.kernels import Floats, Ints, vector_kernel

#: Without VNNI a processor sums two products in 16 bits, which weights of a full byte would overflow.
_WEIGHT_LIMIT = 64
_INPUT_LIMIT, _INPUT_ZERO = np.float32(127), 128
_FLOAT_CHANNELS = 8


def replace_linear_layers(network: nn.Module, replacement: Callable[[str, nn.Linear], nn.Module]) -> None:
    """Put in the place of each linear layer what the function makes of its name and of it."""
    for name in [name for name, layer in network.named_modules() if isinstance(layer, nn.Linear)]:
        layer: Any = network.get_submodule(name)
        network.set_submodule(name, replacement(name, layer))


def quantise_linear_layers(network: nn.Module, calibrate: Callable[[], object]) -> None:
    """Make a network faster, for inference on a CPU. `calibrate` must run it once, on typical input."""
    peaks: dict[nn.Module, Tensor] = {}

    def record(layer: nn.Module, inputs: tuple[Tensor, ...]) -> None:
        peak = inputs[0].flatten(0, -2).abs().amax(0)
        peaks[layer] = peak.maximum(peaks.get(layer, peak))  # DeBERTa uses some layers twice in a pass

    hooks = [own.register_forward_pre_hook(record) for own in network.modules() if isinstance(own, nn.Linear)]
    with torch.inference_mode():
        calibrate()
    for hook in hooks:
        hook.remove()
    replace_linear_layers(
        network, lambda name, layer: Int8Linear(layer, peaks.pop(layer).numpy()) if layer in peaks else layer
    )


class Int8Linear(nn.Module):
    """`peaks` has the largest size that each input channel is known to reach."""

    def __init__(self, layer: nn.Linear, peaks: Floats) -> None:
        super().__init__()
        weights = layer.weight.detach().numpy()
        reach = np.abs(weights).max(axis=0) + 1e-8
        peaks = np.maximum(peaks, np.median(peaks) + 1e-8)  # a channel that was quiet need not stay so
        self._outliers = np.argsort(peaks * reach)[-_FLOAT_CHANNELS:]
        self._outlier_weights = np.ascontiguousarray(weights[:, self._outliers].T)
        shares = np.sqrt(peaks / reach)
        self._input_factors = 1 / shares
        self._input_factors[self._outliers] = shares[self._outliers] = 0
        smoothed = weights * shares
        self._scales = np.abs(smoothed).max(axis=1) / _WEIGHT_LIMIT + 1e-12
        self._product = _integer_product(np.rint(smoothed / self._scales[:, None]).astype(np.int8).T)
        self._bias = np.zeros_like(self._scales) if layer.bias is None else layer.bias.detach().numpy().copy()

    def forward(self, inputs: Tensor) -> Tensor:
        rows = np.ascontiguousarray(inputs.flatten(0, -2).numpy())
        levels, steps = _quantise_rows(rows, self._input_factors)
        (sums,) = self._product.run(None, {"levels": levels})
        outputs = rows[:, self._outliers] @ self._outlier_weights
        _add_sums(outputs, sums, steps, self._scales, self._bias)
        return torch.from_numpy(outputs).view(*inputs.shape[:-1], -1)


def _integer_product(weights: Ints) -> Any:
    """An ONNX Runtime session that multiplies rows of levels by the weights, which are `[input, output]`."""
    import onnxruntime
    from onnx import TensorProto, helper, numpy_helper

    graph = helper.make_graph(
        [helper.make_node("MatMulInteger", ["levels", "weights", "zero"], ["sums"])],
        "product",
        [helper.make_tensor_value_info("levels", TensorProto.UINT8, ["rows", len(weights)])],
        [helper.make_tensor_value_info("sums", TensorProto.INT32, ["rows", weights.shape[1]])],
        [
            numpy_helper.from_array(weights, "weights"),
            numpy_helper.from_array(np.array(_INPUT_ZERO, "u1"), "zero"),
        ],
    )
    model = helper.make_model(graph, opset_imports=[helper.make_opsetid("", 17)], ir_version=8)
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = torch.get_num_threads()
    # Each layer has a session, so none may hoard memory or keep a core spinning.
    options.enable_cpu_mem_arena = False
    options.add_session_config_entry("session.intra_op.allow_spinning", "0")
    return onnxruntime.InferenceSession(model.SerializeToString(), options, ["CPUExecutionProvider"])


@vector_kernel
def _quantise_rows(rows: Floats, factors: Floats) -> tuple[Ints, Floats]:
    """Each row, times the factors, as bytes; and what one level of each row is worth."""
    levels, steps = np.empty(rows.shape, np.uint8), np.empty(len(rows), np.float32)
    sizes = np.empty(len(factors), np.float32)
    bits = sizes.view(np.int32)  # positive floats are ordered as their bits are, whose maximum vectorises
    for number in range(len(rows)):
        row, own = rows[number], levels[number]
        for channel in range(len(row)):
            sizes[channel] = abs(row[channel] * factors[channel])
        bits[0] = bits.max()
        steps[number] = max(sizes[0], np.float32(1e-20)) / _INPUT_LIMIT
        per_step, middle = np.float32(1) / steps[number], np.float32(_INPUT_ZERO + 0.5)
        for channel in range(len(row)):
            own[channel] = np.int32(row[channel] * factors[channel] * per_step + middle)
    return levels, steps


@vector_kernel
def _add_sums(outputs: Floats, sums: Ints, steps: Floats, scales: Floats, bias: Floats) -> None:
    """Add the integer products, at their true size, and the bias."""
    for number in range(len(outputs)):
        output, own, step = outputs[number], sums[number], steps[number]
        for unit in range(len(output)):
            output[unit] += np.float32(own[unit]) * step * scales[unit] + bias[unit]
