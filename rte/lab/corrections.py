"""Proposed changes to a treebank, and errors planted in a copy of one to measure how many a method finds."""

from collections.abc import Sequence
from random import Random
from typing import NamedTuple

from parsers.learning.trees import dependents_of, tree_fault
from parsers.runtime.errors import RteError
from parsers.sentence import BLANK, ROOT, Sentence
from rte.lab.folds import shuffled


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
    for index, own in by_sentence.items():
        if not _apply(copies[index], own):
            for correction in own:
                _apply(copies[index], [correction])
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


def plant_errors(
    sentences: Sequence[Sentence], count: int, seed: int
) -> tuple[list[Sentence], list[Correction]]:
    """Copies in which `count` words hang one level too high or too low, and the corrections that undo that.

    A word keeps its label, and a sentence gets at most one error.
    """
    random = Random(seed)
    copies = [sentence.copy() for sentence in sentences]
    planted: dict[int, Correction] = {}
    words = [(index, token) for index, sentence in enumerate(copies) for token in sentence]
    for index, token in shuffled(words, seed):
        if len(planted) == count:
            break
        if index not in planted and token.head != ROOT:
            heads = copies[index].heads
            siblings = dependents_of(heads)[token.head]
            # Only a word that has dependents is a likely head for another.
            wrong = [
                word
                for word in (heads[token.head - 1], *siblings)
                if word not in (ROOT, token.id) and word in heads
            ]
            if wrong:
                planted[index] = Correction(index, token.id, token.head, token.deprel, "planted")
                token.head = random.choice(wrong)
    if len(planted) < count:
        raise RteError(f"the treebank has room for only {len(planted)} planted errors", "Ask for fewer.")
    return copies, list(planted.values())


def planted_scores(planted: Sequence[Correction], found: Sequence[Correction]) -> dict[str, float]:
    """Precision counts the treebank's own errors as false alarms, so it is a lower bound."""
    proposals = {(correction.sentence, correction.word): correction.head for correction in found}
    flagged = [error for error in planted if (error.sentence, error.word) in proposals]
    mended = sum(proposals[error.sentence, error.word] == error.head for error in flagged)
    return {
        "proposed": len(proposals),
        "recall": len(flagged) / len(planted),
        "corrected": mended / len(planted),
        "precision": len(flagged) / max(len(proposals), 1),
    }
