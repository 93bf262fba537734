"""From counts to scores, intervals and tests."""

from collections import Counter
from dataclasses import replace

from rte.corpora import Dataset
from rte.corpora.kinds import SEARCH
from rte.evaluation import significance
from rte.evaluation.results import Comparison, DatasetResults, Row
from rte.evaluation.scores import Scores, TwoWay, intervals, score
from rte.evaluation.signatures import signature
from rte.evaluation.systems import System
from rte.evaluation.tally import Tally


def summarise(dataset: Dataset, systems: list[System], tally: Tally, seed: int) -> DatasetResults:
    labelled = dataset.labelled > 0
    rows = [
        Row(
            system,
            counts,
            score(counts.two_way) if labelled else None,
            intervals(counts.by_text, seed) if labelled else {},
            signature(dataset, system, seed),
        )
        for system, counts in zip(systems, tally.systems, strict=True)
    ]
    measure = "f1" if dataset.kind == SEARCH else "accuracy"
    majority = _majority(tally.systems[0].two_way) if labelled else None
    comparisons = _compare(rows, tally, measure, seed) if labelled else []
    shared = signature(dataset, replace(systems[0], parser=None), seed)
    return DatasetResults(dataset, systems[0].matcher, measure, rows, majority, comparisons, tally, shared)


def _majority(cases: TwoWay) -> Scores:
    positives = sum(count for (gold, _), count in cases.items() if gold)
    answer = 2 * positives >= cases.total()
    return score(Counter({(True, answer): positives, (False, answer): cases.total() - positives}))


def _compare(rows: list[Row], tally: Tally, measure: str, seed: int) -> list[Comparison]:
    """Every two systems, with the p-values corrected for their number."""
    values = [getattr(row.scores, measure) for row in rows]
    by_text = [row.tally.by_text for row in rows]
    matches = [(one, other) for one, other in tally.wins if one < other]
    p_values = [
        significance.randomised_f1(by_text[one], by_text[other], seed)
        if measure == "f1"
        else significance.permutation_test(by_text[one], by_text[other])
        for one, other in matches
    ]
    comparisons = []
    for match, p_value, corrected in zip(matches, p_values, significance.holm(p_values), strict=True):
        ahead, behind = sorted(match, key=lambda index: -values[index])
        lead, wins = values[ahead] - values[behind], (tally.wins[ahead, behind], tally.wins[behind, ahead])
        comparisons.append(Comparison(rows[ahead], rows[behind], lead, *wins, p_value, corrected))
    return comparisons
