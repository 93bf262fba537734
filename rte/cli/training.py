"""What the `rte train` commands for parsers share: options, and the report."""

import shlex
from pathlib import Path
from typing import Annotated, Any

import typer

from parsers.runtime.errors import RteError
from rte.cli.printing import print_json
from rte.tables import percent

Dev = Annotated[
    Path | None,
    typer.Option("--dev", metavar="TREEBANK", help="Score the model on these trees, from gold words."),
]
Clusters = Annotated[
    Path | None,
    typer.Option("--clusters", metavar="PATH", help="Word clusters from `rte lab cluster`."),
]
Epochs = Annotated[int, typer.Option("--epochs", metavar="N", min=1, help="Passes over the treebank.")]
Checkpoint = Annotated[
    Path | None,
    typer.Option("--checkpoint", metavar="FILE", help="Save here every few minutes; resume if it exists."),
]


def check_checkpoint(checkpoint: Path | None, out: Path) -> None:
    """The model's folder is replaced whole, and a checkpoint in it would be lost."""
    if checkpoint and checkpoint.resolve().is_relative_to(out.resolve()):
        raise RteError("the checkpoint cannot lie in the model's folder", "Put it beside that.", checkpoint)


def report_training(summary: dict[str, Any], as_json: bool) -> None:
    """Print what `TrainingJob.run` returned."""
    if as_json:
        print_json(summary)
        return
    print(f"Trained on {summary['sentences']:,} sentences, {summary['words']:,} words.")
    if summary["scores"]:
        scores = ", ".join(f"{name.upper()} {percent(share)}" for name, share in summary["scores"].items())
        print(f"On the development trees: {scores}.")
    print(f"Use it with: --parser {shlex.quote(summary['kind'] + ':' + summary['model'])}")
