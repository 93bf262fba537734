"""From what a user names with `--clusters`, or what a model carries, to a feature source."""

from collections.abc import Callable
from pathlib import Path

from parsers.clusters.clustering import MODEL_KIND, Clustering
from parsers.clusters.hmm import HmmStates
from parsers.clusters.syntactic import SyntacticClusters
from parsers.clusters.word_paths import WordPaths, read_paths, word_paths_model
from parsers.learning.model_files import Model, describe_files, load_model
from parsers.runtime.errors import unknown_name

#: The part of a tagger's or parser's model that holds its clusters.
CLUSTERS_PART = "clusters"

_SOURCES: dict[str, Callable[[Model], Clustering]] = {
    "words": WordPaths,
    "hmm": HmmStates,
    "syntactic": SyntacticClusters,
}


def read_clusters(path: Path) -> Model:
    """A paths file, or a folder made by `rte lab cluster`, as a model that another can carry."""
    if path.is_dir():
        return load_model(path, MODEL_KIND)
    model = word_paths_model(read_paths(path))
    model.about["training_data"] = describe_files([path]) if path.is_file() else []
    return model


def load_clustering(clusters: Model) -> Clustering:
    """The feature source that a model of clusters describes."""
    if clusters.settings["source"] not in _SOURCES:
        raise unknown_name("kind of clusters", clusters.settings["source"], _SOURCES)
    return _SOURCES[clusters.settings["source"]](clusters)


def clustering_of(model: Model) -> Clustering | None:
    """The clusters that a tagger's or parser's model carries, if any."""
    return load_clustering(model.parts[CLUSTERS_PART]) if CLUSTERS_PART in model.parts else None
