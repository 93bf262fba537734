"""Mends a parser's output into one rooted tree, and says what it mended."""

import operator
from typing import Any

from parsers.learning.trees import find_cycle, tree_fault
from parsers.runtime.errors import ParseFailure
from parsers.sentence import BLANK, NO_HEAD, ROOT, Sentence

_TEXT_COLUMNS = ("form", "lemma", "upos", "xpos", "feats", "deprel", "deps", "misc")


def tidy_columns(sentence: Sentence) -> None:
    """Accept what a hand-made token may hold: None for a blank, a number as text, IDs that start from 0."""
    for token in sentence:
        for column in _TEXT_COLUMNS:
            value = getattr(token, column)
            setattr(token, column, BLANK if value is None else " ".join(str(value).split()) or BLANK)
        token.id, token.head = _number(token.id), _number(token.head)
    numbers = {token.id: position for position, token in enumerate(sentence, 1)}
    if list(numbers) == list(range(1, len(sentence) + 1)):
        return
    if len(numbers) < len(sentence):
        raise ParseFailure("two words of a sentence have the same ID", "Number them from 1.")
    for token in sentence:
        is_root = token.head <= ROOT and token.head not in numbers
        token.id, token.head = numbers[token.id], ROOT if is_root else numbers.get(token.head, NO_HEAD)


def repair_tree(sentence: Sentence) -> str | None:
    """Hang all that is loose on one root, in place. Returns the fault, if there was one."""
    if all(token.head == NO_HEAD for token in sentence) and len(sentence) > 1:
        raise ParseFailure("no word of a sentence has a head", "The parser must give a tree, not tags alone.")
    for token in sentence:
        if token.head == token.id and token.deprel.lower() == "root":  # how spaCy marks the root
            token.head = ROOT
    fault = tree_fault(sentence.heads)
    if fault is None:
        return None
    roots = [token for token in sentence if token.head == ROOT]
    loose = [token for token in sentence if not ROOT <= token.head <= len(sentence)]
    while cycle := find_cycle(sentence.heads):
        members = [sentence.tokens[word - 1] for word in sorted(cycle)]
        loose.append(next((token for token in members if token.upos == "VERB"), members[0]))
        loose[-1].head = ROOT
    candidates = roots + loose
    root = max(candidates, key=lambda t: (t.upos != "PUNCT", t in roots, t.upos in ("VERB", "AUX")))
    for token in candidates:
        token.head = ROOT if token is root else root.id
        token.deprel = {"PUNCT": "punct", "VERB": "parataxis"}.get(token.upos, "dep")
    return fault


def _number(value: Any) -> int:
    if value is None or value == BLANK:
        return NO_HEAD
    try:
        return int(value) if isinstance(value, str) else operator.index(value)
    except (TypeError, ValueError):
        raise ParseFailure(f"{value!r} is not a word's number", "IDs and heads are integers.") from None
