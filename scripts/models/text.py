"""The shipped text pipeline, and the jackknifed treebank on which the shipped parsers are trained."""

import logging

from parsers.formats.conllu import format_conllu, read_conllu
from parsers.formats.treebank import read_treebank
from parsers.learning.model_files import Model, describe_files, model_checksum, save_model
from parsers.runtime.locations import SHIPPED_MODELS
from parsers.runtime.outputs import atomic_text
from parsers.sentence import Sentence
from parsers.text.clusters import CLUSTERS
from parsers.text.segmenter import Segmenter
from parsers.text.training import TextOptions, jackknife, train_text_model
from scripts.data import CHECKOUT
from scripts.models.augmentation import Augmenter
from scripts.models.clusters import english_clusters
from scripts.models.english import WORDNET_FILES, english_conventions, english_dictionary, wordnet_notice
from scripts.models.shipping import CREDIT, GOLD, LICENCE

#: Treebanks have few sentences as short and plain as a hypothesis.
_INVENTED_SENTENCES = 4000


def text_options() -> TextOptions:
    return TextOptions(clusters=english_clusters("glove"), dictionary=english_dictionary())


def jackknifed_treebank() -> list[Sentence]:
    """The gold trees with held-out tags, kept in build/ until the shipped pipeline changes."""
    cached = CHECKOUT / "build" / f"jackknifed-{model_checksum(SHIPPED_MODELS / 'text')}.conllu"
    if not cached.exists():
        with atomic_text(cached) as stream:
            stream.writelines(map(format_conllu, jackknife(read_treebank(GOLD), text_options())))
    return list(read_conllu(cached))


def english_segmenter(gold: list[Sentence]) -> Model:
    """From the treebanks alone, since invented sentences stand in no paragraph."""
    return Segmenter.train(gold, english_conventions(gold), seed=0).to_model()


def text_model() -> Model:
    gold, options = read_treebank(GOLD), text_options()
    invented = Augmenter(gold).sentences(_INVENTED_SENTENCES, seed=0)
    model = train_text_model(gold + invented, options)
    model.parts["segmenter"] = english_segmenter(gold)
    model.about = {
        "training_data": describe_files(GOLD + WORDNET_FILES),
        "credit": f"{CREDIT} {model.parts[CLUSTERS].about['credit']}.",
        "licence": LICENCE,
    }
    model.parts["dictionary"].about = {"licence": wordnet_notice()}
    return model


if __name__ == "__main__":
    logging.basicConfig(level=logging.INFO, format="%(message)s")
    save_model(text_model(), SHIPPED_MODELS / "text")
