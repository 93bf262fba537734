"""A text as columns of chunks.

Most chunks are a *core* of ASCII letters or of digits in a *frame* of marks, as `("goat",` is. A kernel finds
the cores, and the tokeniser sees each different frame once. Any other chunk has no core, and is all frame.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain
from operator import attrgetter
from string import ascii_letters, ascii_lowercase, digits
from typing import Self

import numpy as np

from parsers.learning.kernels import Flags, Ints, kernel
from parsers.learning.labeller import sequence_bounds
from parsers.text.chunks import HOLE, Chunk, frame, tokenised_chunk
from parsers.text.column import Column
from parsers.text.lookup import Lookup, distinct
from parsers.text.memo import memoised
from parsers.text.spans import Spans, code_points
from parsers.text.tokeniser import Conventions

_SPACE, _LETTER, _DIGIT, _LEADING, _TRAILING = (1 << bit for bit in range(5))
_KEY_OF_A_HOLE = 1 << 40
_LAST_SPACE = 0x3000
#: What each character can be. The last entry stands for all later characters.
_ROLES = np.array([_SPACE * chr(point).isspace() for point in range(_LAST_SPACE + 2)], np.uint8)
_ROLES[code_points(ascii_letters)] = _LETTER
_ROLES[code_points(digits)] = _DIGIT
_ROLES[code_points('("“$')] = _LEADING
_ROLES[code_points(',.;:?!)]"”%')] |= _TRAILING


@dataclass
class Chunks:
    """A row for each chunk."""

    texts: list[str]
    starts: Ints
    ends: Ints
    #: The empty string where there is none.
    cores: Column[str]
    frames: Column[Chunk]

    @cached_property
    def outlines(self) -> Column[str]:
        """Each chunk's text, with a `HOLE` for its core."""
        return self.frames.map(attrgetter("text"))

    @cached_property
    def frame_list(self) -> list[Chunk]:
        return list(self.frames)

    def word(self, place: int, number: int) -> str:
        form = self.frame_list[place].words[number][0]
        return self._core(place) if form == HOLE else form

    def opening(self, place: int) -> str:
        """A chunk's first word after any quotes and brackets."""
        form = self.frame_list[place].opening
        return self._core(place) if form == HOLE else form

    def replaced(self, chunks: dict[int, Chunk]) -> Self:
        """With other readings of the chunks in some places."""
        return replace(self, frames=self.frames.replaced(chunks)) if chunks else self

    def words(self) -> tuple[Column[str], Ints, Ints, Flags, Ints]:
        """Each word's form, start and end and whether it is glued; and the chunks' bounds among the words."""
        frames = self.frames.map(attrgetter("words"))
        listed = list(chain.from_iterable(chain.from_iterable(frames.values)))
        forms = Column.of([HOLE, *listed[::4]])[1:]
        counts, firsts = frames.numbers(len), sequence_bounds(list(map(len, frames.values)))[frames.codes]
        bounds, places = np.concatenate([[0], counts.cumsum()]), np.arange(len(frames)).repeat(counts)
        rows = np.arange(len(places)) + (firsts - bounds[:-1])[places]
        starts, ends, glued = (np.array(listed[field::4], np.int64)[rows] for field in (1, 2, 3))
        starts += np.where(starts < 0, self.ends[places], self.starts[places])
        ends += np.where(ends > 0, self.starts[places], self.ends[places])
        codes = forms.codes[rows]
        codes = np.where(codes, codes + len(self.cores.values), self.cores.codes[places])
        return Column([*self.cores.values, *forms.values], codes), starts, ends, glued == 1, bounds

    def _core(self, place: int) -> str:
        return self.cores.values[self.cores.codes.item(place)]


class Chunker:
    def __init__(self, conventions: Conventions) -> None:
        self._conventions = conventions
        self._frame = memoised(self._frame_of)
        initials = [f"{letter}." for letter in ascii_lowercase]
        self._special = Lookup(
            Spans.of([*conventions.contractions, *conventions.abbreviations, *initials]).keys()
        )

    def chunks(self, text: str) -> Chunks:
        texts, points = text.split(), code_points(f"{text} ")
        starts, core_starts, core_ends, ends = edges = np.empty((4, len(texts)), np.int64)
        _find_chunks(_ROLES.take(points, mode="clip"), edges)
        # A contraction or an abbreviation is no core. This bit puts an ASCII letter in lower case.
        small = points | 0x20
        is_special = self._special.has(Spans(small, core_starts, core_ends).keys())
        is_special |= self._special.has(Spans(small, core_starts, core_ends + 1).keys())
        core_starts[is_special] = core_ends[is_special] = starts[is_special]
        before = Spans(points, starts, core_starts).keys() ^ _KEY_OF_A_HOLE * (core_starts < core_ends)
        firsts, codes = distinct(Spans(points, core_ends, ends).keys(before))
        outlines = [
            text[start:core] + HOLE + text[rest:end] if core < rest else text[start:end]
            for start, core, rest, end in zip(*edges[:, firsts].tolist(), strict=True)
        ]
        frames = Column(list(map(self._frame, outlines)), codes)
        return Chunks(texts, starts, ends, Spans(points, core_starts, core_ends).column(), frames)

    def _frame_of(self, outline: str) -> Chunk:
        return frame(outline) if HOLE in outline else tokenised_chunk(outline, self._conventions)


def within(places: Ints, bounds: Ints) -> Iterator[tuple[int, int, int]]:
    """Each place, with the bounds on either side of it."""
    after = bounds.searchsorted(places, "right")
    return zip(places.tolist(), bounds[after - 1].tolist(), bounds[after].tolist(), strict=True)


@kernel
def _find_chunks(roles: Ints, edges: Ints) -> None:
    """Fill in where each chunk starts, its core starts, its core ends, and it ends. A space comes last."""
    at = 0
    for chunk in range(edges.shape[1]):
        while roles[at] == _SPACE:
            at += 1
        start = at
        while roles[at] & _LEADING:
            at += 1
        core, kind = at, roles[at] & (_LETTER | _DIGIT)
        while roles[at] & kind:
            at += 1
        rest = at
        while roles[at] & _TRAILING:
            at += 1
        if roles[at] != _SPACE or core == rest:
            core = rest = start
        while roles[at] != _SPACE:
            at += 1
        edges[0, chunk], edges[1, chunk], edges[2, chunk], edges[3, chunk] = start, core, rest, at
