"""Training a neural parser on a treebank of any language."""

from __future__ import annotations

import logging
from collections.abc import Callable, Sequence
from dataclasses import replace
from importlib.util import find_spec
from pathlib import Path
from random import Random
from typing import TYPE_CHECKING

from parsers.errors import RteError
from parsers.learning.model_files import Model
from parsers.neural.options import Options
from parsers.neural.vocabulary import WordVectors
from parsers.sentence import Sentence

if TYPE_CHECKING:
    from parsers.neural.trainer import Trainer

#: For an epoch's number, from 0: further trees to trust, and trees made by a converter.
ExtraTrees = Callable[[int], tuple[Sequence[Sentence], Sequence[Sentence]]]

_SHARE_WITHOUT_FINAL_PUNCTUATION = 0.08
_log = logging.getLogger(__name__)


def train(
    sentences: Sequence[Sentence],
    options: Options,
    vectors: WordVectors | None = None,
    checkpoint: Path | None = None,
    extra_trees: ExtraTrees = lambda epoch: ((), ()),
) -> Model:
    """A network for the trees. The checkpoint is written after each epoch, and resumed from if it exists."""
    trainer = _new_trainer(sentences, options, vectors)
    if checkpoint and checkpoint.exists():
        trainer.resume(checkpoint)
        _log.info("resuming after epoch %d", trainer.epochs_done)
    for epoch in range(trainer.epochs_done, options.epochs):
        random = Random(f"punctuation {options.seed} {epoch}")
        varied = [
            _unpunctuated(sentence) if random.random() < _SHARE_WITHOUT_FINAL_PUNCTUATION else sentence
            for sentence in sentences
        ]
        trusted, converted = extra_trees(epoch)
        loss = trainer.run_epoch([*varied, *trusted], converted)
        _log.info("epoch %d of %d: loss %.3f", epoch + 1, options.epochs, loss)
        if checkpoint:
            trainer.save(checkpoint)
    return trainer.model()


def _new_trainer(sentences: Sequence[Sentence], options: Options, vectors: WordVectors | None) -> Trainer:
    if not find_spec("torch"):
        raise RteError(
            "training a neural parser needs PyTorch", "In the checkout, run: pip install '.[neural]'"
        )
    from parsers.neural.trainer import Trainer

    return Trainer(sentences, options, vectors)


def _unpunctuated(sentence: Sentence) -> Sentence:
    """People leave out the full stop, and a network that has always seen one is then lost."""
    last = sentence.tokens[-1]
    if len(sentence) == 1 or last.relation != "punct" or last.id in sentence.heads:
        return sentence
    return replace(sentence, tokens=sentence.tokens[:-1])
