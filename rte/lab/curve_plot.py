"""Learning curves as an SVG picture."""

from collections.abc import Iterator, Sequence

from rte.lab.curves import Point
from rte.reporting.axes import FONT_SIZE, Scale, grid_line, round_ticks, tick_label
from web.svg import element, picture, text

_WIDTH, _HEIGHT = 640, 400
_LEFT, _RIGHT, _TOP, _BOTTOM = 60, 610, 20, 345
_LEGEND_LINE = 18
#: Okabe and Ito's colours, which the colour-blind can tell apart.
_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000")


def plot_curves(points: Sequence[Point]) -> str:
    """LAS against the number of training words, a line for each parser."""
    words = round_ticks(0, max(point.words for point in points))
    scores = round_ticks(100 * min(point.las for point in points), 100 * max(point.las for point in points))
    x, y = Scale(0, words[-1], _LEFT, _RIGHT), Scale(scores[0], scores[-1], _BOTTOM, _TOP)
    shapes = [
        element("rect", width="100%", height="100%", fill="white"),
        tick_label("training words", (_LEFT + _RIGHT) / 2, _BOTTOM + 40),
        tick_label("LAS", 16, (_TOP + _BOTTOM) / 2),
        *(tick_label(f"{count:,}", x(count), _BOTTOM + 18) for count in words),
        *(tick_label(str(score), _LEFT - 16, y(score) + 4) for score in scores),
        *(grid_line(_LEFT, y(score), _RIGHT, y(score)) for score in scores),
    ]
    parsers = list(dict.fromkeys(point.parser for point in points))
    for number, parser in enumerate(parsers):
        corners = [(x(point.words), y(100 * point.las)) for point in points if point.parser == parser]
        shapes += _curve(parser, corners, _COLOURS[number % len(_COLOURS)], _HEIGHT + _LEGEND_LINE * number)
    return picture(shapes, _WIDTH, _HEIGHT + _LEGEND_LINE * len(parsers), "Learning curves") + "\n"


def _curve(name: str, corners: Sequence[tuple[float, float]], colour: str, legend_y: int) -> Iterator[str]:
    line = " ".join(f"{x:.1f},{y:.1f}" for x, y in corners)
    yield element("polyline", points=line, fill="none", stroke=colour, stroke_width=2)
    for x, y in (*corners, (_LEFT, legend_y)):
        yield element("circle", cx=x, cy=y, r=3.5, fill=colour)
    yield text(name, _LEFT + 10, legend_y + 4, font_size=FONT_SIZE, text_anchor="start")
