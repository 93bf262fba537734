"""Clusters on disk: the paths file that gives each word one path wherever it stands, and models."""

from collections.abc import Mapping
from pathlib import Path

from parsers.formats.decoding import read_lines, source_name
from parsers.learning.model_files import Model, describe_files, load_model, pack_strings
from parsers.runtime.errors import RteError
from parsers.runtime.outputs import atomic_text
from parsers.text.clusters import CLUSTERS

_LAYOUT = "A line of a paths file is a path of 0s and 1s, a word and perhaps a count, between tabs."


def word_paths_model(paths: Mapping[str, str]) -> Model:
    """A model of the given path for each word."""
    members: dict[str, list[str]] = {}
    for word, path in sorted(paths.items()):
        members.setdefault(path, []).append(word)
    clusters = pack_strings("\t".join([path, *words]) for path, words in sorted(members.items()))
    return Model(CLUSTERS, {"source": "words"}, {"clusters": clusters})


def read_clusters(path: Path) -> Model:
    """A paths file, or a folder made by `rte lab cluster`, as a model that another can carry."""
    if path.is_dir():
        return load_model(path, CLUSTERS)
    model = word_paths_model(read_paths(path))
    model.about["training_data"] = describe_files([path]) if path.is_file() else []
    return model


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
