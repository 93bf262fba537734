"""The report's two charts, as SVG."""

import math
from collections.abc import Sequence

from rte.evaluation.results import DatasetResults, Row
from rte.reporting.axes import FONT_SIZE, Scale, grid_line, round_ticks, tick_label
from rte.tables import percent
from web.svg import element, picture, shortened, text, text_width

_WIDTH = 500
_ROW_HEIGHT = 30


def ranking_chart(rows: Sequence[Row], measure: str) -> str:
    """Each system's score as a dot on its interval."""
    ticks = _share_ticks([end for row in rows for end in row.intervals[measure]])
    left = 20 + max(text_width(shortened(row.title), FONT_SIZE) for row in rows)
    x, bottom = Scale(ticks[0], ticks[-1], left, _WIDTH - 56), _ROW_HEIGHT * len(rows) + 6
    parts = [
        grid_line(x(tick), 0, x(tick), bottom) + tick_label(f"{tick:.0%}", x(tick), bottom + 16)
        for tick in ticks
    ]
    for place, row in enumerate(rows):
        y, value = _ROW_HEIGHT * (place + 0.6), getattr(row.scores, measure)
        low, high = row.intervals[measure]
        parts += [
            text(shortened(row.title), left - 12, y + 4, font_size=FONT_SIZE, text_anchor="end"),
            _estimate(row, (x(value), y), (x(low), y), (x(high), y)),
            text(percent(value), _WIDTH - 4, y + 4, font_size=FONT_SIZE, text_anchor="end"),
        ]
    return picture(parts, _WIDTH, bottom + 24, f"Ranking by {measure}, with 95% intervals")


def speed_chart(results: DatasetResults) -> str | None:
    """Score against parsing speed, on a logarithmic axis."""
    measure = results.measure
    points = [(row, math.log10(row.words_per_second)) for row in results.ranking if row.words_per_second]
    if not points:
        return None
    powers = range(math.floor(min(p for _, p in points)), math.floor(max(p for _, p in points)) + 2)
    ticks = _share_ticks([end for row, _ in points for end in row.intervals[measure]])
    x, y = Scale(powers[0], powers[-1], 46, _WIDTH - 76), Scale(ticks[0], ticks[-1], 230, 10)
    parts = [
        grid_line(x.start, y(tick), x.end, y(tick)) + tick_label(f"{tick:.0%}", 22, y(tick) + 4)
        for tick in ticks
    ]
    parts += [
        grid_line(x(p), y.end, x(p), y.start) + tick_label(f"{10**p:,}", x(p), y.start + 17) for p in powers
    ]
    parts.append(tick_label("words a second", (x.start + x.end) / 2, y.start + 35))
    labels: list[tuple[float, float]] = []
    for row, power in points:
        across, (low, high), height = x(power), row.intervals[measure], y(getattr(row.scores, measure))
        parts.append(_estimate(row, (across, height), (across, y(low)), (across, y(high))))
        # Rows come from the top down, so a label gives way downwards.
        for other_across, other_height in labels:
            if abs(other_across - across) < 80:
                height = max(height, other_height + FONT_SIZE + 1)
        labels.append((across, height))
        parts.append(
            text(shortened(row.title), across + 9, height + 4, font_size=FONT_SIZE, text_anchor="start")
        )
    return picture(parts, _WIDTH, y.start + 42, f"{measure} against parsing speed")


def _share_ticks(shares: Sequence[float]) -> list[float]:
    """Round percentages that span the shares."""
    return [tick / 100 for tick in round_ticks(100 * min(shares), 100 * max(shares))]


def _estimate(row: Row, at: tuple[float, float], low: tuple[float, float], high: tuple[float, float]) -> str:
    (x1, y1), (x2, y2) = low, high
    bar = element("line", x1=x1, y1=y1, x2=x2, y2=y2, stroke="currentColor", stroke_width=3, opacity=0.4)
    dot = element("circle", cx=at[0], cy=at[1], r=5)
    return element("g", bar + dot, class_="parser" if row.system.is_contestant else "reference")
