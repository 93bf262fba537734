"""What the splitter needs to know of a chunk, a run of text between spaces."""

import re
from dataclasses import dataclass, field
from enum import Enum, auto

from parsers.sentence import BLANK, GLUED
from parsers.text.layout import CITATION
from parsers.text.memo import memoised
from parsers.text.tokeniser import EMOTICON, Conventions, Piece, entry, is_abbreviation, tokenise

#: In tokenised text these are chunks of their own.
LONE_OPENERS = frozenset(('"', "``", "“", "‘", "`", "(", "[", "-LRB-"))

_STOP = re.compile(rf"[.!?。！？؟।]+|(?i:{EMOTICON})")
_CITATIONS = re.compile(rf"(?:{CITATION}){{1,20}}$")
_CLOSERS = frozenset("\"')]}*")
_OPENERS = frozenset("\"'([{*")
#: These are cut alike after any word that is no abbreviation.
_TRAILING_MARKS = ',.;:?!)]"”'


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
    """Spans are counted from the chunk's first character."""

    text: str
    #: Form, start, end and MISC of each word.
    words: tuple[tuple[str, int, int, str], ...]
    #: Of each multiword token: its first and last place in `words`, counted from 1, its form and its MISC.
    multiword_tokens: tuple[tuple[int, int, str, str], ...]
    ending: Ending | None
    #: Which of the words ends the sentence, if one may; only quotes, brackets and citations follow it.
    stop: int
    #: The first word after any quotes and brackets.
    opening: str
    #: True of most chunks that are one word in lower case, so that the splitter can pass them over.
    is_small_word: bool = field(default=False, compare=False)


def analyse_chunk(text: str, conventions: Conventions) -> Chunk:
    """A chunk as it is inside a sentence. Most are a plain word and some marks, and need no tokeniser."""
    word = text.rstrip(_TRAILING_MARKS)
    if word.isalpha() and word.isascii() and word.lower() not in conventions.contractions:
        size = len(word)
        if size == len(text):
            return Chunk(text, ((text, 0, size, BLANK),), (), None, 0, text, text.islower())
        if text[size] != "." or not is_abbreviation(f"{word}.", conventions):
            like = _with_marks(text[size:])
            shift = size - len(like.opening)
            marks = [(form, start + shift, end + shift, misc) for form, start, end, misc in like.words[1:]]
            return Chunk(text, ((word, 0, size, GLUED), *marks), (), like.ending, like.stop, word)
    return tokenised_chunk(text, conventions)


def tokenised_chunk(text: str, conventions: Conventions) -> Chunk:
    """What `analyse_chunk` gives, without its short cuts."""
    return _chunk(text, tokenise(text, conventions), conventions)


@memoised
def _with_marks(marks: str) -> Chunk:
    return tokenised_chunk(f"word{marks}", Conventions())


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
    words: list[tuple[str, int, int, str]] = []
    multiword_tokens = []
    for start, end, parts in pieces:
        form, misc = text[start:end], GLUED if end < len(text) else BLANK
        if not parts:
            words.append((form, start, end, misc))
            continue
        multiword_tokens.append((len(words) + 1, len(words) + len(parts), form, misc))
        is_written_out = "".join(parts) == form
        for part in parts:
            words.append((part, start, start + len(part) if is_written_out else end, BLANK))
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
