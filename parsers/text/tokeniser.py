"""The tokeniser. It works on chunks, the runs of text between spaces, so that each is analysed only once.

Patterns find what is alike in all languages: addresses, dates, punctuation, letters and digits. How words
are cut at hyphens, apostrophes and periods is up to the treebank's `Conventions`.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import IntEnum
from itertools import pairwise
from typing import NamedTuple

import regex

from parsers.text.spelling import lower, plain

_LETTER = r"[\p{L}\p{M}\u00ad\u200c\u200d\u2060]"
_ALPHANUMERIC = rf"(?:{_LETTER}|\d)"
_APOSTROPHE = "['’`´]"
_JOINER = rf"(?:{_APOSTROPHE}|[-‐‑–.,:/&_@])"
EMOTICON = r"[:;=]-?(?:\)+|\(+|[DPp/])|\^_*\^|<3"
FILE_TYPE = r"\.(?i:docx?|xlsx?|pptx?|pdf|html?|jpe?g|txt|zip)"
# Repeats that can fail are bounded, which keeps the time linear.
_PIECE = regex.compile(
    rf"""(?P<whole>
        -[LR][RSC]B-
      | (?i:https?://|ftp://|mailto:|www\.)[^<>"“”]{{0,2000}}[\w/=\#]
      | \w[\w.+-]{{0,63}}@\w[\w-]{{0,63}}(?:\.[\w-]{{1,63}}){{1,8}}
      | ^(?:{EMOTICON})$
      | ^[\w\#~%.-]{{0,100}}{FILE_TYPE}\b
      | (?<![^(\["“~=])[-−+]\d+(?:[.,]\d+)*(?![\d/:-])
      | \d/\d(?![\w/])
      | ^[\#@]{_LETTER}\w+
      | ^\.\d+
      | (?:\d\d?/\d\d?/\d{{2,4}} | \d{{4}}-\d\d-\d\d | \d{{3}}-\d{{3}}-\d{{4}})(?!\d)
    )
    | (?P<word>{_ALPHANUMERIC}+(?:{_JOINER}{_ALPHANUMERIC}+)*)
    | \.{{3,}}(?![.!]) | \.\.(?![.!?]) | [.!?]+ | `` | '' | ’’ | ‘‘ | [-*=_+<>~|]{{3,}} | [-=]> | [<>]=
    | (?P<repeated>[-*=_+<>~$\#—])(?P=repeated)* | \X""",
    regex.VERBOSE,
)
_RUN = regex.compile(rf"{_LETTER}+|\d+")
_ELISION = regex.compile(rf"{_APOSTROPHE}{_ALPHANUMERIC}++(?!{_APOSTROPHE})")
_INITIALS = regex.compile(r"\p{L}(?:\.\p{L})*\.")
_LONGEST_CLITIC = 4


class Cut(IntEnum):
    """On which sides of a joining character a word is cut."""

    NEITHER = 0
    BEFORE = 1
    AFTER = 2
    BOTH = 3


@dataclass(slots=True)
class Conventions:
    """How a treebank cuts words. All entries are spelt as by `entry`."""

    #: With their period.
    abbreviations: set[str] = field(default_factory=set)
    #: Those abbreviations that are words too, as "no." is.
    doubtful_abbreviations: set[str] = field(default_factory=set)
    #: Those abbreviations that never end a sentence, as "mr." does not.
    titles: set[str] = field(default_factory=set)
    #: Words that begin with an apostrophe, such as "'em".
    elisions: set[str] = field(default_factory=set)
    #: Endings that are words of their own, such as "n't".
    clitics: set[str] = field(default_factory=set)
    #: The words in a token, such as "can" and "not" in "cannot".
    contractions: dict[str, list[str]] = field(default_factory=dict)
    #: Contractions that a neighbour makes or unmakes: under "its| not" two words, under "his |wont" none.
    contractions_in_context: dict[str, list[str]] = field(default_factory=dict)
    #: A `Cut` for each context of a `Joint` that needs one.
    cuts: dict[str, int] = field(default_factory=dict)


class Piece(NamedTuple):
    """A written token: its span in the chunk, and its words if it has several."""

    start: int
    end: int
    words: tuple[str, ...] = ()


class Joint(NamedTuple):
    """Where two runs of letters or digits meet in a word; the span is the joining character's, if any."""

    start: int
    end: int
    #: Descriptions of the place, from the most to the least specific.
    contexts: tuple[str, ...]


def entry(form: str) -> str:
    """How `Conventions` spells a form."""
    return form.lower() if form.isalnum() and form.isascii() else lower(plain(form))


def words_in(chunk: str) -> Iterator[tuple[int, int]]:
    """The spans of a chunk's words, uncut."""
    return (match.span() for match in _PIECE.finditer(chunk) if match["word"])


def joints(chunk: str, start: int, end: int) -> Iterator[Joint]:
    """The joints of the word in a span."""
    runs = list(_RUN.finditer(chunk, start, end))
    for before, after in pairwise(runs):
        left, right = entry(before[0]), entry(after[0])
        joiner = plain(chunk[before.end() : after.start()])
        left_kind, right_kind = _kind(left), _kind(right)
        sides = (
            (left, right),
            (left, right_kind[0]),
            (left_kind[0], right),
            (left_kind, right_kind),
            (left_kind[0], right_kind[0]),
        )
        yield Joint(before.end(), after.start(), tuple(f"{one} {joiner} {other}" for one, other in sides))


def cut_at(joint: Joint, cuts: dict[str, int]) -> Cut:
    """The cut for the most specific context that has one."""
    for context in joint.contexts:
        if context in cuts:
            return Cut(cuts[context])
    return Cut.NEITHER


def tokenise(chunk: str, conventions: Conventions) -> list[Piece]:
    """The tokens of a chunk, which cover it. Any abbreviation keeps its period."""
    pieces: list[Piece] = []
    position = 0
    while match := _PIECE.match(chunk, position):
        if match["word"]:
            pieces += _cut_word(chunk, position, match.end(), conventions)
        elif (elision := _ELISION.match(chunk, position)) and entry(elision[0]) in conventions.elisions:
            pieces.append(Piece(*elision.span()))
        elif (
            match[0] in (".", "..", ".?", ".!")
            and pieces
            and is_abbreviation(chunk[pieces[-1].start : position + 1], conventions)
        ):
            pieces[-1] = Piece(pieces[-1].start, position + 1)
        else:
            pieces.append(Piece(*match.span()))
        position = pieces[-1].end
    return pieces


def _kind(run: str) -> str:
    return f"{'D' if run[0].isdigit() else 'L'}{min(len(run), 5)}"


def is_abbreviation(form: str, conventions: Conventions) -> bool:
    """Whether a form keeps the period at its end."""
    may_be_initials = form[1:2] == "."
    return entry(form) in conventions.abbreviations or (may_be_initials and bool(_INITIALS.fullmatch(form)))


def _cut_word(chunk: str, start: int, end: int, conventions: Conventions) -> Iterator[Piece]:
    word = chunk[start:end]
    if word.isalpha() or ("." in word and is_abbreviation(f"{word}.", conventions)):
        yield _word(chunk, start, end, conventions)
        return
    stem_end = end - _clitic_length(word, conventions)
    for joint in joints(chunk, start, stem_end):
        cut = cut_at(joint, conventions.cuts)
        for side, position in ((Cut.BEFORE, joint.start), (Cut.AFTER, joint.end)):
            if side & cut and position > start:
                yield _word(chunk, start, position, conventions)
                start = position
    yield _word(chunk, start, end, conventions)


def _clitic_length(word: str, conventions: Conventions) -> int:
    for length in range(min(_LONGEST_CLITIC, len(word)), 1, -1):
        if entry(word[-length:]) in conventions.clitics:
            return length
    return 0


def _word(chunk: str, start: int, end: int, conventions: Conventions) -> Piece:
    form = chunk[start:end]
    if words := conventions.contractions.get(entry(form)):
        return Piece(start, end, _spelt_like(form, words))
    if not form.isalpha() and 0 < (length := _clitic_length(form, conventions)) < len(form):
        return Piece(start, end, (form[:-length], form[-length:]))
    return Piece(start, end)


def _spelt_like(form: str, words: list[str]) -> tuple[str, ...]:
    if "".join(words) != entry(form) or len(entry(form)) != len(form):  # "im" is "in dem"
        return (words[0].capitalize() if form[0].isupper() else words[0], *words[1:])
    parts = []
    for word in words:
        parts.append(form[: len(word)])
        form = form[len(word) :]
    return tuple(parts)
