"""The clusters that a parser's model may carry, among them those that the `phrase` parser gives."""

from collections.abc import Callable
from functools import lru_cache
from pathlib import Path

from parsers.clusters.hmm import HmmStates
from parsers.learning.model_files import Model, load_model, model_checksum
from parsers.runtime.errors import unknown_name
from parsers.runtime.locations import SHIPPED_MODELS
from parsers.sentence import Sentence
from parsers.text.batch import Batch
from parsers.text.clusters import CLUSTERS, Clustering, ClusterLoader, WordPaths
from parsers.text.column import Column

_SENTENCES_REMEMBERED = 1 << 14

#: From a sentence's words to their split tags and phrases, by the grammar's checksum. Parsing is slow, and a
#: tagger and several members may ask about one sentence.
_annotators: dict[str, Callable[[tuple[str, ...]], list[tuple[str, str]]]] = {}


class SyntacticClusters(Clustering):
    """Syn-Low is a word's split tag, and Syn-High the highest split phrase that it heads (Razavi 2012)."""

    def __init__(self, model: Model) -> None:
        from parsers.builtin.phrase.parser import PhraseParser

        super().__init__()
        grammar = model.settings["grammar"]
        if grammar not in _annotators:
            symbols = PhraseParser(model.parts["phrase"]).latent_symbols
            _annotators[grammar] = lru_cache(_SENTENCES_REMEMBERED)(
                lambda words: symbols(Sentence.from_words(words))
            )
        self._annotate = _annotators[grammar]
        self._is_high: bool = model.settings["high"]

    def paths(self, batch: Batch) -> Column[str]:
        symbols = (pair for rows in batch.rows() for pair in self._annotate(tuple(batch.forms[rows])))
        return Column.of(high if self._is_high else low for low, high in symbols)

    def levels(self, path: str) -> tuple[str, str, str, str]:
        label, _, splits = path.partition(" ")
        return label, f"{label} {splits[:1]}", f"{label} {splits[:2]}", path


def syntactic_model(high: bool, grammar: Path | None = None) -> Model:
    """Clusters that carry the `phrase` model in a folder, or the shipped one."""
    grammar = grammar or SHIPPED_MODELS / "phrase"
    phrase = load_model(grammar, "phrase")
    settings = {"source": "syntactic", "high": high, "grammar": model_checksum(grammar)}
    return Model(CLUSTERS, settings, {}, parts={"phrase": phrase})


def load_clustering(model: Model) -> Clustering:
    """The feature source that any model of clusters describes."""
    loaders: dict[str, ClusterLoader] = {"words": WordPaths, "hmm": HmmStates, "syntactic": SyntacticClusters}
    if model.settings["source"] not in loaders:
        raise unknown_name("kind of clusters", model.settings["source"], loaders)
    return loaders[model.settings["source"]](model)
