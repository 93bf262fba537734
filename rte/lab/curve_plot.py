"""Learning curves as an SVG picture."""

import math
from collections.abc import Iterator, Sequence
from html import escape

from rte.lab.curves import Point

_WIDTH, _HEIGHT = 640, 400
_LEFT, _RIGHT, _TOP, _BOTTOM = 60, 610, 20, 345
_LEGEND_LINE = 18
#: Okabe and Ito's colours, which the colour-blind can tell apart.
_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000")


def plot_curves(points: Sequence[Point]) -> str:
    """LAS against the number of training words, a line for each parser."""
    words = _ticks(0, max(point.words for point in points))
    scores = _ticks(100 * min(point.las for point in points), 100 * max(point.las for point in points))

    def x_of(count: float) -> float:
        return round(_LEFT + (_RIGHT - _LEFT) * count / words[-1], 1)

    def y_of(score: float) -> float:
        return round(_BOTTOM - (_BOTTOM - _TOP) * (score - scores[0]) / (scores[-1] - scores[0]), 1)

    shapes = [
        _text((_LEFT + _RIGHT) / 2, _BOTTOM + 40, "training words"),
        _text(16, (_TOP + _BOTTOM) / 2, "LAS"),
    ]
    for count in words:
        shapes.append(_text(x_of(count), _BOTTOM + 18, f"{count:,}"))
    for score in scores:
        shapes.append(f'<path d="M{_LEFT} {y_of(score)}H{_RIGHT}" stroke="#ddd"/>')
        shapes.append(_text(_LEFT - 8, y_of(score) + 4, str(score), "end"))
    parsers = list(dict.fromkeys(point.parser for point in points))
    for number, parser in enumerate(parsers):
        corners = [(x_of(point.words), y_of(100 * point.las)) for point in points if point.parser == parser]
        shapes += _curve(parser, corners, _COLOURS[number % len(_COLOURS)], _HEIGHT + _LEGEND_LINE * number)
    height = _HEIGHT + _LEGEND_LINE * len(parsers)
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{_WIDTH}" height="{height}" '
            f'viewBox="0 0 {_WIDTH} {height}" font-family="sans-serif" font-size="12">',
            '<title>Learning curves</title><rect width="100%" height="100%" fill="white"/>',
            *shapes,
            "</svg>\n",
        ]
    )


def _ticks(low: float, high: float) -> range:
    """About five round whole numbers that span a range."""
    steps = (digit * 10**power for power in range(12) for digit in (1, 2, 5))
    step = next(step for step in steps if high - low <= 6 * step)
    first = math.floor(low / step) * step
    return range(first, max(math.ceil(high / step) * step, first + step) + 1, step)


def _text(x: float, y: float, content: str, anchor: str = "middle") -> str:
    return f'<text x="{x}" y="{y}" text-anchor="{anchor}">{escape(content)}</text>'


def _curve(name: str, corners: Sequence[tuple[float, float]], colour: str, legend_y: int) -> Iterator[str]:
    line = " ".join(f"{x},{y}" for x, y in corners)
    yield f'<polyline points="{line}" fill="none" stroke="{colour}" stroke-width="2"/>'
    for x, y in (*corners, (_LEFT, legend_y)):
        yield f'<circle cx="{x}" cy="{y}" r="3.5" fill="{colour}"/>'
    yield _text(_LEFT + 10, legend_y + 4, name, "start")
