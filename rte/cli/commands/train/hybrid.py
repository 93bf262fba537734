"""`rte train hybrid`."""

from pathlib import Path
from typing import Annotated

import typer

from parsers.builtin.hybrid.options import HybridOptions
from parsers.runtime.errors import RteError
from rte.cli.option_groups import Training, with_option_groups

_DEFAULT = HybridOptions()


@with_option_groups
def command(
    training: Training,
    predictor: Annotated[
        list[str] | None,
        typer.Option(metavar="SPEC", help="A parser to consult; repeat. [default: train mst and transition]"),
    ] = None,
    without: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME", help="Leave out: tagger, chunker, supertagger, attacher or backwards."),
    ] = None,
    penalty: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME=VALUE", help="Set a penalty instead of learning it: mst.head=0.75."),
    ] = None,
    tune: Annotated[
        Path | None,
        typer.Option(metavar="TREEBANK", help="Learn the penalties on these trees, not on a held-out tenth."),
    ] = None,
    grammar: Annotated[
        Path | None, typer.Option(metavar="FILE", help="The constraints. [default: the English grammar]")
    ] = None,
    steps: Annotated[
        int, typer.Option(metavar="N", min=0, help="The most repairs to one sentence.")
    ] = _DEFAULT.steps,
) -> None:
    """Train a parser that weighs a grammar against others.

    It learns from CoNLL-U or CoNLL-X in any language, and gets its own tokeniser and tagger.
    """
    from parsers.builtin.hybrid.training import check_options, train
    from parsers.formats.treebank import read_treebank
    from parsers.registry import load_word_parser

    penalties = dict(map(_read_penalty, penalty or ()))
    options = HybridOptions(predictor or (), without or (), penalties, grammar, steps, training.seed)
    check_options(options, load_word_parser)
    held_out = read_treebank([tune]) if tune else []
    training.run(lambda data: train(data.jackknifed, options, data.text_model, held_out, load_word_parser))


def _read_penalty(assignment: str) -> tuple[str, float]:
    name, _, value = assignment.rpartition("=")
    if not (name and value.replace(".", "", 1).isdecimal() and float(value) <= 1):
        raise RteError(f"cannot read '{assignment}'", "Give a penalty from 0 to 1, as in mst.head=0.75.")
    return name, float(value)
