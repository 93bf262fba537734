"""Training sentences in batches of about one length, with their targets as padded tensors."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from random import Random
from typing import NamedTuple

import numpy as np
import torch
from torch import Tensor

from parsers.builtin.biaffine.targets import Targets
from parsers.sentence import Sentence
from parsers.text.spelling import plain_forms

#: A target that the loss skips: padding, or a tag or label that the gold trees lack.
IGNORED = -100


class Example(NamedTuple):
    words: list[str]
    tree: Sentence
    converted: bool


@dataclass(frozen=True, slots=True)
class Batch:
    """`lengths` and `converted` are by sentence; the targets are `[position, sentence]`."""

    words: list[list[str]]
    lengths: Tensor
    converted: Tensor
    tags: Tensor
    heads: Tensor
    labels: Tensor


class Batcher:
    def __init__(self, targets: Targets, padded_length: Callable[[Sequence[str]], int], size: int) -> None:
        self._padded_length = padded_length
        self._size = size
        self._tags = {tag: number for number, tag in enumerate(targets.tags)}
        # A converter's features are not trusted: its XPOS stands for the commonest tag that has it.
        self._tags_by_xpos = {xpos: number for (_, xpos, _), number in reversed(self._tags.items())}
        self._labels = {label: number for number, label in enumerate(targets.labels.names)}

    def groups(
        self, gold: Sequence[Sentence], converted: Sequence[Sentence], random: Random
    ) -> list[list[Example]]:
        """All the sentences once: the examples of each batch, in random order."""
        examples = [Example(plain_forms(tree), tree, False) for tree in gold]
        examples += [Example(plain_forms(tree), tree, True) for tree in converted]
        examples.sort(key=lambda example: self._padded_length(example.words) + 1.5 * random.random())
        groups = list(self._cut(examples))
        random.shuffle(groups)
        return groups

    def batch(self, examples: Sequence[Example], device: torch.device) -> Batch:
        lengths = [len(example.words) for example in examples]
        targets = np.full((max(lengths), len(examples), 3), IGNORED)
        for column, (_, tree, converted) in enumerate(examples):
            targets[: len(tree), column] = [
                (
                    self._tags_by_xpos.get(token.xpos, IGNORED)
                    if converted
                    else self._tags.get((token.upos, token.xpos, token.feats), IGNORED),
                    token.head,
                    self._labels.get(token.deprel, IGNORED),
                )
                for token in tree
            ]
        return Batch(
            [example.words for example in examples],
            torch.tensor(lengths, device=device),
            torch.tensor([example.converted for example in examples], device=device),
            *torch.from_numpy(targets).to(device).unbind(-1),
        )

    def _cut(self, examples: list[Example]) -> Iterator[list[Example]]:
        start = 0
        for end, example in enumerate(examples, 1):
            if (end - start) * self._padded_length(example.words) >= self._size or end == len(examples):
                yield examples[start:end]
                start = end
