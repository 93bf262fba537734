"""Cutting a treebank for cross-validation and for samples."""

from collections.abc import Sequence
from random import Random
from typing import TypeVar

from parsers.runtime.errors import RteError
from parsers.sentence import Sentence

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


def fold_places(count: int, folds: int, seed: int) -> list[tuple[list[int], list[int]]]:
    """For each fold, the places of the items to train on and of those held out."""
    order = shuffled(range(count), seed)
    held_out = [set(order[fold::folds]) for fold in range(folds)]
    return [([place for place in range(count) if place not in own], sorted(own)) for own in held_out]


def first_words(sentences: Sequence[Sentence], words: float) -> list[Sentence]:
    """The shortest run of sentences from the start that has this many words, or all of them."""
    taken = []
    for sentence in sentences:
        if words <= 0:
            break
        taken.append(sentence)
        words -= len(sentence)
    return taken
