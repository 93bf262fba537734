"""The constraints that a treebank, or a parser's output, violates."""

import logging
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from parsers.adapter import Adapter
from parsers.analysis import analyse_words
from parsers.builtin.hybrid.constraints import Grammar
from parsers.builtin.hybrid.language import Constraint
from parsers.formats.treebank import sentence_id
from parsers.runtime.errors import ParseFailure
from parsers.runtime.parallel import batched
from parsers.schemes import to_ud
from parsers.sentence import Sentence, Token
from rte.tables import Table

_SENTENCES_PER_BATCH = 500
_log = logging.getLogger(__name__)


@dataclass
class Findings:
    """Violations as JSON rows, in the order of the file."""

    sentences: int = 0
    words: int = 0
    violations: list[dict[str, Any]] = field(default_factory=list)

    def counts(self, constraints: Sequence[Constraint]) -> list[dict[str, Any]]:
        """The constraints that were violated, the most often first."""
        by_name = {constraint.name: constraint for constraint in constraints}
        return [
            {
                "constraint": name,
                "penalty": by_name[name].penalty,
                "count": count,
                "description": by_name[name].description,
            }
            for name, count in Counter(row["constraint"] for row in self.violations).most_common()
        ]


def lint(sentences: Iterable[Sentence], grammar: Grammar, parser: Adapter | None = None) -> Findings:
    """Check the sentences' own trees, in UD; or those that a parser gives their words."""
    findings = Findings()
    for batch in batched(enumerate(sentences, 1), _SENTENCES_PER_BATCH):
        checked = list(_trees(batch, parser))
        found = grammar.violations([tree for _, _, tree in checked]) if checked else []
        for (number, original, tree), violations in zip(checked, found, strict=True):
            findings.sentences += 1
            findings.words += len(tree)
            location = {"sentence": number, "sent_id": sentence_id(original), "line": original.line}
            findings.violations += [location | _describe(tree, *violation) for violation in violations]
    return findings


def violation_table(findings: Findings, limit: int) -> Table:
    """The gravest violations, up to a limit."""
    rows = sorted(findings.violations, key=lambda row: row["penalty"])[:limit]
    cut = f", the gravest {len(rows):,} of {len(findings.violations):,}" * (
        len(rows) < len(findings.violations)
    )
    cells: list[Sequence[str]] = [
        (str(r["line"]), r["constraint"], f"{r['label']}({r['head_form']}, {r['form']})", r["context"])
        for r in rows
    ]
    return Table(f"Violations{cut}", ("line", "constraint", "edge", "context"), cells)


def summary_table(findings: Findings, constraints: Sequence[Constraint]) -> Table:
    cells: list[Sequence[str]] = [
        (row["constraint"], f"{row['penalty']:g}", f"{row['count']:,}", row["description"])
        for row in findings.counts(constraints)
    ]
    title = f"Constraints violated in {findings.sentences:,} sentences, {findings.words:,} words"
    return Table(title, ("constraint", "penalty", "count", "meaning"), cells)


def _trees(
    batch: list[tuple[int, Sentence]], parser: Adapter | None
) -> Iterator[tuple[int, Sentence, Sentence]]:
    """Each tree, with the number of the sentence that it comes from, and that sentence."""
    analyses = analyse_words(parser, [sentence for _, sentence in batch]) if parser else [None] * len(batch)
    for (number, sentence), analysis in zip(batch, analyses, strict=True):
        repairs: list[str] = analysis.repairs if analysis else []
        try:
            if analysis and analysis.failure:
                raise ParseFailure(analysis.failure)
            trees = analysis.sentences if analysis else [to_ud(sentence, repairs)]
        except ParseFailure as failure:
            _log.warning("line %s: not checked: %s", sentence.line, failure)
            continue
        for repair in repairs:
            _log.warning("line %s: repaired before the check: %s", sentence.line, repair)
        yield from ((number, sentence, tree) for tree in trees)


def _describe(sentence: Sentence, token: Token, constraint: Constraint) -> dict[str, Any]:
    return {
        "constraint": constraint.name,
        "penalty": constraint.penalty,
        "word": token.id,
        "form": token.form,
        "head": token.head,
        "head_form": sentence.tokens[token.head - 1].form if token.head else "ROOT",
        "label": token.deprel,
        "context": sentence.context(token.id),
    }
