"""Relative clauses: the noun takes the place of the pronoun or the gap."""

from collections.abc import Iterator

from parsers.graph.draft import Draft, Stage, graph_rule
from parsers.graph.model import Edge, Role, Word

RELATIVE_PRONOUNS = frozenset(["that", "which", "who", "whom"])


@graph_rule(Stage.GAPS, "acl")
def relative_clause(draft: Draft, clause: Word, noun: Word) -> Iterator[Edge]:
    """'the man who left' gives leave —subject→ man, and 'the man I met' meet —object→ man."""
    for edge in draft.outgoing(clause):
        if edge.dependent.form in RELATIVE_PRONOUNS:
            edge.dependent.is_content = False
            yield Edge(clause, noun, edge.role, edge.marker, (edge, clause))
            return
    if clause.label == "acl:relcl" and not clause.has("obj"):
        yield Edge(clause, noun, Role.OBJECT, because=(clause,))
