"""The shipped text pipeline, and the trees, tagged as it would tag them, that the linear parsers learn."""

import logging
from functools import cache

from parsers.formats.conllu import format_conllu
from parsers.formats.treebank import read_treebank
from parsers.learning.model_files import Model, describe_files, model_checksum, save_model
from parsers.runtime.locations import SHIPPED_MODELS
from parsers.runtime.outputs import atomic_text
from parsers.sentence import Sentence
from parsers.text.clusters import CLUSTERS
from parsers.text.pipeline import TextPipeline
from parsers.text.tagger_training import train_tagger
from parsers.text.training import TextOptions, jackknife, train_text_model
from scripts.data import BUILD
from scripts.models.clusters import english_clusters
from scripts.models.english import WORDNET_FILES, english_conventions, english_dictionary, wordnet_notice
from scripts.models.raw_text import RAW_TEXT
from scripts.models.shipping import GOLD, LICENCE
from scripts.models.teacher import TAUGHT_CREDIT, read_many, teacher_trees, with_fewer_commas


def text_options() -> TextOptions:
    return TextOptions(epochs=5, folds=4, clusters=english_clusters("glove"), dictionary=english_dictionary())


@cache
def tagged_trees() -> tuple[list[Sentence], list[Sentence]]:
    """The gold trees and the teacher's, each with the tags of a tagger that has not seen it."""
    gold = read_treebank(GOLD)
    kept = BUILD / f"tagged-{model_checksum(SHIPPED_MODELS / 'text')}.conllu"
    if not kept.exists():
        with atomic_text(kept) as stream:
            stream.writelines(
                map(
                    format_conllu,
                    jackknife(gold + with_fewer_commas(teacher_trees(), seed=0), text_options()),
                )
            )
    trees = read_many([kept])
    return trees[: len(gold)], trees[len(gold) :]


def text_model() -> Model:
    """Only the tagger learns from the teacher, whose words and lemmas are this pipeline's own."""
    gold, options = read_treebank(GOLD), text_options()
    model = train_text_model(gold, options, english_conventions(gold))
    trees = gold + with_fewer_commas(teacher_trees(), seed=0)
    tagger = train_tagger(
        trees, TextPipeline(model).read(trees), options.dictionary, options.epochs, options.seed
    )
    model.parts["tagger"] = tagger.to_model()
    model.about = {
        "training_data": describe_files(dict.fromkeys(GOLD + RAW_TEXT + WORDNET_FILES)),
        "credit": f"{TAUGHT_CREDIT} {model.parts[CLUSTERS].about['credit']}.",
        "licence": LICENCE,
    }
    model.parts["dictionary"].about = {"licence": wordnet_notice()}
    return model


if __name__ == "__main__":
    logging.basicConfig(level=logging.INFO, format="%(message)s")
    save_model(text_model(), SHIPPED_MODELS / "text")
