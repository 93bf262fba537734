"""Matching rules for places that T's parse leaves empty.

Where a parser gave a verb another subject or object, it has decided against H. Where it gave none, it has
lost the thread, and the order of T's words may show which noun belongs there.
"""

from matching.alignment.support import Finding, MatchingRule, Needs, Question, repair_rule
from matching.repair.forgiving import PLAUSIBLE
from parsers.english.function_words import QUOTATION_MARKS, RELATIVE_PRONOUNS
from parsers.english.verb_classes import (
    CLAUSE_TAKING_VERBS,
    DITRANSITIVE_VERBS,
    INTRANSITIVE_VERBS,
    REPORTING_VERBS,
)
from parsers.graph import CommonGraph, Role, Word
from parsers.graph.words import is_finite, is_infinitive, is_nominal, is_tensed

#: How far from its verb a noun is looked for, in words.
MAX_DISTANCE = 30

_IN_NOUN_PHRASE = ("DET", "ADJ", "NOUN", "PROPN", "NUM", "PRON", "SYM")
_IN_VERB_GROUP = ("AUX", "ADV", "PART")
_INSIDE_PHRASE = ("compound", "flat", "nummod", "amod", "det", "appos", "nmod")


def _words_between(text: CommonGraph, first: Word, last: Word) -> list[Word] | None:
    """The words between two of one sentence, without quotation marks; None if they are not in this order."""
    if first.id[0] != last.id[0] or not 0 < last.position - first.position <= MAX_DISTANCE:
        return None
    return [word for word in text.words_between(first, last) if word.form not in QUOTATION_MARKS]


def _without_verb_group(words: list[Word]) -> list[Word]:
    end = len(words)
    while end and (words[end - 1].word_class in _IN_VERB_GROUP or words[end - 1].relation == "advmod"):
        end -= 1
    return words[:end]


def _is_verbal(word: Word) -> bool:
    """Whether the parser treats a word as a predicate, whatever its tag."""
    return word.word_class == "VERB" or bool(word.auxiliaries or word.particle) or word.has("obj")


def _lacks_subject(verb: Word) -> bool:
    """Whether a verb has no subject of its own, nor stands where it would share one."""
    subjects = [word for word in verb.dependents("nsubj", "csubj", "expl") if word.position < verb.position]
    if any(word.form not in RELATIVE_PRONOUNS or not word.is_content for word in subjects):
        return False
    if verb.lemma in REPORTING_VERBS and verb.has("obj", "iobj", "nsubj"):  # its speaker may follow it
        return False
    return verb.marker in ("", "that") and (verb.relation not in ("acl", "amod") or is_tensed(verb))


@repair_rule(
    "T's parse has the noun beside the verb, under a label that leaves its place empty.",
    Role.SUBJECT,
    Role.OBJECT,
    needs=Needs.LINK,
    strength=PLAUSIBLE,
)
def mislabelled_argument(question: Question) -> Finding:
    """In 'saw the market opening up' the market is the subject, though it be labelled as a compound."""
    verb, noun, role = question.head, question.dependent, question.claim.role
    if not verb or not noun or noun.parent is not verb or noun.preposition or not _is_verbal(verb):
        return None
    if noun.word_class in ("VERB", "ADV") or noun.relation == "conj" or noun.token.xpos == "PRP$":
        return None
    edge = question.any_edge()
    if noun.position < verb.position:
        return verb.passive == (role is Role.OBJECT) and _lacks_subject(verb) and edge
    has_subject = any(subject.position < verb.position for subject in verb.dependents("nsubj"))
    is_loose = noun.relation not in ("obl", "nsubj") or (
        noun.relation == "nsubj" and has_subject and not verb.expletive
    )
    return role is Role.OBJECT and is_loose and not verb.has("obj") and edge


@repair_rule(
    "T's verb lacks an object, and the noun stands just before its clause.",
    Role.OBJECT,
    Role.OBLIQUE,
    needs=Needs.BOTH_ENDS,
    strength=PLAUSIBLE,
)
def vacant_object(question: Question) -> Finding:
    """In 'the book she wrote' the book is the object, wherever the parser has put the clause."""
    verb, noun = question.head, question.dependent
    if not verb or not noun or not is_nominal(noun) or not _has_room(question, verb):
        return None
    top = verb
    while top.relation == "xcomp" and is_infinitive(top) and top.parent:
        top = top.parent
    between = _words_between(question.text, noun, top)
    if not between:
        return None
    pronoun = next((i for i, word in enumerate(between[:2]) if word.form in RELATIVE_PRONOUNS), None)
    subject = _without_verb_group(between if pronoun is None else between[pronoun + 1 :])
    if not _is_noun_phrase(subject) or (pronoun and between[0].word_class != "PUNCT"):
        return None
    if pronoun is not None:  # the parser may have had its reasons for choosing another noun
        return all(
            e.dependent.form in RELATIVE_PRONOUNS for e in question.text.outgoing(verb, question.claim.role)
        )
    if subject[0].word_class in ("DET", "PRON"):
        return True
    # 'the trust investors show' is also a compound, but then the verb would have its object
    return noun.word_class == "NOUN" and not verb.passive


def _has_room(question: Question, verb: Word) -> bool:
    if question.claim.role is Role.OBLIQUE:
        following = question.text.sentence_words[verb.id[0]][verb.position : verb.position + 1]
        return question.claim.marker in (verb.stranded, verb.particle, *(word.form for word in following))
    if not _is_verbal(verb) and not (verb.has("nsubj") and not verb.has("cop")):
        return False
    if verb.lemma in INTRANSITIVE_VERBS or (
        verb.passive and verb.auxiliaries and verb.lemma not in DITRANSITIVE_VERBS
    ):
        return False
    if verb.lemma in CLAUSE_TAKING_VERBS and (verb.has("ccomp", "xcomp") or verb.relation == "parataxis"):
        return False
    return not verb.stranded and all(word.position < verb.position for word in verb.dependents("obj"))


def _is_noun_phrase(words: list[Word]) -> bool:
    is_plain = all(word.word_class in _IN_NOUN_PHRASE or word.form in ("'s", "-", "and") for word in words)
    if any(word.form in RELATIVE_PRONOUNS for word in words):
        return False
    return bool(words) and is_plain and is_nominal(words[-1]) and words[0].form not in ("'s", "-", "and")


@repair_rule(
    "T's verb lacks a subject, and the noun is the nearest before it that lacks a verb.",
    Role.SUBJECT,
    Role.OBJECT,
    needs=Needs.BOTH_ENDS,
    strength=PLAUSIBLE,
)
def vacant_subject(question: Question) -> Finding:
    """In 'said prices of the goods they bought fell' it is prices that fell, whatever 'said' was given."""
    verb, noun = question.head, question.dependent
    if not verb or not noun or not _is_verbal(verb) or verb.passive != (question.claim.role is Role.OBJECT):
        return None
    if not _lacks_subject(verb) or not (
        is_finite(verb) or (verb.word_class == "VERB" and verb.form.endswith("ed"))
    ):
        return None
    if _is_coordinated(verb) and question.text.outgoing(verb, question.claim.role):
        return None
    between = _words_between(question.text, noun, verb)
    if between is None or not _is_free(noun, verb):
        return None
    return not any(_is_free(word, verb) for word in between)


def _is_coordinated(verb: Word) -> bool:
    return verb.relation == "conj" and bool(verb.conjunction)


def _is_free(noun: Word, verb: Word) -> bool:
    """Whether a noun before a verb is not taken up by a preposition, a larger phrase or a lower clause."""
    if not noun.is_content or not is_nominal(noun) or noun.preposition or noun.form in RELATIVE_PRONOUNS:
        return False
    head = noun.parent
    if head is None or head is verb:
        return True
    if noun.relation in _INSIDE_PHRASE or noun.relation in ("obl", "conj"):
        return False
    if noun.relation == "nsubj":
        return _is_coordinated(verb) or not noun.position < head.position < verb.position
    return not any(clause.relation == "acl" or is_infinitive(clause) for clause in (head, *head.ancestors()))


@repair_rule(
    "T's passive verb lacks an agent, and the phrase with 'by' follows it.",
    Role.SUBJECT,
    needs=Needs.BOTH_ENDS,
    strength=PLAUSIBLE,
)
def vacant_agent(question: Question) -> Finding:
    """In 'was sunk in a raid by the navy' the navy did the sinking, if the parser says it made the raid."""
    verb, noun = question.head, question.dependent
    if not verb or not noun or not verb.passive or noun.preposition != "by" or noun.relation != "nmod":
        return None
    between = _words_between(question.text, verb, noun)
    if between is None or question.text.outgoing(verb, Role.SUBJECT):
        return None
    return all(word.word_class != "VERB" for word in between)


#: In the order in which they are tried.
VACANCY_RULES: tuple[MatchingRule, ...] = (mislabelled_argument, vacant_object, vacant_subject, vacant_agent)
