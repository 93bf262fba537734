"""Training sentences as padded tensors, in batches of about one length."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from random import Random

import numpy as np
import torch
from torch import Tensor

from parsers.neural.vocabulary import COLUMNS, LEARNT, PRETRAINED, UNKNOWN, Vocabulary
from parsers.sentence import Sentence
from parsers.text.spelling import plain_forms

#: A target that the loss skips: padding, or a tag or label outside the vocabulary.
IGNORED = -100

_RARE_COUNT = 1.0
_LEARNT_DROPOUT, _PRETRAINED_DROPOUT = 0.1, 0.08


@dataclass(frozen=True, slots=True)
class Batch:
    """`lengths` and `converted` are by sentence; the others by position and sentence."""

    words: Tensor
    lengths: Tensor
    converted: Tensor
    tags: Tensor
    heads: Tensor
    labels: Tensor


class Batcher:
    def __init__(self, vocabulary: Vocabulary, treebank: Sequence[Sentence], batch_words: int) -> None:
        self._vocabulary = vocabulary
        self._batch_words = batch_words
        self._tags = {tag: number for number, tag in enumerate(vocabulary.tags)}
        # A converter's features are not trusted: its XPOS stands for the commonest tag that has it.
        self._tags_by_xpos = {xpos: number for (_, xpos, _), number in reversed(self._tags.items())}
        self._labels = {label: number for number, label in enumerate(vocabulary.labels)}
        forms = Counter(form for sentence in treebank for form in plain_forms(sentence))
        counts = np.bincount(vocabulary.encode(forms)[:, LEARNT], list(forms.values()))
        # Rare words are hidden most often, as they are the most like unknown ones.
        self._hiding = torch.from_numpy(_LEARNT_DROPOUT + _RARE_COUNT / (_RARE_COUNT + counts))

    def batches(self, gold: Sequence[Sentence], converted: Sequence[Sentence], random: Random) -> list[Batch]:
        """All the sentences once, in random order."""
        examples = [(sentence, False) for sentence in gold] + [(sentence, True) for sentence in converted]
        examples.sort(key=lambda example: len(example[0]) + 1.5 * random.random())
        batches = [self._batch(group) for group in self._groups(examples)]
        random.shuffle(batches)
        return batches

    def _groups(self, examples: list[tuple[Sentence, bool]]) -> Iterator[list[tuple[Sentence, bool]]]:
        start = 0
        for end, (sentence, _) in enumerate(examples, 1):
            if (end - start) * len(sentence) >= self._batch_words or end == len(examples):
                yield examples[start:end]
                start = end

    def _batch(self, examples: list[tuple[Sentence, bool]]) -> Batch:
        lengths = [len(sentence) for sentence, _ in examples]
        words = np.zeros((max(lengths), len(examples), COLUMNS), np.int64)
        targets = np.full((max(lengths), len(examples), 3), IGNORED)
        for column, (sentence, converted) in enumerate(examples):
            words[: len(sentence), column] = self._vocabulary.encode(plain_forms(sentence))
            targets[: len(sentence), column] = [
                (
                    self._tags_by_xpos.get(t.xpos, IGNORED)
                    if converted
                    else self._tags.get((t.upos, t.xpos, t.feats), IGNORED),
                    t.head,
                    self._labels.get(t.deprel, IGNORED),
                )
                for t in sentence
            ]
        return Batch(
            self._hide_some(torch.from_numpy(words)),
            torch.tensor(lengths),
            torch.tensor([converted for _, converted in examples]),
            *torch.from_numpy(targets).unbind(-1),
        )

    def _hide_some(self, words: Tensor) -> Tensor:
        learnt, pretrained = words[..., LEARNT], words[..., PRETRAINED]
        learnt[torch.rand(learnt.shape) < self._hiding[learnt]] = UNKNOWN
        pretrained[torch.rand(learnt.shape) < _PRETRAINED_DROPOUT] = UNKNOWN
        return words
