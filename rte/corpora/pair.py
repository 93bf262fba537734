"""A pair, and the raw record that a file holds for it."""

from dataclasses import dataclass, field
from typing import NamedTuple

from matching.verdict import Label


@dataclass(frozen=True, slots=True)
class Pair:
    """A text, a hypothesis and, if the data set has it, the right answer."""

    id: str
    text: str
    hypothesis: str
    #: Whether the text entails the hypothesis; None if unlabelled.
    gold: bool | None = None
    #: The three-way answer, where the data set gives one.
    label: Label | None = None
    #: The record's other fields, such as `construction` or `task`.
    tags: dict[str, str] = field(default_factory=dict)


class Record(NamedTuple):
    """A row, object or element of any format, as text by field name."""

    line: int
    fields: dict[str, str]
