"""`rte lab curve`."""

from pathlib import Path
from typing import Annotated

import typer

from parsers.runtime.errors import RteError
from rte.cli.options import Encoding, Jobs, Json, Seed, Treebanks


def command(
    treebanks: Treebanks,
    dev: Annotated[Path, typer.Option(metavar="TREEBANK", help="The trees to score on, from gold words.")],
    parsers: Annotated[
        list[str] | None,
        typer.Option(
            "--parser",
            "-p",
            metavar="KIND",
            help="A built-in kind, with any options of `rte train` in the same quotes. Repeat to compare.",
        ),
    ] = None,
    sizes: Annotated[
        str, typer.Option(metavar="LIST", help="Percentages of the words.")
    ] = "5,10,20,40,70,100",
    plot: Annotated[Path | None, typer.Option(metavar="FILE.svg", help="Draw the curves.")] = None,
    seed: Seed = 0,
    jobs: Jobs = 1,
    encoding: Encoding = None,
    as_json: Json = False,
) -> None:
    """Train parsers on growing samples of a treebank, and score each."""
    from parsers.runtime.outputs import atomic_text, check_outputs
    from rte.cli.printing import print_json
    from rte.evaluation.intrinsic.sources import read_gold
    from rte.lab.curve_plot import plot_curves
    from rte.lab.curves import curve_table, learning_curves, shares_within_a_point

    shares = _shares(sizes)
    if plot:
        if plot.suffix.lower() != ".svg":
            raise RteError("the plot is an SVG picture", "End its name in .svg.", plot)
        check_outputs([plot], [*treebanks, dev])
    treebank = [sentence for path in treebanks for sentence in read_gold(path).sentences]
    kinds = list(dict.fromkeys(parsers or ["transition"]))
    points = learning_curves(treebank, read_gold(dev).sentences, kinds, shares, seed, jobs)
    if plot:
        with atomic_text(plot) as stream:
            stream.write(plot_curves(points))
    if as_json:
        print_json(
            {"results": [p._asdict() for p in points], "within_a_point": shares_within_a_point(points)}
        )
    else:
        curve_table(points).show()


def _shares(sizes: str) -> list[float]:
    try:
        shares = sorted({float(size.strip(" %")) / 100 for size in sizes.split(",")})
    except ValueError:
        shares = []
    if not shares or not all(0 < share <= 1 for share in shares):
        raise RteError(f"'{sizes}' is not a list of percentages", "Write numbers up to 100, as in 10,50,100.")
    return shares
