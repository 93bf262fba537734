"""The tables of an experiment, shared by all its outputs."""

from dataclasses import asdict

from matching.verdict import Label
from rte.evaluation.blame import MATCHER, PARSER, Fault
from rte.evaluation.results import DatasetResults, Row
from rte.evaluation.scores import score, score_label, three_way_accuracy
from rte.reporting.prose import describe
from rte.tables import Table, percent

_MEASURES = {"accuracy": "accuracy", "precision": "precision", "recall": "recall", "f1": "F1"}
_ANSWERS = {True: "YES", False: "NO", None: "failed"}
_MOST_ARCS = 50


def ranking(results: DatasetResults) -> Table:
    """The main table. For a search task, the interval is that of F1."""
    records = [
        {"parser": row.title} | _score_cells(row, results.measure) | running_cells(row)
        for row in results.ranking
    ]
    if results.majority:
        shares = {title: percent(getattr(results.majority, name)) for name, title in _MEASURES.items()}
        records.append({"parser": "majority baseline"} | shares)
    return Table.of(describe(results), records)


def _score_cells(row: Row, measure: str) -> dict[str, str]:
    if row.scores is None:
        return {"YES": f"{row.tally.answers[True]:,}", "NO": f"{row.tally.answers[False]:,}"}
    cells = {}
    for name, title in _MEASURES.items():
        cells[title] = percent(getattr(row.scores, name))
        if name == measure:
            cells["95% CI"] = "–".join(map(percent, row.intervals[name]))
    return cells | (
        {"3-way": percent(three_way_accuracy(row.tally.three_way))} if row.tally.three_way else {}
    )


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
    records = []
    for row in results.ranking:
        for pair_id, fault in [found for found in row.tally.faults if found[1].arc][:_MOST_ARCS]:
            records.append({"parser": row.title, "pair": pair_id} | fault_cells(fault, "gold arc"))
    return Table.of(f"Arcs that caused errors (up to {_MOST_ARCS} a parser)", records)


def fault_cells(fault: Fault, reference: str) -> dict[str, str]:
    arcs = {"in": fault.side or "", "its arc": fault.arc or "", reference: fault.gold_arc or ""}
    return arcs | {"sole cause": "yes" if fault.decisive else "no"}


def unlabelled_verdicts(results: DatasetResults) -> Table:
    shown = results.tally.unlabelled
    title = "Verdicts on the unlabelled pairs"
    if len(shown) < results.dataset.size - results.dataset.labelled:
        title += f" (the first {len(shown)}; --predictions writes all)"
    return Table(
        title,
        ["pair", *(row.title for row in results.rows)],
        [[pair.id, *(_ANSWERS[one.entailed] for one in outcomes)] for pair, outcomes in shown],
    )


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


def running_cells(row: Row) -> dict[str, str]:
    if row.system.parser is None:
        return {}
    speed = f"{float(f'{row.words_per_second:.3g}'):,.0f}" if row.words_per_second else ""
    return {"words/s": speed, "failed": f"{row.failures:,}", "repaired": f"{row.tally.repaired:,}"}


def _plain_cell(value: object) -> str:
    return "" if value is None else f"{value:.4f}" if isinstance(value, float) else str(value)
