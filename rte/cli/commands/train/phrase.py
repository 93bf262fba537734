"""`rte train phrase`."""

from typing import Annotated

import typer

from parsers.builtin.phrase.options import PhraseOptions
from rte.cli.options import Encoding, Jobs, Json, ModelFolder, Seed, Treebanks
from rte.cli.training import Dev, report_training

_DEFAULT = PhraseOptions()


def command(
    treebanks: Treebanks,
    out: ModelFolder,
    dev: Dev = None,
    cycles: Annotated[
        int, typer.Option(min=0, max=6, help="Rounds of splitting and merging.")
    ] = _DEFAULT.cycles,
    grammars: Annotated[int, typer.Option(min=1, help="Grammars to learn and multiply.")] = _DEFAULT.grammars,
    markov_order: Annotated[
        int, typer.Option(min=0, max=2, help="Siblings that binarisation remembers.")
    ] = _DEFAULT.markov_order,
    function_tags: Annotated[bool, typer.Option(help="Learn to add -SBJ, -TMP and the like.")] = True,
    seed: Seed = 0,
    jobs: Jobs = 1,
    encoding: Encoding = None,
    as_json: Json = False,
) -> None:
    """Train a phrase-structure parser.

    It learns from Penn Treebank trees, and gets its own tokeniser and tagger.
    """
    from parsers.builtin.phrase.training import read_bracket_treebank, train
    from rte.training.job import TrainingJob

    options = PhraseOptions(cycles, grammars, markov_order, function_tags, seed, jobs)
    job = TrainingJob(treebanks, out, dev, seed=seed, jobs=jobs, read=read_bracket_treebank)
    report_training(job.run(lambda data: train(data.gold, options)), as_json)
