"""Whose fault a wrong verdict is.

If gold trees give the same wrong verdict, it is the matcher's. Otherwise it is the parser's, and the arc to
blame is one whose correction alone puts the verdict right.
"""

from dataclasses import dataclass

from matching.alignment.blame import BlamedArc, Parsed, blame_arc
from matching.judging import Judgement
from matching.registry import Matcher

PARSER = "parser"
MATCHER = "matcher"


@dataclass(frozen=True, slots=True)
class Fault:
    culprit: str
    #: The parser's arc and the gold one, each as `label(head, word)`, and whether in "text" or "hypothesis".
    arc: str | None = None
    gold_arc: str | None = None
    side: str | None = None
    #: Whether correcting this arc is enough; if not, it is the likeliest of several errors.
    decisive: bool = False


def assign_fault(wrong: Judgement, on_gold: Judgement, answer: bool, matcher: Matcher) -> Fault | None:
    """The fault behind a judgement that missed `answer`; None if the pair has no gold parse."""
    if on_gold.verdict is None:
        return None
    if wrong.verdict is None:
        return Fault(PARSER)
    if on_gold.verdict.entailed != answer:
        return Fault(MATCHER)
    own = Parsed(wrong.text_graph, wrong.hypothesis_graph, wrong.verdict)
    gold = Parsed(on_gold.text_graph, on_gold.hypothesis_graph, on_gold.verdict)
    blamed = blame_arc(own, gold, lambda *graphs: matcher.match(*graphs).entailed == answer, matcher.strict)
    return parsers_fault(blamed)


def parsers_fault(blamed: BlamedArc | None) -> Fault:
    return (
        Fault(PARSER, blamed.arc, blamed.reference_arc, blamed.side, blamed.decisive)
        if blamed
        else Fault(PARSER)
    )
