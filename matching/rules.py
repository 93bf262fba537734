"""The matching rules: the ways in which T can support a relation of H."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from matching.words import is_placeholder
from parsers.graph import CommonGraph, Edge, Role, Word


@dataclass(slots=True)
class Question:
    """Whether T has a relation of H, given the words of T that stand for its ends (None where none does)."""

    claim: Edge
    head: Word | None
    dependent: Word | None
    text: CommonGraph
    hypothesis: CommonGraph

    def edges(self) -> list[Edge]:
        """T's edges from the one word to the other."""
        return self.text.between(self.head, self.dependent) if self.head and self.dependent else []


@dataclass(frozen=True, slots=True)
class MatchingRule:
    """`find` gives the edge of T that answers a question, True if it needs none, or else something false."""

    name: str
    reason: str
    find: Callable[[Question], Edge | bool | None]
    #: The roles of H that it is for; none means all.
    roles: tuple[Role, ...] = ()
    #: 1 for a paraphrase; less for a rule that forgives a likely error of the parser.
    strength: float = 1.0


@dataclass(frozen=True, slots=True)
class Support:
    """The rule that supports a relation of H, and the edge of T that it used, if any."""

    rule: MatchingRule
    edge: Edge | None


def support_for(question: Question, rules: Sequence[MatchingRule]) -> Support | None:
    """The answer of the first rule that has one."""
    role = question.claim.role
    for rule in rules:
        if (not rule.roles or role in rule.roles) and (found := rule.find(question)):
            return Support(rule, found if isinstance(found, Edge) else None)
    return None


def _same_relation(question: Question) -> Edge | None:
    claim = question.claim
    return next((e for e in question.edges() if e.role is claim.role and e.marker == claim.marker), None)


def _implicit_filler(question: Question) -> bool:
    verb = question.head
    return bool(verb and verb.word_class == "VERB" and not question.dependent) and is_placeholder(
        question.claim.dependent
    )


#: The rules that preserve meaning.
RULES: tuple[MatchingRule, ...] = (
    MatchingRule("same_relation", "T has the same relation.", _same_relation),
    MatchingRule("implicit_filler", "T implies a doer.", _implicit_filler, (Role.SUBJECT,)),
)
