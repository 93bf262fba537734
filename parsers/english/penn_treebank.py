"""The Penn Treebank's conventions for labels, traces and words, and walks that suit trees of any depth."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import TYPE_CHECKING

from parsers.english import word_set

if TYPE_CHECKING:
    from nltk import Tree

ROOT_LABEL = "ROOT"
TRACE_TAG = "-NONE-"
CLAUSES = word_set("S SQ SINV SBAR SBARQ")
WH_PHRASES = word_set("WHNP WHPP WHADVP WHADJP")
#: With those of the later treebanks of speech and the web.
CATEGORIES = word_set("ADJP ADVP CONJP FRAG INTJ LST NAC NP NX PP PRN PRT QP RRC UCP VP")
CATEGORIES |= CLAUSES | WH_PHRASES | word_set("CODE EDITED EMBED JJP META NML")

_ESCAPES = {"-LRB-": "(", "-RRB-": ")", "-LSB-": "[", "-RSB-": "]", "-LCB-": "{", "-RCB-": "}"}
_ESCAPES |= {"\\/": "/", "\\*": "*", "\xa0": " "}
_ESCAPE = re.compile("|".join(map(re.escape, _ESCAPES)))
_LABEL = re.compile(r"-[A-Z]+-|.[^-=]*|")


def is_preterminal(node: Tree) -> bool:
    """Whether a node is a tag over a word or a trace."""
    return len(node) == 1 and isinstance(next(iter(node)), str)  # indexing a Tree is slow


def subtrees(tree: Tree) -> Iterator[Tree]:
    """Every node, each before its children, from left to right."""
    pending = [tree]
    while pending:
        node = pending.pop()
        yield node
        if not is_preterminal(node):
            pending += list(node)[::-1]


def preterminals(tree: Tree) -> list[Tree]:
    """The tags over words and traces, from left to right."""
    return [node for node in subtrees(tree) if is_preterminal(node)]


def unknown_categories(tree: Tree) -> list[str]:
    """The categories of phrases that the treebank lacks. Its rare X is one if the tree has nothing else."""
    phrases = [node for node in subtrees(tree) if node is not tree and not is_preterminal(node)]
    categories = [split_label(phrase.label())[0] for phrase in phrases]
    unknown = [category for category in categories if category.upper() not in CATEGORIES]
    return unknown if len(unknown) == len(phrases) > 1 else [name for name in unknown if name != "X"]


@lru_cache(4096)
def split_label(label: str) -> tuple[str, tuple[str, ...]]:
    """A label's category, and its function tags and indices: `NP-SBJ-1` gives NP and (SBJ, 1)."""
    category = _LABEL.findall(label)[0]
    # The number after `=` pairs the remnants of gapping, and is no trace's index.
    return category, tuple(re.findall(r"-([^-=]+)", label[len(category) :]))


def unescape(word: str) -> str:
    """A word as it is written in text: `(` for `-LRB-`."""
    return _ESCAPE.sub(lambda escape: _ESCAPES[escape[0]], word)
