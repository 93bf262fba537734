"""`rte score`."""

from __future__ import annotations

from collections.abc import Iterable
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from parsers.runtime.errors import RteError
from rte.cli import options
from rte.cli.printing import print_json

if TYPE_CHECKING:
    from parsers.registry import Parser
    from rte.evaluation.intrinsic.relevance import Selection
    from rte.evaluation.intrinsic.scoring import Scores
    from rte.evaluation.intrinsic.sources import Parses
    from rte.tables import Table


class Grouping(StrEnum):
    LABEL = "label"
    CLASS = "class"
    DISTANCE = "distance"
    LENGTH = "length"
    PROJECTIVITY = "projectivity"


def command(
    gold_file: Annotated[
        Path, typer.Argument(metavar="GOLD", help="A CoNLL or bracketed treebank, or see --unbounded.")
    ],
    specs: options.ParserSpecs = None,
    systems: Annotated[
        list[Path] | None,
        typer.Option(
            "--system", "-s", metavar="FILE", help="Parses of the gold file's text. Repeat to compare."
        ),
    ] = None,
    raw: Annotated[
        bool, typer.Option("--raw", help="Give parsers running text, not the gold words.")
    ] = False,
    punctuation: Annotated[
        bool, typer.Option("--punctuation/--no-punctuation", help="Whether punctuation is scored.")
    ] = True,
    groupings: Annotated[
        list[Grouping] | None,
        typer.Option(
            "--by",
            metavar="GROUP",
            help=f"Break the scores down by one of: {', '.join(Grouping)}. May be repeated.",
        ),
    ] = None,
    entailments: Annotated[
        bool, typer.Option("--entailments", help="Also score the short sentences that each parse entails.")
    ] = False,
    relations: Annotated[
        str | None,
        typer.Option("--relations", metavar="A,B,…", help="Also score just the words with these labels."),
    ] = None,
    marked: Annotated[
        bool, typer.Option("--marked", help="Also score just the words with Relevant=Yes in MISC.")
    ] = False,
    pairs: Annotated[
        Path | None,
        typer.Option(
            "--pairs", metavar="DATASET", help="Also score just the words that these pairs' verdicts rest on."
        ),
    ] = None,
    unbounded: Annotated[
        bool,
        typer.Option("--unbounded", help="GOLD is the unbounded-dependency corpus: its folder or a file."),
    ] = False,
    encoding: options.Encoding = None,
    as_json: options.Json = False,
) -> None:
    """Score parses against gold trees.

    With no --parser and no --system, every built-in parser that works offline is scored.

    \b
    Examples:
      rte score gold.conllu --system output.conllu --by label
      rte score gold.conllu --parser neural --raw
    """
    from rte.evaluation.intrinsic.entailment_score import EntailmentScorer
    from rte.evaluation.intrinsic.scoring import Scorer
    from rte.evaluation.intrinsic.sources import parse_gold, read_gold, read_system
    from rte.evaluation.intrinsic.tables import treebank_tables

    if unbounded:
        if any((systems, raw, not punctuation, groupings, entailments, relations, marked, pairs)):
            raise RteError(
                "--unbounded goes with --parser alone", "For a file of parses, write --parser file:PATH."
            )
        return _score_unbounded(gold_file, _load_parsers(specs), as_json)
    gold = read_gold(gold_file)
    parsers = _load_parsers(specs) if specs or not systems else []
    relevant = _select(gold, gold_file, relations, marked, pairs)
    eker = EntailmentScorer(gold) if entailments else None
    scorer = Scorer(gold, punctuation, [grouping.value for grouping in groupings or ()], relevant, eker)
    of_files = [{"parser": str(path), **scorer.score(read_system(path, gold))} for path in systems or ()]
    results = [
        {"parser": p.name, **scorer.score(parse_gold(p.adapter, gold, raw))} for p in parsers
    ] + of_files
    ceilings = (
        [{"ceiling": name, **counts.to_json()} for name, counts in eker.ceilings().items()] if eker else []
    )
    sentences, words = len(gold.sentences), sum(map(len, gold.sentences))
    if as_json:
        facts = {
            "gold": gold.source,
            "sentences": sentences,
            "words": words,
            "raw": raw,
            "punctuation": punctuation,
        }
        return print_json({**facts, "results": results, **({"ceilings": ceilings} if eker else {})})
    title = f"{gold.source}: {sentences:,} sentences, {words:,} words"
    title += ", from raw text" * raw + ", without punctuation" * (not punctuation)
    return _show(treebank_tables(title, results, ceilings), results)


def _show(tables: Iterable[Table], results: list[Scores]) -> None:
    for table in tables:
        table.show()
    for result in results:
        if result["notes"]:
            print(f"{result['parser']}: {'; '.join(result['notes'])}.")


def _load_parsers(specs: list[str] | None) -> list[Parser]:
    from parsers.registry import load_parser, shipped_parsers

    return [load_parser(spec) for spec in specs or shipped_parsers()]


def _select(
    gold: Parses, path: Path, relations: str | None, marked: bool, pairs: Path | None
) -> Selection | None:
    """The words that meet all the conditions given."""
    from rte.corpora import open_dataset
    from rte.evaluation.intrinsic import relevance

    selections = []
    if relations is not None:
        labelled = gold.in_ud if gold.sentences[0].tree else gold.sentences
        selections.append(relevance.with_relations(labelled, relations.replace(",", " ").split()))
    if marked:
        selections.append(relevance.marked(gold.sentences, gold.source))
    if pairs:
        dataset = open_dataset(pairs)
        selections.append(relevance.behind_verdicts(gold.in_ud, path, list(dataset), dataset.matcher))
    return set.intersection(*selections) if selections else None


def _score_unbounded(corpus: Path, parsers: list[Parser], as_json: bool) -> None:
    from rte.evaluation.intrinsic.scoring import score_unbounded
    from rte.evaluation.intrinsic.tables import unbounded_table
    from rte.evaluation.unbounded import read_unbounded

    examples = read_unbounded(corpus)
    results = [{"parser": parser.name, **score_unbounded(parser.adapter, examples)} for parser in parsers]
    if as_json:
        print_json({"gold": str(corpus), "results": results})
    else:
        _show([unbounded_table(results)], results)
