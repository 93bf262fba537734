"""Wrong answers: other verbs' that cannot be this verb's too, and a passive's subject as its agent."""

import re
from dataclasses import replace
from typing import NamedTuple

from parsers.english.function_words import (
    COORDINATORS,
    DEMONSTRATIVES,
    PARTICLES,
    PLACEHOLDERS,
    RELATIVE_ADVERBS,
    SUBORDINATORS,
    WH_WORDS,
)
from parsers.english.inflection import verb_forms
from parsers.english.usage import PREPOSITIONS, SYMMETRIC_VERBS
from rte.generation.qasrl.annotations import AnnotatedSentence, Question
from rte.generation.qasrl.answers import AUXILIARIES, DETERMINERS, NounPhrase, noun_phrase
from rte.generation.qasrl.statements import OBLIQUE_ROLES, Statement

_STEM_LENGTH = 4
_MAY_HOLD_BOTH_WAYS = verb_forms(SYMMETRIC_VERBS | {"engage", "involve"})
_AFTER_A_PHRASE = AUXILIARIES.union(
    COORDINATORS, DETERMINERS, PARTICLES, PREPOSITIONS, RELATIVE_ADVERBS, SUBORDINATORS, WH_WORDS, ["also"]
)


class Argument(NamedTuple):
    """A noun phrase that answers a question about the verb at `position`."""

    position: int
    phrase: NounPhrase
    is_adverbial: bool
    is_agent: bool


def arguments_of(sentence: AnnotatedSentence) -> list[Argument]:
    """The people, things and places that can stand in another clause."""
    found = []
    for question in sentence.questions:
        for span in question.answers if question.wh in ("who", "what", "where", "how", "why") else ():
            phrase = noun_phrase(sentence, span[sentence.word(span.start) in PREPOSITIONS :] or span)
            if phrase and _stands_alone(phrase) and _is_whole(sentence, phrase):
                is_agent = question.wh == "who" and not (question.subject or question.passive)
                is_agent |= question.preposition.endswith("by")
                found.append(
                    Argument(question.position, phrase, question.wh not in ("who", "what"), is_agent)
                )
    return found


def _stands_alone(phrase: NounPhrase) -> bool:
    """Not 'it' or 'these paintings', which may be anything, nor what may be an adjective or a gerund."""
    is_anaphor = phrase.is_pronoun or phrase.words[0].lower() in DEMONSTRATIVES
    return not (
        is_anaphor or phrase.is_bare or phrase.words[0].endswith("ing") or phrase.words[-1].endswith("ing")
    )


def _is_whole(sentence: AnnotatedSentence, phrase: NounPhrase) -> bool:
    """Not the start of a compound, nor a title between commas, which has no article."""
    before, after = sentence.word(phrase.span.start - 1), sentence.word(phrase.span.stop)
    if before == after == "," and phrase.words[0] not in DETERMINERS:
        return False
    return (
        not after.isalpha()
        or after in _AFTER_A_PHRASE
        or after.endswith("ly")
        or phrase.span.stop in sentence.verbs
    )


def distractors(sentence: AnnotatedSentence, true: Statement, arguments: list[Argument]) -> list[NounPhrase]:
    """The likeliest misreading first: on the true answer's side of the verb, and near it."""
    verb = true.question.position
    if _is_repeated(sentence, verb):
        return []
    own = [question for question in sentence.questions if question.position == verb]
    is_lone_verb = true.role == "subject" and true.after[-1] not in PLACEHOLDERS
    phrases = {
        other.phrase.span.stop: other.phrase
        for other in arguments
        if other.position != verb
        # Where and how one event happens, the sentence's other events mostly happen too.
        and not (other.is_adverbial and true.role in OBLIQUE_ROLES)
        # And of anyone who does something, a lone verb such as 'finished' or 'came' may well be true.
        and not (other.is_agent and is_lone_verb)
        and not _may_corefer(other.phrase, true.answer)
        and not any(_may_answer(sentence, question, other) for question in own)
    }
    is_before = true.answer.span.start < verb
    return sorted(phrases.values(), key=lambda p: ((p.span.start < verb) != is_before, p.distance_to(verb)))


def reversal(sentence: AnnotatedSentence, true: Statement) -> Statement | None:
    """'The bill signed by Ann' does not say that the bill signed something, near as it is to the verb."""
    question, verb = true.question, true.question.verb
    is_regular = verb.endswith("ed") and verb == sentence.word(question.position)
    if true.role != "passive subject" or true.answer.span.start > question.position or not is_regular:
        return None
    if verb in _MAY_HOLD_BOTH_WAYS or _is_repeated(sentence, question.position):
        return None
    return replace(true, role="subject", after=(verb, "something"), after_plural=(verb, "something"))


def _is_repeated(sentence: AnnotatedSentence, verb: int) -> bool:
    """Then what is false of this verb may be true of its namesake."""
    return [_stem(sentence.word(position)) for position in sentence.verbs].count(
        _stem(sentence.word(verb))
    ) > 1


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
    return {_stem(word) for word in words if word[:1].isalnum()}


def _stem(word: str) -> str:
    return re.sub(r"(?<=..)(ing|e[ds]?|s)$", "", word)[:_STEM_LENGTH]
