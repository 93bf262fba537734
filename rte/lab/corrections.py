"""A proposed change to a treebank."""

from collections.abc import Sequence
from typing import NamedTuple

from parsers.learning.trees import tree_fault
from parsers.sentence import BLANK, Sentence


class Correction(NamedTuple):
    """A new head and label for a word; `sentence` counts from 0 and `word` from 1."""

    sentence: int
    word: int
    head: int
    label: str
    method: str


def corrected(sentences: Sequence[Sentence], corrections: Sequence[Correction]) -> list[Sentence]:
    """Copies with the corrections made: a sentence's all at once, or else each that leaves it a tree."""
    copies = [sentence.copy() for sentence in sentences]
    by_sentence: dict[int, list[Correction]] = {}
    for correction in corrections:
        by_sentence.setdefault(correction.sentence, []).append(correction)
    for place, own in by_sentence.items():
        if not _apply(copies[place], own):
            for correction in own:
                _apply(copies[place], [correction])
    return copies


def _apply(sentence: Sentence, corrections: Sequence[Correction]) -> bool:
    heads = sentence.heads
    for correction in corrections:
        heads[correction.word - 1] = correction.head
    if tree_fault(heads):
        return False
    for correction in corrections:
        token = sentence.tokens[correction.word - 1]
        token.head, token.deprel = correction.head, correction.label
        if token.deps != BLANK:
            token.deps = f"{token.head}:{token.deprel}"
    return True
