"""Scores with their intervals against LAS, as SVG."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from rte.reporting.axes import FONT_SIZE, Scale, grid_line, round_ticks, tick_label
from web.svg import element, picture, text

_WIDTH, _HEIGHT = 640, 400
#: Okabe and Ito's, which the colour-blind can tell apart.
_COLOURS = ("#0072b2", "#d55e00", "#009e73")


class Point(NamedTuple):
    """In per cent."""

    name: str
    las: float
    score: float
    low: float
    high: float


def plot(series: Mapping[str, Sequence[Point]], joined: bool) -> str:
    """Each series in a colour of its own, and `joined` by a line if its points have an order."""
    points = [point for found in series.values() for point in found]
    across = round_ticks(min(point.las for point in points), max(point.las for point in points))
    up = round_ticks(min(point.low for point in points), max(point.high for point in points))
    x, y = Scale(across[0], across[-1], 64, _WIDTH - 96), Scale(up[0], up[-1], _HEIGHT - 50, 30)
    shapes = [
        element("rect", width="100%", height="100%", fill="white"),
        tick_label("LAS on GUM dev", (x.start + x.end) / 2, y.start + 38),
        tick_label("score", 40, 14),
        *(tick_label(str(tick), x(tick), y.start + 18) for tick in across),
        *(
            tick_label(str(tick), 44, y(tick) + 4) + grid_line(x.start, y(tick), x.end, y(tick))
            for tick in up
        ),
    ]
    for number, (title, found) in enumerate(series.items()):
        marks = [_mark(point, x, y) for point in found]
        if joined:
            corners = " ".join(f"{x(point.las):.1f},{y(point.score):.1f}" for point in found)
            marks.append(element("polyline", points=corners, fill="none", stroke="currentColor", opacity=0.5))
        marks.append(text(title, x.start + 10, 50 + 18 * number, font_size=FONT_SIZE, text_anchor="start"))
        shapes.append(element("g", "".join(marks), color=_COLOURS[number], fill=_COLOURS[number]))
    return picture(shapes, _WIDTH, _HEIGHT, "The benchmark's score against LAS") + "\n"


def _mark(point: Point, x: Scale, y: Scale) -> str:
    across = x(point.las)
    bar = element("line", x1=across, y1=y(point.low), x2=across, y2=y(point.high), stroke="currentColor")
    label = text(point.name, across + 7, y(point.score) + 14, font_size=FONT_SIZE - 1, text_anchor="start")
    return bar + element("circle", cx=across, cy=y(point.score), r=4) + label
