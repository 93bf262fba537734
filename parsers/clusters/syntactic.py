"""Syntactic clusters: the latent annotations that the `phrase` parser gives a word (Razavi 2012)."""

from collections.abc import Sequence

from parsers.clusters.clustering import MODEL_KIND, Clustering
from parsers.learning.model_files import Model
from parsers.sentence import Sentence


class SyntacticClusters(Clustering):
    """Syn-Low is a word's split tag, and Syn-High the highest split phrase that it heads."""

    def __init__(self, model: Model) -> None:
        from parsers.phrase.parser import PhraseParser

        super().__init__()
        self._parser = PhraseParser(model.parts["phrase"])
        self._is_high: bool = model.settings["high"]

    def paths(self, sentences: Sequence[Sentence]) -> list[str]:
        return [high if self._is_high else low for low, high in self._parser.latent_symbols(sentences)]

    def levels(self, path: str) -> tuple[str, str, str, str]:
        label, _, splits = path.partition(" ")
        return label, f"{label} {splits[:1]}", f"{label} {splits[:2]}", path


def syntactic_model(grammar: Model, high: bool) -> Model:
    """Clusters that carry the `phrase` model from which they come."""
    return Model(MODEL_KIND, {"source": "syntactic", "high": high}, {}, parts={"phrase": grammar})
