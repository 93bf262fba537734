"""The head in PyTorch, after Dozat and Manning (2017). `scorer` computes the same in numpy."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Any

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor, nn
from torch.nn import functional

from parsers.builtin.biaffine.targets import DISTANCE_BINS, Targets, distance_bins
from parsers.learning.model_files import Model

_IMPOSSIBLE = -1e9


class BiaffineNetwork(nn.Module, ABC):
    """An encoder, which a subclass gives, under the head. Tensors are `[position, sentence, …]`, padded."""

    #: The tags' weight in the loss; arcs and labels have 1.
    tag_weight = 1.0
    #: The learning rate of the weights that plain Adam trains, in times that of the `rotated` ones.
    plain_rate_factor = 1.0
    #: 16-bit products make training 1.4 times as fast, but only where the processor has them.
    trains_in_bfloat16 = False
    #: What a checkpoint depends on besides the trees and the options.
    fingerprint = b""

    def __init__(self, targets: Targets, dropout: float) -> None:
        super().__init__()
        self.targets = targets
        self.dropout = dropout

    @abstractmethod
    def read(self, sentences: Sequence[Sequence[str]], converted: Tensor) -> Tensor:
        """The state of each word. `converted` marks the sentences whose trees a converter made."""

    @abstractmethod
    def model(self, weights: dict[str, NDArray[Any]]) -> Model:
        """The network as a stored model, with these values for its trained weights."""

    def padded_length(self, words: Sequence[str]) -> int:
        """How many steps the encoder takes over a sentence."""
        return len(words)

    def is_rotated(self, name: str) -> bool:
        """Whether `RotatedAdam` trains a weight."""
        return False

    def add_head(self, state_size: int, arc_size: int, label_size: int) -> None:
        self.tag = nn.Linear(state_size, len(self.targets.tags))
        self.arc_roles = nn.Linear(state_size, 2 * arc_size)
        # From a dependent: what it looks for in a head, at which distance, and whether it is the root.
        self.query = nn.Linear(arc_size, arc_size + DISTANCE_BINS + 1)
        self.head_distance = nn.Linear(arc_size, DISTANCE_BINS)
        self.label_roles = nn.Linear(state_size, 2 * label_size)
        self.label_root = nn.Parameter(torch.zeros(label_size))
        self.label_distance = nn.Parameter(torch.zeros(DISTANCE_BINS, label_size))
        self.label = nn.Linear(2 * label_size, len(self.targets.labels.names))
        nn.init.zeros_(self.query.weight)

    def arc_scores(self, states: Tensor, lengths: Tensor) -> Tensor:
        """Scores as `[dependent, sentence, head]`; head 0 is the root."""
        roles = self.drop(functional.relu(self.arc_roles(states)), 0.6).transpose(0, 1)
        dependents, heads = roles.chunk(2, -1)
        queries, by_distance, as_root = self.query(dependents).split([heads.shape[-1], DISTANCE_BINS, 1], -1)
        position = torch.arange(len(states), device=states.device)
        offsets = position - position[:, None]
        bins = _bins(offsets).expand(len(lengths), -1, -1)
        scores = queries @ heads.transpose(1, 2) + by_distance.gather(2, bins)
        scores = scores + self.head_distance(heads).transpose(1, 2).gather(1, bins)
        scores = scores.masked_fill((position >= lengths[:, None, None]) | (offsets == 0), _IMPOSSIBLE)
        return torch.cat([as_root, scores], -1).transpose(0, 1)

    def label_scores(self, states: Tensor, heads: Tensor) -> Tensor:
        """The scores of the labels on the arcs from the given heads."""
        dependents, candidates = self.label_roles(states).chunk(2, -1)
        candidates = torch.cat([self.label_root.expand(1, states.shape[1], -1), candidates])
        chosen = candidates.gather(0, heads[..., None].expand_as(dependents))
        offsets = (heads - 1 - torch.arange(len(states), device=states.device)[:, None]) * (heads > 0)
        distance = functional.embedding(_bins(offsets), self.label_distance)
        features = torch.cat([functional.relu(dependents + chosen + distance), dependents * chosen], -1)
        scores: Tensor = self.label(self.drop(features, 0.6))
        return scores

    def drop(self, values: Tensor, strength: float = 1.0) -> Tensor:
        """Dropout with one mask for a whole sentence (Gal and Ghahramani 2016)."""
        if not self.training:
            return values
        keep = 1 - strength * self.dropout
        return values * ((torch.rand(values.shape[1:]) < keep) / keep).to(values.device)


def _bins(offsets: Tensor) -> Tensor:
    return torch.from_numpy(distance_bins(np.asarray(offsets.cpu()))).to(offsets.device)
