"""Treebanks to learn from: CoNLL-U or CoNLL-X files in which every sentence is a tree."""

import logging
from collections.abc import Iterable
from pathlib import Path

from parsers.formats.conllu import read_conllu
from parsers.formats.decoding import source_name
from parsers.learning.trees import dependents_of, is_forest, subtree, tree_fault
from parsers.runtime.errors import RteError
from parsers.sentence import ROOT, Sentence

_log = logging.getLogger(__name__)


def read_treebank(paths: Iterable[Path]) -> list[Sentence]:
    """The sentences of some files, each one rooted tree, with the labels as they stand."""
    return [sentence for path in paths for sentence in _read_checked(path)]


def sentence_id(sentence: Sentence) -> str | None:
    """The name that a sentence's `sent_id` comment gives it."""
    return next(
        (note.partition("=")[2].strip() for note in sentence.comments if note.startswith("sent_id")), None
    )


def _read_checked(path: Path) -> list[Sentence]:
    source = source_name(path)
    sentences: list[Sentence] = []
    try:
        sentences.extend(read_conllu(path))
    except RteError as error:
        if not error.line:
            raise
        cause = f"sentence {len(sentences) + 1} cannot be read: {error.cause}"
        raise RteError(cause, error.remedy, error.source, error.line) from None
    if not sentences:
        raise RteError("there are no sentences in it", "Name a CoNLL-U or CoNLL-X treebank.", source)
    joined = []
    for number, sentence in enumerate(sentences, 1):
        fault = tree_fault(sentence.heads)
        if fault and sentence.heads.count(ROOT) > 1 and is_forest(sentence.heads):
            _join_roots(sentence)
            joined.append(sentence)
        elif fault:
            name = f" ({sentence_id(sentence)})" if sentence_id(sentence) else ""
            raise RteError(
                f"sentence {number}{name} is not a tree: {fault}",
                "Mend its HEAD column, or take the sentence out.",
                source,
                sentence.line,
            )
    if joined:
        _log.warning(
            "%s: %d of %d sentences have several roots, the first at line %s; "
            "in each, the smaller trees were hung from the root of the largest.",
            *(source, len(joined), len(sentences), joined[0].line),
        )
    return sentences


def _join_roots(sentence: Sentence) -> None:
    """CoNLL-X treebanks often hang punctuation, or each of several clauses, from the root."""
    dependents = dependents_of(sentence.heads)
    main = max(dependents[ROOT], key=lambda word: len(subtree(dependents, word)))
    for word in dependents[ROOT]:
        if word != main:
            token = sentence.tokens[word - 1]
            token.head = main
            if token.deprel.lower() == "root":
                token.deprel = "dep"
