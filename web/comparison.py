"""Answers side by side: where the parsers agree, and on which relations they part."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from web.explanation import Explanation, explain
from web.workbench import Answer


@dataclass(frozen=True, slots=True)
class Row:
    """A relation of H, and for each parser whether T supports it; None if it is not in that parser's H."""

    relation: str
    supported: list[bool | None]

    @property
    def is_disputed(self) -> bool:
        return len(set(self.supported)) > 1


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

    def is_first_of_its_answer(self, explanation: Explanation) -> bool:
        """One explanation of each answer is open from the start."""
        return explanation is next(other for other in self.explanations if other.answer == explanation.answer)


def compare(answers: Sequence[Answer]) -> Comparison:
    explanations = [explain(answer) for answer in answers]
    columns = [explanation for explanation in explanations if explanation.verdict is not None]
    findings = [
        # Where two relations read alike, the one that is not supported decides.
        {claim.statement: claim.supported for claim in sorted(column.claims, key=lambda c: not c.supported)}
        for column in columns
    ]
    relations = dict.fromkeys(claim.statement for column in columns for claim in column.claims)
    rows = [Row(relation, [found.get(relation) for found in findings]) for relation in relations]
    return Comparison(explanations, Counter(column.answer for column in columns).most_common(), columns, rows)
