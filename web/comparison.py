"""Answers side by side: where the parsers agree, and on which relations they part."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import mode

from matching.alignment.blame import Parsed, blame_arc
from matching.registry import Matcher
from parsers.graph import CommonGraph
from web.explanation import Cause, Explanation, Generator, explain
from web.workbench import Answer


@dataclass(frozen=True, slots=True)
class Row:
    """A relation of H, and for each parser whether T supports it; None if it is not in that parser's H."""

    relation: str
    supported: list[bool | None]

    @property
    def is_disputed(self) -> bool:
        """A relation that some parses of H lack turns no verdict, unless another fails on it."""
        return False in self.supported and len(set(self.supported)) > 1


@dataclass(frozen=True, slots=True)
class Comparison:
    """All that the page shows of a result."""

    explanations: list[Explanation]
    #: How many parsers give each answer, the commonest first. A parser that failed gives none.
    tally: list[tuple[str, int]]
    #: The parsers that gave a verdict, which are the columns of `rows`.
    columns: list[Explanation]
    rows: list[Row]

    def dissents(self, explanation: Explanation) -> bool:
        """Whether a parser's answer is rarer than another."""
        return explanation.verdict is not None and dict(self.tally)[explanation.answer] < self.tally[0][1]

    def starts_open(self, explanation: Explanation) -> bool:
        """One explanation of each answer does, but not the majority's where others dissent from it."""
        first = next(other for other in self.explanations if other.answer == explanation.answer)
        is_majority = explanation.verdict is not None and not self.dissents(explanation)
        return explanation is first and not (is_majority and any(map(self.dissents, self.columns)))


def compare(answers: Sequence[Answer], matcher: Matcher, generate: Generator | None) -> Comparison:
    causes = _causes(answers, matcher)
    explanations = [explain(answer, causes.get(answer.parser), generate) for answer in answers]
    columns = [explanation for explanation in explanations if explanation.verdict is not None]
    findings = [
        # Where two relations read alike, the one that is not supported decides.
        {claim.statement: claim.supported for claim in sorted(column.claims, key=lambda c: not c.supported)}
        for column in columns
    ]
    relations = dict.fromkeys(claim.statement for column in columns for claim in column.claims)
    rows = [Row(relation, [found.get(relation) for found in findings]) for relation in relations]
    return Comparison(explanations, Counter(column.answer for column in columns).most_common(), columns, rows)


def _causes(answers: Sequence[Answer], matcher: Matcher) -> dict[str | None, Cause]:
    """For each parser that departs from the commonest label, the arc that parts it from one that gives it."""
    parsed = {
        answer.parser: Parsed(judgement.text_graph, judgement.hypothesis_graph, judgement.verdict)
        for answer in answers
        if (judgement := answer.judgement).verdict is not None
    }
    if not parsed:
        return {}
    commonest = mode(one.verdict.label for one in parsed.values())
    majority = [name for name, one in parsed.items() if one.verdict.label is commonest]
    soundest = min(majority, key=lambda name: parsed[name].verdict.rests_on_repair)

    def agrees(text: CommonGraph, hypothesis: CommonGraph) -> bool:
        return matcher.match(text, hypothesis).label is commonest

    causes = {}
    for name in parsed.keys() - majority:
        if blamed := blame_arc(parsed[name], parsed[soundest], agrees, matcher.strict):
            causes[name] = Cause(blamed, soundest)
    return causes
