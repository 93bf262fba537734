"""A treebank as the trees that a transition system can build, in arrays."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from parsers.builtin.transition.configuration import LEFT_ARC, RIGHT_ARC, ROOT_ARC
from parsers.builtin.transition.options import TransitionOptions
from parsers.builtin.transition.pseudo_projective import MARK, lift, marked_labels
from parsers.learning.kernels import Ints, kernel
from parsers.sentence import ROOT, Sentence

#: A marked label must be this common to be worth a class of its own.
_ENOUGH_LIFTS = 8


class Gold(NamedTuple):
    """Labels are places in a list of names."""

    heads: Ints
    labels: Ints
    bounds: Ints


class Targets(NamedTuple):
    """What a parser is to learn."""

    gold: Gold
    label_names: list[str]
    #: See `Machine.choices`.
    choices: Ints


def training_targets(sentences: Sequence[Sentence], bounds: Ints, options: TransitionOptions) -> Targets:
    """The trees, lifted to projective ones unless the system can cross arcs."""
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
    return Targets(gold, label_names, _choices(gold, len(label_names)))


def _choices(gold: Gold, label_count: int) -> Ints:
    words = np.arange(len(gold.heads)) - np.repeat(gold.bounds[:-1], np.diff(gold.bounds)) + 1
    directions = np.select([gold.heads == ROOT, gold.heads > words], [ROOT_ARC, LEFT_ARC], RIGHT_ARC)
    choices = np.zeros((3, 1 + label_count), np.int64)
    for direction, row in enumerate(choices):
        labels = np.unique(gold.labels[directions == direction])
        if not len(labels):  # a small or strictly head-final treebank
            labels = np.unique(
                gold.labels[directions != ROOT_ARC] if (gold.heads != ROOT).any() else gold.labels
            )
        row[: 1 + len(labels)] = len(labels), *labels
    return choices


@kernel
def sentence_heads(gold: Gold, sentence: int) -> Ints:
    """One sentence's heads by word number, as the oracles take them."""
    first, end = gold.bounds[sentence], gold.bounds[sentence + 1]
    heads = np.empty(1 + end - first, np.int64)
    heads[0] = -1
    for row in range(first, end):
        heads[1 + row - first] = gold.heads[row]
    return heads
