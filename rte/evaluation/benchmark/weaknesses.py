"""Where a parser loses most to the best one, with examples and the arc at fault."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from matching.alignment.blame import Parsed, blame_arc
from matching.verdict import Label, Verdict
from parsers.graph import build_graph
from rte.corpora import Pair
from rte.evaluation.benchmark.dependencies import is_recovered, strict_graph
from rte.evaluation.blame import Fault, assign_fault, parsers_fault
from rte.evaluation.systems import System

_MOST_CONSTRUCTIONS = 3
_MOST_EXAMPLES = 3
_EXAMPLES_TRIED = 10


class Answers(NamedTuple):
    """A parser, and whether it got each item right."""

    system: System
    right: Sequence[bool]


@dataclass(frozen=True, slots=True)
class Example:
    pair: Pair
    #: Its `gold_arc` is the better parser's.
    fault: Fault

    def to_json(self) -> dict[str, Any]:
        pair, fault = self.pair, self.fault
        return {
            "id": pair.id,
            "text": pair.text,
            "hypothesis": pair.hypothesis,
            "gold": pair.gold,
            "side": fault.side,
            "arc": fault.arc,
            "better_arc": fault.gold_arc,
            "decisive": fault.decisive,
        }


@dataclass(frozen=True, slots=True)
class Weakness:
    construction: str
    #: The parser that it is measured against.
    behind: str
    pairs: int
    #: The pairs that only the other gets right, less those that only this one does.
    lost: int
    examples: list[Example]

    def to_json(self) -> dict[str, Any]:
        counts = {
            "construction": self.construction,
            "behind": self.behind,
            "pairs": self.pairs,
            "lost": self.lost,
        }
        return counts | {"examples": [example.to_json() for example in self.examples]}


def find_weaknesses(items: Sequence[Pair], own: Answers, other: Answers) -> list[Weakness]:
    """The constructions that cost a parser most pairs against another, the costliest first."""
    leads: dict[str, list[tuple[Pair, int]]] = defaultdict(list)
    for item, own_right, other_right in zip(items, own.right, other.right, strict=True):
        if construction := item.tags.get("construction"):
            leads[construction].append((item, other_right - own_right))
    lost = {construction: sum(lead for _, lead in found) for construction, found in leads.items()}
    weaknesses = []
    for construction in sorted(lost, key=lambda name: (-lost[name], name))[:_MOST_CONSTRUCTIONS]:
        if lost[construction] > 0:
            missed = [item for item, lead in leads[construction] if lead > 0]
            examples = _examples(missed, own.system, other.system)
            size = len(leads[construction])
            weaknesses.append(
                Weakness(construction, other.system.name or "", size, lost[construction], examples)
            )
    return weaknesses


def _examples(missed: list[Pair], own: System, other: System) -> list[Example]:
    """Short texts, and first those where one arc of the text explains the error."""
    shortest = sorted({item.text: item for item in missed}.values(), key=lambda item: len(item.text))
    examples = [Example(item, _fault(item, own, other)) for item in shortest[:_EXAMPLES_TRIED]]
    examples.sort(key=lambda one: (not one.fault.decisive, one.fault.arc is None, one.fault.side != "text"))
    return examples[:_MOST_EXAMPLES]


def _fault(item: Pair, own: System, other: System) -> Fault:
    if "dependency" in item.tags:
        trees = (_parsed_text(item, system) for system in (own, other))
        return parsers_fault(blame_arc(*trees, lambda text, _: is_recovered(item, text), strict=True))
    (wrong,), (right,) = own.judge([item]), other.judge([item])
    return assign_fault(wrong, right, bool(item.gold), own.load_matcher()) or parsers_fault(None)


def _parsed_text(item: Pair, system: System) -> Parsed:
    analyser = system.analyser()
    assert analyser
    return Parsed(strict_graph(analyser([item.text])[0]), build_graph([]), Verdict(Label.UNKNOWN, 0.0))
