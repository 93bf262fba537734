"""When a word of T can stand for a word of H."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache

from parsers.english.function_words import PLACEHOLDERS
from parsers.english.inflection import noun_forms, verb_forms
from parsers.graph import RuleKind, Word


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
    return SAME_WORD if wanted.lemma == found.lemma or wanted.form == found.form else None


def same_stem(wanted: Word, found: Word) -> WordMatch | None:
    """As `same_word`, or one is a form of the other that a wrong tag has left without its lemma."""
    if wanted.lemma[:1] != found.lemma[:1] and wanted.form[:1] != found.form[:1]:
        return None
    if wanted.lemma == found.lemma or wanted.form == found.form:
        return SAME_WORD
    return SAME_STEM if _is_form_of(wanted, found) or _is_form_of(found, wanted) else None


def _is_form_of(word: Word, other: Word) -> bool:
    """'stranded', as an adjective, of the verb in 'strands'; but not 'found', as a verb, of 'founded'."""
    is_homonym = word.word_class == other.word_class and word.lemma != word.form == other.lemma
    return not is_homonym and word.form in _forms(other.lemma, other.word_class)


@lru_cache(maxsize=1 << 14)
def _forms(lemma: str, word_class: str) -> frozenset[str]:
    if word_class == "VERB":
        return verb_forms([lemma])
    return noun_forms([lemma]) if word_class in ("NOUN", "PROPN") else frozenset()


def is_placeholder(word: Word) -> bool:
    """'somebody', 'something' and the like, or the verb of 'do something'."""
    if word.lemma == "do":
        return any(child.form == "something" for child in word.dependents("obj"))
    return word.form in PLACEHOLDERS
