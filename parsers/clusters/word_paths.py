"""Clusters that give each word one path wherever it stands, and the paths file that usually holds them."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from parsers.clusters.clustering import MODEL_KIND, Clustering
from parsers.formats.decoding import read_lines, source_name
from parsers.learning.model_files import Model, pack_strings, unpack_strings
from parsers.runtime.errors import RteError
from parsers.runtime.outputs import atomic_text
from parsers.sentence import Sentence
from parsers.text.memo import memoised
from parsers.text.spelling import normal_form, plain

_LAYOUT = "A line of a paths file is a path of 0s and 1s, a word and perhaps a count, between tabs."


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


def word_paths_model(paths: Mapping[str, str]) -> Model:
    """A model of the given path for each word."""
    members: dict[str, list[str]] = {}
    for word, path in sorted(paths.items()):
        members.setdefault(path, []).append(word)
    clusters = pack_strings("\t".join([path, *words]) for path, words in sorted(members.items()))
    return Model(MODEL_KIND, {"source": "words"}, {"clusters": clusters})


def read_paths(file: Path) -> dict[str, str]:
    """The path of each word in a file such as Liang's (2005) `wcluster` writes."""
    paths: dict[str, str] = {}
    for number, line in enumerate(read_lines(file), 1):
        if not line.strip():
            continue
        fields = [
            field.strip(" ") for field in line.strip(" \t").split("\t" if "\t" in line.strip() else None)
        ]
        if len(fields) not in (2, 3) or not all(fields):
            raise RteError("the line is not a path and a word", _LAYOUT, source_name(file), number)
        path, word = fields[:2]
        if path.strip("01"):
            raise RteError(f"'{path:.40}' is not a path", _LAYOUT, source_name(file), number)
        if paths.setdefault(word, path) != path:
            raise RteError(f"'{word}' has a path already", "Keep one line a word.", source_name(file), number)
    if not paths:
        raise RteError("the file has no clusters", _LAYOUT, source_name(file))
    return paths


def write_paths(paths: Mapping[str, str], counts: Mapping[str, int], file: Path) -> None:
    """Write a paths file, cluster by cluster, the commonest words first."""
    with atomic_text(file) as stream:
        for word in sorted(paths, key=lambda word: (paths[word], -counts.get(word, 0))):
            stream.write(f"{paths[word]}\t{word}\t{counts.get(word, 0)}\n")
