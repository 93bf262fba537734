"""The tables of `rte benchmark`."""

from collections.abc import Mapping

from rte.evaluation.benchmark.scoring import BenchmarkResults
from rte.evaluation.benchmark.weaknesses import Example, Weakness
from rte.evaluation.results import Row
from rte.reporting.result_tables import fault_cells, running_cells
from rte.tables import Table, percent


def ranking(results: BenchmarkResults) -> Table:
    overall = results.overall
    texts = len(overall.rows[0].tally.counts_by_text)
    title = f"Benchmark, {results.form} form: {overall.dataset.labelled:,} pairs on {texts:,} texts"
    records = []
    for row in overall.ranking:
        interval = "–".join(map(percent, row.intervals["accuracy"]))
        cells = {"parser": row.title, "score": _accuracy(row), "95% CI": interval} | running_cells(row)
        weaknesses = results.weaknesses.get(row.title)
        records.append(cells | ({"loses most on": weaknesses[0].construction} if weaknesses else {}))
    return Table.of(title, records)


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
        Table.of(
            f"{parser}: {describe_weakness(weakness)}",
            [_example_cells(example, weakness.behind) for example in weakness.examples],
        )
        for parser, found in weaknesses.items()
        for weakness in found
    ]


def _example_cells(example: Example, better: str) -> dict[str, str]:
    pair = example.pair
    cells = {"text": pair.text, "hypothesis": pair.hypothesis, "answer": "YES" if pair.gold else "NO"}
    return cells | fault_cells(example.fault, f"{better}'s arc")


def describe_weakness(weakness: Weakness) -> str:
    return f"{weakness.construction}, {weakness.lost:,} of {weakness.pairs:,} pairs behind {weakness.behind}"


def _accuracy(row: Row) -> str:
    return percent(row.scores.accuracy if row.scores else None)
