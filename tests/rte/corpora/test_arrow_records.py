import gzip
import sys

import pytest

from matching.verdict import Label
from parsers.runtime.errors import RteError
from rte.corpora import open_dataset

pyarrow = pytest.importorskip("pyarrow")
E, C, U = Label
COLUMNS = {"premise": ["It fell."] * 4, "hypothesis": ["A", "B", "C", "D"], "label": [0, 1, 2, -1]}


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    """The same pairs as each library saves them. The classes are in CommitmentBank's order."""
    datasets = pytest.importorskip("datasets")
    from pyarrow import feather

    folder = tmp_path_factory.mktemp("arrow")
    classes = datasets.ClassLabel(names=["entailment", "contradiction", "neutral"])
    pairs = datasets.Dataset.from_dict(COLUMNS).cast_column("label", classes)
    pairs.to_parquet(folder / "parquet")
    pairs.save_to_disk(folder / "saved")
    next((folder / "saved").glob("*.arrow")).rename(folder / "stream")
    feather.write_feather(pairs.data.table, folder / "feather")
    (folder / "gzip").write_bytes(gzip.compress((folder / "parquet").read_bytes()))
    feather.write_feather(pyarrow.table(COLUMNS), folder / "bare")
    return folder


@pytest.mark.parametrize("name", ["parquet", "stream", "feather", "gzip"])
def test_stored_names_say_what_the_numbers_mean(files, name):
    found = [(pair.hypothesis, pair.label) for pair in open_dataset(files / name)]
    assert found == [("A", E), ("B", C), ("C", U), ("D", None)]


def test_the_user_s_word_beats_a_stored_name(files):
    dataset = open_dataset(files / "parquet", labels={"1": "neutral", "2": "contradiction"})
    assert [pair.label for pair in dataset] == [E, U, C, None]


def test_numbers_without_names_are_refused(files):
    with pytest.raises(RteError, match="bare, pair 1: the label '0' is a number"):
        open_dataset(files / "bare")


@pytest.mark.parametrize("name", ["parquet", "stream", "feather"])
def test_a_file_that_is_cut_off_is_refused(files, opened, name):
    with pytest.raises(RteError, match="not a readable Parquet or Arrow file"):
        opened((files / name).read_bytes()[:-30])


def test_without_the_library_the_extra_is_named(files, monkeypatch):
    monkeypatch.setitem(sys.modules, "pyarrow", None)
    with pytest.raises(RteError, match=r"needs pyarrow.*\[parquet\]"):
        open_dataset(files / "parquet")


def test_text_that_starts_like_parquet_is_text(opened):
    assert [pair.id for pair in opened("PAR1\tIt fell down.\tIt fell.\tyes\n")] == ["PAR1"]
