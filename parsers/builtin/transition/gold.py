"""A treebank as the trees that a transition system can build, in arrays."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from parsers.builtin.transition.configuration import LEFT_ARC, RIGHT_ARC, ROOT_ARC
from parsers.builtin.transition.options import TransitionOptions
from parsers.builtin.transition.pseudo_projective import MARK, lift, marked_labels
from parsers.learning.kernels import Ints
from parsers.sentence import ROOT, Sentence

#: A marked label must be this common to be worth a class of its own.
_ENOUGH_LIFTS = 8


class Gold(NamedTuple):
    """Labels are indices into a list of names."""

    heads: Ints
    labels: Ints
    bounds: Ints


def training_targets(
    sentences: Sequence[Sentence], bounds: Ints, options: TransitionOptions
) -> tuple[Gold, list[str]]:
    """The trees, lifted to projective ones unless the system can cross arcs, and the labels' names."""
    heads: list[int] = []
    names: list[str] = []
    for sentence in sentences:
        own, labels = sentence.heads, [token.deprel for token in sentence.tokens]
        lifted = own if options.system == "covington" else lift(own)
        heads += lifted
        names += marked_labels(own, lifted, labels) if options.pseudo_projective and lifted != own else labels
    counts = Counter(names)
    names = [name if counts[name] >= _ENOUGH_LIFTS else name.partition(MARK)[0] for name in names]
    label_names = [name for name, _ in Counter(names).most_common()]
    number = {name: index for index, name in enumerate(label_names)}
    gold = Gold(np.array(heads, np.int64), np.array([number[name] for name in names], np.int64), bounds)
    return gold, label_names


def label_choices(gold: Gold) -> Ints:
    """See `Machine.choices`."""
    words = np.arange(len(gold.heads)) - np.repeat(gold.bounds[:-1], np.diff(gold.bounds)) + 1
    directions = np.select([gold.heads == ROOT, gold.heads > words], [ROOT_ARC, LEFT_ARC], RIGHT_ARC)
    choices = np.zeros((3, 2 + gold.labels.max()), np.int64)
    for direction, row in enumerate(choices):
        labels = np.unique(gold.labels[directions == direction])
        if not len(labels):  # a small or strictly head-final treebank
            labels = np.unique(gold.labels[gold.heads != ROOT] if gold.heads.any() else gold.labels)
        row[: 1 + len(labels)] = len(labels), *labels
    return choices
