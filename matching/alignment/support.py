"""What a matching rule is asked, and what it answers."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from parsers.graph import CommonGraph, Edge, Role, RuleKind, Word


@dataclass(slots=True)
class Question:
    """Whether T has a relation of H, given the words of T that stand for its ends (None where none does)."""

    claim: Edge
    head: Word | None
    dependent: Word | None
    text: CommonGraph
    hypothesis: CommonGraph
    #: T's edges from the one word to the other.
    edges: list[Edge]

    def edge(self, *roles: Role, markers: Sequence[str] | None = None) -> Edge | None:
        """T's edge from the head to the dependent that has one of these roles, and of these markers."""
        for edge in self.edges:
            if edge.role in roles and (markers is None or edge.marker in markers):
                return edge
        return None

    def reverse_edge(self, *roles: Role) -> Edge | None:
        """T's edge from the dependent to the head; with roles, one that has one of them."""
        edges = self.text.between(self.dependent, self.head) if self.head and self.dependent else []
        return next((edge for edge in edges if not roles or edge.role in roles), None)

    def any_edge(self) -> Edge | None:
        """An edge of T between the two words, in either direction."""
        return self.edges[0] if self.edges else self.reverse_edge()


#: The edge of T that answers a question, True if it needs none, or else something false.
Finding = Edge | bool | None
Finder = Callable[[Question], Finding]


@dataclass(slots=True, eq=False)
class MatchingRule:
    """One way in which T can support a relation of H."""

    name: str
    reason: str
    find: Finder
    #: The roles of H that it is for; none means all.
    roles: tuple[Role, ...] = ()
    #: 1 for a paraphrase; less for a rule that forgives a likely error of the parser.
    strength: float = 1.0
    kind: RuleKind = RuleKind.PARAPHRASE


@dataclass(frozen=True, slots=True)
class Support:
    """The rule that supports a relation of H, and the edge of T that it used, if any."""

    rule: MatchingRule
    edge: Edge | None


def matching_rule(
    reason: str, *roles: Role, strength: float = 1.0, kind: RuleKind = RuleKind.PARAPHRASE
) -> Callable[[Finder], MatchingRule]:
    """Make a function a rule under its own name, for the relations of H that have one of these roles."""
    return lambda find: MatchingRule(find.__name__, reason, find, roles, strength, kind)


def repair_rule(reason: str, *roles: Role, strength: float) -> Callable[[Finder], MatchingRule]:
    """The same for a rule that forgives a wrong parse."""
    return matching_rule(reason, *roles, strength=strength, kind=RuleKind.REPAIR)


def without_repairs(rules: Iterable[MatchingRule]) -> tuple[MatchingRule, ...]:
    """The rules that a strict matcher may use."""
    return tuple(rule for rule in rules if rule.kind is not RuleKind.REPAIR)


def support_for(question: Question, rules: Sequence[MatchingRule]) -> Support | None:
    """The answer of the first rule that has one."""
    role = question.claim.role
    for rule in rules:
        if (not rule.roles or role in rule.roles) and (found := rule.find(question)):
            return Support(rule, found if isinstance(found, Edge) else None)
    return None
