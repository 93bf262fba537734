"""The relations that single arcs give."""

from collections.abc import Iterator

from parsers.graph.draft import Draft, Stage, graph_rule
from parsers.graph.model import Edge, Role, Word

ROLE_OF_RELATION = {
    "nsubj": Role.SURFACE_SUBJECT,
    "csubj": Role.SURFACE_SUBJECT,
    "obj": Role.OBJECT,
    "iobj": Role.RECIPIENT,
    "ccomp": Role.COMPLEMENT,
    "xcomp": Role.COMPLEMENT,
    "advmod": Role.MODIFIER,
    "compound": Role.COMPOUND,
    "flat": Role.COMPOUND,
    "nummod": Role.NUMBER,
} | dict.fromkeys(
    ["dep", "discourse", "dislocated", "list", "orphan", "parataxis", "reparandum", "vocative"], Role.LINK
)


@graph_rule(Stage.ARCS, *ROLE_OF_RELATION)
def arc(draft: Draft, word: Word, head: Word) -> Iterator[Edge]:
    """'kissed Mary' gives kiss —object→ Mary, and so for every label that has a role of its own."""
    yield Edge(head, word, ROLE_OF_RELATION[word.relation], because=(word,))


@graph_rule(Stage.ARCS, "obl", "nmod")
def preposition(draft: Draft, noun: Word, head: Word) -> Iterator[Edge]:
    """'sat on the mat' gives sit —oblique:on→ mat."""
    if noun.label != "nmod:poss":
        yield Edge(head, noun, Role.OBLIQUE, noun.preposition, (noun,))


@graph_rule(Stage.ARCS, "nmod")
def possessive(draft: Draft, owner: Word, noun: Word) -> Iterator[Edge]:
    """'Mary's dog' gives dog —possessor→ Mary."""
    if owner.label == "nmod:poss":
        yield Edge(noun, owner, Role.POSSESSOR, because=(owner,))


@graph_rule(Stage.ARCS, "amod")
def attributive_adjective(draft: Draft, adjective: Word, noun: Word) -> Iterator[Edge]:
    """'a red car' gives red —subject→ car, as 'the car is red' does."""
    yield Edge(adjective, noun, Role.SURFACE_SUBJECT, because=(adjective,))


@graph_rule(Stage.ARCS, "appos")
def apposition(draft: Draft, description: Word, noun: Word) -> Iterator[Edge]:
    """'Mary, a doctor' gives doctor —subject→ Mary, as 'Mary is a doctor' does."""
    yield Edge(description, noun, Role.SUBJECT, because=(description,))


@graph_rule(Stage.ARCS, "advcl")
def adverbial_clause(draft: Draft, clause: Word, head: Word) -> Iterator[Edge]:
    """'left because it rained' gives leave —circumstance:because→ rain."""
    yield Edge(head, clause, Role.CIRCUMSTANCE, clause.marker, (clause,))


@graph_rule(Stage.ARCS, "acl")
def noun_clause(draft: Draft, clause: Word, noun: Word) -> Iterator[Edge]:
    """'the man who left' and 'the fact that he left' give man, or fact, —description→ leave."""
    yield Edge(noun, clause, Role.DESCRIPTION, because=(clause,))


@graph_rule(Stage.ARCS, "conj")
def conjunct(draft: Draft, later: Word, first: Word) -> Iterator[Edge]:
    """'tea or coffee' gives tea —conjunct:or→ coffee."""
    yield Edge(first, later, Role.CONJUNCT, later.conjunction, (later,))
