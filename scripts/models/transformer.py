"""The shipped `transformer` model. A run that is cut short resumes from its checkpoint in build/."""

import logging
from collections.abc import Sequence

from parsers.builtin.transformer.options import ENGLISH_ENCODER, Options
from parsers.builtin.transformer.source import EncoderSource
from parsers.builtin.transformer.training import train
from parsers.formats.brackets import read_brackets
from parsers.formats.treebank import read_treebank
from parsers.schemes.ptb import convert
from parsers.sentence import Sentence
from scripts.data import BUILD
from scripts.models.shipping import CREDIT, DEV, GOLD, MASC, ship

OPTIONS = Options(epochs=3, layers=8)
REVISION = "e2da8e2f811d1448a5b465c236feacd80ffbac7b"
CHECKPOINT = BUILD / "transformer.checkpoint"

#: MASC's converted trees are seen once, over this many epochs, so that the last has gold trees alone.
_EPOCHS_WITH_MASC = 2
_FURTHER_CREDIT = "MASC (Ide et al., American National Corpus). Adapters for RoBERTa (Liu et al. 2019; MIT)."


def main() -> None:
    logging.basicConfig(level=logging.INFO, format="%(message)s")
    masc = [convert(sentence) for path in MASC for sentence in read_brackets(path) if sentence.tokens]

    def extra_trees(epoch: int) -> tuple[Sequence[Sentence], Sequence[Sentence]]:
        return (), masc[epoch::_EPOCHS_WITH_MASC] if epoch < _EPOCHS_WITH_MASC else ()

    source = EncoderSource.named(ENGLISH_ENCODER, OPTIONS.layers, REVISION)
    model = train(read_treebank(GOLD), source, OPTIONS, CHECKPOINT, extra_trees)
    ship(model, GOLD + MASC, f"{CREDIT} {_FURTHER_CREDIT}", DEV)


if __name__ == "__main__":
    main()
