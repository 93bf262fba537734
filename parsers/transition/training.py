"""Training a transition parser."""

from collections.abc import Sequence

from parsers.learning.model_files import Model
from parsers.sentence import Sentence
from parsers.text.words import Words
from parsers.transition.decoding import Machine
from parsers.transition.features.extraction import Extractor
from parsers.transition.features.files import read_features
from parsers.transition.features.language import format_feature
from parsers.transition.features.model import FeatureModel
from parsers.transition.gold import training_targets
from parsers.transition.online import train_online
from parsers.transition.options import SYSTEMS, TransitionOptions


def train(
    sentences: Sequence[Sentence],
    options: TransitionOptions,
    words: Words | None = None,
    features: FeatureModel | None = None,
) -> Model:
    """A model of the kind `transition`, from trees whose tags are like those it will be given.

    `words` is the sentences as the model's text pipeline reads them, which brings its clusters.
    `features` takes the place of the model that the options name.
    """
    words = words or Words.of(sentences)
    features = (features or read_features(options.features)).fitted(sentences, words.clusters is not None)
    targets = training_targets(sentences, words.bounds, options)
    extractor = Extractor(features)
    machine = Machine(SYSTEMS.index(options.system), extractor.program, targets.choices)
    table = extractor.encode(sentences, words)
    transition_weights, label_weights = train_online(machine, table, targets.gold, options)
    settings = {
        "system": options.system,
        "learner": options.learner,
        "labels": targets.label_names,
        "transition_features": list(map(format_feature, features.transitions)),
        "label_features": list(map(format_feature, features.labels)),
    }
    arrays = {"transitions": transition_weights, "labels": label_weights, "choices": targets.choices}
    return Model("transition", settings, arrays)
