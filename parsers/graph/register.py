"""The register of the graph's rules: what kind each is, and when it runs."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from enum import IntEnum, auto
from typing import Any, TypeVar

from parsers.graph.model import Edge, Role, RuleKind


class Stage(IntEnum):
    """Each stage visits a sentence's words from the root down, and reads what the earlier ones made."""

    ARCS = auto()
    CLAUSES = auto()
    GAPS = auto()
    SUBJECTS = auto()
    SHARED_DEPENDENTS = auto()
    SHARED_HEADS = auto()
    VOICE = auto()


@dataclass(slots=True)
class Rule:
    """A reading rule yields edges, and a repair new arcs."""

    name: str
    apply: Callable[..., Iterable[Any]]
    kind: RuleKind
    #: Whether it takes the likelier of two readings that the tree allows.
    is_guess: bool = False


RULES: dict[str, Rule] = {}
#: For each stage the rules for words, by their UD relation, and those for edges, by their role.
ARC_RULES: dict[Stage, dict[str, list[Rule]]] = {stage: {} for stage in Stage}
EDGE_RULES: dict[Stage, dict[str, list[Rule]]] = {stage: {} for stage in Stage}

Function = TypeVar("Function", bound=Callable[..., Iterable[Any]])
_Reading = TypeVar("_Reading", bound=Callable[..., Iterable[Edge]])


def register(
    table: dict[str, list[Rule]], keys: Iterable[str], kind: RuleKind, is_guess: bool = False
) -> Callable[[Function], Function]:
    """Make a function a rule under its own name, and enter it in a table."""

    def enter(function: Function) -> Function:
        rule = RULES[function.__name__] = Rule(function.__name__, function, kind, is_guess)
        for key in keys:
            table.setdefault(key, []).append(rule)
        return function

    return enter


def graph_rule(stage: Stage, *relations: str, is_guess: bool = False) -> Callable[[_Reading], _Reading]:
    """Run `rule(draft, word, parent)` at a stage on each content word with one of these UD relations."""
    return register(ARC_RULES[stage], relations, RuleKind.READING, is_guess)


def edge_rule(stage: Stage, *roles: Role, is_guess: bool = False) -> Callable[[_Reading], _Reading]:
    """Run `rule(draft, edge)` at the end of a stage on each edge that has one of these roles by then."""
    return register(EDGE_RULES[stage], roles, RuleKind.READING, is_guess)
