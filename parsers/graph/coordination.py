"""What conjuncts share."""

from collections.abc import Iterator

from parsers.graph.draft import Draft, Stage, graph_rule
from parsers.graph.model import Edge, Role, Word


@graph_rule(Stage.SHARING, "conj")
def shared_head(draft: Draft, later: Word, first: Word) -> Iterator[Edge]:
    """'ate apples and pears' gives eat —object→ pear."""
    for edge in draft.incoming(first):
        if edge.role is not Role.CONJUNCT:
            yield Edge(edge.head, later, edge.role, later.preposition or edge.marker, (edge, later))
