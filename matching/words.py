"""When a word of T can stand for a word of H."""

from collections.abc import Callable
from dataclasses import dataclass

from parsers.graph import Word

#: In H these stand for any filler.
PLACEHOLDERS = frozenset(["somebody", "someone", "something", "somewhere", "sometime", "somehow"])


@dataclass(frozen=True, slots=True)
class WordMatch:
    """Why two words match, and how well, from 0 to 1."""

    rule: str
    strength: float = 1.0


#: Takes a word of H and a word of T.
WordComparison = Callable[[Word, Word], WordMatch | None]

SAME_WORD = WordMatch("same_word")
ANY_FILLER = WordMatch("any_filler")


def same_word(wanted: Word, found: Word) -> WordMatch | None:
    """The same lemma or the same spelling, whatever the tags."""
    if wanted.lemma in (found.lemma, found.form) or wanted.form in (found.form, found.lemma):
        return SAME_WORD
    return None


def is_placeholder(word: Word) -> bool:
    return word.form in PLACEHOLDERS
