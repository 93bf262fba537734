"""Training a transformer parser on a treebank of any language."""

from collections.abc import Sequence
from pathlib import Path

import torch

from parsers.builtin.biaffine.targets import Targets
from parsers.builtin.biaffine.trainer import ExtraTrees, Trainer
from parsers.builtin.transformer.network import Network
from parsers.builtin.transformer.options import Options
from parsers.builtin.transformer.source import EncoderSource
from parsers.learning.model_files import Model
from parsers.runtime.errors import RteError
from parsers.sentence import Sentence


def train(
    treebank: Sequence[Sentence],
    source: EncoderSource,
    options: Options,
    checkpoint: Path | None = None,
    extra_trees: ExtraTrees | None = None,
    device: str = "cpu",
) -> Model:
    """Adapters and a head for the trees. The checkpoint is written as it goes, and resumed from."""
    network = Network(source, Targets.of(treebank), options).to(usable_device(device))
    return Trainer(network, treebank, options).run(checkpoint, extra_trees)


def usable_device(name: str) -> torch.device:
    """The device of that name, if it can hold a tensor."""
    try:
        torch.zeros(1, device=name).cpu()
    except (RuntimeError, AssertionError, ImportError) as error:
        remedy = "Name cpu, or an accelerator that this build of PyTorch has, such as cuda, cuda:1 or mps."
        raise RteError(f"the device '{name}' cannot be used", remedy) from error
    return torch.device(name)
