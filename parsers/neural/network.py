"""The network in PyTorch, after Dozat and Manning (2017). `inference` computes the same in numpy."""

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from parsers.neural.options import Options
from parsers.neural.vocabulary import (
    DISTANCE_BINS,
    LEARNT,
    PRETRAINED,
    SPELLING,
    SPELLING_ROWS,
    Vocabulary,
    distance_bins,
)

_LEARNT_SIZE = 80
_SPELLING_SIZE = 48
_ARC_SIZE = 160
_LABEL_SIZE = 96
_IMPOSSIBLE = -1e9


class Network(nn.Module):
    """Batches are indexed by position, then by sentence, and padded at the end."""

    def __init__(self, vocabulary: Vocabulary, pretrained: Tensor, options: Options) -> None:
        super().__init__()
        self.dropout = options.dropout
        self.pretrained = pretrained
        self.learnt = nn.Parameter(0.05 * torch.randn(len(vocabulary.learnt) + 1, _LEARNT_SIZE))
        self.spelling = nn.Parameter(0.02 * torch.randn(SPELLING_ROWS, _SPELLING_SIZE))
        word_size, state_size = _LEARNT_SIZE + _SPELLING_SIZE + pretrained.shape[1], 2 * options.hidden
        # Marks trees from a converter, so that its habits are not taken for the treebank's.
        self.converted_mark = nn.Parameter(torch.zeros(word_size))
        sizes = [word_size] + [state_size] * (options.layers - 1)
        self.rightward = nn.ModuleList(_lstm(size, options.hidden) for size in sizes)
        self.leftward = nn.ModuleList(_lstm(size, options.hidden) for size in sizes)
        self.tag = nn.Linear(state_size, len(vocabulary.tags))
        self.arc_roles = nn.Linear(state_size, 2 * _ARC_SIZE)
        # From a dependent: what it looks for in a head, at which distance, and whether it is the root.
        self.query = nn.Linear(_ARC_SIZE, _ARC_SIZE + DISTANCE_BINS + 1)
        self.head_distance = nn.Linear(_ARC_SIZE, DISTANCE_BINS)
        self.label_roles = nn.Linear(state_size, 2 * _LABEL_SIZE)
        self.label_root = nn.Parameter(torch.zeros(_LABEL_SIZE))
        self.label_distance = nn.Parameter(torch.zeros(DISTANCE_BINS, _LABEL_SIZE))
        self.label = nn.Linear(2 * _LABEL_SIZE, len(vocabulary.labels))
        nn.init.zeros_(self.query.weight)

    def read(self, words: Tensor, lengths: Tensor, converted: Tensor) -> Tensor:
        """The state of each word in its sentence."""
        positions, sentences = words.shape[:2]
        spelling = functional.embedding_bag(words[..., SPELLING:].flatten(0, 1), self.spelling, mode="sum")
        pieces = [
            functional.embedding(words[..., LEARNT], self.learnt),
            spelling.view(positions, sentences, -1),
            self.pretrained[words[..., PRETRAINED]],
        ]
        states = self._drop(torch.cat(pieces, -1), 0.6) + converted[:, None] * self.converted_mark
        # Reversing each sentence within its own length is much faster on a CPU than packed sequences.
        mirrored = (lengths - 1 - torch.arange(positions)[:, None]) % positions
        order = (mirrored * sentences + torch.arange(sentences)).flatten()

        def reverse(values: Tensor) -> Tensor:
            return values.flatten(0, 1).index_select(0, order).view(positions, sentences, -1)

        for depth, (rightward, leftward) in enumerate(zip(self.rightward, self.leftward, strict=True)):
            inputs = self._drop(states) if depth else states
            outputs = torch.cat([rightward(inputs)[0], reverse(leftward(reverse(inputs))[0])], -1)
            states = states + outputs if depth else outputs
        return self._drop(states)

    def arc_scores(self, states: Tensor, lengths: Tensor) -> Tensor:
        """Scores by dependent, sentence and head; head 0 is the root."""
        roles = self._drop(functional.relu(self.arc_roles(states)), 0.6).transpose(0, 1)
        dependents, heads = roles.chunk(2, -1)
        queries, by_distance, as_root = self.query(dependents).split([_ARC_SIZE, DISTANCE_BINS, 1], -1)
        position = np.arange(len(states))
        bins = torch.from_numpy(distance_bins(position - position[:, None])).expand(len(lengths), -1, -1)
        scores = queries @ heads.transpose(1, 2) + by_distance.gather(2, bins)
        scores = scores + self.head_distance(heads).transpose(1, 2).gather(1, bins)
        padding = torch.arange(len(states)) >= lengths[:, None, None]
        scores = scores.masked_fill(padding | torch.eye(len(states), dtype=torch.bool), _IMPOSSIBLE)
        return torch.cat([as_root, scores], -1).transpose(0, 1)

    def label_scores(self, states: Tensor, heads: Tensor) -> Tensor:
        """The scores of the labels on the arcs from the given heads."""
        dependents, candidates = self.label_roles(states).chunk(2, -1)
        candidates = torch.cat([self.label_root.expand(1, states.shape[1], -1), candidates])
        chosen = candidates.gather(0, heads[..., None].expand(-1, -1, _LABEL_SIZE))
        offsets = (heads - 1 - torch.arange(len(states))[:, None]) * (heads > 0)
        distance = functional.embedding(torch.from_numpy(distance_bins(offsets.numpy())), self.label_distance)
        features = torch.cat([functional.relu(dependents + chosen + distance), dependents * chosen], -1)
        scores: Tensor = self.label(self._drop(features, 0.6))
        return scores

    def _drop(self, values: Tensor, strength: float = 1.0) -> Tensor:
        """Dropout with one mask for a whole sentence (Gal and Ghahramani 2016)."""
        if not self.training:
            return values
        keep = 1 - strength * self.dropout
        return values * ((torch.rand(values.shape[1:]) < keep) / keep)


def _lstm(inputs: int, hidden: int) -> nn.LSTM:
    lstm = nn.LSTM(inputs, hidden)
    with torch.no_grad():
        lstm.get_parameter("bias_hh_l0")[hidden : 2 * hidden] += 1  # start by remembering
    return lstm
