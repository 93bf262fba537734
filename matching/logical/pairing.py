"""What a check on two aligned words is given, and what it answers."""

from collections.abc import Callable
from dataclasses import dataclass

from matching.alignment.search import Alignment
from matching.logical.reading import Reading
from parsers.graph import Word


@dataclass(frozen=True, slots=True)
class Pairing:
    """Two aligned words in their texts."""

    premise: Reading
    goal: Reading
    alignment: Alignment
    #: The words of the premise that stand for any word of the goal.
    used: set[Word]
    wanted: Word
    found: Word

    @property
    def relation(self) -> str:
        return self.alignment.matches[self.wanted].rule


@dataclass(frozen=True, slots=True)
class Objection:
    """Why the word of the premise does not establish the word of the goal."""

    reason: str
    #: Whether the two cannot both be true of the same thing.
    excludes: bool = False


#: A rule under its own name.
Check = Callable[[Pairing], Objection | None]
