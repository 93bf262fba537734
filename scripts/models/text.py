"""The shipped text pipeline, and the jackknifed treebank on which the shipped parsers are trained."""

import logging

from parsers.builtin import SHIPPED_MODELS
from parsers.formats.conllu import format_conllu, read_conllu
from parsers.formats.treebank import read_treebank
from parsers.learning.model_files import describe_files, model_checksum, save_model
from parsers.outputs import atomic_text
from parsers.sentence import Sentence
from parsers.text.training import TextOptions, jackknife, train_text_model
from scripts.data import CHECKOUT, TREEBANKS
from scripts.models.english import WORDNET_FILES, english_conventions, english_dictionary

GOLD = [TREEBANKS / "en_ewt-train.conllu", TREEBANKS / "en_gum-train.conllu"]
CREDIT = "UD English Web Treebank (Silveira et al. 2014) and GUM (Zeldes 2017)."
LICENCE = "CC BY-SA 4.0"


def text_options() -> TextOptions:
    return TextOptions(dictionary=english_dictionary())


def jackknifed_treebank() -> list[Sentence]:
    """The gold trees with held-out tags, kept in build/ until the shipped pipeline changes."""
    cached = CHECKOUT / "build" / f"jackknifed-{model_checksum(SHIPPED_MODELS / 'text')}.conllu"
    if not cached.exists():
        with atomic_text(cached) as stream:
            stream.writelines(map(format_conllu, jackknife(read_treebank(GOLD), text_options())))
    return list(read_conllu(cached))


def main() -> None:
    logging.basicConfig(level=logging.INFO, format="%(message)s")
    gold = read_treebank(GOLD)
    model = train_text_model(gold, text_options(), english_conventions(gold))
    model.about = {
        "training_data": describe_files(GOLD + WORDNET_FILES),
        "credit": CREDIT,
        "licence": LICENCE,
    }
    save_model(model, SHIPPED_MODELS / "text")


if __name__ == "__main__":
    main()
