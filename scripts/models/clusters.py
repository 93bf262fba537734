"""The English clusterings that shipped models carry."""

import logging
import re
from collections.abc import Iterator

from parsers.clusters.brown import brown_paths
from parsers.clusters.hmm import train_hmm
from parsers.clusters.vectors import vector_paths
from parsers.clusters.word_paths import read_clusters, word_paths_model
from parsers.formats.conllu import read_conllu
from parsers.formats.decoding import read_lines
from parsers.learning.model_files import Model, describe_files, save_model
from scripts.data import BUILD, MASC_TEXT, WORDNET
from scripts.models.shipping import GOLD
from scripts.models.word_vectors import english_vectors

_FOLDER = BUILD / "clusters"
_GLOSSES = [WORDNET / f"data.{word_class}" for word_class in ("noun", "verb", "adj", "adv")]
_GLOSS_WORD = re.compile(r"\w+(?=n't)|n't|'s\b|\w+|[^\w\s\"`']")
_TEXT_CREDIT = "MASC (Ide et al.), UD English EWT (Silveira et al. 2014) and GUM (Zeldes 2017)"
_WORDNET_CREDIT = "WordNet 3.0, copyright 2006 by Princeton University"


def english_clusters(name: str) -> Model:
    """`brown`, `hmm` or `glove`, made if build/ does not have it yet."""
    if not (_FOLDER / name).is_dir():
        save_model(_RECIPES[name](), _FOLDER / name)
    return read_clusters(_FOLDER / name)


def _brown() -> Model:
    model = word_paths_model(brown_paths([*_running_text(), *_glosses()], classes=256, least_count=3))
    model.about = {
        "training_data": describe_files([MASC_TEXT, *GOLD, *_GLOSSES]),
        "credit": f"{_TEXT_CREDIT}; {_WORDNET_CREDIT}",
    }
    return model


def _hmm() -> Model:
    model = train_hmm(_running_text(), states=64, least_count=3)
    model.about = {"training_data": describe_files([MASC_TEXT, *GOLD]), "credit": _TEXT_CREDIT}
    return model


def _glove() -> Model:
    """GloVe alone groups words by topic; WordNet's word classes and verb frames pull the groups to syntax."""
    vectors = english_vectors()
    model = word_paths_model(vector_paths(vectors.words, vectors.values, classes=500))
    model.about = {"credit": f"GloVe 6B (Pennington et al. 2014), public domain; {_WORDNET_CREDIT}"}
    return model


def _running_text() -> list[list[str]]:
    trees = [sentence.words for path in GOLD for sentence in read_conllu(path)]
    return [line.split() for line in read_lines(MASC_TEXT)] + trees


def _glosses() -> Iterator[list[str]]:
    for path in _GLOSSES:
        for line in read_lines(path):
            yield from map(_GLOSS_WORD.findall, line.partition("| ")[2].split(";"))


_RECIPES = {"brown": _brown, "hmm": _hmm, "glove": _glove}

if __name__ == "__main__":
    logging.basicConfig(level=logging.INFO, format="%(message)s")
    for name, recipe in _RECIPES.items():
        save_model(recipe(), _FOLDER / name)
