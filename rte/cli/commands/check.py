"""`rte check`."""

from __future__ import annotations

import logging
from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING, Annotated

import typer

from parsers.runtime.errors import RteError
from rte.cli import options

if TYPE_CHECKING:
    from matching.judging import Judgement
    from matching.verdict import Evidence, Verdict

_log = logging.getLogger(__name__)


def command(
    text: Annotated[str, typer.Argument(metavar="TEXT", help="One sentence or several, in quotes.")],
    hypothesis: Annotated[
        str, typer.Argument(metavar="HYPOTHESIS", help="What may follow from it, in quotes.")
    ],
    specs: options.ParserSpecs = None,
    matcher_name: options.MatcherName = None,
    k_best: options.KBest = 1,
    encoding: options.Encoding = None,
    as_json: options.Json = False,
) -> None:
    """Decide whether a text entails a hypothesis, and show why.

    Unless you choose others, the parser is neural and the matcher logical. The exit status is 0 for a NO too.

    \b
    Examples:
      rte check "The goat that Ann fed escaped." "Ann fed the goat."
      rte check "No owl sang." "No old owl sang." --parser transition --parser phrase
    """
    for name, value in (("text", text), ("hypothesis", hypothesis)):
        if not any(character.isalnum() for character in value):
            raise RteError(f"the {name} has no words", 'Write: rte check "Ann was seen." "Someone saw Ann."')

    from matching.judging import check_result, judge
    from matching.registry import DEFAULT_MATCHER, load_matcher
    from parsers.analysis import analyse
    from parsers.registry import DEFAULT_PARSER, load_parser
    from parsers.text.language import language_warning
    from rte.cli.printing import print_json
    from rte.language import warn_unless_english

    matcher = load_matcher(matcher_name or DEFAULT_MATCHER)
    parsers = [load_parser(spec) for spec in specs or ([DEFAULT_PARSER] if matcher.needs_parse else [])]
    for parser in parsers:
        warn_unless_english(parser)
    if warning := language_warning([text, hypothesis]):
        _log.warning("%s", warning)
    analysers = [(parser.name, partial(analyse, parser.adapter, k_best=k_best)) for parser in parsers]
    judgements = [
        (name, next(judge([(text, hypothesis)], analyser, matcher)))
        for name, analyser in (analysers if matcher.needs_parse else [(None, None)])
    ]
    if as_json:
        results = [check_result(name, matcher, judgement) for name, judgement in judgements]
        print_json({"results": results, "warnings": [warning] if warning else []})
    else:
        print("\n\n".join(_describe(name, matcher.name, judgement) for name, judgement in judgements))
    if all(judgement.failure for _, judgement in judgements):
        raise RteError(f"the pair was not parsed ({judgements[0][1].failure})", "Try another --parser.")


def _describe(parser: str | None, matcher: str, judgement: Judgement) -> str:
    system = f"parser {parser}, matcher {matcher}" if parser else f"matcher {matcher}"
    verdict = judgement.verdict
    if verdict is None:
        return f"No verdict ({system})\n  {judgement.failure}"
    answer = "YES" if verdict.entailed else "NO"
    lines = [f"{answer}: {verdict.label}, score {verdict.score:.2f} ({system})"]
    lines += (f"  {line}" for line in _grounds(verdict))
    lines += (f"  The parser's output had a fault: {note}." for note in judgement.parse_notes)
    if judgement.ranks != (1, 1):
        lines.append("  From parse {} of T and parse {} of H.".format(*judgement.ranks))
    return "\n".join([*lines, *map(_describe_evidence, verdict.evidence)])


def _grounds(verdict: Verdict) -> Iterator[str]:
    if verdict.reason:
        yield f"Decided by the {verdict.decided_by}. {verdict.reason}"
    if verdict.probabilities:
        shares = (f"{label} {share:.2f}" for label, share in verdict.probabilities.items())
        yield f"Probabilities: {', '.join(shares)}."
    if verdict.rests_on_repair:
        yield "It rests on a repair: a guess at what the parse should have been. A strict matcher makes none."


def _describe_evidence(item: Evidence) -> str:
    rule = f" [{item.rule}]" if item.rule else ""
    heading = f"  {'✓' if item.supported else '✗'} {item.hypothesis}{' (repair)' if item.repair else ''}"
    lines = [heading, f"      {item.reason}{rule}"]
    if item.text and item.text.rule:
        lines.append(f"      T: {item.text} [{item.text.rule}]")
    return "\n".join(lines)
