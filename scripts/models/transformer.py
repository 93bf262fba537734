"""The shipped `transformer` model. A run that is cut short resumes from its checkpoint in build/."""

import logging
from collections.abc import Sequence

from parsers.builtin import load_builtin
from parsers.builtin.transformer.options import ENGLISH_ENCODER, Options
from parsers.builtin.transformer.source import EncoderSource
from parsers.builtin.transformer.training import train
from parsers.formats.brackets import read_brackets
from parsers.formats.treebank import read_treebank
from parsers.learning.model_files import describe_files, save_model
from parsers.runtime.locations import SHIPPED_MODELS
from parsers.schemes.ptb import convert
from parsers.sentence import Sentence
from rte.training.job import attachment_summary
from scripts.data import CHECKOUT
from scripts.models.neural import DEV, MASC
from scripts.models.text import CREDIT, GOLD, LICENCE

OPTIONS = Options(epochs=3, layers=8)
REVISION = "e2da8e2f811d1448a5b465c236feacd80ffbac7b"
CHECKPOINT = CHECKOUT / "build" / "transformer.checkpoint"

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
    model.about = {
        "training_data": describe_files(GOLD + MASC),
        "credit": f"{CREDIT} {_FURTHER_CREDIT}",
        "licence": LICENCE,
    }
    save_model(model, SHIPPED_MODELS / "transformer")
    parser, dev = load_builtin("transformer"), {path.name: read_treebank([path]) for path in DEV}
    model.about["scores"] = {
        name: attachment_summary(own, parser.parse_words(own)) for name, own in dev.items()
    }
    save_model(model, SHIPPED_MODELS / "transformer")


if __name__ == "__main__":
    main()
