"""`rte run`."""

from __future__ import annotations

import logging
from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from parsers.runtime.errors import RteError
from rte.cli import options

if TYPE_CHECKING:
    from rte.corpora import Dataset
    from rte.evaluation.experiment import Settings
    from rte.evaluation.results import DatasetResults

_log = logging.getLogger(__name__)


def command(
    names: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[DATASET]...",
            help="XML, TSV, CSV, xlsx or JSON Lines, - for standard input, or a name from `rte data`.",
        ),
    ] = None,
    specs: options.ParserSpecs = None,
    matcher: options.MatcherName = None,
    k_best: options.KBest = 1,
    gold: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Gold parses: adds a ceiling, and who caused each error."),
    ] = None,
    by: Annotated[
        str | None, typer.Option(metavar="FIELD", help="Break the scores down by this field.")
    ] = None,
    predictions: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Write the verdicts: JSON Lines, or id and YES|NO if .txt."),
    ] = None,
    reports: Annotated[
        list[Path] | None,
        typer.Option(
            "--report", metavar="FILE", help="Write a report: .html, .md, .csv or .tex. May be repeated."
        ),
    ] = None,
    export_texts: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Only write the texts to parse, one a line, for file:PATH."),
    ] = None,
    answers: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Take the labels from this key, with an ID and a label a line."),
    ] = None,
    labels: options.Labels = None,
    columns: options.Columns = None,
    encoding: options.Encoding = None,
    no_cache: Annotated[
        bool, typer.Option("--no-cache", help="Neither use nor keep earlier parses.")
    ] = False,
    jobs: options.Jobs = 1,
    scheduler: options.Scheduler = None,
    seed: options.Seed = 0,
    as_json: options.Json = False,
) -> None:
    """Judge text-hypothesis pairs, and compare the parsers.

    With no data set, runs the embedded suite; with no --parser, every built-in one.
    """
    from parsers.registry import load_parser
    from parsers.runtime.outputs import check_outputs
    from rte.corpora import open_dataset
    from rte.corpora.columns import parse_assignments
    from rte.corpora.dataset import SUITE
    from rte.evaluation.experiment import Settings
    from rte.evaluation.exporting import write_texts

    check_outputs([predictions, export_texts, *(reports or ())], [*map(Path, names or ()), gold, answers])
    meanings, roles = parse_assignments("--labels", labels), parse_assignments("--columns", columns)
    datasets = [open_dataset(name, meanings, roles, answers) for name in names or [SUITE]]
    _tell_apart(datasets, names or [SUITE])
    if export_texts:
        _log.info("Wrote %s texts to %s.", f"{write_texts(datasets, export_texts):,}", export_texts)
        return
    gold_parser = load_parser(f"file:{gold}") if gold else None
    settings = Settings(matcher, k_best, gold_parser, by, seed, not no_cache, jobs, scheduler)
    _run(datasets, specs, settings, predictions, reports or [], as_json)


def _run(
    datasets: list[Dataset],
    specs: list[str] | None,
    settings: Settings,
    predictions: Path | None,
    reports: list[Path],
    as_json: bool,
) -> None:
    from matching.registry import load_matcher
    from parsers.registry import DEFAULT_PARSER, load_parser, shipped_parsers
    from parsers.runtime.outputs import atomic_text
    from rte.cli.printing import print_json
    from rte.evaluation.experiment import Experiment
    from rte.evaluation.predictions import is_submission, writing_predictions
    from rte.evaluation.results import results_to_json
    from rte.reporting import terminal
    from rte.reporting.files import renderer_for

    # Whatever can be refused is refused before the long work.
    renderers = {path: renderer_for(path) for path in reports}
    if predictions and is_submission(predictions):
        specs = specs or [DEFAULT_PARSER]
        if len(specs) > 1 or len(datasets) > 1:
            raise RteError(
                "a .txt file holds one parser's answers on one data set", "End it in .jsonl.", predictions
            )
    needs_parse = settings.matcher is None or load_matcher(settings.matcher).needs_parse
    parsers = [load_parser(spec) for spec in specs or (shipped_parsers() if needs_parse else ())]

    with Experiment(parsers, settings) as experiment, ExitStack() as stack:
        listener = (
            stack.enter_context(writing_predictions(predictions, not needs_parse)) if predictions else None
        )
        all_results = []
        for dataset in datasets:
            if settings.matcher is None:
                _log.info("%s", _matcher_choice(dataset))
            all_results.append(experiment.run(dataset, listener))
            terminal.warn_of_trouble(all_results[-1])
            if not as_json:
                terminal.show(all_results[-1])
        if as_json:
            print_json(results_to_json(all_results))
        stack.close()
        for path, render in renderers.items():
            document = render(all_results)
            with atomic_text(path) as stream:
                stream.write(document)
    _require_a_verdict(all_results)


def _matcher_choice(dataset: Dataset) -> str:
    why = (
        f"suits data of the kind {dataset.kind!r}"
        if dataset.kind
        else "is the default for data of no known kind"
    )
    return f"{dataset.name}: taking the {dataset.matcher} matcher, which {why}; --matcher chooses another."


def _tell_apart(datasets: Sequence[Dataset], paths: Sequence[str]) -> None:
    """Files of one name in different folders go by their paths."""
    names = [dataset.name for dataset in datasets]
    for dataset, path in zip(datasets, paths, strict=True):
        if names.count(dataset.name) > 1:
            dataset.name = path


def _require_a_verdict(all_results: Sequence[DatasetResults]) -> None:
    rows = [(row, one.dataset) for one in all_results for row in one.rows if row.system.is_contestant]
    if rows and all(row.failures == dataset.size for row, dataset in rows):
        raise RteError("every pair failed to parse", "`rte parsers check SPEC` says what to mend.")
