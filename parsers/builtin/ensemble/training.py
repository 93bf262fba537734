"""Training an ensemble: a member for each clustering, and perhaps a weight for each member and tag."""

import logging
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from parsers.builtin.mst.batches import join_trees
from parsers.builtin.mst.decoding import MAX_WORDS, TAG_WEIGHTS, MstDecoder
from parsers.builtin.mst.options import Learner, MstOptions
from parsers.builtin.mst.parts import COUNTED_TAGS
from parsers.builtin.mst.training import TrainingSet
from parsers.clusters.brown import brown_paths
from parsers.clusters.hmm import train_hmm
from parsers.clusters.word_paths import word_paths_model
from parsers.learning.kernels import Floats
from parsers.learning.model_files import Model
from parsers.learning.online import MarginConstraint, StructuredLearner, shuffled_epochs
from parsers.sentence import Sentence

_HELD_OUT_EVERY = 10
_WEIGHT_EPOCHS = 3
_log = logging.getLogger(__name__)


def train(sentences: Sequence[Sentence], options: MstOptions, weights_by_tag: bool = False) -> Model:
    """A model of the kind `ensemble`, from trees whose tags are like those it will be given.

    One member reads no clusters, and one each of the given ones, or of two learnt from the treebank.
    """
    kept = list(sentences)
    held_out = slice(_HELD_OUT_EVERY - 1, None, _HELD_OUT_EVERY) if weights_by_tag else slice(0)
    del kept[held_out]
    training_set = TrainingSet.of(kept, options)
    groups = [(), *((clusters,) for clusters in options.clusters or _own_clusters(sentences, options.seed))]
    members = []
    for number, clusters in enumerate(groups):
        _log.info("Training member %d of %d", number + 1, len(groups))
        members.append(training_set.member(replace(options, clusters=clusters, seed=options.seed + number)))
    model = training_set.model("ensemble", members, options)
    if weights_by_tag:
        model.arrays[TAG_WEIGHTS] = learn_tag_weights(model, sentences[held_out])
    return model


def learn_tag_weights(model: Model, held_out: Sequence[Sentence]) -> Floats:
    """How far to trust each member on dependents of each tag, learnt from trees that none has seen."""
    shape = (COUNTED_TAGS + 1, len(model.settings["members"]))
    offsets, projective = (
        StructuredLearner(shape[0] * shape[1], Learner.PERCEPTRON),
        model.settings["projective"],
    )
    examples = list(MstDecoder(model).scored([[s] for s in held_out if 0 < len(s) <= MAX_WORDS]))
    for number in shuffled_epochs(len(examples), _WEIGHT_EPOCHS, 0, "Weighing the members"):
        (sentence,), _, candidates, scores = examples[number]
        # A right arc may have been pruned, so the aim is the best tree that can still be had.
        right_parts = candidates.in_trees(join_trees(candidates.roots, [sentence.heads]))
        (aim,) = candidates.best_trees(right_parts + 1e-3 * scores.mean(axis=0), 1, projective)
        indices = np.arange(shape[0] * shape[1], dtype=np.uint32).reshape(shape)[candidates.dependents_tags].T
        weights = 1 + offsets.weights.current[indices]
        (found,) = candidates.best_trees((scores * weights).sum(axis=0), 1, projective)
        differences = (scores * (candidates.in_trees(aim) - candidates.in_trees(found))).astype(np.float32)
        # A weight is 1 plus its offset, so the offsets must make up what uniform weights fall short by.
        offsets.learn([MarginConstraint(indices.ravel(), differences.ravel(), -float(differences.sum()))])
    return 1 + offsets.weights.mean().astype(np.float32).reshape(shape)


def _own_clusters(sentences: Sequence[Sentence], seed: int) -> list[Model]:
    """What can be had from the treebank's words alone."""
    text = [sentence.words for sentence in sentences]
    return [
        word_paths_model(brown_paths(text, classes=100, least_count=1)),
        train_hmm(text, states=45, seed=seed),
    ]
