"""How a word of T is related in meaning to a word of H."""

from dataclasses import dataclass
from enum import StrEnum
from functools import lru_cache

from matching.alignment.words import same_stem
from matching.lexicon.names import acronym_of, initials_of, is_name, name_words
from matching.lexicon.numbers import is_in_decade, number_of
from matching.lexicon.wordnet import Senses, is_a, senses_of, shipped_lexicon
from parsers.english.function_words import INDEFINITE_PERSONS, INDEFINITE_THINGS, PERSONAL_PRONOUNS
from parsers.english.lexical_relations import (
    ADULTS,
    CHILDREN,
    EXCLUSIVE_SETS,
    FURTHER_HYPERNYMS,
    PLAIN_WORDS,
    SHORT_FORMS,
)
from parsers.graph import Word


class LexicalRelation(StrEnum):
    """What H's word is to T's."""

    SAME_WORD = "same_word"
    #: The same but for an inflection that a wrong tag has left on a lemma: a repair.
    SAME_STEM = "same_stem"
    SAME_NUMBER = "same_number"
    ACRONYM = "acronym"
    SYNONYM = "synonym"
    HYPERNYM = "hypernym"
    HYPONYM = "hyponym"
    REGION = "region"
    SUBREGION = "subregion"
    DERIVATION = "derivation"
    ANTONYM = "antonym"
    OTHER_NUMBER = "other_number"


#: Those under which H's word is true of whatever T's is.
COVERING = (LexicalRelation.SAME_WORD, LexicalRelation.SYNONYM, LexicalRelation.HYPERNYM)
#: Each as a sentence, from T's word and H's.
EXPLANATIONS: dict[str, str] = {
    LexicalRelation.SAME_NUMBER: "'{}' and '{}' are the same number.",
    LexicalRelation.ACRONYM: "'{}' and '{}' belong to a name and its acronym.",
    LexicalRelation.SYNONYM: "'{}' and '{}' mean the same.",
    LexicalRelation.HYPERNYM: "'{}' is a case of '{}'.",
    LexicalRelation.HYPONYM: "What T says of '{}' covers '{}'.",
    LexicalRelation.REGION: "'{}' lies in '{}'.",
    LexicalRelation.SUBREGION: "What T says of '{}' covers '{}'.",
    LexicalRelation.DERIVATION: "'{}' and '{}' have the same root.",
    LexicalRelation.ANTONYM: "'{}' and '{}' exclude each other.",
    LexicalRelation.OTHER_NUMBER: "T has the number {}, not {}.",
}


_CLASSES = {"NOUN": "n", "PROPN": "n", "SYM": "n", "VERB": "v", "AUX": "v", "ADJ": "a", "ADV": "r"}
#: Shares of a word's uses. The senses of a verb such as 'run' are far apart, so it needs the larger.
_USUAL, _MOSTLY, _NEARLY_ALWAYS = 0.1, 0.55, 0.9
_MANY_SENSES = 12
_EXCLUSIVE = {word: words for words in EXCLUSIVE_SETS for word in words}


@dataclass(frozen=True, slots=True)
class Meaning:
    """All that is compared about a word."""

    word: Word
    #: Its entries in the lexicon: first the phrases that it heads, such as `polar bear/n`, then its own.
    entries: tuple[str, ...]
    number: float | None
    acronym: str
    initials: str

    @property
    def is_person(self) -> bool:
        """Whether it could be one: an unknown name is."""
        entry = self.entries[0]
        if is_name(self.word):
            return not is_a(entry, "location/n", "time period/n", "organization/n", "land/n")
        return self.word.lemma in PERSONAL_PRONOUNS - {"it"} or is_human(entry)


def is_human(entry: str) -> bool:
    """WordNet has drivers and other operators beside persons, as causal agents."""
    return is_a(entry, "person/n") or (entry.endswith(("er/n", "or/n")) and is_a(entry, "causal agent/n"))


def is_anybody(word: Word) -> bool:
    """'somebody', 'everyone', 'no one' and the like."""
    return word.form in INDEFINITE_PERSONS or (
        word.form == "one" and word.determiner in ("no", "any", "every")
    )


def is_anything(word: Word) -> bool:
    """The same, or 'something', 'nothing' and the like."""
    return word.form in INDEFINITE_THINGS or is_anybody(word)


def meaning_of(word: Word) -> Meaning:
    own = "person/n" if is_anybody(word) else _own_entry(word.lemma, word.form, word.word_class)
    entries = (*(entry for entry, _ in phrases_of(word)), own)
    if word.passive and f"{word.form}/a" in shipped_lexicon():
        entries = (*entries, f"{word.form}/a")
    return Meaning(word, entries, number_of(word), acronym_of(word), initials_of(word))


def phrases_of(head: Word) -> list[tuple[str, list[Word]]]:
    """The lexicon's phrases that a word heads, each with its other content words."""
    if not head.children:
        return []
    phrases: list[tuple[str, list[Word]]] = []
    if head.particle:
        phrases.append((f"{head.lemma} {head.particle}/v", []))
    elif is_name(head) and len(words := name_words(head)) > 1:
        phrases.append((f"{' '.join(word.form for word in words)}/n", [w for w in words if w is not head]))
    elif head.word_class == "NOUN":
        for child in head.dependents("amod", "compound", "nmod"):
            if child.position == head.position - 1:
                phrases += ((f"{child.form}{gap}{head.lemma}/n", [child]) for gap in (" ", ""))
            elif child.preposition == "of":
                phrases.append((f"{head.lemma} of {child.form}/n", [child]))
    return [phrase for phrase in phrases if phrase[0] in shipped_lexicon()]


def relation_between(wanted: Meaning, found: Meaning) -> LexicalRelation | None:
    """The closest relation between a word of H and a word of T."""
    if wanted.number is not None and found.number is not None:
        if wanted.number != found.number:
            return LexicalRelation.OTHER_NUMBER
        return (
            LexicalRelation.SAME_WORD if wanted.word.form == found.word.form else LexicalRelation.SAME_NUMBER
        )
    if match := same_stem(wanted.word, found.word):
        return LexicalRelation(match.rule)
    if (wanted.acronym and wanted.acronym == found.initials) or (
        found.acronym and found.acronym == wanted.initials
    ):
        return LexicalRelation.ACRONYM
    if relation := _relation_of_entries(wanted.entries, found.entries):
        is_two_names = is_name(wanted.word) and is_name(found.word)
        return (
            None
            if is_two_names and relation in (LexicalRelation.HYPERNYM, LexicalRelation.HYPONYM)
            else relation
        )
    if _covers(wanted.word, found):
        return LexicalRelation.HYPERNYM
    return LexicalRelation.HYPONYM if _covers(found.word, wanted) else None


def _covers(general: Word, other: Meaning) -> bool:
    if general.form in INDEFINITE_THINGS:
        return other.word.word_class in ("NOUN", "PROPN", "PRON")
    if is_anybody(general):
        return other.is_person
    return other.number is not None and is_in_decade(other.word.form, general.form)


@lru_cache(maxsize=1 << 14)
def _own_entry(lemma: str, form: str, word_class: str) -> str:
    """A word's entry; under another word class if it has none under its own, since tags can be wrong."""
    lemma = SHORT_FORMS.get(form) or PLAIN_WORDS.get(lemma, lemma)
    if word_class not in _CLASSES:
        return f"{lemma}/x"
    if word_class == "ADJ" and is_a(f"{lemma}/n", "color/n"):
        return f"{lemma}/n"  # only as nouns are the shades under their colour
    entries = [f"{spelling}/{kind}" for kind in (_CLASSES[word_class], *"nva") for spelling in (lemma, form)]
    return next((entry for entry in entries if entry in shipped_lexicon()), entries[0])


def _relation_of_entries(wanted: tuple[str, ...], found: tuple[str, ...]) -> LexicalRelation | None:
    for one in wanted:
        for other in found:
            if relation := entry_relation(one, other):
                return relation
    return None


@lru_cache(maxsize=1 << 16)
def entry_relation(wanted: str, found: str) -> LexicalRelation | None:
    """The closest relation between two entries of the lexicon."""
    if wanted == found:
        return LexicalRelation.SYNONYM
    if (wanted in ADULTS and found in CHILDREN) or (found in ADULTS and wanted in CHILDREN):
        return None
    one, other = senses_of(wanted), senses_of(found)
    are_near = not (one.all.isdisjoint(other.near) and other.all.isdisjoint(one.near))
    if are_near and (relation := _relation_of_senses(one, other)):
        is_slang = (
            _is_slang(wanted, found) if relation is LexicalRelation.HYPONYM else _is_slang(found, wanted)
        )
        return None if is_slang else relation
    if found in one.derivations:
        return LexicalRelation.DERIVATION
    if found in FURTHER_HYPERNYMS and one.common & senses_of(FURTHER_HYPERNYMS[found]).kinds:
        return LexicalRelation.HYPERNYM
    if wanted in FURTHER_HYPERNYMS and other.common & senses_of(FURTHER_HYPERNYMS[wanted]).kinds:
        return LexicalRelation.HYPONYM
    # 'Huge' implies 'large', which excludes 'small'.
    if wanted.endswith("/a") and (one.opposites & other.parents or one.parents & other.opposites):
        return LexicalRelation.ANTONYM
    lemma, other_lemma = wanted[:-2], found[:-2]
    return (
        LexicalRelation.ANTONYM if lemma != other_lemma and other_lemma in _EXCLUSIVE.get(lemma, ()) else None
    )


def is_in_usual_sense(specific: Meaning, general: Meaning) -> bool:
    """Whether one word implies the other in a sense that it often has: to fire is seldom to burn."""
    related = [
        (one, other) for one in specific.entries for other in general.entries if entry_relation(other, one)
    ]
    return not related or any(_is_usual(*entries) for entries in related)


@lru_cache(maxsize=1 << 14)
def _is_usual(specific: str, general: str) -> bool:
    if specific == general or specific in FURTHER_HYPERNYMS:
        return True
    share, general_share = shipped_lexicon().shares_of_use(specific, general)
    if specific.endswith("/n"):  # 'coin' has one sense, and so shows which 'quarter' is meant
        return share >= _USUAL or general_share > _NEARLY_ALWAYS
    is_in_doubt = len(senses_of(specific).all) >= _MANY_SENSES and general_share < _NEARLY_ALWAYS
    return share >= (_MOSTLY if is_in_doubt else _USUAL)


def _is_slang(beast: str, human: str) -> bool:
    """'Pig' and 'cat' are words for people too."""
    return is_a(beast, "animal/n") and not is_a(beast, "hominid/n") and is_a(human, "person/n")


def _is_above(general: Senses, specific: Senses) -> bool:
    """The rarer a sense, the closer the other word has to be to it."""
    return bool(
        general.all & specific.kinds
        or general.common & specific.broader
        or general.first & specific.any_parents
    )


def _relation_of_senses(wanted: Senses, found: Senses) -> LexicalRelation | None:
    if wanted.common & found.opposites or wanted.opposites & found.common:
        return LexicalRelation.ANTONYM
    if wanted.common & found.common or wanted.first & found.all or wanted.all & found.first:
        return LexicalRelation.SYNONYM
    if _is_above(wanted, found):
        return LexicalRelation.HYPERNYM
    if _is_above(found, wanted):
        return LexicalRelation.HYPONYM
    if found.common & wanted.regions:
        return LexicalRelation.SUBREGION
    return LexicalRelation.REGION if wanted.common & found.regions else None


def degree_of(word: Word) -> str:
    """'more', 'most', 'less', 'least', 'as', or nothing."""
    for adverb in word.dependents("advmod"):
        if adverb.form in ("more", "most", "less", "least", "as"):
            return adverb.form
    return {"JJR": "more", "RBR": "more", "JJS": "most", "RBS": "most"}.get(word.token.xpos, "")
