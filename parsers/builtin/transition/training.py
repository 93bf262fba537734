"""Training a transition parser."""

from collections.abc import Sequence

import numpy as np

from parsers.builtin.transition.configuration import TRANSITIONS
from parsers.builtin.transition.decoding import Machine
from parsers.builtin.transition.features.extraction import Extractor
from parsers.builtin.transition.features.files import read_features
from parsers.builtin.transition.features.model import FeatureModel
from parsers.builtin.transition.gold import label_choices, training_targets
from parsers.builtin.transition.options import DEFAULT_FEATURES, PERCEPTRON, SYSTEMS, TransitionOptions
from parsers.builtin.transition.oracle import Learner
from parsers.learning.kernels import Ints
from parsers.learning.model_files import Model
from parsers.learning.templates import format_template
from parsers.sentence import Sentence
from parsers.text.batch import Batch
from parsers.text.words import Words


def train(sentences: Sequence[Sentence], options: TransitionOptions, words: Words | None = None) -> Model:
    """A model of the kind `transition`, from trees whose tags are like those it will be given.

    `words` is the sentences as the model's text pipeline reads them, which brings its clusters.
    """
    return TrainingSet(sentences, options, words).train(options)


class TrainingSet:
    """Trees made ready for one transition system, to be learnt with any features and learner."""

    def __init__(
        self, trees: Sequence[Sentence], options: TransitionOptions, words: Words | None = None
    ) -> None:
        self._sentences, self._words, self._system = trees, words or Words.of(trees), options.system
        self.gold, self._label_names = training_targets(trees, self._words.bounds, options)

    def encode(self, extractor: Extractor) -> tuple[Machine, Ints]:
        """A parser without weights, and the table of words that it reads."""
        machine = Machine(SYSTEMS.index(self._system), extractor.program, label_choices(self.gold))
        return machine, extractor.encode(Batch.of_tagged(self._sentences), self._words)

    def features(self, options: TransitionOptions) -> FeatureModel:
        """The options' features as they apply to these trees."""
        features = options.features or read_features(DEFAULT_FEATURES)
        return features.fitted(self._sentences, self._words.clusters is not None)

    def train(self, options: TransitionOptions) -> Model:
        stored = features = self.features(options)
        everything = np.arange(len(self._sentences))
        if options.learner == PERCEPTRON:
            machine, table = self.encode(Extractor(features))
            learner = Learner(machine, table, self.gold, len(table), options.seed)
            learner.train(everything, options.epochs)
            weights = [own.rounded()[0] for own in learner.weights]
        else:
            from parsers.builtin.transition.batch import fit_batch, stored_templates

            stored = FeatureModel(*(stored_templates(own, options) for own in features))
            machine, table = self.encode(extractor := Extractor(stored))
            examples = Learner(machine, table, self.gold, 0, options.seed).examples(everything)
            problems = zip(examples, ([TRANSITIONS], machine.choices[:, 0].tolist()), features, strict=True)
            weights = [fit_batch(*problem, extractor.atoms, options) for problem in problems]
        settings = {
            "system": self._system,
            "learner": options.learner,
            "labels": self._label_names,
            "transition_features": list(map(format_template, stored.transitions)),
            "label_features": list(map(format_template, stored.labels)),
        }
        arrays = {"transitions": weights[0], "labels": weights[1], "choices": machine.choices}
        return Model("transition", settings, arrays)
