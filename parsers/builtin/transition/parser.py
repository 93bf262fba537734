"""The transition parser as an adapter."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from parsers.builtin import BuiltinParser
from parsers.builtin.transition.decoding import Machine, new_workspace, parse
from parsers.builtin.transition.features.extraction import Extractor
from parsers.builtin.transition.features.language import parse_feature
from parsers.builtin.transition.features.model import FeatureModel
from parsers.builtin.transition.options import SYSTEMS
from parsers.builtin.transition.pseudo_projective import MARK, lower_marked
from parsers.learning.kernels import Ints
from parsers.learning.model_files import Model, load_model
from parsers.sentence import Sentence
from parsers.text.pipeline import pipeline_of
from parsers.text.words import Words


class TreeBuilder:
    """Gives trees to sentences that are tagged already."""

    def __init__(self, model: Model) -> None:
        settings = model.settings
        self._extractor = Extractor(
            FeatureModel(
                tuple(map(parse_feature, settings["transition_features"])),
                tuple(map(parse_feature, settings["label_features"])),
            )
        )
        self._machine = Machine(
            SYSTEMS.index(settings["system"]), self._extractor.program, model.arrays["choices"]
        )
        self._weights = model.arrays["transitions"], model.arrays["labels"]
        self._labels = np.array(settings["labels"], object)
        self._is_marked = np.array([MARK in label for label in settings["labels"]])

    def attach(self, sentences: Sequence[Sentence], words: Words) -> None:
        """Set each word's head and label, in place."""
        heads, labels, _ = self._parse(sentences, words)
        tokens = [token for sentence in sentences for token in sentence.tokens]
        for token, head, label in zip(tokens, heads.tolist(), self._labels[labels].tolist(), strict=True):
            token.head = head
            token.deprel = label
        for place in np.unique(
            np.searchsorted(words.bounds, np.flatnonzero(self._is_marked[labels]), "right")
        ):
            lower_marked(sentences[place - 1].tokens)

    def uncertainties(self, sentences: Sequence[Sentence], words: Words) -> list[float]:
        """From 0 to 1: how close each sentence's decisions were, as a mean rank among all the words."""
        leads = self._parse(sentences, words)[2]
        ranks = 1 - np.searchsorted(np.sort(leads), leads) / max(len(leads), 1)
        return [float(own.mean()) for own in np.split(ranks, words.bounds[1:-1])]

    def _parse(self, sentences: Sequence[Sentence], words: Words) -> Ints:
        table = self._extractor.encode(sentences, words)
        return parse(self._machine, *self._weights, table, words.bounds, new_workspace(self._machine))


class TransitionParser(BuiltinParser):
    """Takes linear time, so no sentence is too long for it."""

    def __init__(self, model: Model) -> None:
        super().__init__(pipeline_of(model))
        self._builder = TreeBuilder(model)

    def annotate(self, sentences: Sequence[Sentence]) -> None:
        self._builder.attach(sentences, self.pipeline.tag(sentences))


def load(folder: Path) -> TransitionParser:
    """The parser with the model in a folder."""
    return TransitionParser(load_model(folder, "transition"))
