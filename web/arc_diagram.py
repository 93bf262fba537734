"""Words in a row, with labelled arrows above them."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from itertools import accumulate, pairwise

from web.svg import element, picture, shortened, text, text_width, word, word_width

_SMALL_SIZE = 11
_WORD_GAP, _LEVEL_HEIGHT, _MARGIN, _CORNER = 14.0, 23.0, 6.0, 7.0
#: The stretch on either side of a word's centre from which its arrows leave.
_FAN = 11.0


class Mark(StrEnum):
    """What an arrow has to do with a verdict."""

    PLAIN = "plain"
    MATCHED = "matched"
    MISSING = "missing"
    #: The arc on which two parsers' verdicts part.
    BLAMED = "blamed"


#: Sign, colour and dashes: each of the three tells the marks apart by itself.
_LOOKS = {
    Mark.PLAIN: ("", None, None),
    Mark.MATCHED: ("✓ ", "#13804b", None),
    Mark.MISSING: ("✗ ", "#cf3a2b", "5 3"),
    Mark.BLAMED: ("◆ ", "#a15c00", "2 2"),
}


@dataclass(frozen=True, slots=True)
class Column:
    """A word, a note under it, and the name by which a page can point at it."""

    word: str
    note: str
    key: str


@dataclass(frozen=True, slots=True)
class Arrow:
    """An arrow between two columns. One that ends where it starts comes from above, as the root's does."""

    start: int
    end: int
    label: str
    mark: Mark = Mark.PLAIN
    key: str | None = None

    @property
    def caption(self) -> str:
        return _LOOKS[self.mark][0] + shortened(self.label)

    @property
    def gaps(self) -> range:
        """The spaces between columns that it passes over."""
        return range(min(self.start, self.end), max(self.start, self.end))


def arc_diagram(columns: Sequence[Column], arrows: Sequence[Arrow], description: str) -> str:
    """An SVG image that is as wide as its words need, so that a long sentence is never shrunk."""
    arrows = sorted(arrows, key=lambda arrow: len(arrow.gaps) or len(columns))
    centres, width = _place_columns(columns, arrows)
    levels = _stack(arrows, len(columns))
    floor = _MARGIN + _SMALL_SIZE + _LEVEL_HEIGHT * max(levels, default=0)
    parts = [
        _arrow(arrow, start, centres[arrow.end], floor, floor - level * _LEVEL_HEIGHT)
        for arrow, start, level in zip(arrows, _departures(arrows, centres), levels, strict=True)
    ]
    parts += [_column(column, centre, floor) for column, centre in zip(columns, centres, strict=True)]
    return picture(parts, width, floor + 44, description)


def _column_width(column: Column) -> float:
    return max(word_width(column.word), text_width(column.note, _SMALL_SIZE - 1))


def _place_columns(columns: Sequence[Column], arrows: Sequence[Arrow]) -> tuple[list[float], float]:
    """The centres and the whole width. Columns move apart until each label fits on its arrow."""
    widths = [_column_width(column) for column in columns] or [0.0]
    steps = [(left + right) / 2 + _WORD_GAP for left, right in pairwise(widths)]
    for arrow in arrows:
        lack = text_width(arrow.caption, _SMALL_SIZE) + _FAN - sum(steps[gap] for gap in arrow.gaps)
        for gap in arrow.gaps if lack > 0 else ():
            steps[gap] += lack / len(arrow.gaps)
    first, last = (max(width / 2, 18) + _MARGIN for width in (widths[0], widths[-1]))
    centres = list(accumulate(steps, initial=first))
    return centres[: len(columns)], centres[-1] + last


def _stack(arrows: Sequence[Arrow], count: int) -> list[int]:
    """Each arrow's level, one above the shorter ones that it passes over."""
    heights = [0] * (count + 1)
    levels = []
    for arrow in arrows:
        below = arrow.gaps or (arrow.end - 1, arrow.end)
        levels.append(1 + max(heights[gap] for gap in below))
        for gap in arrow.gaps:
            heights[gap] = levels[-1]
    return levels


def _departures(arrows: Sequence[Arrow], centres: Sequence[float]) -> list[float]:
    """Where each arrow leaves its word: the longer, the nearer the centre, so that they do not cross."""
    fans = defaultdict(list)
    for index, arrow in enumerate(arrows):
        fans[arrow.start, (arrow.end > arrow.start) - (arrow.end < arrow.start)].append(index)
    starts = [0.0] * len(arrows)
    for (column, side), indices in fans.items():
        for rank, index in enumerate(reversed(indices)):
            starts[index] = centres[column] + side * (6 + rank * min(3.5, _FAN / len(indices)))
    return starts


def _arrow(arrow: Arrow, start: float, end: float, floor: float, top: float) -> str:
    _, colour, dashes = _LOOKS[arrow.mark]
    if arrow.gaps:
        turn = _CORNER if end > start else -_CORNER
        path = (
            f"M{start:.1f} {floor:g}V{top + _CORNER:g}q0 {-_CORNER:g} {turn:g} {-_CORNER:g}"
            f"H{end - turn:.1f}q{turn:g} 0 {turn:g} {_CORNER:g}V{floor - 6:g}"
        )
    else:
        path = f"M{end:.1f} {top:g}V{floor - 6:g}"
    is_plain = arrow.mark is Mark.PLAIN
    line = element(
        "path",
        d=path,
        fill="none",
        stroke="currentColor",
        stroke_width=1 if is_plain else 2,
        stroke_dasharray=dashes,
    )
    head = element("path", d=f"M{end:.1f} {floor:g}l-3.5 -7h7z")
    label = text(arrow.caption, (start + end) / 2, top - 4, font_size=_SMALL_SIZE)
    return element(
        "g",
        line + head + label,
        class_=f"arc {arrow.mark}",
        color=colour,
        opacity=0.7 if is_plain else None,
        data_arc=arrow.key,
    )


def _column(column: Column, centre: float, floor: float) -> str:
    note = text(column.note, centre, floor + 37, font_size=_SMALL_SIZE - 1, opacity=0.7)
    return word(column.word, centre, floor + 19, column.key) + note
