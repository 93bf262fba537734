"""Syntactic clusters: the latent annotations that the `phrase` parser gives a word (Razavi 2012)."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from pathlib import Path

from parsers.clusters.clustering import MODEL_KIND, Clustering
from parsers.learning.model_files import Model, load_model, model_checksum
from parsers.sentence import Sentence

_SENTENCES_REMEMBERED = 1 << 14

#: From a sentence's words to their split tags and phrases.
_Annotator = Callable[[tuple[str, ...]], list[tuple[str, str]]]
#: By the grammar's checksum. Parsing is slow, and a tagger and several members may ask about one sentence.
_annotators: dict[str, _Annotator] = {}


class SyntacticClusters(Clustering):
    """Syn-Low is a word's split tag, and Syn-High the highest split phrase that it heads."""

    def __init__(self, model: Model) -> None:
        super().__init__()
        grammar = model.settings["grammar"]
        if grammar not in _annotators:
            _annotators[grammar] = _annotator(model.parts["phrase"])
        self._annotate = _annotators[grammar]
        self._is_high: bool = model.settings["high"]

    def paths(self, sentences: Sequence[Sentence]) -> list[str]:
        symbols = (pair for sentence in sentences for pair in self._annotate(tuple(sentence.words)))
        return [high if self._is_high else low for low, high in symbols]

    def levels(self, path: str) -> tuple[str, str, str, str]:
        label, _, splits = path.partition(" ")
        return label, f"{label} {splits[:1]}", f"{label} {splits[:2]}", path


def syntactic_model(grammar: Path, high: bool) -> Model:
    """Clusters that carry the `phrase` model in a folder."""
    phrase = load_model(grammar, "phrase")
    settings = {"source": "syntactic", "high": high, "grammar": model_checksum(grammar)}
    return Model(MODEL_KIND, settings, {}, parts={"phrase": phrase})


def _annotator(phrase: Model) -> _Annotator:
    from parsers.builtin.phrase.parser import PhraseParser

    parser = PhraseParser(phrase)
    return lru_cache(_SENTENCES_REMEMBERED)(lambda words: parser.latent_symbols([Sentence.from_words(words)]))
