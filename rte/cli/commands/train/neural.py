"""`rte train neural`."""

from pathlib import Path
from typing import Annotated

import typer

from parsers.builtin.neural.options import Options
from parsers.runtime.extras import require_extra
from rte.cli.options import Encoding, Json, ModelFolder, Seed, Treebanks
from rte.cli.training import Checkpoint, Dev, Epochs, check_checkpoint, report_training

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
    checkpoint: Checkpoint = None,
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
    check_checkpoint(checkpoint, out)
    require_extra("neural", "training a neural parser")
    from parsers.builtin.neural.training import train
    from parsers.builtin.neural.vectors import load_vectors
    from rte.training.job import TrainingJob

    options = Options(epochs, layers, hidden, dropout, seed=seed)
    pretrained = load_vectors(vectors) if vectors else None
    job = TrainingJob(treebanks, out, dev, seed=seed)
    summary = job.run(lambda data: train(data.gold, options, pretrained, checkpoint))
    report_training(summary, as_json)
