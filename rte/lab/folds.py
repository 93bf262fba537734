"""Cutting a treebank for cross-validation and for samples, and scoring on what is held out."""

import math
from collections.abc import Sequence
from random import Random
from typing import TypeVar

from parsers.builtin.transition.decoding import TransitionDecoder
from parsers.learning.model_files import Model
from parsers.runtime.errors import RteError
from parsers.runtime.parallel import batched_by_size
from parsers.sentence import Sentence
from parsers.text.words import Words

T = TypeVar("T")


def require_sentences(sentences: Sequence[Sentence], least: int, purpose: str) -> None:
    """Refuse a treebank that is too small for an experiment."""
    if len(sentences) < least:
        raise RteError(
            f"{purpose} needs at least {least} sentences, and the treebank has {len(sentences)}",
            "Give a larger one.",
        )


def shuffled(items: Sequence[T], seed: int) -> list[T]:
    """A copy in a random order."""
    return Random(seed).sample(items, len(items))


def fold_indices(count: int, folds: int, seed: int) -> list[tuple[list[int], list[int]]]:
    """For each fold, the indices of the items to train on and of those held out."""
    order = shuffled(range(count), seed)
    held_out = [set(order[fold::folds]) for fold in range(folds)]
    return [([index for index in range(count) if index not in own], sorted(own)) for own in held_out]


def first_words(sentences: Sequence[Sentence], words: float) -> list[Sentence]:
    """The shortest run of sentences from the start that has this many words, or all of them."""
    return next(batched_by_size(sentences, len, math.ceil(words)), [])


class HeldOut:
    """Scoring reads the tags that the sentences have."""

    def __init__(self, sentences: Sequence[Sentence]) -> None:
        self._arcs = [(token.head, token.relation) for sentence in sentences for token in sentence]
        self._parses = [sentence.copy() for sentence in sentences]
        self._words = Words.of(sentences)

    def __len__(self) -> int:
        return len(self._arcs)

    def right_arcs(self, model: Model) -> int:
        """The number of words that get their head and their label, without its subtype."""
        TransitionDecoder(model).annotate(self._parses, self._words)
        parsed = (token for sentence in self._parses for token in sentence.tokens)
        return sum(arc == (token.head, token.relation) for arc, token in zip(self._arcs, parsed, strict=True))
