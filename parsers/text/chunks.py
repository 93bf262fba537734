"""What the splitter needs to know of a chunk, a run of text between spaces."""

import re
from dataclasses import dataclass
from enum import Enum, auto

from parsers.sentence import BLANK, GLUED
from parsers.text.layout import CITATION
from parsers.text.tokeniser import EMOTICON, Conventions, Piece, entry, tokenise

#: In a frame, where the plain word stands. No chunk has a space of its own.
HOLE = " "
#: In tokenised text these are chunks of their own.
LONE_OPENERS = frozenset(('"', "``", "“", "‘", "`", "(", "[", "-LRB-"))

_STOP = re.compile(rf"[.!?。！？؟।]+|(?i:{EMOTICON})")
_CITATIONS = re.compile(rf"(?:{CITATION}){{1,20}}$")
_CLOSERS = frozenset("\"')]}*")
_OPENERS = frozenset("\"'([{*")


class Ending(Enum):
    """How a chunk may end a sentence."""

    STOP = auto()
    ABBREVIATION = auto()
    #: One letter and a period, which may be an initial.
    LETTER = auto()
    #: An abbreviation that is a word too.
    DOUBTFUL = auto()


@dataclass(slots=True)
class Chunk:
    """Offsets count from the chunk's start; but behind a `HOLE` they count back from its end, up to 0."""

    text: str
    #: Form, start and end of each word, and whether it is glued to the next.
    words: tuple[tuple[str, int, int, bool], ...]
    #: Of each multiword token: its first and last place in `words`, its form and its MISC.
    multiword_tokens: tuple[tuple[int, int, str, str], ...]
    ending: Ending | None
    #: Which of the words ends the sentence, if one may; only quotes, brackets and citations follow it.
    stop: int
    #: The first word after any quotes and brackets.
    opening: str


def tokenised_chunk(text: str, conventions: Conventions) -> Chunk:
    """A chunk as it is inside a sentence."""
    return _chunk(text, tokenise(text, conventions), conventions)


def frame(text: str) -> Chunk:
    """The chunk of some marks around a `HOLE`. They are cut alike around any plain word."""
    stand_in, hole = "word", text.index(HOLE)
    chunk = tokenised_chunk(text.replace(HOLE, stand_in), Conventions())
    size = len(chunk.text)
    words = tuple(
        (form.replace(stand_in, HOLE), start - size * (start > hole), end - size * (end > hole), is_glued)
        for form, start, end, is_glued in chunk.words
    )
    return Chunk(text, words, (), chunk.ending, chunk.stop, chunk.opening.replace(stand_in, HOLE))


def as_last_chunk(chunk: Chunk, conventions: Conventions) -> Chunk:
    """A chunk as it is at a sentence's end, where the period of "plan B." or "said no." is a full stop."""
    if chunk.ending not in (Ending.LETTER, Ending.DOUBTFUL):
        return chunk
    _, start, end, _ = chunk.words[chunk.stop]
    pieces = tokenise(chunk.text, conventions)
    place = pieces.index(Piece(start, end))
    pieces[place : place + 1] = Piece(start, end - 1), Piece(end - 1, end)
    return _chunk(chunk.text, pieces, conventions)


def _chunk(text: str, pieces: list[Piece], conventions: Conventions) -> Chunk:
    words: list[tuple[str, int, int, bool]] = []
    multiword_tokens = []
    for start, end, parts in pieces:
        form, is_glued = text[start:end], end < len(text)
        if not parts:
            words.append((form, start, end, is_glued))
            continue
        multiword_tokens.append((len(words), len(words) + len(parts) - 1, form, GLUED if is_glued else BLANK))
        is_written_out = "".join(parts) == form
        for part in parts:
            words.append((part, start, start + len(part) if is_written_out else end, False))
            start += len(part) * is_written_out
    stop, first = len(words) - 1, 0
    if text[-1] in "]⁰¹²³⁴⁵⁶⁷⁸⁹" and (citations := _CITATIONS.search(text, max(0, len(text) - 200))):
        stop = max(0, sum(start < citations.start() for _, start, _, _ in words) - 1)
    while stop and entry(words[stop][0]) in _CLOSERS:
        stop -= 1
    while first < len(words) - 1 and entry(words[first][0]) in _OPENERS:
        first += 1
    ending = _ending(entry(words[stop][0]), conventions) if not words[stop][0].isalnum() else None
    return Chunk(text, tuple(words), tuple(multiword_tokens), ending, stop, words[first][0])


def _ending(word: str, conventions: Conventions) -> Ending | None:
    if _STOP.fullmatch(word):
        return Ending.STOP
    if not word.endswith(".") or word in conventions.titles:
        return None
    if word in conventions.doubtful_abbreviations:
        return Ending.DOUBTFUL
    return Ending.LETTER if len(word) == 2 else Ending.ABBREVIATION
