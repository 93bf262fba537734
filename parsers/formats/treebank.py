"""Treebanks to learn from: CoNLL-U or CoNLL-X files in which every sentence is a tree."""

import logging
from collections.abc import Iterable
from pathlib import Path

from parsers.errors import RteError
from parsers.formats.conllu import read_conllu
from parsers.formats.decoding import source_name
from parsers.sentence import ROOT, Sentence
from parsers.trees import dependents_of, subtree, tree_fault

_log = logging.getLogger(__name__)


def read_treebank(paths: Iterable[Path]) -> list[Sentence]:
    """The sentences of some files, each one rooted tree, with the labels as they stand."""
    return [sentence for path in paths for sentence in _read_checked(path)]


def _read_checked(path: Path) -> list[Sentence]:
    source = source_name(path)
    sentences = list(read_conllu(path))
    if not sentences:
        raise RteError("there are no sentences in it", "Name a CoNLL-U or CoNLL-X treebank.", source)
    joined = []
    for number, sentence in enumerate(sentences, 1):
        fault = tree_fault(sentence.heads)
        if fault and sentence.heads.count(ROOT) > 1 and _is_forest(sentence):
            _join_roots(sentence)
            joined.append(sentence)
        elif fault:
            raise RteError(
                f"sentence {number}{_identifier(sentence)} is not a tree: {fault}",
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


def _identifier(sentence: Sentence) -> str:
    names = [note.partition("=")[2].strip() for note in sentence.comments if note.startswith("sent_id")]
    return f" ({names[0]})" if names else ""


def _is_forest(sentence: Sentence) -> bool:
    heads = sentence.heads
    in_range = all(0 <= head <= len(heads) for head in heads)
    return in_range and len(subtree(dependents_of(heads), ROOT)) == len(heads) + 1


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
