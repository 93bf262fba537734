"""Pre-trained word vectors, in the text format of GloVe, word2vec and fastText."""

from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from parsers.errors import RteError
from parsers.formats.decoding import read_lines, source_name
from parsers.neural.vocabulary import WordVectors
from parsers.sentence import Sentence

#: Such files list the commonest words first. Later ones are kept only if the treebank has them.
COMMONEST_WORDS = 100_000

_SPREAD, _LIMIT = 0.6, 3.0
_REMEDY = "Each line has a word and its numbers, between spaces."


def read_vectors(path: Path, treebank: Sequence[Sentence]) -> WordVectors:
    """The first vector of each lower-cased word, scaled to the spread that the network expects."""
    wanted = {token.form.lower() for sentence in treebank for token in sentence}
    vectors: dict[str, NDArray[np.float32]] = {}
    for line, word, numbers in _rows(path):
        if word not in vectors and (len(vectors) < COMMONEST_WORDS or word in wanted):
            vectors[word] = _vector(numbers, path, line)
    if not vectors:
        raise RteError("there are no vectors in it", _REMEDY, source_name(path))
    values = np.array(list(vectors.values()))
    return WordVectors(list(vectors), (values * (_SPREAD / (values.std() or 1))).clip(-_LIMIT, _LIMIT))


def _rows(path: Path) -> Iterator[tuple[int, str, list[str]]]:
    size = 0
    for line, text in enumerate(read_lines(path), 1):
        fields = [field for field in text.replace("\t", " ").split(" ") if field]
        is_header = not size and len(fields) == 2 and all(map(str.isdecimal, fields))
        if not fields or is_header:
            continue
        size = size or len(fields) - 1
        if not 0 < size < len(fields):
            cause = f"the line has {len(fields) - 1} numbers" + (f" instead of {size}" if size else "")
            raise RteError(cause, _REMEDY, source_name(path), line)
        yield line, " ".join(fields[:-size]).lower(), fields[-size:]  # a few published words have spaces


def _vector(numbers: list[str], path: Path, line: int) -> NDArray[np.float32]:
    try:
        return np.asarray_chkfinite(np.array(numbers, np.float32))
    except ValueError:
        raise RteError("a value is not a number", _REMEDY, source_name(path), line) from None
