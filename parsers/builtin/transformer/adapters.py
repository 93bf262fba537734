"""Low-rank adapters (LoRA; Hu et al. 2022): a frozen matrix W acts as W + up @ down."""

from typing import Any

import torch
from torch import Tensor, nn
from torch.nn import functional

from parsers.learning.kernels import Floats


class AdaptedLinear(nn.Module):
    def __init__(self, frozen: nn.Linear, rank: int) -> None:
        super().__init__()
        # A weight that is mapped from its file may be unaligned, and BLAS would copy it at each use.
        self.weight, self.bias = nn.Parameter(frozen.weight.clone(), requires_grad=False), frozen.bias
        bound = frozen.in_features**-0.5
        self.down = nn.Parameter(torch.empty(rank, frozen.in_features).uniform_(-bound, bound))
        self.up = nn.Parameter(torch.zeros(frozen.out_features, rank))

    def forward(self, inputs: Tensor) -> Tensor:
        rows = inputs.flatten(0, -2)
        outputs: Tensor = _FrozenProduct.apply(rows, self.weight)  # type: ignore[no-untyped-call]
        outputs.addmm_(functional.linear(rows, self.down), self.up.T)
        return (outputs if self.bias is None else outputs.add_(self.bias)).view(*inputs.shape[:-1], -1)


def merge(layer: nn.Linear, down: Floats, up: Floats) -> nn.Linear:
    """The layer with a trained adapter added into its weights, so that it costs nothing more to run."""
    layer.weight = nn.Parameter(layer.weight.addmm(torch.tensor(up), torch.tensor(down)), requires_grad=False)
    return layer


def _product(left: Tensor, right: Tensor) -> Tensor:
    """On AMD's processors numpy's BLAS is up to half as fast again as PyTorch's."""
    if not left.is_cpu:
        return left @ right
    return torch.from_numpy(left.detach().numpy() @ right.detach().numpy())


class _FrozenProduct(torch.autograd.Function):
    """`rows @ weight.T`, with no gradient for the weight."""

    @staticmethod
    def forward(context: Any, rows: Tensor, weight: Tensor) -> Tensor:
        context.weight = weight
        return _product(rows, weight.T)

    @staticmethod
    def backward(context: Any, gradient: Tensor) -> tuple[Tensor, None]:
        return _product(gradient, context.weight), None
