"""An alignment in the form that people read."""

from matching.alignment.search import Alignment
from matching.alignment.support import MatchingRule
from matching.alignment.words import WordMatch, is_placeholder
from matching.verdict import Evidence, Relation
from parsers.graph import Edge, RuleKind, Word


def relation_of(edge: Edge) -> Relation:
    """An edge, with its words and the parser's arcs behind it."""
    words = (edge.head.id, edge.dependent.id)
    head, dependent = edge.head.token.form, edge.dependent.token.form
    return Relation(head, edge.label, dependent, words, edge.arcs, " + ".join(edge.rules))


def mention_of(word: Word) -> Relation:
    """A word alone."""
    return Relation(word.token.form, "", "", (word.id,))


def edge_evidence(alignment: Alignment, claim: Edge) -> Evidence:
    """What supports an edge of H, or else what T has in its place."""
    if support := alignment.supports[claim]:
        found = relation_of(support.edge) if support.edge else None
        rule = support.rule
        return Evidence(
            relation_of(claim), True, found, rule.name, rule.reason, rests_on_repair(alignment, claim)
        )
    for word in (claim.head, claim.dependent):
        if word not in alignment.counterparts and not is_placeholder(word):
            return Evidence(relation_of(claim), False, None, None, f"T has no word for '{word.token.form}'.")
    if rival := _rival(alignment, claim):
        found = relation_of(rival)
        return Evidence(relation_of(claim), False, found, None, f"T has {found} instead.")
    return Evidence(relation_of(claim), False, None, None, "T has no such relation.")


def rests_on_repair(alignment: Alignment, claim: Edge) -> bool:
    """Whether a repair made an edge of H, the edge of T that supports it, or the match of the two."""
    support = alignment.supports[claim]
    ends = (alignment.matches.get(claim.head), alignment.matches.get(claim.dependent))
    steps = (claim, *ends, *((support.rule, support.edge) if support else ()))
    return RuleKind.REPAIR in [step.kind for step in steps if step]


def word_evidence(alignment: Alignment, word: Word) -> Evidence:
    """Whether T has a word of H."""
    if counterpart := alignment.counterparts.get(word):
        match = alignment.matches[word]
        return Evidence(
            mention_of(word),
            True,
            mention_of(counterpart),
            match.rule,
            "T has the word.",
            match.kind is RuleKind.REPAIR,
        )
    return Evidence(mention_of(word), False, None, None, f"T has no word for '{word.token.form}'.")


def evidence_of(alignment: Alignment) -> list[Evidence]:
    """One item for each edge of H, and one for each of its words that has no edge."""
    graph = alignment.hypothesis
    return [edge_evidence(alignment, edge) for edge in graph.relations] + [
        word_evidence(alignment, word) for word in graph.words if graph.is_isolated(word)
    ]


def supported_items(alignment: Alignment) -> list[bool]:
    """For each item of `evidence_of`, whether it is supported, without the work of saying why."""
    graph = alignment.hypothesis
    return [support is not None for support in alignment.supports.values()] + [
        word in alignment.counterparts for word in graph.words if graph.is_isolated(word)
    ]


def has_repair(alignment: Alignment) -> bool:
    """Whether a repair has any part in an alignment."""
    steps: list[Edge | WordMatch | MatchingRule] = [*alignment.supports, *alignment.matches.values()]
    for support in filter(None, alignment.supports.values()):
        steps += (support.rule, support.edge) if support.edge else (support.rule,)
    return RuleKind.REPAIR in [step.kind for step in steps]


def _rival(alignment: Alignment, claim: Edge) -> Edge | None:
    """The edge of T that joins the same words, fills the same slot, or holds the dependent elsewhere."""
    text = alignment.text
    head, dependent = alignment.counterparts.get(claim.head), alignment.counterparts.get(claim.dependent)
    rivals = text.between(head, dependent) + text.between(dependent, head) if head and dependent else []
    if head:
        rivals += [edge for edge in text.outgoing(head, claim.role) if edge.marker == claim.marker]
    if dependent and not is_placeholder(claim.dependent):
        rivals += text.incoming(dependent)
    return rivals[0] if rivals else None
