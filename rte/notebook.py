"""Sentences, verdicts and results as HTML. `Markup` escapes whatever is put into it that is not markup."""

from collections.abc import Iterable, Sequence
from functools import singledispatch

from markupsafe import Markup

from matching.verdict import Evidence, Verdict
from parsers.sentence import ROOT, Sentence
from rte.answers import Results, Sentences, Verdicts
from rte.tables import Table
from web.drawing import TEXT, draw_arcs
from web.tree_drawing import draw_tree

_MOST_SHOWN = 20
# The classes keep MathJax from taking what stands between two dollar signs for a formula.
_FRAME = Markup('<div class="tex2jax_ignore mathjax_ignore" style="overflow-x: auto">{}</div>')
_PARAGRAPH = Markup("<p>{}</p>")


def draw(thing: object) -> str:
    """HTML that needs no script and no style sheet."""
    return str(_FRAME.format(_markup(thing)))


@singledispatch
def _markup(thing: object) -> Markup:
    return _PARAGRAPH.format(repr(thing))


@_markup.register
def _sentence(sentence: Sentence) -> Markup:
    drawings = [draw_tree(sentence.tree, 0, TEXT)] if sentence.tree else []
    if ROOT in sentence.heads or not drawings:
        drawings.insert(0, draw_arcs(sentence))
    # A notebook would shrink a long sentence to its own width.
    return _each('<div style="width: max-content">{}</div>', map(Markup, drawings))


@_markup.register
def _sentences(sentences: Sentences) -> Markup:
    return _each("{}", map(_sentence, sentences[:_MOST_SHOWN])) + _rest(sentences)


@_markup.register
def _verdict(verdict: Verdict) -> Markup:
    answer = Markup("<strong>{}</strong>: {}, score {:.2f}")
    lines = [answer.format(_answer(verdict), verdict.label.value, verdict.score), verdict.reason]
    if verdict.probabilities:
        shares = (f"{label.value} {share:.0%}" for label, share in verdict.probabilities.items())
        lines.append(f"The model's probabilities: {', '.join(shares)}.")
    table = Table("", ["", "in the hypothesis", "why", "rule"], list(map(_evidence, verdict.evidence)))
    return _each(_PARAGRAPH, filter(None, lines)) + _table(table)


@_markup.register
def _verdicts(verdicts: Verdicts) -> Markup:
    table = Table("", ["text", "hypothesis", "answer", "label", "score"])
    for text, hypothesis, verdict in verdicts.rows[:_MOST_SHOWN]:
        details = ["", ""] if verdict is None else [verdict.label.value, f"{verdict.score:.2f}"]
        table.rows.append([text, hypothesis, _answer(verdict), *details])
    return _table(table) + _rest(verdicts.rows)


@_markup.register
def _results(results: Results) -> Markup:
    if results.table is None:
        return _PARAGRAPH.format(repr(results))
    return _table(results.table) + _each(_PARAGRAPH, filter(None, results.findings))


def _answer(verdict: Verdict | None) -> str:
    return "failed" if verdict is None else "YES" if verdict else "NO"


def _evidence(item: Evidence) -> Sequence[str]:
    rule = f"{item.rule or ''}{' (rests on a repair)' * item.repair}"
    return ["✓" if item.supported else "✗", str(item.hypothesis), item.reason, rule]


def _table(table: Table) -> Markup:
    def row(tag: str, cells: Sequence[str]) -> Markup:
        cell = Markup('<{0} style="text-align: {1}">{2}</{0}>')
        return Markup("<tr>{}</tr>").format(_each("{}", map(cell.format, [tag] * len(sides), sides, cells)))

    if not table.rows:
        return Markup()
    sides = ["right" if numeric else "left" for numeric in table.numeric]
    return Markup("<table><caption>{}</caption><thead>{}</thead><tbody>{}</tbody></table>").format(
        table.title, row("th", table.columns), _each("{}", (row("td", cells) for cells in table.rows))
    )


def _each(template: str, items: Iterable[object]) -> Markup:
    return Markup().join(map(Markup(template).format, items))


def _rest(items: Sequence[object]) -> Markup:
    more = len(items) - _MOST_SHOWN
    return _PARAGRAPH.format(f"… and {more:,} more.") if more > 0 else Markup()
