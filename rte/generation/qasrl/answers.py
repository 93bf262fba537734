"""The noun phrases in the crowd's answers, told by closed word classes alone."""

from dataclasses import dataclass

from parsers.english import word_set
from parsers.english.function_words import (
    ARTICLES,
    BE,
    DEMONSTRATIVES,
    DO,
    HAVE,
    MODALS,
    NEGATIVE_WORDS,
    OBJECT_FORMS,
    PARTICLES,
    PERSONAL_PRONOUNS,
    POSSESSIVES,
    REFLEXIVES,
    RELATIVE_ADVERBS,
    RELATIVE_PRONOUNS,
    SUBORDINATORS,
    WH_WORDS,
)
from parsers.english.noun_classes import PARTITIVES
from parsers.english.usage import INVARIANT_NOUNS, PLURAL_WORDS, PREPOSITIONS
from rte.generation.qasrl.annotations import AnnotatedSentence

#: Without 's, which is mostly a possessive, and the treebanks' misspellings.
AUXILIARIES = (MODALS | BE | HAVE | DO) - {"'s", "ai", "art"}
_PLURAL_QUANTIFIERS = word_set("many most several some two three")
DETERMINERS = ARTICLES | POSSESSIVES | DEMONSTRATIVES | _PLURAL_QUANTIFIERS
_SUBJECT_FORMS = {form: subject for subject, form in OBJECT_FORMS.items()}
#: With these a phrase is a clause, a denial or no description of anything.
_NOT_IN_A_PHRASE = word_set(
    "any anyone anything both but either here only or other others so such then there"
).union(AUXILIARIES, NEGATIVE_WORDS, REFLEXIVES, RELATIVE_ADVERBS, SUBORDINATORS, WH_WORDS)
_MAX_WORDS = 7


@dataclass(frozen=True, slots=True)
class NounPhrase:
    span: range
    #: As they are written within a sentence.
    words: tuple[str, ...]

    @property
    def is_pronoun(self) -> bool:
        return len(self.words) == 1 and self.words[0].lower() in (*PERSONAL_PRONOUNS, *_SUBJECT_FORMS)

    @property
    def is_name(self) -> bool:
        return self.words[-1][0].isupper()

    @property
    def has_unclear_capital(self) -> bool:
        """A sentence's first word has one, whether it is a name or not."""
        is_full_name = len(self.words) > 1 and self.words[1][0].isupper()
        return self.span.start == 0 and self.words[0].istitle() and not (is_full_name or self.is_pronoun)

    @property
    def is_bare(self) -> bool:
        """A lone singular, as in 'make *way*' or 'become *popular*', may be no noun phrase elsewhere."""
        is_determined = len(self.words) > 1 and self.words[0] in DETERMINERS
        return not (is_determined or self.is_name or (self.is_plural and self.words[0] not in DETERMINERS))

    @property
    def is_plural(self) -> bool | None:
        """None where the spelling does not tell, as in 'Williams' or 'a number of people'."""
        lower = [word.lower() for word in self.in_case(subject=True)]
        end = next((index for index, word in enumerate(lower) if word in PREPOSITIONS), len(lower))
        head = lower[end - 1]
        if "and" in lower or head in PARTITIVES | INVARIANT_NOUNS | {"i"} or not head[-1].isalpha():
            return None
        if head in PLURAL_WORDS:
            return True
        if not head.endswith("s") or head.endswith("ss"):
            return False if lower[0] not in _PLURAL_QUANTIFIERS else None
        is_plain = self.words[end - 1].islower() and not head.endswith(("us", "is", "ics"))
        return True if is_plain and lower[0] not in ("a", "an", "this") else None

    def in_case(self, subject: bool) -> tuple[str, ...]:
        if not self.is_pronoun:
            return self.words
        form = self.words[0].lower()
        form = (_SUBJECT_FORMS if subject else OBJECT_FORMS).get(form, form)
        return ("I" if form == "i" else form,)

    def distance_to(self, position: int) -> int:
        """The number of words between."""
        return max(self.span.start - position - 1, position - self.span.stop)


def noun_phrase(sentence: AnnotatedSentence, answer: range) -> NounPhrase | None:
    """An answer without its relative clause or aside; None unless it is then a short, plain noun phrase."""
    start = answer.start - (sentence.word(answer.start - 1) in ARTICLES)
    if (stop := _end_of_phrase(sentence, answer)) is None:
        return None
    while stop < len(sentence.words) and sentence.words[stop].istitle() and len(sentence.words[stop]) > 1:
        if not sentence.words[stop - 1].istitle():
            return None
        stop += 1  # a title's name: 'President *Widodo*'
    span = range(start, stop)
    lower = sentence.lower(span)
    if len(span) > _MAX_WORDS or not sentence.verbs.isdisjoint(span) or not _is_plain(lower):
        return None
    first, *rest = sentence.words[span.start : span.stop]
    return NounPhrase(span, (lower[0] if first.istitle() and lower[0] in DETERMINERS else first, *rest))


def _end_of_phrase(sentence: AnnotatedSentence, answer: range) -> int | None:
    """Before a relative clause or an aside; in a long answer, before its first phrase not with 'of'."""
    stop = next((position for position in answer[1:] if _opens_aside(sentence, position)), answer.stop)
    if any(sentence.word(i) == "," and sentence.word(i + 1) in AUXILIARIES for i in range(stop, answer.stop)):
        return None  # 'the town, which is old, is growing' is a clause
    kept = range(answer.start, stop)
    if len(kept) <= _MAX_WORDS:
        return stop
    if not (sentence.verbs.isdisjoint(kept) and AUXILIARIES.isdisjoint(sentence.lower(kept))):
        return None
    return next(
        (i for i in kept[2:] if sentence.word(i) in (PREPOSITIONS | {"("}) - {"of", "than", "as"}), None
    )


def _is_plain(words: list[str]) -> bool:
    loose_ends = PREPOSITIONS | PARTICLES | {"and", "'s"}
    return (
        all(word[:1].isalnum() or word == "'s" for word in words)
        and _NOT_IN_A_PHRASE.isdisjoint(words)
        and not (words[0] in loose_ends or (words[0].endswith("ly") and len(words) == 2))
        and words[-1] not in loose_ends | (DETERMINERS - {"this", "her"})
        and (len(words) == 1 or PERSONAL_PRONOUNS.isdisjoint(words))
    )


def _opens_aside(sentence: AnnotatedSentence, position: int) -> bool:
    word, following = sentence.word(position), sentence.word(position + 1)
    if word == ",":
        return following in RELATIVE_PRONOUNS | {"including", "such", "a", "an", "the", "where"}
    return word in ("who", "whom", "whose", "which") or (word == "that" and position + 1 in sentence.verbs)
