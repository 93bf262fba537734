"""The sentence: what every parser returns and every later step reads."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, fields, replace
from operator import attrgetter
from typing import TYPE_CHECKING

from parsers.runtime.display import Displayable

if TYPE_CHECKING:
    from nltk import Tree

BLANK = "_"
ROOT = 0
NO_HEAD = -1
#: The schemes of a sentence in Universal Dependencies v2, and of one that has only its brackets.
UD, PTB = "ud", "ptb"
#: In the MISC of a token that the next follows without a space.
GLUED = "SpaceAfter=No"


@dataclass(slots=True)
class Token:
    """A syntactic word: CoNLL-U's ten columns, and its span in the parsed text (-1 if unknown)."""

    id: int
    form: str
    lemma: str = BLANK
    upos: str = BLANK
    xpos: str = BLANK
    feats: str = BLANK
    head: int = NO_HEAD
    deprel: str = BLANK
    deps: str = BLANK
    misc: str = BLANK
    start: int = -1
    end: int = -1

    @property
    def relation(self) -> str:
        """The label without its subtype: `nsubj` for `nsubj:pass`."""
        return self.deprel.partition(":")[0]

    def feature(self, name: str) -> str | None:
        """The value of a morphological feature, such as `Number`."""
        return _value_of(name, self.feats)

    def note(self, name: str) -> str | None:
        """The value of an entry in the MISC column, such as `SpaceAfter`."""
        return _value_of(name, self.misc)

    def add_note(self, name: str, value: str) -> None:
        """Set an entry in the MISC column."""
        others = [item for item in self.misc.split("|") if item != BLANK and not item.startswith(f"{name}=")]
        self.misc = "|".join([*others, f"{name}={value}"])


TOKEN_COLUMNS = tuple(column.name for column in fields(Token))
#: A token's fields in order, many times sooner than `astuple` gives them.
token_columns = attrgetter(*TOKEN_COLUMNS)


@dataclass(frozen=True, slots=True)
class MultiwordToken:
    """One written token that stands for the words `first` to `last`, as "can't" does."""

    first: int
    last: int
    form: str
    misc: str = BLANK
    #: UD allows it one feature, `Typo=Yes`.
    is_typo: bool = False


@dataclass(frozen=True, slots=True)
class EmptyNode:
    """An elided word of the enhanced graph, with the ID `after.index`; `columns` are the other nine."""

    after: int
    index: int
    columns: tuple[str, ...]


@dataclass(slots=True)
class Sentence(Displayable):
    """Words numbered from 1, with whatever a parser or a treebank says about them."""

    tokens: list[Token]
    text: str = ""
    scheme: str = UD
    tree: Tree | None = None
    #: For each word, the parser's confidence in its arc, from 0 to 1.
    confidences: list[float] | None = None
    #: Comment lines without their `#`, other than `text = …`.
    comments: list[str] = field(default_factory=list)
    multiword_tokens: list[MultiwordToken] = field(default_factory=list)
    empty_nodes: list[EmptyNode] = field(default_factory=list)
    #: Where the sentence starts in the file it was read from.
    line: int | None = field(default=None, compare=False)

    @classmethod
    def from_words(cls, words: Iterable[str]) -> Sentence:
        """An unanalysed sentence."""
        return cls([Token(position, word) for position, word in enumerate(words, 1)])

    def __len__(self) -> int:
        return len(self.tokens)

    def __iter__(self) -> Iterator[Token]:
        return iter(self.tokens)

    @property
    def words(self) -> list[str]:
        return [token.form for token in self.tokens]

    @property
    def heads(self) -> list[int]:
        return [token.head for token in self.tokens]

    @property
    def starts_paragraph(self) -> bool:
        """Whether a treebank's comment says so."""
        return any(comment.startswith(("newpar", "newdoc")) for comment in self.comments)

    def context(self, word: int, width: int = 4) -> str:
        """A word in brackets, with some of its neighbours."""
        words = self.words
        return " ".join([*words[: word - 1][-width:], f"[{words[word - 1]}]", *words[word:][:width]])

    def copy(self) -> Sentence:
        """A sentence whose tokens can be changed without touching this one's."""
        tokens = [Token(*token_columns(token)) for token in self.tokens]
        return replace(self, tokens=tokens, comments=list(self.comments))

    def bare(self) -> Sentence:
        """A copy with the words, spacing and comments alone, for a parser to analyse afresh."""
        tokens = [Token(t.id, t.form, start=t.start, end=t.end) for t in self.tokens]
        for token, original in zip(tokens, self.tokens, strict=True):
            if original.note("SpaceAfter") == "No":
                token.misc = GLUED
        return Sentence(
            tokens,
            self.text,
            comments=list(self.comments),
            multiword_tokens=list(self.multiword_tokens),
            line=self.line,
        )


def _value_of(name: str, column: str) -> str | None:
    if name not in column:
        return None
    for item in column.split("|"):
        key, _, value = item.partition("=")
        if key == name:
            return value
    return None
