"""Bracketed phrase-structure trees, as in the Penn Treebank.

A tree that has been read has the root `ROOT`, keeps its function tags and traces, and holds its words as
they are written in text: `(`, not `-LRB-`.
"""

from __future__ import annotations

import logging
import re
from collections.abc import Iterable, Iterator
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING

from parsers.english.penn_treebank import (
    ROOT_LABEL,
    TRACE_TAG,
    is_preterminal,
    preterminals,
    split_label,
    unescape,
)
from parsers.formats.decoding import read_lines, source_name
from parsers.runtime.errors import RteError
from parsers.runtime.limits import MAX_BRACKETS, MAX_NESTING
from parsers.sentence import PTB, Sentence, Token

if TYPE_CHECKING:
    from nltk import Tree

_ROOT_LABELS = frozenset({"", ROOT_LABEL, "TOP", "S1", "VROOT"})
COMMENT_MARKS = ("#", "%", ";", "*x*")
_PIECE = re.compile(r"[()]|[^\s()]+(?:\xa0[^\s()]+)*")
_OPENS_ROOT = re.compile(r"\(\s*(?:\(|(?:ROOT|TOP|S1|VROOT)(?![^\s(]))")
_BALANCE = "Balance its brackets; a bracket in a word is written -LRB- or -RRB-."
_SHAPE = "A tree looks like (S (NP (PRP It)) (VP (VBZ works)))."
_log = logging.getLogger(__name__)


def read_brackets(path: Path) -> Iterator[Sentence]:
    """The trees of a file, lazily."""
    return parse_brackets(read_lines(path), source_name(path))


def parse_brackets(lines: Iterable[str], source: str | None = None) -> Iterator[Sentence]:
    """The trees in some lines, however they are laid out. A failed parse, `(())`, gives no words.

    Nor does a tree that is over the limits, which is warned of.
    """
    reader = _Reader(source)
    for number, line in enumerate(_without_backslashes(lines), 1):
        yield from reader.read(line, number)
    yield from reader.finish()


def format_brackets(sentence: Sentence) -> str:
    """A sentence's tree on one line, with its line end."""
    if sentence.tree is None:
        raise RteError(
            "this parse has no phrase-structure tree to print",
            "Use a parser that gives brackets, such as `phrase`, or another format.",
        )
    pieces: list[str] = []
    pending: list[Tree | str | None] = [sentence.tree]
    while pending:
        item = pending.pop()
        if item is None:
            pieces.append(")")
        elif isinstance(item, str):
            pieces.append(f" {_escape(item)}")
        else:
            pieces.append(f" ({_escape(item.label())}")
            pending += [None, *reversed(item)]
    return "".join(pieces)[1:] + "\n"


def sentence_from_tree(tree: Tree, line: int | None = None) -> Sentence:
    """A tree's words and tags, without its traces."""
    words = [node for node in preterminals(tree) if node.label() != TRACE_TAG]
    tokens = [Token(i, node[0], xpos=split_label(node.label())[0]) for i, node in enumerate(words, 1)]
    return Sentence(tokens, scheme=PTB, tree=tree, line=line)


def _escape(word: str) -> str:
    return "\xa0".join(word.replace("(", "-LRB-").replace(")", "-RRB-").split()) or "_"


def _without_backslashes(lines: Iterable[str]) -> Iterator[str]:
    """A backslash escapes a bracket. As it may also end a word, it takes a `)` only if one is to spare."""
    depth = 0
    waiting: list[str] = []
    for line in chain(lines, [None]):
        if line is None or line.startswith("("):  # the next tree
            yield from (held.replace("\\)", "-RRB-") if depth < 0 else held for held in waiting)
            depth, waiting = max(depth, 0), []
        if line is None:
            return
        line = line.replace("\\(", "-LRB-")
        if depth or not line.lstrip().startswith(COMMENT_MARKS):
            depth += line.count("(") - line.count(")")
        if waiting or "\\)" in line:
            waiting.append(line)
        else:
            yield line


class _Reader:
    """Builds trees a line at a time."""

    def __init__(self, source: str | None) -> None:
        from nltk import Tree

        self.new_node = Tree
        self.source = source
        self.open: list[Tree] = []
        self.first_line = 0
        self.brackets = 0
        #: How deep it is in a tree that it has refused.
        self.skipping = 0
        self.trees_given = 0
        # One `)` too many makes a tree look like several, so trees wait here until the next clearly starts.
        self.held: list[Sentence] = []

    def read(self, line: str, number: int) -> Iterator[Sentence]:
        if not (self.open or self.skipping) and line.lstrip().startswith(COMMENT_MARKS):
            return
        for piece in _PIECE.finditer(line):
            if self.skipping:
                self.skipping += (piece[0] == "(") - (piece[0] == ")")
            elif piece[0] == "(":
                opens_root = bool(_OPENS_ROOT.match(line, piece.start()))
                if not self.open:
                    if opens_root or piece.start() == 0:
                        yield from self._release()
                    self.first_line, self.brackets = number, 0
                elif opens_root and piece.start() == 0 and (len(self.open) > 1 or self.open[0]):
                    raise self._unclosed()
                self._open()
            elif piece[0] == ")":
                self._close(number)
            else:
                self._add_text(piece[0], number)

    def finish(self) -> Iterator[Sentence]:
        if self.open or self.skipping:
            raise self._unclosed()
        yield from self._release()

    def _release(self) -> list[Sentence]:
        released, self.held = self.held, []
        self.trees_given += len(released)
        return released

    def _open(self) -> None:
        self.open.append(self.new_node("", []))
        self.brackets += 1
        if len(self.open) > MAX_NESTING or self.brackets > MAX_BRACKETS:
            limit = f"{MAX_NESTING:,} levels of nesting or {MAX_BRACKETS:,} brackets"
            cause = f"is over the limit of {limit}, and counts as a failed parse"
            _log.warning("%s", self._in_open_tree(cause, "", self.first_line))
            self.held.append(sentence_from_tree(self.new_node(ROOT_LABEL, []), self.first_line))
            self.skipping, self.open = len(self.open), []

    def _add_text(self, text: str, number: int) -> None:
        if not self.open:
            raise RteError(f"'{text[:40]}' stands outside any tree", _SHAPE, self.source, number)
        node = self.open[-1]
        if node:
            raise self._untagged(text, number)
        if node.label():
            node.append(unescape(text))
        else:
            node.set_label(text)

    def _close(self, number: int) -> None:
        if not self.open:
            start = f", which starts on line {self.held[0].line}," if self.held else ""
            cause = f"tree {self.trees_given + 1}{start} has a ')' too many"
            raise RteError(cause, _BALANCE, self.source, number)
        node = self.open.pop()
        if not self.open:
            self.held.append(sentence_from_tree(self._rooted(node), self.first_line))
        elif is_preterminal(self.open[-1]):
            raise self._untagged(self.open[-1][0], number)
        elif node:
            self.open[-1].append(node)
        elif node.label():
            raise self._untagged(node.label(), number)

    def _rooted(self, node: Tree) -> Tree:
        if node.label() not in _ROOT_LABELS or is_preterminal(node):
            return self.new_node(ROOT_LABEL, [node] if node else [])
        while len(node) == 1 and node[0].label() in _ROOT_LABELS and not is_preterminal(node[0]):
            node = node[0]
        node.set_label(ROOT_LABEL)
        return node

    def _in_open_tree(self, fault: str, remedy: str, number: int) -> RteError:
        return RteError(f"tree {self.trees_given + len(self.held) + 1} {fault}", remedy, self.source, number)

    def _unclosed(self) -> RteError:
        return self._in_open_tree(f"lacks {len(self.open) or self.skipping} ')'", _BALANCE, self.first_line)

    def _untagged(self, word: str, number: int) -> RteError:
        fault = f"has '{word[:40]}' where a tag and one word should stand in brackets of their own"
        return self._in_open_tree(fault, f"{_BALANCE} {_SHAPE}", number)
