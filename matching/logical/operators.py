"""Operators: the words under whose scope a relation is denied, left open, or generalised."""

from dataclasses import dataclass
from enum import Enum, IntEnum
from functools import lru_cache
from math import prod

from parsers.graph import Word


class Direction(IntEnum):
    """Monotonicity: whether a phrase may be made more general (up), more specific (down), or neither."""

    UP = 1
    FLAT = 0
    DOWN = -1


class Kind(Enum):
    """A class of operators, with the name of its rule, its direction, and what it does to a relation."""

    NEGATION = ("negation", Direction.DOWN, "denies it")
    POSSIBLE = ("modality", Direction.UP, "gives it as possible")
    PROBABLE = ("modality", Direction.UP, "gives it as likely")
    ABLE = ("modality", Direction.UP, "gives it as an ability")
    NECESSARY = ("modality", Direction.UP, "gives it as necessary")
    ADVISABLE = ("modality", Direction.UP, "gives it as advisable")
    HYPOTHETICAL = ("modality", Direction.UP, "gives it as hypothetical")
    CONDITION = ("conditional", Direction.DOWN, "has it as a condition")
    EXCEPTION = ("conditional", Direction.FLAT, "has it as an open condition")
    CONSEQUENCE = ("conditional", Direction.UP, "makes it depend on a condition")
    ALTERNATIVE = ("disjunction", Direction.UP, "has it as one of several alternatives")
    ATTITUDE = ("embedding", Direction.UP, "has it as what is said, thought or intended")
    DOUBT = ("embedding", Direction.FLAT, "has it as what is left in question")
    ADVERSE = ("embedding", Direction.DOWN, "has it as what is denied, forbidden or lacking")
    UNSETTLED = ("embedding", Direction.UP, "leaves open whether it comes about")
    PARTIAL = ("degree", Direction.UP, "has it only in part")
    QUESTION = ("mood", Direction.FLAT, "has it in a question")
    COMMAND = ("mood", Direction.UP, "has it in a command")
    # These leave a relation asserted, and only change what may be added to it or left out.
    UNIVERSAL = ("monotonicity", Direction.DOWN, "says it of all")
    SCARCE = ("monotonicity", Direction.DOWN, "sets an upper limit to it")
    EXACT = ("monotonicity", Direction.FLAT, "says it of an exact set")
    SELECTIVE = ("monotonicity", Direction.FLAT, "picks from a set")
    GENERIC = ("monotonicity", Direction.FLAT, "says it of a kind")

    __hash__ = object.__hash__  # Enum's own is written in Python, and scopes are hashed all the time

    def __init__(self, rule: str, direction: Direction, effect: str) -> None:
        self.rule = rule
        self.direction = direction
        self.effect = effect
        self.asserts = rule == "monotonicity"


#: These cover a noun with its modifiers, and not what is said of the noun.
RESTRICTORS = (Kind.UNIVERSAL, Kind.SELECTIVE, Kind.GENERIC)

#: What is so is also possible, is so under any condition, and is one of any alternatives.
_WEAKENING = (Kind.POSSIBLE, Kind.PROBABLE, Kind.ABLE, Kind.CONSEQUENCE, Kind.ALTERNATIVE, Kind.UNSETTLED)
_WEAKER = {
    Kind.NECESSARY: (Kind.ADVISABLE, Kind.PROBABLE, Kind.POSSIBLE),
    Kind.PROBABLE: (Kind.POSSIBLE,),
    Kind.ABLE: (Kind.POSSIBLE,),
    Kind.POSSIBLE: (Kind.ABLE,),
}


@dataclass(frozen=True, slots=True)
class Operator:
    """One use of an operator."""

    kind: Kind
    #: The word that brings it in.
    trigger: Word


#: The operators over a word or a relation, the outermost first.
Scope = tuple[Operator, ...]


def direction_of(scope: Scope) -> Direction:
    return Direction(prod(operator.kind.direction for operator in scope)) if scope else Direction.UP


def is_denied(scope: Scope) -> bool:
    return sum(operator.kind is Kind.NEGATION for operator in scope) % 2 == 1


def suspending(scope: Scope) -> Scope:
    """The operators that keep a relation from being asserted. Two negations in a row cancel."""
    kept: list[Operator] = []
    for operator in scope:
        if kept and kept[-1].kind is operator.kind is Kind.NEGATION:
            kept.pop()
        elif not operator.kind.asserts:
            kept.append(operator)
    return tuple(kept)


def scope_implies(premise: Scope, goal: Scope) -> bool:
    """Whether a relation under the first operators implies itself under the second."""
    if not premise and not goal:
        return True
    return _implies(*(tuple(operator.kind for operator in suspending(scope)) for scope in (premise, goal)))


@lru_cache(maxsize=1 << 12)
def _implies(premise: tuple[Kind, ...], goal: tuple[Kind, ...]) -> bool:
    if not goal:
        return not premise
    if premise and premise[0] is goal[0] is Kind.NEGATION:
        return _implies(goal[1:], premise[1:])
    if premise and goal[0] in (premise[0], *_WEAKER.get(premise[0], ())) and _implies(premise[1:], goal[1:]):
        return True
    return goal[0] in _WEAKENING and _implies(premise, goal[1:])
