"""Errors planted in a copy of a treebank, to measure how many a method finds."""

from collections.abc import Sequence
from random import Random

from parsers.learning.trees import dependents_of
from parsers.runtime.errors import RteError
from parsers.sentence import ROOT, Sentence
from rte.lab.corrections import Correction
from rte.lab.folds import shuffled


def plant_errors(
    sentences: Sequence[Sentence], count: int, seed: int
) -> tuple[list[Sentence], list[Correction]]:
    """Copies in which `count` words hang one level too high or too low, and the corrections that undo that.

    A word keeps its label, and a sentence gets at most one error.
    """
    random = Random(seed)
    copies = [sentence.copy() for sentence in sentences]
    planted: dict[int, Correction] = {}
    words = [(place, token) for place, sentence in enumerate(copies) for token in sentence]
    for place, token in shuffled(words, seed):
        if len(planted) == count:
            break
        if place not in planted and token.head != ROOT:
            heads = copies[place].heads
            siblings = dependents_of(heads)[token.head]
            # Only a word that has dependents is a likely head for another.
            wrong = [
                word
                for word in (heads[token.head - 1], *siblings)
                if word not in (ROOT, token.id) and word in heads
            ]
            if wrong:
                planted[place] = Correction(place, token.id, token.head, token.deprel, "planted")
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
