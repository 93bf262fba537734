"""What all charts share: scales, ticks and grid lines."""

import math
from dataclasses import dataclass

from web.svg import element, text

FONT_SIZE = 13


@dataclass(frozen=True, slots=True)
class Scale:
    """Maps values from `low` to `high` onto pixels from `start` to `end`."""

    low: float
    high: float
    start: float
    end: float

    def __call__(self, value: float) -> float:
        return self.start + (value - self.low) / (self.high - self.low) * (self.end - self.start)


def round_ticks(low: float, high: float) -> range:
    """About five round whole numbers that span a range."""
    steps = (digit * 10**power for power in range(12) for digit in (1, 2, 5))
    step = next(step for step in steps if high - low <= 5 * step)
    last = max(math.ceil(high / step), 1) * step
    return range(min(math.floor(low / step) * step, last - step), last + 1, step)


def grid_line(x1: float, y1: float, x2: float, y2: float) -> str:
    return element("line", x1=x1, y1=y1, x2=x2, y2=y2, stroke="currentColor", opacity=0.1)


def tick_label(label: str, x: float, y: float) -> str:
    return text(label, x, y, font_size=FONT_SIZE - 2, opacity=0.7)
