import pytest

pytest.importorskip("onnxruntime", reason="needs the extra [transformer]")

import torch

from parsers.learning.linear_layers import Int8Linear, quantise_linear_layers


@pytest.fixture
def inputs():
    """Two channels are far larger than the rest, as in a trained transformer."""
    torch.manual_seed(0)
    values = torch.randn(3, 50, 96)
    values[..., [7, 40]] *= 200
    return values


@torch.inference_mode()
@pytest.mark.parametrize("bias", [True, False])
def test_large_channels_do_not_drown_the_small_ones(inputs, bias):
    network = torch.nn.Sequential(torch.nn.Linear(96, 20, bias))
    expected, small_part = network(inputs), network(inputs * (inputs.abs().amax((0, 1)) < 10))
    quantise_linear_layers(network, lambda: network(inputs[:1]))
    assert isinstance(network[0], Int8Linear)
    assert (network(inputs) - expected).norm() < 0.02 * small_part.norm()


@torch.inference_mode()
def test_the_largest_products_do_not_overflow():
    network, ones = torch.nn.Sequential(torch.nn.Linear(64, 4, bias=False)), torch.ones(2, 64)
    network[0].weight.fill_(1)
    quantise_linear_layers(network, lambda: network(ones))
    assert network(torch.cat([ones, -ones, 0 * ones]))[::2, 0].tolist() == pytest.approx(
        [64, -64, 0], abs=1e-3
    )


@torch.inference_mode()
def test_a_row_does_not_depend_on_its_batch(inputs):
    network = torch.nn.Sequential(torch.nn.Linear(96, 20))
    quantise_linear_layers(network, lambda: network(inputs))
    inputs[1:] *= 1000
    assert torch.allclose(network(inputs)[0], network(inputs[0]), atol=1e-4)
