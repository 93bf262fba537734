"""A user's pre-trained word vectors, as the network expects them."""

from pathlib import Path

from parsers.builtin.neural.vocabulary import WordVectors
from parsers.clusters.vectors import read_vectors

#: Vector files list the commonest words first, and only these are kept.
COMMONEST_WORDS = 150_000

_SPREAD, _LIMIT = 0.6, 3.0


def load_vectors(path: Path) -> WordVectors:
    """The first vector of each word, whatever its case, scaled to a common spread."""
    words, values = read_vectors(path, COMMONEST_WORDS)
    rows: dict[str, int] = {}
    for row, word in enumerate(words):
        rows.setdefault(word.lower(), row)
    kept = values[list(rows.values())]
    return WordVectors(list(rows), (kept * (_SPREAD / (kept.std() or 1))).clip(-_LIMIT, _LIMIT))
