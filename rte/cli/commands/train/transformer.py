"""`rte train transformer`."""

from typing import Annotated

import typer

from parsers.builtin.transformer.options import ENGLISH_ENCODER, Options
from parsers.runtime.extras import require_extra
from rte.cli.option_groups import Training, with_option_groups
from rte.cli.training import Checkpoint, Epochs, check_checkpoint

_DEFAULT = Options()


@with_option_groups
def command(
    training: Training,
    encoder: Annotated[
        str, typer.Option(metavar="NAME_OR_DIR", help="A Hugging Face encoder that knows the language.")
    ] = ENGLISH_ENCODER,
    checkpoint: Checkpoint = None,
    device: Annotated[str, typer.Option(metavar="NAME", help="Where to train: cpu, cuda, mps.")] = "cpu",
    epochs: Epochs = _DEFAULT.epochs,
    layers: Annotated[
        int | None,
        typer.Option(
            metavar="N", min=1, help="Keep only this many of the encoder's layers, from the bottom."
        ),
    ] = _DEFAULT.layers,
    rank: Annotated[
        int, typer.Option(metavar="N", min=1, max=256, help="The rank of the adapters.")
    ] = _DEFAULT.rank,
    learning_rate: Annotated[
        float, typer.Option(metavar="X", min=1e-6, max=0.1, help="The peak learning rate.")
    ] = _DEFAULT.learning_rate,
) -> None:
    """Train a parser on a pre-trained encoder. Needs the extra [transformer].

    It learns from CoNLL-U or CoNLL-X in any language, and gets its own tokeniser and lemmatiser.
    """
    check_checkpoint(checkpoint, training.out)
    require_extra("transformer", "training a transformer parser")
    from parsers.builtin.transformer.source import EncoderSource
    from parsers.builtin.transformer.training import train, usable_device

    usable_device(device)
    options = Options(epochs, layers, rank, learning_rate=learning_rate, seed=training.seed)
    training.run(
        lambda data: train(
            data.gold, EncoderSource.named(encoder, layers), options, checkpoint, device=device
        )
    )
