"""What a matching rule is asked, and what it answers."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from enum import IntFlag
from functools import lru_cache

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


class Needs(IntFlag):
    """What T must have for a rule to be asked at all."""

    NOTHING = 0
    #: A word for that end of H's relation.
    HEAD = 1
    DEPENDENT = 2
    BOTH_ENDS = 3
    #: Both, and an edge between them in either direction.
    LINK = 7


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
    needs: Needs = Needs.NOTHING


@dataclass(slots=True)
class Support:
    """The rule that supports a relation of H, and the edge of T that it used, if any."""

    rule: MatchingRule
    edge: Edge | None


def matching_rule(
    reason: str,
    *roles: Role,
    needs: Needs = Needs.NOTHING,
    strength: float = 1.0,
    kind: RuleKind = RuleKind.PARAPHRASE,
) -> Callable[[Finder], MatchingRule]:
    """Make a function a rule under its own name, for the relations of H that have one of these roles."""
    return lambda find: MatchingRule(find.__name__, reason, find, roles, strength, kind, needs)


def repair_rule(
    reason: str, *roles: Role, needs: Needs = Needs.NOTHING, strength: float
) -> Callable[[Finder], MatchingRule]:
    """The same for a rule that forgives a wrong parse."""
    return matching_rule(reason, *roles, needs=needs, strength=strength, kind=RuleKind.REPAIR)


def without_repairs(rules: Iterable[MatchingRule]) -> tuple[MatchingRule, ...]:
    """The rules that a strict matcher may use."""
    return tuple(rule for rule in rules if rule.kind is not RuleKind.REPAIR)


class RuleIndex(dict[tuple[Role, int], list[MatchingRule]]):
    """Some rules, by the role of H's relation and by which `Needs` T meets. Most questions have few."""

    def __init__(self, rules: Sequence[MatchingRule]) -> None:
        self._rules = rules

    def __missing__(self, key: tuple[Role, int]) -> list[MatchingRule]:
        role, met = key
        self[key] = [r for r in self._rules if r.needs in Needs(met) and (not r.roles or role in r.roles)]
        return self[key]

    def support_for(self, question: Question) -> Support | None:
        """The answer of the first rule that has one."""
        head, dependent = question.head, question.dependent
        is_linked = bool(question.edges or (head and dependent and question.text.are_linked(head, dependent)))
        for rule in self[
            question.claim.role, (head is not None) + 2 * (dependent is not None) + 4 * is_linked
        ]:
            if found := rule.find(question):
                return Support(rule, found if isinstance(found, Edge) else None)
        return None


index_of = lru_cache(maxsize=64)(RuleIndex)


def support_for(question: Question, rules: Sequence[MatchingRule]) -> Support | None:
    """The answer to a single question."""
    return index_of(tuple(rules)).support_for(question)
