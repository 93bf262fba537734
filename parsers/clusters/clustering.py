"""What every clustering offers: a path in a hierarchy for each word, and attributes made from it."""

from abc import ABC, abstractmethod
from collections.abc import Sequence

from parsers.learning.hashing import hash_text
from parsers.learning.kernels import Ints
from parsers.sentence import Sentence
from parsers.text.memo import memoised_rows

MODEL_KIND = "clusters"
#: Short prefixes of a path stand in for tags and the whole of it for the word (Koo et al. 2008).
CLUSTER_ATTRIBUTES = ("CLUSTER4", "CLUSTER6", "CLUSTER10", "CLUSTER")


class Clustering(ABC):
    """A feature source. It reads the words alone, and may give a word different paths in different places."""

    def __init__(self) -> None:
        self._rows = memoised_rows(self._hashed_levels, len(CLUSTER_ATTRIBUTES))

    @abstractmethod
    def paths(self, sentences: Sequence[Sentence]) -> list[str]:
        """A path for each word of the batch; the empty one for a word of which nothing is known."""

    def levels(self, path: str) -> tuple[str, str, str, str]:
        """A path's `CLUSTER_ATTRIBUTES`, from coarse to fine."""
        return path[:4], path[:6], path[:10], path

    def columns(self, sentences: Sequence[Sentence]) -> Ints:
        """For each word of the batch, a row of its `CLUSTER_ATTRIBUTES`, hashed and never 0."""
        return self._rows(self.paths(sentences))

    def _hashed_levels(self, path: str) -> list[int]:
        return [hash_text(level) or 1 for level in self.levels(path)]
