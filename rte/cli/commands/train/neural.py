"""`rte train neural`."""

from pathlib import Path
from typing import Annotated

import typer

from parsers.neural.options import Options
from rte.cli.options import Encoding, Json, ModelFolder, Seed, Treebanks
from rte.cli.training import Dev, Epochs, report_training

_DEFAULT = Options()


def command(
    treebanks: Treebanks,
    out: ModelFolder,
    dev: Dev = None,
    vectors: Annotated[
        Path | None,
        typer.Option(
            "--vectors", metavar="FILE", help="Pre-trained word vectors, as GloVe or fastText text."
        ),
    ] = None,
    checkpoint: Annotated[
        Path | None,
        typer.Option("--checkpoint", metavar="FILE", help="Save here after each epoch; resume if it exists."),
    ] = None,
    epochs: Epochs = _DEFAULT.epochs,
    layers: Annotated[int, typer.Option(min=1, max=8, help="BiLSTM layers.")] = _DEFAULT.layers,
    hidden: Annotated[int, typer.Option(min=8, max=1024, help="Units in each direction.")] = _DEFAULT.hidden,
    dropout: Annotated[
        float, typer.Option(min=0, max=0.9, help="The share of units dropped.")
    ] = _DEFAULT.dropout,
    seed: Seed = 0,
    encoding: Encoding = None,
    as_json: Json = False,
) -> None:
    """Train a neural parser. Needs PyTorch.

    It learns from CoNLL-U or CoNLL-X in any language, and gets its own tokeniser and tagger.
    """
    from parsers.errors import RteError
    from parsers.neural.training import train
    from parsers.neural.vectors import load_vectors
    from rte.training import TrainingJob

    if checkpoint and checkpoint.resolve().is_relative_to(out.resolve()):
        raise RteError("the checkpoint cannot lie in the model's folder", "Put it beside that.", checkpoint)
    options = Options(epochs, layers, hidden, dropout, seed=seed)
    pretrained = load_vectors(vectors) if vectors else None
    job = TrainingJob(treebanks, out, dev, seed=seed)
    summary = job.run(lambda data: train(data.gold, options, pretrained, checkpoint))
    report_training(summary, as_json)
