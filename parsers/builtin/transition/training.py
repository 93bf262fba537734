"""Training a transition parser."""

from collections.abc import Sequence

from parsers.builtin.transition.decoding import Machine
from parsers.builtin.transition.features.extraction import Extractor
from parsers.builtin.transition.features.files import read_features
from parsers.builtin.transition.features.language import format_feature
from parsers.builtin.transition.features.model import FeatureModel
from parsers.builtin.transition.gold import training_targets
from parsers.builtin.transition.online import train_online
from parsers.builtin.transition.options import PERCEPTRON, SYSTEMS, TransitionOptions
from parsers.learning.kernels import Ints
from parsers.learning.model_files import Model
from parsers.sentence import Sentence
from parsers.text.words import Words


def train(sentences: Sequence[Sentence], options: TransitionOptions, words: Words | None = None) -> Model:
    """A model of the kind `transition`, from trees whose tags are like those it will be given.

    `words` is the sentences as the model's text pipeline reads them, which brings its clusters.
    """
    return TrainingSet(sentences, options, words).train(read_features(options.features), options)


class TrainingSet:
    """Trees made ready for one transition system, to be learnt with any features and learner."""

    def __init__(
        self, sentences: Sequence[Sentence], options: TransitionOptions, words: Words | None = None
    ) -> None:
        self._sentences = sentences
        self._words = words or Words.of(sentences)
        self._system = options.system
        self.gold, self._label_names, self._choices = training_targets(sentences, self._words.bounds, options)

    def fit(self, features: FeatureModel) -> FeatureModel:
        """The features as they apply to these trees."""
        return features.fitted(self._sentences, self._words.clusters is not None)

    def encode(self, extractor: Extractor) -> tuple[Machine, Ints]:
        """A parser without weights, and the table of words that it reads."""
        machine = Machine(SYSTEMS.index(self._system), extractor.program, self._choices)
        return machine, extractor.encode(self._sentences, self._words)

    def train(self, features: FeatureModel, options: TransitionOptions) -> Model:
        stored = features = self.fit(features)
        if options.learner == PERCEPTRON:
            weights = train_online(*self.encode(Extractor(features)), self.gold, options)
        else:
            from parsers.builtin.transition.batch import stored_features, train_batch

            stored = stored_features(features, options)
            extractor = Extractor(stored)
            weights = train_batch(*self.encode(extractor), self.gold, features, extractor.atoms, options)
        return self.model(stored, weights, options.learner)

    def model(self, features: FeatureModel, weights: tuple[Ints, Ints], learner: str) -> Model:
        """The model with these weights for transitions and for labels."""
        settings = {
            "system": self._system,
            "learner": learner,
            "labels": self._label_names,
            "transition_features": list(map(format_feature, features.transitions)),
            "label_features": list(map(format_feature, features.labels)),
        }
        arrays = {"transitions": weights[0], "labels": weights[1], "choices": self._choices}
        return Model("transition", settings, arrays)
