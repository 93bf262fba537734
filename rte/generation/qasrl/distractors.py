"""Answers to other verbs' questions that cannot be answers to this verb's too."""

from typing import NamedTuple

from parsers.english.usage import PREPOSITIONS
from rte.generation.qasrl.annotations import AnnotatedSentence, Question
from rte.generation.qasrl.answers import DETERMINERS, NounPhrase, noun_phrase
from rte.generation.qasrl.statements import OBLIQUE_ROLES, Statement

_STEM_LENGTH = 4


class Argument(NamedTuple):
    """A noun phrase that answers a question about the verb at `position`."""

    position: int
    phrase: NounPhrase
    is_place: bool


def arguments_of(sentence: AnnotatedSentence) -> list[Argument]:
    """The people, things and places that can stand in another clause."""
    found = []
    for question in sentence.questions:
        for span in question.answers if question.wh in ("who", "what", "where") else ():
            phrase = noun_phrase(sentence, span[sentence.word(span.start) in PREPOSITIONS :] or span)
            if phrase and not (phrase.is_pronoun or phrase.is_bare) and sentence.word(span.start) != "to":
                found.append(Argument(question.position, phrase, question.wh == "where"))
    return found


def distractors(sentence: AnnotatedSentence, true: Statement, arguments: list[Argument]) -> list[NounPhrase]:
    """The likeliest misreading first: on the true answer's side of the verb, and near it."""
    verb = true.question.position
    stem = sentence.word(verb)[:_STEM_LENGTH]
    if sum(sentence.word(position).startswith(stem) for position in sentence.verbs) > 1:
        return []
    own = [question for question in sentence.questions if question.position == verb]
    phrases = {
        other.phrase.span.stop: other.phrase
        for other in arguments
        if other.position != verb
        # Where one event happens, the sentence's other events mostly happen too.
        and not (other.is_place and true.role in OBLIQUE_ROLES)
        and not _may_corefer(other.phrase, true.answer)
        and not any(_may_answer(sentence, question, other) for question in own)
    }
    is_before = true.answer.span.start < verb
    return sorted(phrases.values(), key=lambda p: ((p.span.start < verb) != is_before, p.distance_to(verb)))


def _may_corefer(one: NounPhrase, other: NounPhrase) -> bool:
    """'*Ann* said that *she* left', or '*Acme* said that *the firm* grew'."""
    first, second = sorted((one, other), key=lambda phrase: phrase.span.start)
    is_short_definite = second.words[0] in ("the", "this", "these") and len(second.words) == 2
    return second.is_pronoun or (is_short_definite and first.is_name and not second.is_name)


def _may_answer(sentence: AnnotatedSentence, question: Question, other: Argument) -> bool:
    """Whether another verb's answer shares a word with one of this question's, or is apposed to one."""
    phrase = other.phrase.span
    for answer in question.answers:
        core = noun_phrase(sentence, answer)
        if core is None and other.position in answer:  # a clause, whose nouns are not this verb's
            continue
        span = core.span if core else answer
        between = range(min(span.stop, phrase.stop), max(span.start, phrase.start))
        is_apposed = len(between) <= 1 and sentence.verbs.isdisjoint(between)
        if is_apposed or _stems(sentence, span) & _stems(sentence, phrase):
            return True
    return False


def _stems(sentence: AnnotatedSentence, span: range) -> set[str]:
    words = set(sentence.lower(span)) - DETERMINERS - PREPOSITIONS
    return {word[:_STEM_LENGTH] for word in words if word[:1].isalnum()}
