"""python -m scripts.benchmark [SPEC]...: remakes docs/using/benchmark.md's figures; SPEC adds a parser."""

import sys
from collections.abc import Sequence
from functools import partial
from itertools import combinations

from scipy.stats import spearmanr

from parsers.adapter import Analysis
from parsers.analysis import analyse
from parsers.registry import DEFAULT_PARSER, Parser, shipped_parsers
from parsers.runtime.outputs import atomic_text
from parsers.text.typography import plain_pair
from rte.evaluation.benchmark.parts import Part, load_parts
from rte.evaluation.benchmark.scoring import MATCHER, BenchmarkResults, run_benchmark
from rte.evaluation.experiment import Experiment, Settings
from rte.evaluation.results import Row
from rte.reporting.prose import conclusion, other_differences
from rte.tables import Table, percent
from scripts.benchmark.contenders import Trees, gold_trees, prepared, small_parser, with_kept_parses
from scripts.benchmark.measures import las, nearest_noun, simulate
from scripts.benchmark.plots import Point, plot
from scripts.benchmark.rewriting import as_stanford, as_ud1, damaged
from scripts.data import CHECKOUT, SPACY
from scripts.pages import rewrite_tables

_DAMAGE = (0.03, 0.1, 0.2)
_DIVISORS = (32, 8, 2)
_SAMPLE_TEXTS = (100, 1000)


class Run:
    """Some parsers on the development form, with their LAS on the texts that have gold trees."""

    def __init__(self, parsers: Sequence[Parser], parts: list[Part], gold: list[Analysis]) -> None:
        with Experiment(parsers, Settings(MATCHER)) as experiment:
            self.results: BenchmarkResults = run_benchmark(experiment, parts, "dev")
            self.rows = {row.title: row for row in self.results.overall.rows}
            self.las = {
                row.title: las(_analyses(row, [one.text for one in gold]), gold)
                for row in self.results.ranking
            }

    def table(self, heading: str, names: Sequence[str]) -> str:
        parts = self.results.parts
        table = Table("", [heading, "score", "95% CI", *(part.dataset.name for part in parts), "LAS"])
        for name in names:
            row, by_part = self.rows[name], (row for part in parts for row in part.rows if row.title == name)
            interval = "–".join(map(percent, row.intervals["accuracy"]))
            cells = [percent(_accuracy(row)), interval, *(percent(_accuracy(one)) for one in by_part)]
            table.rows.append([name, *cells, percent(self.las.get(name))])
        return table.to_markdown()

    def points(self, names: Sequence[str]) -> list[Point]:
        rows = (self.rows[name] for name in names)
        figures = (
            (row.title, (self.las[row.title], _accuracy(row), *row.intervals["accuracy"])) for row in rows
        )
        return [Point(name, *(100 * share for share in shares)) for name, shares in figures]


def main() -> None:
    parts, index = load_parts(dev=True), gold_trees()
    qasrl, gum = parts[:2]
    gum_texts = list(dict.fromkeys(gum.texts[::2]))
    trees = {text: index.find(text) or [] for text in gum.texts}
    gold = analyse(prepared("gold", trees).adapter, gum_texts)
    if failures := [one.failure for one in gold if one.failure]:
        sys.exit(f"{len(failures)} gold trees were refused, so LAS would be wrong: {failures[0]}")

    real = Run([*map(with_kept_parses, [*shipped_parsers(), f"spaCy={SPACY}", *sys.argv[1:]])], parts, gold)
    texts = list(dict.fromkeys(text for part in parts for text in part.texts))
    parsed = {one.text: one.sentences for one in _analyses(real.rows[DEFAULT_PARSER], texts)}
    best = parsed | trees
    groups = {
        "training": [small_parser(divisor) for divisor in _DIVISORS],
        "damage": [
            prepared("undamaged", best),
            *(prepared(f"{share:.0%} damaged", best, partial(damaged, share=share)) for share in _DAMAGE),
        ],
        "schemes": [prepared("as UD v1", best, as_ud1), prepared("as Stanford", best, as_stanford)],
    }
    checks = Run([parser for group in groups.values() for parser in group], parts, gold)
    names = {title: [parser.name for parser in group] for title, group in groups.items()}

    ranked = [row.title for row in real.results.ranking]
    blocks = {
        "ranking": _ranking(real),
        "checks": checks.table("trees", [name for group in names.values() for name in group]),
        "las": _against_las(real, checks, ranked, names["training"]),
        "baselines": _baselines(real, qasrl, parsed),
        "coverage": _coverage(*real.results.ranking[:2]),
    }
    rewrite_tables("docs/using/benchmark.md", blocks)
    series = {
        "less training": checks.points(names["training"]),
        "damaged trees": checks.points(names["damage"]),
    }
    pictures = {
        "checks": plot(series, joined=True),
        "las": plot({"parsers": real.points(ranked)}, joined=False),
    }
    for name, svg in pictures.items():
        with atomic_text(CHECKOUT / f"docs/using/benchmark-{name}.svg") as stream:
            stream.write(svg)


def _ranking(real: Run) -> str:
    overall = real.results.overall
    sizes = ", ".join(f"{part.dataset.name} {part.dataset.size:,}" for part in real.results.parts)
    return (
        f"{real.table('parser', [row.title for row in overall.ranking])}\n"
        f"{conclusion(overall)} {other_differences(overall)}\n\nPairs: {sizes}. `{overall.signature}`"
    )


def _against_las(real: Run, checks: Run, ranked: list[str], small: list[str]) -> str:
    parsers = real.points(ranked)
    near, all_trained = (
        spearmanr([point.las for point in points], [point.score for point in points]).statistic
        for points in (parsers, parsers + checks.points(small))
    )
    significant = {
        (one.better.title, one.worse.title) for one in real.results.overall.comparisons if one.significant
    }
    reversals = [
        f"{ahead.name} over {behind.name}{'*' * ((ahead.name, behind.name) in significant)}"
        for ahead, behind in combinations(parsers, 2)
        if ahead.las < behind.las
    ]
    return (
        f"Spearman's correlation with LAS is {near:.2f} over these {len(parsers)} parsers, "
        f"and {all_trained:.2f} with the three small ones. "
        f"Against LAS the benchmark puts {', '.join(reversals) or 'none'} (* significant)."
    )


def _baselines(real: Run, qasrl: Part, parsed: Trees) -> str:
    right = 0
    for pair in qasrl.dataset:
        text, hypothesis = plain_pair(pair.text, pair.hypothesis)
        right += nearest_noun(parsed[text], parsed[hypothesis][0]) == pair.gold
    *parsers, overlap = map(_accuracy, real.results.parts[0].ranking)
    return (
        f"On qasrl-dev word overlap scores {percent(overlap)}, the noun nearest to the verb "
        f"{percent(right / qasrl.dataset.size)}, "
        f"and the parsers {percent(min(parsers))} to {percent(max(parsers))}."
    )


def _coverage(first: Row, second: Row) -> str:
    table = Table("", ["texts", "intervals that cover, by text", "by pair", "false differences"])
    for texts in _SAMPLE_TEXTS:
        (covered, alarms), (naive, _) = (
            simulate(first.tally.by_text, second.tally.by_text, texts, by_pair) for by_pair in (False, True)
        )
        table.rows.append([f"{texts:,}", *(f"{share:.1%}" for share in (covered, naive, alarms))])
    return table.to_markdown()


def _analyses(row: Row, texts: list[str]) -> list[Analysis]:
    analyser = row.system.analyser()
    return analyser(texts) if analyser else []


def _accuracy(row: Row) -> float:
    return row.scores.accuracy if row.scores else 0.0


if __name__ == "__main__":
    main()
