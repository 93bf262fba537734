"""Word clusters as a tagger or parser reads them: a path in a hierarchy for each word, and its prefixes."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence

from parsers.learning.hashing import hash_text
from parsers.learning.kernels import Ints
from parsers.learning.model_files import Model, unpack_strings
from parsers.sentence import Sentence
from parsers.text.memo import memoised, memoised_rows
from parsers.text.spelling import normal_form, plain

#: The kind of a model of clusters, and the part of a text model that holds one.
CLUSTERS = "clusters"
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


class WordPaths(Clustering):
    """A word is looked up with plain quotes and dashes, then in lower case, then in its normal form."""

    def __init__(self, model: Model) -> None:
        super().__init__()
        self._paths: dict[str, str] = {}
        for cluster in unpack_strings(model.arrays["clusters"]):
            path, *words = cluster.split("\t")
            self._paths.update(dict.fromkeys(words, path))
        self._path_of = memoised(self._look_up)

    def paths(self, sentences: Sequence[Sentence]) -> list[str]:
        return list(map(self._path_of, [token.form for sentence in sentences for token in sentence.tokens]))

    def _look_up(self, word: str) -> str:
        path_of, word = self._paths.get, plain(word)
        return path_of(word) or path_of(word.lower()) or path_of(normal_form(word), "")


#: Reads a model of clusters. `WordPaths` reads the plain kind; one that depends on context needs more.
ClusterLoader = Callable[[Model], Clustering]
