"""A pair, and the raw record that a file holds for it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from types import MappingProxyType
from typing import NamedTuple

from matching.verdict import Label
from parsers.runtime.errors import RteError

#: How deep XML elements and JSON objects may nest.
MAX_DEPTH = 100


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

    #: None where no line tells it from the others; messages then give its number.
    line: int | None
    fields: dict[str, str]
    #: For each field that numbers its classes, the names that are stored with it.
    class_names: Mapping[str, Sequence[str]] = MappingProxyType({})

    def named(self, field: str) -> str:
        """A field's value; if that is the number of a class, its stored name."""
        value = self.fields[field].strip()
        if field not in self.class_names:
            return value
        return next(
            (name for number, name in enumerate(self.class_names[field]) if str(number) == value), value
        )


def located(error: RteError, source: str, line: int | None, number: int | None = None) -> RteError:
    """The same error at a line; or, failing that, at the pair of this number."""
    place = f"{source}, pair {number}" if number and not line else source
    return RteError(error.cause, error.remedy, place, line)
