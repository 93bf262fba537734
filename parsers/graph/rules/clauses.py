"""Clauses whose shape hides their relations: quotations, topics, and those with 'be'."""

from collections.abc import Iterator

from parsers.english.noun_classes import CONTENT_NOUNS, SUMMARY_NOUNS
from parsers.english.verb_classes import REPORTING_VERBS
from parsers.graph.draft import Draft
from parsers.graph.gaps import find_gap_of
from parsers.graph.model import Edge, Role, Word
from parsers.graph.register import Stage, edge_rule, graph_rule
from parsers.graph.words import is_nominal


@graph_rule(Stage.CLAUSES, "parataxis")
def quotation(draft: Draft, verb: Word, quoted: Word) -> Iterator[Edge]:
    """'It rained, he said' gives say —complement→ rain."""
    is_reporting = verb.lemma in REPORTING_VERBS and verb.has("nsubj") and not verb.marker
    if is_reporting and not verb.has("ccomp", "xcomp", "obj") and (edge := draft.detach(verb)):
        yield Edge(verb, quoted, Role.COMPLEMENT, because=(edge,))


@graph_rule(Stage.CLAUSES, "dislocated", "nsubj", "obj", "obl", "dep")
def fronted_phrase(draft: Draft, phrase: Word, clause: Word) -> Iterator[Edge]:
    """'Beans I like' gives like —object→ bean, where the tree leaves open the phrase's role."""
    is_open = phrase.relation == "dislocated" or phrase.token.note("Gap") == "Open"
    if is_open and phrase.position < clause.position and is_nominal(phrase) and not phrase.preposition:
        has_subject = any(subject is not phrase for subject in clause.dependents("nsubj", "expl"))
        if has_subject and (gap := find_gap_of(phrase, clause)) and (edge := draft.detach(phrase)):
            yield gap.filled_by(phrase, edge)


@graph_rule(Stage.CLAUSES, "nsubj", "csubj")
def clause_as_predicate(draft: Draft, subject: Word, clause: Word) -> Iterator[Edge]:
    """'The trouble is that he left' gives trouble —subject→ leave, as 'That he left is the trouble' does."""
    if _is_outer_subject(subject, clause) and (edge := draft.detach(subject)):
        yield Edge(subject, clause, Role.SUBJECT, because=(edge,))


def _is_outer_subject(subject: Word, clause: Word) -> bool:
    copulas = [child for child in clause.children if child.lemma == "be" and not child.is_content]
    if not copulas or subject.position > (copula := copulas[0]).position:
        return False
    if any(copula.position < inner.position < clause.position for inner in clause.dependents("nsubj")):
        return True
    is_outer = subject.label.endswith(":outer") or clause.marker
    if clause.word_class != "VERB" or copula.relation != "cop" or not is_outer:
        return False
    return subject.lemma in SUMMARY_NOUNS or subject.lemma in CONTENT_NOUNS or subject.relation == "csubj"


@graph_rule(Stage.SHARED_DEPENDENTS, "csubj")
def pseudo_cleft(draft: Draft, clause: Word, focus: Word) -> Iterator[Edge]:
    """'What he feared was a flood' gives fear —object→ flood."""
    if is_nominal(focus) and focus.has("cop") and not focus.negated and not focus.preposition:
        for what in (word for word in clause.children if word.form == "what"):
            for edge in draft.incoming(what):
                yield Edge(edge.head, focus, edge.role, edge.marker, (edge, clause))


@edge_rule(Stage.SHARED_DEPENDENTS, Role.SURFACE_SUBJECT, heads={"be"})
def be_as_verb(draft: Draft, subject: Edge) -> Iterator[Edge]:
    """'There is a cat on the mat' gives cat —oblique:on→ mat: what follows 'be' is said of its subject."""
    verb, noun = subject.head, subject.dependent
    for edge in draft.outgoing(verb, Role.OBLIQUE, Role.OBJECT, Role.COMPLEMENT):
        other = edge.dependent
        if edge.role is Role.OBLIQUE:
            yield Edge(noun, other, Role.OBLIQUE, edge.marker, (subject, edge))
        elif edge.role is Role.OBJECT and is_nominal(other):  # 'the man he *was*'
            yield Edge(other, noun, Role.SUBJECT, because=(subject, edge))
        elif other.relation == "ccomp":
            yield Edge(noun, other, Role.SUBJECT, because=(subject, edge))
