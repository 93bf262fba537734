"""The tables of an experiment, shared by all its outputs."""

from dataclasses import asdict

from matching.verdict import Label
from rte.evaluation.blame import MATCHER, PARSER
from rte.evaluation.results import DatasetResults, Row
from rte.evaluation.scores import Scores, score, score_label, three_way_accuracy
from rte.evaluation.systems import Outcome
from rte.reporting.prose import describe
from rte.tables import Table, percent

_MEASURES = {"accuracy": "accuracy", "precision": "precision", "recall": "recall", "f1": "F1"}
_MOST_ARCS = 50


def ranking(results: DatasetResults) -> Table:
    """The main table. For a search task, the interval is that of F1."""
    if results.majority is None:
        return Table(
            describe(results),
            ["parser", "YES", "NO", "words/s", "failed", "repaired"],
            [
                [
                    row.title,
                    f"{row.tally.answers[True]:,}",
                    f"{row.tally.answers[False]:,}",
                    *running_cells(row),
                ]
                for row in results.ranking
            ],
        )

    def cells(scores: Scores | None, interval: tuple[float, float] | None) -> list[str]:
        figures = [percent(getattr(scores, name)) for name in _MEASURES]
        figures.insert(place, "–".join(map(percent, interval)) if interval else "")
        return figures

    place = list(_MEASURES).index(results.measure) + 1
    names = list(_MEASURES.values())
    names.insert(place, "95% CI")
    has_three = bool(results.rows[0].tally.three_way)
    table = Table(
        describe(results), ["parser", *names, *["3-way"] * has_three, "words/s", "failed", "repaired"]
    )
    for row in results.ranking:
        three = [percent(three_way_accuracy(row.tally.three_way))] if has_three else []
        table.rows.append(
            [row.title, *cells(row.scores, row.intervals[results.measure]), *three, *running_cells(row)]
        )
    table.rows.append(["majority baseline", *cells(results.majority, None), *[""] * (3 + has_three)])
    return table


def three_way(results: DatasetResults) -> Table:
    table = Table("Three-way", ["parser", "accuracy", *(f"F1 {label}" for label in Label)])
    for row in results.ranking:
        if cases := row.tally.three_way:
            by_label = (percent(score_label(cases, label).f1) for label in Label)
            table.rows.append([row.title, percent(three_way_accuracy(cases)), *by_label])
    return table


def breakdown(results: DatasetResults) -> Table:
    grouping, rows = results.tally.grouping or "", results.ranking
    name = _MEASURES[results.measure]
    table = Table(
        f"{name[0].upper()}{name[1:]} by {grouping}", [grouping, "pairs", *(row.title for row in rows)]
    )
    for group in sorted(results.tally.groups):
        scores = [score(row.tally.by_group[group]) for row in rows]
        figures = (percent(getattr(one, results.measure)) for one in scores)
        table.rows.append([group, f"{scores[0].pairs:,}", *figures])
    return table


def significance(results: DatasetResults) -> Table:
    test = "Randomisation tests of F1" if results.measure == "f1" else "Exact permutation tests"
    table = Table(
        f"{test} by text, with Holm's correction",
        ["ahead", "behind", "by", "right alone", "wrong alone", "p", "significant"],
    )
    places = {row.title: place for place, row in enumerate(results.ranking)}
    for one in sorted(
        results.comparisons, key=lambda one: (places[one.better.title], places[one.worse.title])
    ):
        p_value = "<0.001" if one.corrected_p_value < 0.001 else f"{one.corrected_p_value:.3f}"
        counts = [percent(one.difference), f"{one.only_better:,}", f"{one.only_worse:,}", p_value]
        table.rows.append([one.better.title, one.worse.title, *counts, "yes" if one.significant else "no"])
    return table


def faults(results: DatasetResults) -> Table:
    table = Table("Whose fault", ["parser", "errors", "the parser's", "the matcher's", "no gold parse"])
    for row in results.ranking:
        if row.system.ceiling and row.scores:
            errors = sum(count for (gold, answer), count in row.tally.two_way.items() if gold != answer)
            culprits = row.tally.culprits
            counts = (errors, culprits[PARSER], culprits[MATCHER], errors - culprits.total())
            table.rows.append([row.title, *(f"{count:,}" for count in counts)])
    return table


def wrong_arcs(results: DatasetResults) -> Table:
    table = Table(
        f"Arcs that caused errors (up to {_MOST_ARCS} a parser)",
        ["parser", "pair", "in", "its arc", "gold arc", "sole cause"],
    )
    for row in results.ranking:
        table.rows += [
            [
                row.title,
                pair_id,
                fault.side or "",
                fault.arc,
                fault.gold_arc or "",
                "yes" if fault.decisive else "no",
            ]
            for pair_id, fault in row.tally.faults
            if fault.arc
        ][:_MOST_ARCS]
    return table


def unlabelled_verdicts(results: DatasetResults) -> Table:
    shown = results.tally.unlabelled
    title = "Verdicts on the unlabelled pairs"
    if len(shown) < results.dataset.size - results.dataset.labelled:
        title += f" (the first {len(shown)}; --predictions writes all)"
    return Table(
        title,
        ["pair", *(row.title for row in results.rows)],
        [[pair.id, *map(answer_of, outcomes)] for pair, outcomes in shown],
    )


def answer_of(outcome: Outcome) -> str:
    return {True: "YES", False: "NO", None: "failed"}[outcome.entailed]


def long_table(all_results: list[DatasetResults]) -> Table:
    """Every score in one table for a spreadsheet, as fractions of 1. The overall rows have no group."""
    columns = ["dataset", "parser", "matcher", "group", "pairs", *_MEASURES]
    columns += ["accuracy_low", "accuracy_high", "f1_low", "f1_high", "three_way_accuracy"]
    columns += ["words_per_second", "failures", "repairs", "signature"]
    records = []
    for results in all_results:
        name = results.dataset.name
        for row in results.ranking:
            whole = row.to_json()
            whole["dataset"] = name
            for measure in ("accuracy", "f1"):
                whole[f"{measure}_low"], whole[f"{measure}_high"] = row.intervals.get(measure, (None, None))
            whole["three_way_accuracy"] = whole["three_way"] and whole["three_way"]["accuracy"]
            system = {key: whole[key] for key in ("dataset", "parser", "matcher")}
            records += [
                whole,
                *(system | {"group": group} | one for group, one in whole["breakdown"].items()),
            ]
        if results.majority:
            records.append({"dataset": name, "matcher": "majority", **asdict(results.majority)})
    return Table("", columns, [[_plain_cell(record.get(column)) for column in columns] for record in records])


def running_cells(row: Row) -> list[str]:
    """Its speed, its failures and its repaired trees."""
    if row.system.parser is None:
        return ["", "", ""]
    speed = row.words_per_second
    return [f"{float(f'{speed:.3g}'):,.0f}" if speed else "", f"{row.failures:,}", f"{row.tally.repaired:,}"]


def _plain_cell(value: object) -> str:
    return "" if value is None else f"{value:.4f}" if isinstance(value, float) else str(value)
