"""Training one scorer and one labeller."""

from collections.abc import Sequence

import numpy as np

from parsers.builtin.mst import templates
from parsers.builtin.mst.features import table_size
from parsers.builtin.mst.labeller import Families, Labeller
from parsers.builtin.mst.learners import OnlineWeights
from parsers.builtin.mst.member import member_model
from parsers.builtin.mst.options import MstOptions
from parsers.builtin.mst.scorer import Scorer
from parsers.builtin.mst.training_set import TrainingSet
from parsers.builtin.mst.weights import Weights
from parsers.builtin.mst.words import attribute_names, word_tables
from parsers.clusters.sources import load_clustering
from parsers.learning.kernels import Ints
from parsers.learning.model_files import Model

_BITS_A_WORD = 6
_MOST_BITS = 22


def train_member(training_set: TrainingSet, options: MstOptions) -> Model:
    """A member that reads all of `options.clusters`."""
    tables = word_tables(training_set.batches, [load_clustering(model) for model in options.clusters])
    scorer = train_scorer(training_set, tables, options)
    return member_model(options.clusters, scorer, train_labeller(training_set, tables, options))


def train_scorer(training_set: TrainingSet, tables: Sequence[Ints], options: MstOptions) -> Scorer:
    clusterings, bits = len(options.clusters), _bits(tables)
    online = OnlineWeights(table_size(bits), options.learner)
    scorer = Scorer(
        templates.ARC_TEMPLATES + templates.for_clusterings(templates.ARC_CLUSTER_TEMPLATES, clusterings),
        templates.SIBLING_TEMPLATES
        + templates.for_clusterings(templates.SIBLING_CLUSTER_TEMPLATES, clusterings),
        attribute_names(clusterings),
        bits,
        Weights(online.current),
    )
    for number in training_set.shuffled(options.epochs, options.seed, "Learning the heads"):
        example = training_set.examples[number]
        scorer.learn(
            online,
            tables[number],
            example.candidates,
            example.forest,
            options.k_best,
            training_set.projective,
        )
    scorer.weights = Weights.rounded(online.averaged())
    return scorer


def train_labeller(training_set: TrainingSet, tables: Sequence[Ints], options: MstOptions) -> Labeller:
    clusterings, bits, labels = len(options.clusters), _bits(tables) - 1, training_set.labels
    online = OnlineWeights(Labeller.size(bits, len(labels.names)), options.learner)
    of_arcs, *of_others = templates.LABEL_TEMPLATES
    labeller = Labeller(
        [of_arcs + templates.for_clusterings(templates.LABEL_CLUSTER_TEMPLATES, clusterings), *of_others],
        attribute_names(clusterings),
        bits,
        len(labels.names),
        Weights(online.current),
    )
    families = [Families.of(example.forest, example.candidates.tags) for example in training_set.examples]
    epochs = options.epochs // 2 + 1  # labels are learnt sooner than heads
    numbers = {name: number for number, name in enumerate(labels.names)}
    gold = [
        np.array([numbers[token.deprel] for sentence in batch for token in sentence])
        for batch in training_set.batches
    ]
    for number in training_set.shuffled(epochs, options.seed, "Learning the labels"):
        labeller.learn(online, tables[number], families[number], labels, gold[number])
    labeller.weights = Weights.rounded(online.averaged())
    return labeller


def _bits(tables: Sequence[Ints]) -> int:
    """The scorer has 2**bits weights, and the labeller half as many."""
    return min(sum(map(len, tables)).bit_length() + _BITS_A_WORD, _MOST_BITS)
