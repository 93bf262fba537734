"""The register of the graph's rules: what kind each is, and when it runs."""

from collections.abc import Callable, Container, Iterable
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
    #: It is run only under a head with one of these lemmas; none means any.
    heads: Container[str] = ()
    #: A rule for edges is run only on those with one of these markers; none means any.
    markers: Container[str] = ()
    #: A repair has none, as it comes before them all.
    stage: Stage | None = None


RULES: dict[str, Rule] = {}
#: The rules for words, by their UD relation; and for each stage those for edges, by their role.
ARC_RULES: dict[str, list[Rule]] = {}
EDGE_RULES: dict[Stage, dict[str, list[Rule]]] = {stage: {} for stage in Stage}

Function = TypeVar("Function", bound=Callable[..., Iterable[Any]])
_Reading = TypeVar("_Reading", bound=Callable[..., Iterable[Edge]])


def register(
    table: dict[str, list[Rule]], keys: Iterable[str], kind: RuleKind, **traits: Any
) -> Callable[[Function], Function]:
    """Make a function a rule under its own name, and enter it in a table."""

    def enter(function: Function) -> Function:
        rule = RULES[function.__name__] = Rule(function.__name__, function, kind, **traits)
        for key in keys:
            table.setdefault(key, []).append(rule)
        return function

    return enter


def graph_rule(stage: Stage, *relations: str, is_guess: bool = False) -> Callable[[_Reading], _Reading]:
    """Run `rule(draft, word, parent)` at a stage on each content word with one of these UD relations."""
    return register(ARC_RULES, relations, RuleKind.READING, stage=stage, is_guess=is_guess)


def edge_rule(
    stage: Stage,
    *roles: Role,
    heads: Container[str] = (),
    markers: Container[str] = (),
    is_guess: bool = False,
) -> Callable[[_Reading], _Reading]:
    """Run `rule(draft, edge)` at the end of a stage on each edge that has one of these roles by then."""
    traits = {"stage": stage, "heads": heads, "markers": markers, "is_guess": is_guess}
    return register(EDGE_RULES[stage], roles, RuleKind.READING, **traits)
