"""`rte train neural`."""

from pathlib import Path
from typing import Annotated

import typer

from parsers.builtin.neural.options import Options
from parsers.runtime.extras import require_extra
from rte.cli.option_groups import Training, with_option_groups
from rte.cli.training import Checkpoint, Epochs, check_checkpoint

_DEFAULT = Options()


@with_option_groups
def command(
    training: Training,
    vectors: Annotated[
        Path | None,
        typer.Option(
            "--vectors", metavar="FILE", help="Pre-trained word vectors, as GloVe or fastText text."
        ),
    ] = None,
    checkpoint: Checkpoint = None,
    epochs: Epochs = _DEFAULT.epochs,
    layers: Annotated[int, typer.Option(metavar="N", min=1, max=8, help="BiLSTM layers.")] = _DEFAULT.layers,
    hidden: Annotated[
        int, typer.Option(metavar="N", min=8, max=1024, help="Units in each direction.")
    ] = _DEFAULT.hidden,
    dropout: Annotated[
        float, typer.Option(metavar="X", min=0, max=0.9, help="The share of units dropped.")
    ] = _DEFAULT.dropout,
) -> None:
    """Train a neural parser. Needs PyTorch.

    It learns from CoNLL-U or CoNLL-X in any language, and gets its own tokeniser and tagger.
    """
    check_checkpoint(checkpoint, training.out)
    require_extra("neural", "training a neural parser")
    from parsers.builtin.neural.training import train
    from parsers.builtin.neural.vectors import load_vectors

    options = Options(epochs, layers, hidden, dropout, seed=training.seed)
    pretrained = load_vectors(vectors) if vectors else None
    training.run(lambda data: train(data.gold, options, pretrained, checkpoint))
