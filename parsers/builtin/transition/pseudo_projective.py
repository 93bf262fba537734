"""Pseudo-projective parsing (Nivre and Nilsson 2005), with the Head encoding.

For training, each crossing arc is lifted until it crosses no more, and its label is marked with that of its
true head. After parsing, a marked word is lowered to the nearest word with that label below its head.
"""

from collections.abc import Sequence

from parsers.learning.trees import dependents_of, non_projective_words
from parsers.sentence import ROOT

#: Between a lifted word's own label and its head's. No label in a CoNLL file can hold it.
MARK = "\t"


def lift(heads: Sequence[int]) -> list[int]:
    """A projective tree, made by moving the shortest crossing arc to its grandparent until none is left."""
    lifted = list(heads)
    while crossing := non_projective_words(lifted):
        word = min(crossing, key=lambda word: abs(lifted[word - 1] - word))
        lifted[word - 1] = lifted[lifted[word - 1] - 1]
    return lifted


def marked_labels(heads: Sequence[int], lifted: Sequence[int], labels: Sequence[str]) -> list[str]:
    """The labels for a lifted tree."""
    return [
        label if head == new_head else f"{label}{MARK}{labels[head - 1]}"
        for head, new_head, label in zip(heads, lifted, labels, strict=True)
    ]


def lower_marked(lifted: Sequence[int], marked: Sequence[str]) -> tuple[list[int], list[str]]:
    """The heads with the lifts undone that the labels record, and the labels without their marks."""
    heads, dependents = list(lifted), dependents_of(lifted)
    labels = [label.partition(MARK)[0] for label in marked]
    for word in _breadth_first(dependents, ROOT, ROOT):
        if sought := marked[word - 1].partition(MARK)[2]:
            below = _breadth_first(dependents, heads[word - 1], word)
            if head := next((other for other in below if labels[other - 1] == sought), 0):
                dependents[heads[word - 1]].remove(word)
                dependents[head].append(word)
                heads[word - 1] = head
    return heads, labels


def _breadth_first(dependents: Sequence[Sequence[int]], head: int, avoided: int) -> list[int]:
    words = [head]
    for word in words:
        words.extend(dependent for dependent in dependents[word] if dependent != avoided)
    return words[1:]
