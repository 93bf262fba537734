"""Subjects that are understood: control, raising, small clauses, participles and shared subjects."""

from collections.abc import Iterable, Iterator

from parsers.graph.draft import Draft, Stage, graph_rule
from parsers.graph.model import Edge, Role, Word


def _inherit(predicate: Word, controllers: Iterable[Edge]) -> Iterator[Edge]:
    for edge in controllers:
        yield Edge(predicate, edge.dependent, Role.SURFACE_SUBJECT, because=(edge, predicate))


@graph_rule(Stage.SUBJECTS, "xcomp")
def control(draft: Draft, predicate: Word, verb: Word) -> Iterator[Edge]:
    """'John tried to leave' and 'Mary told John to leave' give leave —subject→ John."""
    if not draft.subjects(predicate):
        objects = draft.outgoing(verb, Role.OBJECT, Role.RECIPIENT)
        yield from _inherit(predicate, objects or draft.subjects(verb))


@graph_rule(Stage.SUBJECTS, "conj")
def shared_subject(draft: Draft, later: Word, first: Word) -> Iterator[Edge]:
    """'John came and left' gives leave —subject→ John."""
    if not draft.subjects(later):
        yield from _inherit(later, draft.subjects(first))


@graph_rule(Stage.SUBJECTS, "acl")
def reduced_relative(draft: Draft, clause: Word, noun: Word) -> Iterator[Edge]:
    """'the man sitting there' gives sit —subject→ man, and 'the man arrested' arrest —object→ man."""
    if not clause.marker and not draft.subjects(clause):
        yield Edge(clause, noun, Role.SURFACE_SUBJECT, because=(clause,))
