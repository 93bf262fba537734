"""The converter's working copy of a tree, which its steps regroup and rearrange."""

from __future__ import annotations

from dataclasses import dataclass, field
from itertools import repeat
from typing import TYPE_CHECKING

from parsers.english.penn_treebank import TRACE_TAG, is_preterminal, split_label
from parsers.english.tags import PUNCTUATION_TAGS
from parsers.schemes.word_forms import plain_form
from parsers.sentence import Token

if TYPE_CHECKING:
    from nltk import Tree

_SAME_AS = {"NML": "NP", "NX": "NP", "NAC": "NP", "JJP": "ADJP", "AUX": "VB", "AUXG": "VBG"}


@dataclass(eq=False, slots=True)
class Phrase:
    """A constituent, a word under its tag, or a trace."""

    category: str
    functions: set[str] = field(default_factory=set)
    children: list[Phrase] = field(default_factory=list)
    parent: Phrase | None = field(default=None, repr=False)
    #: A word's token; for a phrase, once heads are found, its head word's.
    token: Token | None = None
    #: The child that heads it.
    head: Phrase | None = field(default=None, repr=False)
    #: The number by which traces refer to it.
    index: str = ""
    #: For a constituent without words, its trace: `*T*-1`.
    trace: str = ""
    #: Its relation to its parent's head, where a regrouping step has settled that.
    relation: str = ""

    def __post_init__(self) -> None:
        for child in self.children:
            child.parent = self

    @property
    def is_word(self) -> bool:
        return self.token is not None and not self.children

    @property
    def is_punctuation(self) -> bool:
        return self.category in PUNCTUATION_TAGS

    @property
    def word(self) -> str:
        """The lower-case form of a word, or of a phrase's head once that is known."""
        return plain_form(self.token.form) if self.token else ""

    @property
    def tag(self) -> str:
        """The tag that goes with `word`."""
        return self.token.xpos if self.token else ""

    @property
    def content(self) -> list[Phrase]:
        """The children other than punctuation."""
        return [child for child in self.children if child.category not in PUNCTUATION_TAGS]

    @property
    def siblings(self) -> list[Phrase]:
        """The parent's children, this one among them."""
        return self.parent.children if self.parent else [self]

    @property
    def before(self) -> list[Phrase]:
        """The siblings to the left, the nearest first."""
        return self.siblings[: self.siblings.index(self)][::-1]

    @property
    def after(self) -> list[Phrase]:
        """The siblings to the right, the nearest first."""
        return self.siblings[self.siblings.index(self) + 1 :]

    @property
    def first_word(self) -> Phrase:
        node = self
        while node.children:
            node = node.children[0]
        return node

    @property
    def core(self) -> Phrase:
        """The word that heads a noun phrase, roughly; for the steps that come before heads are found."""
        node = self
        while parts := node.content:
            nouns = [part for part in parts if part.category.startswith(("NN", "PRP", "EX"))]
            node = (nouns[-1:] or [part for part in parts if part.category == "NP"] or parts[-1:])[0]
        return node

    def child(self, *categories: str) -> Phrase | None:
        """The first child of one of these categories."""
        for child in self.children:  # a generator would double the time, and these two are called most
            if child.category in categories:
                return child
        return None

    def marked(self, function: str) -> Phrase | None:
        """The first child with a function tag."""
        for child in self.children:
            if function in child.functions:
                return child
        return None

    def is_under(self, *categories: str) -> bool:
        return self.parent is not None and self.parent.category in categories

    def walk(self) -> list[Phrase]:
        """This node and all below it, each before its children."""
        nodes, pending = [], [self]
        while pending:
            nodes.append(node := pending.pop())
            if node.children:
                pending += node.children[::-1]
        return nodes

    def group(self, first: Phrase, last: Phrase, category: str) -> Phrase:
        """Put the children from `first` to `last` under a new child."""
        span = slice(self.children.index(first), self.children.index(last) + 1)
        group = Phrase(category, children=self.children[span], parent=self)
        self.children[span] = [group]
        return group

    def move(self, parent: Phrase, position: int | None = None) -> None:
        """Become a child of `parent`, by default its last."""
        self.siblings.remove(self)
        parent.children.insert(len(parent.children) if position is None else position, self)
        self.parent = parent


def build_phrases(tree: Tree, tokens: list[Token]) -> Phrase:
    """A tree's working copy over its tokens. A constituent that holds only traces becomes one trace."""
    top, words = Phrase(""), iter(tokens)
    pending = [(tree, top)]
    while pending:
        node, parent = pending.pop()
        category, marks = split_label(node.label())
        token = next(words) if is_preterminal(node) and category != TRACE_TAG else None
        category = token.xpos if token else category.upper()
        phrase = Phrase(_SAME_AS.get(category, category), set(), [], parent, token)
        if marks:
            phrase.functions.update(filter(str.isalpha, marks))
            phrase.index = next(filter(str.isdecimal, marks), "")
        parent.children.append(phrase)
        if category == TRACE_TAG:
            phrase.trace = str(node[0])
        elif not token:
            pending += zip(list(node)[::-1], repeat(phrase))
    root = top.children[0]
    root.parent = None
    for phrase in reversed(root.walk()):
        if phrase.children and phrase.children[0].trace and all(child.trace for child in phrase.children):
            phrase.trace, phrase.children = phrase.children[-1].trace, []
    return root
