"""What every clustering offers: a path in a hierarchy for each word, and attributes made from it."""

import re
from abc import ABC, abstractmethod
from collections.abc import Sequence

import numpy as np

from parsers.learning.hashing import hash_text
from parsers.learning.kernels import Ints
from parsers.sentence import Sentence
from parsers.text.memo import memoised
from parsers.text.spelling import lower, plain

MODEL_KIND = "clusters"
#: Short prefixes of a path stand in for tags and the whole of it for the word (Koo et al. 2008).
CLUSTER_ATTRIBUTES = ("CLUSTER4", "CLUSTER6", "CLUSTER10", "CLUSTER")

_DIGIT = re.compile(r"\d")


@memoised
def normal_form(word: str) -> str:
    """The spelling under which a word is counted: a small text cannot afford to tell 'The' from 'the'."""
    return _DIGIT.sub("0", lower(plain(word)))


class Clustering(ABC):
    """A feature source. It reads the words alone, and may give a word different paths in different places."""

    def __init__(self) -> None:
        self._values = memoised(self._hashed_levels)

    @abstractmethod
    def paths(self, sentences: Sequence[Sentence]) -> list[str]:
        """A path for each word of the batch; the empty one for a word of which nothing is known."""

    def levels(self, path: str) -> tuple[str, str, str, str]:
        """A path's `CLUSTER_ATTRIBUTES`, from coarse to fine."""
        return path[:4], path[:6], path[:10], path

    def columns(self, sentences: Sequence[Sentence]) -> Ints:
        """For each word of the batch, a row of its `CLUSTER_ATTRIBUTES`, hashed and never 0."""
        paths = self.paths(sentences)
        rows = {path: row for row, path in enumerate(set(paths))}
        values = np.array(list(map(self._values, rows)), np.int64).reshape(-1, len(CLUSTER_ATTRIBUTES))
        return values[np.fromiter(map(rows.__getitem__, paths), np.intp, len(paths))]

    def _hashed_levels(self, path: str) -> list[int]:
        return [hash_text(level) or 1 for level in self.levels(path)]
