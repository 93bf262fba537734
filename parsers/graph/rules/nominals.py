"""Nouns that stand for one another: appositions, partitives and examples."""

from collections.abc import Iterator

from parsers.english.noun_classes import PARTITIVES
from parsers.graph.draft import Draft
from parsers.graph.model import Edge, Role, Word
from parsers.graph.register import Stage, edge_rule
from parsers.graph.words import is_nominal

_SHARED = (Role.SURFACE_SUBJECT, Role.SUBJECT, Role.OBJECT, Role.RECIPIENT, Role.OBLIQUE, Role.POSSESSOR)


def _in_place_of(draft: Draft, noun: Word, other: Word, link: Edge) -> Iterator[Edge]:
    for edge in draft.incoming(noun, *_SHARED):
        is_premodifier = edge.head.relation == "amod" and edge.head.position < noun.position
        if not is_premodifier and edge.head.relation != "appos":
            yield Edge(edge.head, other, edge.role, edge.marker, (edge, link))


def _described_like(draft: Draft, noun: Word, other: Word, link: Edge) -> Iterator[Edge]:
    """What the noun's own clauses say of it, said of the other."""
    for edge in draft.incoming(noun, *_SHARED):
        if edge.head.is_within(noun) and edge.head.relation not in ("amod", "appos", "nmod"):
            yield Edge(edge.head, other, edge.role, edge.marker, (edge, link))


@edge_rule(Stage.SHARED_HEADS, Role.SUBJECT, is_guess=True)
def apposition_shares_relations(draft: Draft, link: Edge) -> Iterator[Edge]:
    """'Mary, a doctor, left' gives leave —subject→ doctor."""
    description, noun = link.head, link.dependent
    if link.rule == "apposition" and not description.negated and not noun.negated:
        yield from _in_place_of(draft, noun, description, link)
        yield from _described_like(draft, description, noun, link)


@edge_rule(Stage.SHARED_HEADS, Role.OBLIQUE, markers=("of", "out of", "in"), is_guess=True)
def partitive(draft: Draft, phrase: Edge) -> Iterator[Edge]:
    """'Some of the men left' and 'a number of men left' give leave —subject→ man."""
    part, whole = phrase.head, phrase.dependent
    if phrase.marker == "in" and not (part.word_class == "NUM" and whole.has("nummod")):  # 'two in three men'
        return
    if part.lemma in PARTITIVES or part.form in PARTITIVES or part.word_class == "NUM":
        yield from _in_place_of(draft, part, whole, phrase)
        if part.word_class == "NOUN":
            yield from _described_like(draft, whole, part, phrase)


@edge_rule(Stage.SHARED_HEADS, Role.OBLIQUE, markers=("such as", "including"), is_guess=True)
def example(draft: Draft, phrase: Edge) -> Iterator[Edge]:
    """'Birds such as owls hunt' and 'Birds, including owls, hunt' give hunt —subject→ owl."""
    if is_nominal(phrase.head):
        yield from _in_place_of(draft, phrase.head, phrase.dependent, phrase)
