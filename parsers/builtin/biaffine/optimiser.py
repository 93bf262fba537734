"""Adam in the eigenbasis of each matrix's gradients: one-sided SOAP (Vyas et al. 2024)."""

from collections.abc import Sequence

import torch
from torch import Tensor

_MOMENTUM, _SQUARES_DECAY, _COVARIANCE_DECAY = 0.9, 0.98, 0.95
_STEPS_PER_COVARIANCE, _STEPS_PER_BASIS = 4, 40
_EARLY_STEPS = 8


class RotatedAdam:
    """A layer's inputs are strongly correlated, which slows Adam; in the rotated basis they are not."""

    def __init__(self, matrices: Sequence[Tensor], weight_decay: float) -> None:
        self.matrices = matrices
        self.weight_decay = weight_decay
        self.state = [
            {
                "momentum": torch.zeros_like(matrix),
                "squares": torch.zeros_like(matrix),
                "covariance": torch.zeros(matrix.shape[1], matrix.shape[1]),
                "basis": torch.eye(matrix.shape[1]),
            }
            for matrix in matrices
        ]

    @torch.no_grad()
    def step(self, number: int, rate: float) -> None:
        """Make update `number`, counted from 1."""
        unbiased_rate = rate * (1 - _SQUARES_DECAY**number) ** 0.5 / (1 - _MOMENTUM**number)
        for matrix, state in zip(self.matrices, self.state, strict=True):
            gradient = matrix.grad
            if gradient is None:
                continue
            if number <= _EARLY_STEPS or number % _STEPS_PER_COVARIANCE == 0:
                state["covariance"].addmm_(gradient.T, gradient, beta=_COVARIANCE_DECAY)
            if number <= _EARLY_STEPS or number % _STEPS_PER_BASIS == 0:
                _renew_basis(state)
            rotated = gradient @ state["basis"]
            state["momentum"].lerp_(rotated, 1 - _MOMENTUM)
            state["squares"].mul_(_SQUARES_DECAY).addcmul_(rotated, rotated, value=1 - _SQUARES_DECAY)
            direction = state["momentum"] / state["squares"].sqrt().add_(1e-8)
            matrix.addmm_(
                direction, state["basis"].T, beta=1 - rate * self.weight_decay, alpha=-unbiased_rate
            )


def _renew_basis(state: dict[str, Tensor]) -> None:
    basis = torch.linalg.eigh(state["covariance"].double()).eigenvectors.float()
    change = state["basis"].T @ basis
    state["momentum"] = state["momentum"] @ change
    state["squares"] = state["squares"] @ change.square()
    state["basis"] = basis
