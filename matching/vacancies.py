"""Matching rules for places that T's parse leaves empty.

Where a parser gave a verb another subject or object, it has decided against H. Where it gave none, it has
lost the thread, and the order of T's words may show which noun belongs there.
"""

from matching.forgiving import PLAUSIBLE
from matching.support import Finding, Question, matching_rule
from parsers.graph import CommonGraph, Role, Word
from parsers.graph.vocabulary import INTRANSITIVE_VERBS, RELATIVE_PRONOUNS
from parsers.graph.words import is_nominal

_IN_NOUN_PHRASE = ("DET", "ADJ", "NOUN", "PROPN", "NUM", "PRON", "SYM")
_IN_VERB_GROUP = ("AUX", "ADV", "PART")
_MAX_DISTANCE = 15


def _words_between(text: CommonGraph, first: Word, last: Word) -> list[Word] | None:
    """The words between two of one sentence, without quotation marks; None if they are not in this order."""
    if first.id[0] != last.id[0] or not 0 < last.position - first.position <= _MAX_DISTANCE:
        return None
    words = text.sentence_words[first.id[0]][first.position : last.position - 1]
    return [word for word in words if word.form not in ('"', "``", "''")]


def _is_vacant(text: CommonGraph, verb: Word, role: Role) -> bool:
    return all(edge.dependent.form in RELATIVE_PRONOUNS for edge in text.outgoing(verb, role))


def _without_verb_group(words: list[Word]) -> list[Word]:
    end = len(words)
    while end and words[end - 1].word_class in _IN_VERB_GROUP:
        end -= 1
    return words[:end]


def _without_relative_pronoun(words: list[Word]) -> list[Word]:
    start = 1 if words and words[0].form in (",", "--") else 0
    return words[start + 1 :] if len(words) > start and words[start].form in RELATIVE_PRONOUNS else words


def _is_noun_phrase(words: list[Word]) -> bool:
    is_plain = all(word.word_class in _IN_NOUN_PHRASE or word.form in ("'s", "-") for word in words)
    return bool(words) and is_plain and is_nominal(words[-1])


def _top_of_chain(verb: Word) -> Word:
    """'wants' in 'wants to try to sell'."""
    while verb.relation == "xcomp" and verb.parent and verb.parent.position < verb.position:
        verb = verb.parent
    return verb


@matching_rule(
    "T's verb lacks an object, and the noun stands just before its clause.", Role.OBJECT, strength=PLAUSIBLE
)
def vacant_object(question: Question) -> Finding:
    """In 'the book she wrote' the book is the object, wherever the parser has put the clause."""
    verb, noun, text = question.head, question.dependent, question.text
    if (
        not verb
        or not noun
        or verb.word_class != "VERB"
        or not is_nominal(noun)
        or verb.has("obj", "ccomp", "xcomp")
    ):
        return None
    if verb.lemma in INTRANSITIVE_VERBS or (verb.passive and verb.auxiliaries):
        return None
    if not verb.passive and not _is_vacant(text, verb, Role.OBJECT):
        return None
    between = _words_between(text, noun, _top_of_chain(verb))
    if not between:
        return None
    subject = _without_verb_group(_without_relative_pronoun(between))
    if not _is_noun_phrase(subject):
        return None
    opens_anew = subject[0] is not between[0] or subject[0].word_class in ("DET", "PRON")
    return opens_anew or (noun.relation not in ("compound", "flat") and not verb.passive)


@matching_rule(
    "T's verb lacks a subject, and the noun stands just before it.",
    Role.SUBJECT,
    Role.OBJECT,
    strength=PLAUSIBLE,
)
def vacant_subject(question: Question) -> Finding:
    """In 'the men who left' the men are the subject, wherever the parser has put the clause."""
    verb, noun, text = question.head, question.dependent, question.text
    if not verb or not noun or not is_nominal(noun) or not (verb.word_class == "VERB" or verb.auxiliaries):
        return None
    role = question.claim.role
    if (
        verb.passive != (role is Role.OBJECT)
        or not _is_vacant(text, verb, role)
        or verb.marker not in ("", "that")
    ):
        return None
    between = _words_between(text, noun, verb)
    return between is not None and not _without_verb_group(_without_relative_pronoun(between))


VACANCY_RULES = (vacant_object, vacant_subject)
