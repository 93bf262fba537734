"""`rte run`."""

from __future__ import annotations

import logging
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from parsers.runtime.errors import RteError
from rte.cli import experiments, options

if TYPE_CHECKING:
    from rte.corpora import Dataset
    from rte.evaluation.experiment import Settings

_log = logging.getLogger(__name__)


def command(
    names: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="DATASET",
            help="A file with a text, a hypothesis and perhaps a label for each pair (CSV, TSV, XML, xlsx, "
            "JSON or Parquet), - for standard input, or a name from `rte data`.",
        ),
    ] = None,
    specs: options.ParserSpecs = None,
    matcher: options.MatcherName = None,
    k_best: options.KBest = 1,
    gold: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE",
            help="The right trees of the texts, to tell the parser's errors from the matcher's.",
        ),
    ] = None,
    by: Annotated[
        str | None,
        typer.Option(metavar="FIELD", help="Score each value of this column, such as construction."),
    ] = None,
    details: experiments.Details = False,
    table: experiments.PaperTable = None,
    predictions: experiments.Predictions = None,
    reports: experiments.Reports = None,
    export_texts: experiments.ExportTexts = None,
    answers: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Take the labels from this key, with an ID and a label a line."),
    ] = None,
    labels: options.Labels = None,
    columns: options.Columns = None,
    encoding: options.Encoding = None,
    no_cache: experiments.NoCache = False,
    jobs: options.Jobs = 1,
    scheduler: options.Scheduler = None,
    seed: options.Seed = 0,
    as_json: options.Json = False,
) -> None:
    """Judge text-hypothesis pairs, and compare the parsers.

    Unless you choose others, it runs the embedded suite of pairs, every built-in parser that works offline,
    and the matcher that suits the data. To rank parsers, use `rte benchmark`.

    \b
    Examples:
      rte run pairs.csv --parser neural --predictions verdicts.jsonl
      rte run --parser mine.py:Mine --parser transition --by construction
    """
    from parsers.registry import load_parser
    from parsers.runtime.outputs import check_outputs
    from parsers.text.typography import plain_pair
    from rte.corpora import open_dataset
    from rte.corpora.columns import parse_assignments
    from rte.corpora.dataset import SUITE
    from rte.evaluation.experiment import Settings
    from rte.evaluation.exporting import write_texts

    check_outputs([predictions, export_texts, *(reports or ())], [*map(Path, names or ()), gold, answers])
    outputs = experiments.Outputs(predictions, reports or [], as_json, table, details)
    meanings, roles = parse_assignments("--labels", labels), parse_assignments("--columns", columns)
    datasets = [open_dataset(name, meanings, roles, answers) for name in names or [SUITE]]
    _tell_apart(datasets, names or [SUITE])
    if export_texts:
        pairs = (pair for dataset in datasets for pair in dataset)
        write_texts((text for pair in pairs for text in plain_pair(pair.text, pair.hypothesis)), export_texts)
        return
    gold_parser = load_parser(f"file:{gold}") if gold else None
    settings = Settings(matcher, k_best, gold_parser, by, seed, not no_cache, jobs, scheduler)
    _run(datasets, specs, settings, outputs)


def _run(
    datasets: list[Dataset], specs: list[str] | None, settings: Settings, outputs: experiments.Outputs
) -> None:
    from parsers.registry import DEFAULT_PARSER, load_parser
    from rte.evaluation.experiment import Experiment, default_parsers
    from rte.evaluation.predictions import is_submission
    from rte.evaluation.results import results_to_json
    from rte.reporting.sections import Section, dataset_section

    if outputs.predictions and is_submission(outputs.predictions):
        specs = specs or [DEFAULT_PARSER]
        if len(specs) > 1 or len(datasets) > 1:
            cause = "a .txt file holds one parser's answers on one data set"
            raise RteError(cause, "End it in .jsonl.", outputs.predictions)
    usual = default_parsers(settings.matcher)  # also refuses an unknown matcher before any parser loads
    parsers = [load_parser(spec) for spec in specs or usual]

    sections: list[Section] = []
    with (
        Experiment(parsers, settings) as experiment,
        outputs.writing(sections, lambda: results_to_json([one.results for one in sections])) as listener,
    ):
        for dataset in datasets:
            if settings.matcher is None:
                _log.info("%s", _matcher_choice(dataset))
            sections.append(dataset_section(experiment.run(dataset, listener), bool(settings.breakdown_by)))
    experiments.require_a_verdict(sections)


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
