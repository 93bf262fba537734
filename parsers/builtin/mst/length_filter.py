"""The filter before the pruner, by an arc's length and its words' tags."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from parsers.builtin.mst.batches import GoldBatch, word_rows
from parsers.builtin.mst.parts import COUNTED_TAGS, DEPENDENT, HEAD, put_part
from parsers.learning.kernels import Flags, Ints, kernel
from parsers.learning.model_files import Stored

_FARTHEST = 16
_TAGS = COUNTED_TAGS + 1
#: The last cell, which always passes, is that of the root's arcs and of those between neighbours.
_CELLS = (2 * _FARTHEST + 1) * _TAGS * _TAGS + 1
_LEAST_SHARE = 0.003
#: Counted as seen in every cell, so that a small treebank rules out little.
_PRIOR_ARCS = 0.5


@dataclass
class LengthFilter(Stored):
    """The cheapest pruning: no arc between tags at a distance at which the treebank next to never has one."""

    KIND = "mst-filter"
    #: The commonest values of CPOSTAG, which the BETWEEN measure counts too. The rest are taken as one.
    tags: Sequence[int]
    #: A cell for each signed distance, head's tag and dependent's tag.
    plausible: Flags

    def number_tags(self, words: Ints) -> Ints:
        """The index of each row's coarse tag among `tags`."""
        matches = words[:, :1] == self.tags
        return np.where(matches.any(axis=1), matches.argmax(axis=1), COUNTED_TAGS).astype(np.uint8)

    def arcs(self, tags: Ints, roots: Ints, spared: Ints) -> Ints:
        """The arcs worth scoring, and those of the trees `spared`."""
        return _passing_arcs(self.plausible, tags, roots, spared)[0]

    @classmethod
    def train(cls, batches: Sequence[GoldBatch]) -> Self:
        counts = Counter(tag for words, _, heads in batches for tag in words[word_rows(heads), 0].tolist())
        length_filter = cls([tag for tag, _ in counts.most_common(COUNTED_TAGS)], np.ones(_CELLS, np.bool_))
        pairs, arcs = np.zeros((2, _CELLS))
        for words, roots, heads in batches:
            parts, cells = _passing_arcs(
                length_filter.plausible, length_filter.number_tags(words), roots, heads
            )
            np.add.at(pairs, cells, 1.0)
            np.add.at(arcs, cells[heads[parts[:, DEPENDENT]] == parts[:, HEAD]], 1.0)
        length_filter.plausible[:-1] = (arcs + _PRIOR_ARCS >= _LEAST_SHARE * pairs)[:-1]
        return length_filter


@kernel
def _passing_arcs(plausible: Flags, tags: Ints, roots: Ints, spared: Ints) -> tuple[Ints, Ints]:
    """The arcs that pass, by head and then by dependent, and the cell of each."""
    most = 0
    for sentence in range(len(roots) - 1):
        most += (roots[sentence + 1] - roots[sentence]) ** 2
    arcs, cells, found = np.empty((most, 3), np.uint32), np.empty(most, np.int64), 0
    for sentence in range(len(roots) - 1):
        root, end = roots[sentence], roots[sentence + 1]
        for head in range(root, end):
            for word in range(root + 1, end):
                distance = _FARTHEST + min(max(word - head, -_FARTHEST), _FARTHEST)
                cell = (distance * _TAGS + tags[head]) * _TAGS + tags[word]
                cells[found] = _CELLS - 1 if head == root or abs(word - head) == 1 else cell
                if word != head and (plausible[cells[found]] or spared[word] == head):
                    found = put_part(arcs, found, head, word, head)
    return arcs[:found], cells[:found]
