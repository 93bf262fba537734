import numpy as np
import pytest

from parsers.builtin.clusters import load_clustering
from parsers.clusters.vectors import read_vectors, vector_paths
from parsers.clusters.word_paths import read_clusters, read_paths, write_paths
from parsers.runtime.errors import RteError
from parsers.sentence import Sentence
from parsers.text.batch import Batch


def test_a_paths_file_reads_back(tmp_path):
    paths = {"New York": "0010", "é": "0010", "#": "1"}
    write_paths(paths, {"é": 7}, tmp_path / "paths")
    assert (tmp_path / "paths").read_text("utf-8").startswith("0010\té\t7\n")
    assert read_paths(tmp_path / "paths") == paths


def test_words_agree_in_the_attributes_that_their_paths_agree_in(tmp_path):
    (tmp_path / "paths").write_text("0000110\tcat\t9\n0000111 dog\n\n1\tMay\t3\n01\tmay\t3\n001\t0000\t2\n")
    clustering = load_clustering(read_clusters(tmp_path / "paths"))
    sentences = [Sentence.from_words(["CAT", "dog"]), Sentence.from_words(["May", "may", "1999", "emu"])]
    assert list(clustering.paths(Batch.of(sentences))) == ["0000110", "0000111", "1", "01", "001", ""]
    cat, dog, *_ = clustering.columns(Batch.of(sentences))
    assert list(cat == dog) == [True, True, False, False]


@pytest.mark.parametrize(
    ("read", "text", "message"),
    [
        (read_paths, "01\ta\nb\t10\n", "line 2: 'b' is not a path"),
        (read_paths, "01\n", "line 1: the line is not a path and a word"),
        (read_paths, "01\ta\n10\ta\n", "line 2: 'a' has a path already"),
        (read_paths, "\n", "no clusters"),
        (lambda file: read_vectors(file, 9), "a 1 2\nb 1\n", "line 2: the line is not a word and 2 numbers"),
        (lambda file: read_vectors(file, 9), "a 1 nan\n", "line 1"),
        (lambda file: read_vectors(file, 9), "", "no vectors"),
    ],
)
def test_a_bad_file_is_refused_by_line(tmp_path, read, text, message):
    (tmp_path / "file").write_text(text)
    with pytest.raises(RteError, match=message):
        read(tmp_path / "file")


def test_near_vectors_have_near_paths(tmp_path):
    angles = {"a": 0, "b": 0.01, "c": 0.5, "d": 0.51, "e": 3, "f": 3.01, "g": 3.5, "h": 3.51, "unread": 1}
    lines = [f"{word} {np.cos(angle)} {np.sin(angle)} " for word, angle in angles.items()]
    (tmp_path / "vectors").write_text("\n".join(["9 2", *lines]))
    paths = vector_paths(*read_vectors(tmp_path / "vectors", 8), classes=4)
    assert list(paths) == list("abcdefgh")
    assert paths["a"] == paths["b"] != paths["c"] == paths["d"]
    assert paths["a"][0] == paths["c"][0] != paths["e"][0] == paths["g"][0]
