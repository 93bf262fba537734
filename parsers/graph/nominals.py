"""Nouns that stand for one another: appositions and partitives."""

from collections.abc import Iterator

from parsers.graph.draft import Draft, Stage, graph_rule
from parsers.graph.model import Edge, Role, Word
from parsers.graph.vocabulary import PARTITIVES

_SHARED = (Role.SURFACE_SUBJECT, Role.SUBJECT, Role.OBJECT, Role.RECIPIENT, Role.OBLIQUE, Role.POSSESSOR)


def _in_place_of(draft: Draft, noun: Word, other: Word, arc: Word) -> Iterator[Edge]:
    for edge in draft.incoming(noun, *_SHARED):
        if edge.head.relation not in ("amod", "appos"):
            yield Edge(edge.head, other, edge.role, edge.marker, (edge, arc))


@graph_rule(Stage.SHARED_HEADS, "appos")
def apposition_shares_relations(draft: Draft, description: Word, noun: Word) -> Iterator[Edge]:
    """'Mary, a doctor, left' gives leave —subject→ doctor."""
    if draft.outgoing(description, Role.SUBJECT):
        own = draft.incoming(description, *_SHARED)
        yield from _in_place_of(draft, noun, description, description)
        for edge in own:
            if edge.head.relation == "acl":
                yield Edge(edge.head, noun, edge.role, edge.marker, (edge, description))


@graph_rule(Stage.SHARED_HEADS, "nmod")
def partitive(draft: Draft, whole: Word, part: Word) -> Iterator[Edge]:
    """'Some of the men left' and 'a number of men left' give leave —subject→ man."""
    if whole.preposition == "of" and (part.lemma in PARTITIVES or part.word_class == "NUM"):
        own = draft.incoming(whole, *_SHARED)
        yield from _in_place_of(draft, part, whole, whole)
        for edge in own:
            if edge.head.relation == "acl" and part.word_class == "NOUN":
                yield Edge(edge.head, part, edge.role, edge.marker, (edge, whole))
