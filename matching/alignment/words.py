"""When a word of T can stand for a word of H."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache

from parsers.english.function_words import PLACEHOLDERS
from parsers.english.inflection import inflect
from parsers.graph import RuleKind, Word

_ENDINGS = [
    (re.compile(ending), replacement)
    for ending, replacement in (
        (r"(?<!s)s$", ""),
        (r"(s|x|z|ch|sh|o)es$", r"\1"),
        (r"ie[sd]$", "y"),
        (r"(?<![aeiou])(ed|ing)$|(?<=[^e])ing$", ""),
        (r"(ed|ing)$", "e"),
        (r"(.)\1(ed|ing)$", r"\1"),
    )
]


@dataclass(frozen=True, slots=True)
class WordMatch:
    """Why two words match, and how well, from 0 to 1."""

    rule: str
    strength: float = 1.0
    kind: RuleKind = RuleKind.PARAPHRASE


#: Takes a word of H and a word of T.
WordComparison = Callable[[Word, Word], WordMatch | None]

SAME_WORD = WordMatch("same_word")
SAME_STEM = WordMatch("same_stem", 0.8, RuleKind.REPAIR)
ANY_FILLER = WordMatch("any_filler")


def same_word(wanted: Word, found: Word) -> WordMatch | None:
    """The same lemma or the same spelling, whatever the tags."""
    if wanted.lemma in (found.lemma, found.form) or wanted.form in (found.form, found.lemma):
        return SAME_WORD
    return None


def same_stem(wanted: Word, found: Word) -> WordMatch | None:
    """As `same_word`, or the same but for an inflection, which a wrong tag leaves on the lemma."""
    if wanted.form[:2] != found.form[:2] and wanted.lemma[:1] != found.lemma[:1]:
        return None
    if match := same_word(wanted, found):
        return match
    first, second = (_stems(word.form, word.lemma, word.word_class == "VERB") for word in (wanted, found))
    return None if first.isdisjoint(second) else SAME_STEM


@lru_cache(maxsize=1 << 14)
def _stems(form: str, lemma: str, is_verb: bool) -> frozenset[str]:
    """All that a word could be an inflection of, and a verb's past forms."""
    stems = {form, lemma}
    if is_verb:
        stems |= {inflect(lemma, "VBD"), inflect(lemma, "VBN")}
    for ending, replacement in _ENDINGS:
        if len(stem := ending.sub(replacement, form)) > 2:
            stems.add(stem)
    return frozenset(stems)


def is_placeholder(word: Word) -> bool:
    """'somebody', 'something' and the like, or the verb of 'do something'."""
    if word.lemma == "do":
        return any(child.form == "something" for child in word.dependents("obj"))
    return word.form in PLACEHOLDERS
