"""Where a parser loses most to the best one, with examples and the arc at fault."""

from collections import Counter, defaultdict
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
    """A parser, and its answer to each item: None where it failed."""

    system: System
    given: Sequence[bool | None]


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
    sizes, lost = Counter[str](), Counter[str]()
    missed: dict[str, list[Pair]] = defaultdict(list)
    for item, answer, others_answer in zip(items, own.given, other.given, strict=True):
        if construction := item.tags.get("construction"):
            sizes[construction] += 1
            lost[construction] += (others_answer == item.gold) - (answer == item.gold)
            if others_answer == item.gold != answer and answer is not None:
                missed[construction].append(item)
    return [
        Weakness(
            name,
            other.system.name or "",
            sizes[name],
            count,
            _examples(missed[name], own.system, other.system),
        )
        for name, count in lost.most_common(_MOST_CONSTRUCTIONS)
        if count > 0
    ]


def _examples(missed: list[Pair], own: System, other: System) -> list[Example]:
    """Short texts, and first those where one arc of the text explains the error."""
    shortest = sorted({item.text: item for item in missed}.values(), key=lambda item: len(item.text))
    examples = [Example(item, _fault(item, own, other)) for item in shortest[:_EXAMPLES_TRIED]]
    examples.sort(key=lambda one: (not one.fault.decisive, one.fault.arc is None, one.fault.side != "text"))
    return examples[:_MOST_EXAMPLES]


def _fault(item: Pair, own: System, other: System) -> Fault:
    if "dependency" in item.tags:
        parsed, reference = (_parsed_text(item, system) for system in (own, other))
        return parsers_fault(
            blame_arc(parsed, reference, lambda text, _: is_recovered(item, text), strict=True)
        )
    (wrong,), (right,) = own.judge([item]), other.judge([item])
    return assign_fault(wrong, right, bool(item.gold), own.load_matcher()) or parsers_fault(None)


def _parsed_text(item: Pair, system: System) -> Parsed:
    analyser = system.analyser()
    assert analyser
    return Parsed(strict_graph(analyser([item.text])[0]), build_graph([]), Verdict(Label.UNKNOWN, 0.0))
