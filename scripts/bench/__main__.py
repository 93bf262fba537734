"""Prints the tables and rewrites docs/using/speed.md. Run it on an idle machine."""

import argparse
import json
import os
import shutil
import tempfile
from collections.abc import Callable, Sequence
from pathlib import Path
from statistics import median

from parsers.registry import shipped_parsers
from parsers.runtime.progress import track
from rte.tables import Table
from scripts.bench import material
from scripts.bench.demo import demo_table
from scripts.bench.matchers import matchers_table
from scripts.data import CHECKOUT, SPACY
from scripts.pages import rewrite_tables
from scripts.processes import Usage, measure, quickest

_CONTENDER = ("-m", "scripts.bench.contender")
_PAIR = ("The goat that Ann fed escaped.", "Ann fed the goat.")
_FEW_PAIRS, _MORE_PAIRS = 20, 1020
_ROUNDS = 3
_FIRST_RELEASE = "98a9452"
#: Enough for a difference of some seconds between the two sizes of a run.
_PAIRS_FOR_A_RATIO = 10_020


def parsers_table(folder: Path) -> Table:
    material.write_texts(folder / "texts.json")
    specs = {name: name for name in (*shipped_parsers(), "transformer")}
    specs |= {"spaCy small": SPACY, "UDPipe 1": f"udpipe:{material.udpipe_model()}"}
    runs: dict[str, list[tuple[float, ...]]] = {name: [] for name in specs}
    # A machine's speed drifts, so the parsers take turns, and the median of each figure counts.
    for name, spec in track(list(specs.items()) * _ROUNDS, "Parsers"):
        runs[name].append(_turn(folder, spec))
    rows = {name: tuple(map(median, zip(*figures, strict=True))) for name, figures in runs.items()}
    peer = rows["spaCy small"][0]
    table = Table("parsers", ["parser", "words/s", "× spaCy", "peak MB", "start-up s", "pairs/s"])
    for name, (speed, memory, start_up, pairs) in rows.items():
        cells = (f"{speed:,.0f}", f"{speed / peer:.2f}", f"{memory:,.0f}", f"{start_up:.1f}", f"{pairs:,.0f}")
        table.rows.append([name, *cells])
    return table


def _turn(folder: Path, spec: str) -> tuple[float, ...]:
    start_up = measure(*_CONTENDER, spec).seconds
    parsing = measure(*_CONTENDER, spec, folder / "texts.json")
    pairs = _PAIRS_FOR_A_RATIO if spec in ("transition", "mst", "ensemble", "neural") else _MORE_PAIRS
    return float(parsing.output), parsing.peak_megabytes, start_up, _pairs_a_second(folder, spec, pairs)


def _pairs_a_second(folder: Path, spec: str, count: int, checkout: Path = CHECKOUT) -> float:
    """The difference between two sizes leaves the start-up out."""
    few, more = (run_pairs(folder, size, "--parser", spec, checkout=checkout) for size in (_FEW_PAIRS, count))
    return (count - _FEW_PAIRS) / (more.seconds - few.seconds)


def release_table(folder: Path) -> Table:
    material.write_texts(folder / "texts.json")
    checkouts = (CHECKOUT, material.checkout_of(_FIRST_RELEASE, folder))

    def words(spec: str, checkout: Path) -> float:
        return float(measure(*_CONTENDER, spec, folder / "texts.json", checkout=checkout).output)

    def pairs(spec: str, checkout: Path) -> float:
        return _pairs_a_second(folder, spec, _PAIRS_FOR_A_RATIO, checkout)

    def ratio(speed: Callable[[str, Path], float], spec: str) -> str:
        rounds = ([speed(spec, checkout) for checkout in checkouts] for _ in range(_ROUNDS))
        return f"{median(ours / theirs for ours, theirs in rounds):.1f}"

    specs = shipped_parsers()
    rows: list[Sequence[str]] = [
        ["words/s", *(ratio(words, spec) for spec in specs)],
        ["pairs/s", *(ratio(pairs, spec) if spec in ("transition", "neural") else "–" for spec in specs)],
    ]
    return Table("release", ["× the first release", *specs], rows)


def commands_table(folder: Path) -> Table:
    material.write_texts(folder / "texts.json")

    def afresh(name: str, *arguments: str) -> float:
        """With caches that are empty at first."""
        caches = {"NUMBA_CACHE_DIR": str(folder / name / "numba"), "RTE_CACHE": str(folder / name / "cache")}
        return measure("-m", "rte", *arguments, checkout=CHECKOUT, **caches).seconds

    seconds = {
        "rte --help": quickest(5, "-m", "rte", "--help"),
        "the first rte check, which compiles": afresh("check", "check", *_PAIR),
        "rte check": quickest(5, "-m", "rte", "check", *_PAIR),
        "rte check --parser transition": quickest(3, "-m", "rte", "check", *_PAIR, "--parser", "transition"),
        "loading spaCy and parsing that pair": quickest(3, *_CONTENDER, SPACY),
        "rte parse --parser transition, on all that text": quickest(
            3, "-m", "rte", "parse", folder / "texts.txt", "--parser=transition", f"--out={os.devnull}"
        ),
        "the first rte run, which compiles": afresh("run", "run"),
        "a later rte run": afresh("run", "run"),
        "a later rte run --no-cache": afresh("run", "run", "--no-cache"),
    }
    return Table(
        "commands", ["command", "seconds"], [[name, f"{value:.2f}"] for name, value in seconds.items()]
    )


def size_table(folder: Path, largest: int) -> Table:
    table = Table("size", ["pairs", "jobs", "seconds", "pairs/s", "peak MB a process"])
    for count, jobs in ((largest // 100, 1), (largest // 10, 1), (largest // 10, 2), (largest, 2)):
        usage = run_pairs(folder, count, "--parser", "transition", "--jobs", jobs)
        figures = (count, jobs, usage.seconds, count / usage.seconds, usage.peak_megabytes)
        table.rows.append([f"{figure:,.0f}" for figure in figures])
    return table


def run_pairs(folder: Path, count: int, *options: object, checkout: Path = CHECKOUT) -> Usage:
    """`rte run` on new pairs, with an empty cache."""
    material.write_pairs(folder / "pairs.tsv", count)
    shutil.rmtree(folder / "cache", ignore_errors=True)
    arguments = ("run", folder / "pairs.tsv", "--matcher", "syntactic", "--json", *options)
    usage = measure("-m", "rte", *arguments, checkout=checkout, RTE_CACHE=str(folder / "cache"))
    if any(result["failures"] for result in json.loads(usage.output)["results"]):
        raise RuntimeError(f"pairs failed under {options}, so their time means nothing")
    return usage


def main() -> None:
    command_line = argparse.ArgumentParser(description=__doc__)
    command_line.add_argument(
        "--only", choices=["parsers", "release", "matchers", "commands", "demo", "size"]
    )
    command_line.add_argument("--pairs", type=int, default=1_000_000, help="the size of the largest run")
    options = command_line.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        makers: dict[str, Callable[[], Table]] = {
            "parsers": lambda: parsers_table(folder),
            "release": lambda: release_table(folder),
            "matchers": matchers_table,
            "commands": lambda: commands_table(folder),
            "demo": demo_table,
            "size": lambda: size_table(folder, options.pairs),
        }
        for name in [options.only] if options.only else makers:
            table = makers[name]()
            table.show()
            rewrite_tables("docs/using/speed.md", {name: table.to_markdown()})


if __name__ == "__main__":
    main()
