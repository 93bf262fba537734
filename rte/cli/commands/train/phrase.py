"""`rte train phrase`."""

from typing import Annotated

import typer

from parsers.builtin.phrase.options import PhraseOptions
from rte.cli.option_groups import Training, with_option_groups

_DEFAULT = PhraseOptions()


@with_option_groups
def command(
    training: Training,
    cycles: Annotated[
        int, typer.Option(metavar="N", min=0, max=6, help="Rounds of splitting and merging.")
    ] = _DEFAULT.cycles,
    grammars: Annotated[
        int, typer.Option(metavar="N", min=1, help="Grammars to learn and multiply.")
    ] = _DEFAULT.grammars,
    markov_order: Annotated[
        int, typer.Option(metavar="N", min=0, max=2, help="Siblings that binarisation remembers.")
    ] = _DEFAULT.markov_order,
    function_tags: Annotated[bool, typer.Option(help="Learn to add -SBJ, -TMP and the like.")] = True,
) -> None:
    """Train a phrase-structure parser.

    It learns from Penn Treebank trees, and gets its own tokeniser and tagger.
    """
    from parsers.builtin.phrase.training import read_bracket_treebank, train

    options = PhraseOptions(cycles, grammars, markov_order, function_tags, training.seed, training.jobs)
    training.run(lambda data: train(data.gold, options), read=read_bracket_treebank)
