"""Phrases at the front of their clause: questions, topics, and the subjects of 'easy to please'."""

from collections.abc import Iterator

from parsers.english.function_words import WH_WORDS
from parsers.english.noun_classes import TOUGH_PREDICATES
from parsers.english.verb_classes import NAMING_VERBS
from parsers.graph.draft import Draft, Stage, graph_rule
from parsers.graph.model import Edge, Role, RuleKind, Word
from parsers.graph.rules.gaps import fill_gaps, find_gap
from parsers.graph.words import is_infinitive, is_nominal, is_participle


def _is_questioned(word: Word) -> bool:
    """'what', 'which book', 'how many books'."""
    modifiers = word.dependents("det", "amod", "advmod", "nmod")
    return word.form in WH_WORDS or any(
        modifier.form in WH_WORDS or any(degree.form == "how" for degree in modifier.children)
        for modifier in modifiers
        if modifier.position < word.position
    )


@graph_rule(Stage.GAPS, "obj", "obl", "nsubj", "dislocated", "dep")
def fronted_phrase(draft: Draft, phrase: Word, clause: Word) -> Iterator[Edge]:
    """'What did he try to sell?' gives sell —object→ what, and 'Beans I like' like —object→ bean."""
    if phrase.position > clause.position or phrase.preposition or not phrase.is_content:
        return
    if not any(phrase.position < subject.position for subject in clause.dependents("nsubj")):
        return
    if phrase.relation != "obj" and not _is_questioned(phrase) and not _is_topic(phrase, clause):
        return
    edge = draft.arc_to(phrase)
    if not edge:
        return
    draft.remove(edge)
    gap = find_gap(draft, clause)
    if gap and (gap.head, gap.role) != (clause, edge.role):
        yield from fill_gaps(draft, clause, phrase, edge)
    else:
        draft.add(edge, edge.rule)


@graph_rule(Stage.GAPS, "acl", "ccomp", "xcomp", kind=RuleKind.REPAIR)
def passive_question(draft: Draft, participle: Word, head: Word) -> Iterator[Edge]:
    """'What is it used for?' gives use —oblique:for→ what, where the parser made 'what' the predicate."""
    phrase = head.parent if head.relation == "nsubj" else head
    if not phrase or not phrase.has("cop") or not _is_questioned(phrase) or not is_participle(participle):
        return
    if phrase.position < participle.position and (participle.stranded or participle.lemma in NAMING_VERBS):
        yield from fill_gaps(draft, participle, phrase, participle)


def _is_topic(phrase: Word, clause: Word) -> bool:
    if phrase.relation == "obl":  # bare, these are mostly times
        return bool(clause.stranded)
    if phrase.relation == "nsubj" and clause.dependents("nsubj")[-1].word_class not in ("PRON", "PROPN"):
        return False
    return is_nominal(phrase) and phrase.word_class != "PRON" and clause.word_class == "VERB"


@graph_rule(Stage.SUBJECTS, "xcomp", "ccomp", "advcl", "acl")
def tough_movement(draft: Draft, infinitive: Word, predicate: Word) -> Iterator[Edge]:
    """'The book is easy to read' and 'too long to read' give read —object→ book."""
    if is_tough(draft, infinitive, predicate):
        for subject in draft.subjects(predicate):
            yield from fill_gaps(draft, infinitive, subject.dependent, subject, infinitive)


def is_tough(draft: Draft, infinitive: Word, predicate: Word) -> bool:
    """Whether a predicate's subject is anything but the subject of its infinitive."""
    if predicate.lemma == "worth" or predicate.lemma in TOUGH_PREDICATES:
        return (is_infinitive(infinitive) or predicate.lemma == "worth") and not infinitive.passive
    if predicate.word_class != "ADJ" or not is_infinitive(infinitive):
        return False
    if all(degree.form not in ("too", "enough") for degree in predicate.children):
        return False
    is_person = any(e.dependent.lemma in ("i", "you", "he", "she", "we") for e in draft.subjects(predicate))
    gap = find_gap(draft, infinitive)
    is_filled = any(edge.rule == "tough_movement" for edge in draft.outgoing(infinitive))
    return is_filled or (gap is not None and gap.role is not Role.RECIPIENT and not is_person)
