"""The tables of `rte benchmark`."""

from collections.abc import Mapping

from rte.evaluation.benchmark.scoring import BenchmarkResults
from rte.evaluation.benchmark.weaknesses import Weakness
from rte.evaluation.results import Row
from rte.reporting.result_tables import running_cells
from rte.tables import Table, percent


def ranking(results: BenchmarkResults) -> Table:
    overall = results.overall
    texts = len(overall.rows[0].tally.counts_by_text)
    title = f"Benchmark, {results.form} form: {overall.dataset.labelled:,} pairs on {texts:,} texts"
    table = Table(title, ["parser", "score", "95% CI", "words/s", "failed", "repaired", "loses most on"])
    for row in overall.ranking:
        interval = "–".join(map(percent, row.intervals["accuracy"]))
        weakest = [weakness.construction for weakness in results.weaknesses.get(row.title, [])[:1]]
        table.rows.append([row.title, _accuracy(row), interval, *running_cells(row), "".join(weakest)])
    return table


def by_part(results: BenchmarkResults) -> Table:
    names = [row.title for row in results.overall.ranking]
    table = Table("By data set", ["data set", "pairs", *(name.removesuffix(" baseline") for name in names)])
    for part in results.parts:
        rows = {row.title: row for row in part.rows}
        table.rows.append(
            [part.dataset.name, f"{part.dataset.labelled:,}", *(_accuracy(rows[n]) for n in names)]
        )
    return table


def advice(weaknesses: Mapping[str, list[Weakness]]) -> list[Table]:
    """A table for each parser and construction."""
    return [
        Table(
            f"{parser}: {describe_weakness(weakness)}",
            ["text", "hypothesis", "answer", "in", "its arc", f"{weakness.behind}'s arc"],
            [
                [
                    *(one.pair.text, one.pair.hypothesis, "YES" if one.pair.gold else "NO"),
                    *(cell or "" for cell in (one.fault.side, one.fault.arc, one.fault.gold_arc)),
                ]
                for one in weakness.examples
            ],
        )
        for parser, found in weaknesses.items()
        for weakness in found
    ]


def describe_weakness(weakness: Weakness) -> str:
    return f"{weakness.construction}, {weakness.lost:,} of {weakness.pairs:,} pairs behind {weakness.behind}"


def _accuracy(row: Row) -> str:
    return percent(row.scores.accuracy if row.scores else None)
