"""`rte lab select`."""

from pathlib import Path
from typing import Annotated

import typer

from rte.cli.options import Encoding, Jobs, Json, Seed, Treebanks


def command(
    treebanks: Treebanks,
    pool: Annotated[
        Path | None, typer.Option(metavar="FILE", help="The sentences to rank: one a line, or CoNLL-U.")
    ] = None,
    method: Annotated[
        str, typer.Option(metavar="NAME", help="usefulness, uncertainty or random.")
    ] = "usefulness",
    top: Annotated[int | None, typer.Option(min=1, metavar="N", help="Show only the best N.")] = None,
    compare: Annotated[
        int,
        typer.Option(
            min=0, metavar="SEEDS", help="Instead, simulate all methods on the treebank this often."
        ),
    ] = 0,
    seed: Seed = 0,
    jobs: Jobs = 1,
    encoding: Encoding = None,
    as_json: Json = False,
) -> None:
    """Rank sentences by how much their trees would teach."""
    from parsers.formats.treebank import read_treebank
    from parsers.runtime.errors import RteError
    from parsers.text.training import TextOptions
    from rte.cli.printing import print_json
    from rte.lab import selection
    from rte.training.job import TrainingData

    if bool(pool) == bool(compare):
        raise RteError("give either --pool or --compare", "--pool FILE ranks; --compare 5 simulates.")
    selection.check_method(method)
    data = TrainingData(read_treebank(treebanks), TextOptions(seed=seed, jobs=jobs))
    if pool:
        results = selection.rank_file(data, pool, method)[:top]
        table = selection.ranking_table(method, results)
    else:
        results = selection.compare_methods(data.jackknifed, range(seed, seed + compare), jobs)
        table = selection.comparison_table(results)
    if as_json:
        print_json({"results": results})
    else:
        table.show()
