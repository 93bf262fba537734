"""Learning curves. Each point is a run of `rte train`, so any parser and any of its options will do."""

import json
import logging
import shlex
import subprocess
import sys
from collections.abc import Sequence
from functools import partial
from itertools import groupby
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from parsers.builtin import builtin_kinds
from parsers.formats.brackets import format_brackets
from parsers.formats.conllu import format_conllu
from parsers.runtime.errors import RteError, unknown_name
from parsers.runtime.parallel import parallel_map
from parsers.sentence import Sentence
from rte.lab.folds import first_words, shuffled
from rte.tables import Table, percent

_log = logging.getLogger(__name__)


class Point(NamedTuple):
    """A parser's scores from gold words, after training on a share of the treebank's words."""

    parser: str
    share: float
    sentences: int
    words: int
    uas: float
    las: float


def learning_curves(
    treebank: Sequence[Sentence],
    test: Sequence[Sentence],
    parsers: Sequence[str],
    shares: Sequence[float],
    seed: int,
    jobs: int,
) -> list[Point]:
    """A parser is a kind with any options, such as `mst --order 1`. Each sample holds the smaller ones."""
    for parser in parsers:
        _arguments(parser)
    order, words = shuffled(range(len(treebank)), seed), sum(map(len, treebank))
    with TemporaryDirectory() as name:
        folder = Path(name)
        _write(test, folder / "test")
        for share in shares:
            count = len(first_words([treebank[index] for index in order], share * words))
            _write([treebank[index] for index in sorted(order[:count])], folder / str(share))
        tasks = [(parser, share) for share in shares for parser in parsers]
        points = []
        for point in parallel_map(partial(_train, folder, seed), tasks, jobs):
            points.append(point)
            # Said at once, so that an interruption loses no score.
            scores = percent(point.uas), percent(point.las)
            _log.info("%s, %g%% of the words: UAS %s, LAS %s", point.parser, 100 * point.share, *scores)
    return sorted(points, key=lambda point: parsers.index(point.parser))


def shares_within_a_point(points: Sequence[Point]) -> dict[str, float]:
    """For each parser, the least share with which it comes within one point of its best LAS."""
    shares = {}
    for parser, group in groupby(points, lambda point: point.parser):
        curve = list(group)
        best = max(point.las for point in curve)
        shares[parser] = min(point.share for point in curve if point.las >= best - 0.01)
    return shares


def curve_table(points: Sequence[Point]) -> Table:
    """A row for each point."""
    enough = shares_within_a_point(points)
    table = Table("Learning curves", ("parser", "share", "sentences", "words", "UAS", "LAS", ""))
    for parser, share, sentences, words, uas, las in points:
        sizes = (f"{100 * share:g}%", f"{sentences:,}", f"{words:,}")
        note = "within a point of its best" if share == enough[parser] else ""
        table.rows.append((parser, *sizes, percent(uas), percent(las), note))
    return table


def _arguments(parser: str) -> list[str]:
    try:
        arguments = shlex.split(parser) or [""]
    except ValueError as error:
        raise RteError(f"cannot read '{parser}': {error}", "Close its quotes.") from None
    if arguments[0] not in builtin_kinds():
        raise unknown_name("kind of parser", arguments[0], builtin_kinds())
    return arguments


def _write(sentences: Sequence[Sentence], path: Path) -> None:
    path.write_text("".join(format_brackets(s) if s.tree else format_conllu(s) for s in sentences), "utf-8")


def _train(folder: Path, seed: int, task: tuple[str, float]) -> Point:
    parser, share = task
    with TemporaryDirectory(dir=folder) as model:
        files = [str(folder / str(share)), "--out", model, "--dev", str(folder / "test")]
        command = [sys.executable, "-m", "rte", "train", *_arguments(parser), *files]
        command += ["--seed", str(seed), "--json"]
        run = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
    if run.returncode:
        reason = run.stderr.strip().rpartition("\n")[2].replace(str(folder / str(share)), "the sample")
        raise RteError(
            f"`rte train {parser}` failed on {share:.0%} of the treebank", reason.removeprefix("error: ")
        )
    summary = json.loads(run.stdout)
    scores = summary["scores"]
    return Point(parser, share, summary["sentences"], summary["words"], scores["uas"], scores["las"])
