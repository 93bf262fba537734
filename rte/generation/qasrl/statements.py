"""A question as a statement with a gap: 'What did someone sign?' becomes 'Someone signed ___.'"""

from dataclasses import dataclass

from parsers.english.function_words import (
    ARTICLES,
    NEGATIONS,
    PARTICLES,
    POSSESSIVES,
    PRONOUN_LEMMAS,
    VERBAL_PREPOSITIONS,
)
from parsers.english.inflection import inflect
from parsers.english.usage import IDIOMATIC_OBJECTS, PLACE_PREPOSITIONS, PLURAL_WORDS, PREPOSITIONS
from rte.generation.qasrl.annotations import AnnotatedSentence, Question
from rte.generation.qasrl.answers import AUXILIARIES, DETERMINERS, NounPhrase, noun_phrase

OBLIQUE_ROLES = ("place", "time", "prepositional object")

_PLURAL_AUXILIARIES = {"is": "are", "was": "were", "has": "have"}
_PLACEHOLDERS = ("someone", "something")
_NOUN_OPENERS = (ARTICLES | POSSESSIVES | {"'s"}) - {"her"}
#: How far behind its verb a question's preposition is looked for.
_PREPOSITION_REACH = 6


@dataclass(frozen=True, slots=True)
class Statement:
    """The words on both sides of the gap, and what truly fills it."""

    question: Question
    role: str
    answer: NounPhrase
    #: Nothing if the gap is the subject.
    before: tuple[str, ...]
    after: tuple[str, ...]
    #: The same words for a plural subject; None if they cannot be told.
    after_plural: tuple[str, ...] | None

    def filled(self, phrase: NounPhrase) -> list[str] | None:
        """None if the phrase's number or its capital is unclear, and matters in this place."""
        if self.before and phrase.has_unclear_capital:
            return None
        after: tuple[str, ...] | None = self.after
        if self.after_plural != self.after and phrase.is_plural is not False:
            after = self.after_plural if phrase.is_plural else None
        return (
            None if after is None else [*self.before, *phrase.in_case(subject=not self.before), *after, "."]
        )


def statement_of(sentence: AnnotatedSentence, question: Question) -> Statement | None:
    """None unless the question asks for a subject, an object or a preposition's object, in T's own words."""
    if _is_misspelt(question.verb, sentence.word(question.position)):
        return None
    is_denied = question.negated or NEGATIONS & set(
        sentence.lower(range(question.position - 2, question.position))
    )
    if is_denied or not (_is_full_verb(sentence, question) and _keeps_to_text(sentence, question)):
        return None
    # Of several answers the farther ones are mostly found by coreference, which is no parser's job.
    span = min(question.answers, key=lambda span: min(abs(end - question.position) for end in span))
    if _is_in_noun_phrase(sentence, question, span):
        return None
    if question.wh in ("where", "when"):
        return _adverbial_statement(sentence, question, span)
    if question.wh not in ("who", "what"):
        return None
    if not question.subject:
        return _subject_statement(sentence, question, span)
    if question.preposition in PREPOSITIONS and not question.second_object:
        return _prepositional_statement(sentence, question, span)
    return _object_statement(sentence, question, span)


def _subject_statement(sentence: AnnotatedSentence, question: Question, span: range) -> Statement | None:
    answer = noun_phrase(sentence, span)
    if answer is None or (question.preposition in PREPOSITIONS and not question.second_object):
        return None
    if answer.is_bare and span.start > question.position:  # 'a *charge* carrier', 'pay *attention*'
        return None
    is_agent = question.passive or "by" in sentence.lower(range(question.position, answer.span.start))
    if answer.span.start > question.position + 1 and not is_agent:  # found by inference
        return None
    rest = _words(question.object, question.preposition, question.second_object)
    singular, plural = _verb_group(question), _plural_verb_group(sentence, question)
    role = "passive subject" if question.passive else "subject"
    return Statement(question, role, answer, (), (*singular, *rest), plural and (*plural, *rest))


def _object_statement(sentence: AnnotatedSentence, question: Question, span: range) -> Statement | None:
    answer = noun_phrase(sentence, span)
    has_other_object = question.object or (
        question.second_object in _PLACEHOLDERS and not question.preposition
    )
    if answer is None or question.passive or has_other_object:
        return None
    if span.start > question.position and sentence.word(answer.span.start - 1) in PREPOSITIONS:
        return None
    after = _words(question.preposition, question.second_object)
    return Statement(question, "object", answer, (question.subject, *_verb_group(question)), after, after)


def _prepositional_statement(
    sentence: AnnotatedSentence, question: Question, span: range
) -> Statement | None:
    """'What did someone apologise for?' is answered with or without its 'for'."""
    answer = noun_phrase(sentence, span[sentence.word(span.start) == question.preposition :] or span)
    if answer is None or sentence.word(answer.span.start - 1) != question.preposition:
        return None
    before = _words(question.subject, *_verb_group(question), question.object, question.preposition)
    return Statement(question, "prepositional object", answer, before, (), ())


def _adverbial_statement(sentence: AnnotatedSentence, question: Question, span: range) -> Statement | None:
    """A place or time before its verb is mostly that of the whole sentence, so only later ones are taken."""
    preposition = sentence.word(span.start)
    if not question.subject or preposition not in PREPOSITIONS or span.start < question.position:
        return None
    between = range(question.position + 1, span.start)
    if len(between) > _PREPOSITION_REACH or not sentence.verbs.isdisjoint(between):
        return None  # it may well be true of another word
    answer = noun_phrase(sentence, span[1:] or span)
    if answer is None or question.preposition in PREPOSITIONS or question.second_object:
        return None
    before = _words(
        question.subject, *_verb_group(question), question.object, question.preposition, preposition
    )
    return Statement(question, "place" if question.wh == "where" else "time", answer, before, (), ())


def _is_full_verb(sentence: AnnotatedSentence, question: Question) -> bool:
    """'Someone had something' says nothing, and 'take place' or 'including' make no clause of their own."""
    position, following = question.position, sentence.word(question.position + 1)
    return not (
        sentence.word(position) in AUXILIARIES | {"doing", "done"} | VERBAL_PREPOSITIONS
        or (position > 0 and sentence.words[position].istitle() and sentence.word(position - 1).isalpha())
        or following in IDIOMATIC_OBJECTS
        or sentence.word(position - 1) in _NOUN_OPENERS
        or (question.object and _has_predicate(question))
        or (question.object and not question.subject and following in PREPOSITIONS - {"by"})
        or (following in PARTICLES - PREPOSITIONS and following not in question.preposition.split())
    )


def _is_misspelt(asked: str, written: str) -> bool:
    """The questions' verbs were inflected by a program, which made 'bornt' of 'born'."""
    return asked.startswith(written) and not asked.endswith((written, "s", "ed", "en", "ing", "wn"))


def _has_predicate(question: Question) -> bool:
    """'Something' does not stand for the adjective of 'remained flat' or 'was called offensive'."""
    return question.passive or question.verb.startswith(
        ("appear", "came", "come", "coming", "feel", "look", "put", "remain", "seem", "stay")
    )


def _keeps_to_text(sentence: AnnotatedSentence, question: Question) -> bool:
    """Whether the question's preposition or place is there in T, behind the verb."""
    following = sentence.lower(range(question.position + 1, question.position + 1 + _PREPOSITION_REACH))
    if question.second_object == "somewhere":
        return not question.preposition and not PLACE_PREPOSITIONS.isdisjoint(following[:1])
    is_clause = question.second_object in ("do", "doing")
    return not is_clause and set(question.preposition.split()) <= set(following)


def _is_in_noun_phrase(sentence: AnnotatedSentence, question: Question, span: range) -> bool:
    """The crowd also asked about words that are no verbs where they stand."""
    verb, form = question.position, sentence.word(question.position)
    before = sentence.word(verb - 1)
    if before in AUXILIARIES:
        return False
    if span.start == verb + 1:  # 'with *expanded* police'
        opens_phrase = sentence.word(span.start) in DETERMINERS or sentence.words[span.start].istitle()
        return form.endswith(("ed", "en", "ing")) and not opens_phrase
    if span.stop != verb:  # 'the third *leading* scorer'
        return form.endswith("ing") and sentence.word(verb - 2) in _NOUN_OPENERS and before.isalpha()
    if not sentence.words[verb - 1].islower() or before.endswith("s") or before in PLURAL_WORDS:
        return False
    if before in PRONOUN_LEMMAS or span.start - 1 in sentence.verbs:  # 'saw the cat *leave*'
        return False
    is_bare_stem = form != question.verb == inflect(form, "VBD")  # 'a foam *prop*'
    return is_bare_stem or (len(span) == 1 and form.endswith("ing"))  # 'problem *solving*'


def _verb_group(question: Question) -> tuple[str, ...]:
    """A statement needs no 'do': 'did sign' is 'signed'."""
    if question.aux in ("did", "does"):
        return (inflect(question.verb, "VBD" if question.aux == "did" else "VBZ"),)
    return _words(question.aux, question.helpers, question.verb)


def _plural_verb_group(sentence: AnnotatedSentence, question: Question) -> tuple[str, ...] | None:
    first, *rest = _verb_group(question)
    if rest or not first.endswith("s"):
        return (_PLURAL_AUXILIARIES.get(first, first), *rest)
    written = sentence.words[question.position].lower()
    return (written,) if inflect(written, "VBZ") == first else None


def _words(*slots: str) -> tuple[str, ...]:
    return tuple(" ".join(slots).split())
