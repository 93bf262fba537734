"""A hierarchy over word vectors such as GloVe, for when raw text is scarce: k-means, then Ward's merging."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from parsers.clusters.hierarchy import paths_of
from parsers.formats.decoding import read_lines, source_name
from parsers.learning.kernels import Floats
from parsers.runtime.errors import RteError

_WORDS_FITTED_PER_CLASS = 60
_LAYOUT = (
    "A line of a vector file is a word and its numbers, between spaces, as GloVe and word2vec write them."
)


def vector_paths(words: Sequence[str], vectors: Floats, classes: int, seed: int = 0) -> dict[str, str]:
    """The path of each word. The commonest words must come first, for they shape the classes."""
    from sklearn.cluster import KMeans, ward_tree
    from sklearn.preprocessing import normalize

    directions = normalize(vectors - vectors.mean(axis=0))
    fitted = directions[: _WORDS_FITTED_PER_CLASS * classes]
    classes = min(classes, len(np.unique(fitted, axis=0)))
    means = KMeans(classes, n_init=1, max_iter=30, random_state=seed % 2**32).fit(fitted)
    paths = paths_of(ward_tree(means.cluster_centers_)[0].tolist() if classes > 1 else [])
    return {word: paths[number] for word, number in zip(words, means.predict(directions), strict=True)}


def read_vectors(file: Path, limit: int) -> tuple[list[str], Floats]:
    """The first `limit` words of a text file of vectors, and their vectors."""
    vectors: dict[str, Floats] = {}
    width = 0
    for number, line in enumerate(read_lines(file), 1):
        fields = [field for field in line.replace("\t", " ").split(" ") if field]
        is_header = not vectors and len(fields) == 2 and all(map(str.isdecimal, fields))
        if not fields or is_header:
            continue
        width = width or max(1, len(fields) - 1)
        vector = _numbers(fields[1:])
        if len(vector) != width:
            raise RteError(f"the line is not a word and {width} numbers", _LAYOUT, source_name(file), number)
        vectors.setdefault(fields[0], vector)
        if len(vectors) == limit:
            break
    if not vectors:
        raise RteError("the file has no vectors", _LAYOUT, source_name(file))
    return list(vectors), np.array(list(vectors.values()))


def _numbers(fields: Sequence[str]) -> Floats:
    """The fields as numbers, or nothing if one is not a finite number."""
    try:
        vector = np.array(fields, np.float32)
    except ValueError:
        return np.empty(0)
    return vector if np.isfinite(vector).all() else np.empty(0)
