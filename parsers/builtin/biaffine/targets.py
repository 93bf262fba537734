"""What the head predicts. Stored models depend on every constant here."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from parsers.learning.label_sets import LabelSet
from parsers.sentence import Sentence
from parsers.text.batch import Tags

_DISTANCE_STEPS = np.array([1, 2, 3, 4, 5, 6, 8, 11, 15, 21, 31])
DISTANCE_BINS = 2 * len(_DISTANCE_STEPS) + 1

_MAX_TAGS = 2000


@dataclass(frozen=True, slots=True)
class Targets:
    """The tags, commonest first, and the labels."""

    tags: Sequence[Tags]
    labels: LabelSet

    @classmethod
    def of(cls, treebank: Sequence[Sentence]) -> Self:
        tags = Counter((token.upos, token.xpos, token.feats) for sentence in treebank for token in sentence)
        return cls([tag for tag, _ in tags.most_common(_MAX_TAGS)], LabelSet.of(treebank))

    @classmethod
    def from_settings(cls, settings: Mapping[str, Any]) -> Self:
        tags = [tuple(tag.split("\t")) for tag in settings["tags"]]
        return cls(tags, LabelSet(settings["root_labels"], settings["inner_labels"]))

    def settings(self) -> dict[str, Any]:
        return {
            "root_labels": self.labels.root_labels,
            "inner_labels": self.labels.other_labels,
            "tags": ["\t".join(tag) for tag in self.tags],
        }


def distance_bins(offsets: NDArray[np.integer[Any]]) -> NDArray[np.int64]:
    """The bin of each head's position minus its dependent's."""
    steps = np.searchsorted(_DISTANCE_STEPS, np.abs(offsets), side="right")
    bins: NDArray[np.int64] = len(_DISTANCE_STEPS) + np.sign(offsets) * steps
    return bins
