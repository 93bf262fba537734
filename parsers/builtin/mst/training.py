"""Training an `mst` model."""

from collections.abc import Sequence

from parsers.builtin.mst.member_training import train_member
from parsers.builtin.mst.options import MstOptions
from parsers.builtin.mst.training_set import TrainingSet
from parsers.learning.model_files import Model
from parsers.sentence import Sentence


def train(sentences: Sequence[Sentence], options: MstOptions) -> Model:
    """A model of the kind `mst`, from trees whose tags are like those it will be given."""
    training_set = TrainingSet.of(sentences, options)
    return training_set.model("mst", [train_member(training_set, options)], options)
