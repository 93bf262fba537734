"""Word clusters as a tagger or parser reads them: a path in a hierarchy for each word, and its prefixes."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from functools import cached_property

import numpy as np

from parsers.learning.hashing import hash_text
from parsers.learning.kernels import Ints
from parsers.learning.model_files import Model, unpack_strings
from parsers.text.batch import Batch
from parsers.text.column import Column
from parsers.text.lookup import MISSING, Lookup
from parsers.text.memo import memoised_rows
from parsers.text.spans import Spans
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
    def paths(self, batch: Batch) -> Column[str]:
        """A path for each word of the batch; the empty one for a word of which nothing is known."""

    def levels(self, path: str) -> tuple[str, str, str, str]:
        """A path's `CLUSTER_ATTRIBUTES`, from coarse to fine."""
        return path[:4], path[:6], path[:10], path

    def columns(self, batch: Batch) -> Ints:
        """For each word of the batch, a row of its `CLUSTER_ATTRIBUTES`, hashed and never 0."""
        paths = self.paths(batch)
        return self._rows(paths.values).take(paths.codes, axis=0)

    def _hashed_levels(self, path: str) -> list[int]:
        return [hash_text(level) or 1 for level in self.levels(path)]


class WordPaths(Clustering):
    """A word is looked up with plain quotes and dashes, then in lower case, then in its normal form."""

    def __init__(self, model: Model) -> None:
        super().__init__()
        self._packed = model.arrays["clusters"]

    def paths(self, batch: Batch) -> Column[str]:
        lookup, paths = self._table
        forms = batch.forms.map(plain)
        places = lookup.find(Spans.of(forms.values).keys())
        for respell in (str.lower, normal_form):
            rest = np.flatnonzero(places == MISSING)
            places[rest] = lookup.find(Spans.of(list(map(respell, Column(forms.values, rest)))).keys())
        return Column(paths.values, paths.codes[places][forms.codes])

    @cached_property
    def _table(self) -> tuple[Lookup, Column[str]]:
        """The words; and the path of each, and last that of a missing one."""
        clusters = [line.partition("\t") for line in unpack_strings(self._packed)]
        clusters = [(path, tab, words) for path, tab, words in clusters if path and tab]
        words = Spans.ended_by("\t", "".join([f"{words}\t" for _, _, words in clusters]))
        sizes = [words.count("\t") + 1 for _, _, words in clusters]
        paths = [*(path for path, _, _ in clusters), ""]
        return Lookup(words.keys()), Column(paths, np.arange(len(paths)).repeat([*sizes, 1]))


#: Reads a model of clusters. `WordPaths` reads the plain kind; one that depends on context needs more.
ClusterLoader = Callable[[Model], Clustering]
