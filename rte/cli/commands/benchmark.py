"""`rte benchmark`."""

from typing import Annotated

import typer

from parsers.runtime.errors import RteError
from rte.cli import experiments, options


def command(
    specs: options.ParserSpecs = None,
    dev: Annotated[
        bool, typer.Option("--dev", help="Use the development data, to tune on, and spare the test data.")
    ] = False,
    alone: Annotated[bool, typer.Option("--alone", help="Run only the parsers that are named.")] = False,
    details: experiments.Details = False,
    table: experiments.PaperTable = None,
    reports: experiments.Reports = None,
    predictions: experiments.Predictions = None,
    export_texts: experiments.ExportTexts = None,
    no_cache: experiments.NoCache = False,
    jobs: options.Jobs = 1,
    scheduler: options.Scheduler = None,
    seed: options.Seed = 0,
    as_json: options.Json = False,
) -> None:
    """Rank parsers on the standard benchmark.

    Get its data with `rte data fetch benchmark`. Your own parser is set among the built-in offline ones;
    if you name any built-in one, only the parsers named are run.

    \b
    Example:
      rte benchmark --dev --parser mine.py:Mine --report report.html
    """
    from parsers.builtin import BuiltinParser
    from parsers.registry import load_parser, shipped_parsers
    from parsers.runtime.outputs import check_outputs
    from rte.evaluation.benchmark.parts import load_parts
    from rte.evaluation.benchmark.scoring import MATCHER, run_benchmark
    from rte.evaluation.experiment import Experiment, Settings
    from rte.evaluation.exporting import write_texts
    from rte.evaluation.predictions import is_submission
    from rte.reporting.sections import Section, benchmark_section

    check_outputs([predictions, export_texts, *(reports or ())], [])
    outputs = experiments.Outputs(predictions, reports or [], as_json, table, details)
    if predictions and is_submission(predictions):
        raise RteError("a .txt file has no room for several data sets", "End it in .jsonl.", predictions)
    if alone and not specs:
        raise RteError("--alone needs a parser", "Name one with --parser.")
    parts = load_parts(dev)
    if export_texts:
        write_texts((text for part in parts for text in part.texts), export_texts)
        return
    parsers = [load_parser(spec) for spec in specs or ()]
    if not (alone or any(isinstance(parser.adapter, BuiltinParser) for parser in parsers)):
        parsers += map(load_parser, shipped_parsers())

    settings = Settings(MATCHER, seed=seed, use_cache=not no_cache, jobs=jobs, scheduler=scheduler)
    sections: list[Section] = []
    with (
        Experiment(parsers, settings) as experiment,
        outputs.writing(sections, lambda: results.to_json()) as listener,
    ):
        results = run_benchmark(experiment, parts, "dev" if dev else "test", listener)
        sections.append(benchmark_section(results))
    experiments.require_a_verdict(sections)
