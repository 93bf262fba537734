from collections import namedtuple

import numpy
import pytest

from matching.verdict import Label
from parsers.runtime.errors import RteError
from rte.corpora import open_dataset, read_pairs, suite_pairs

E, C, U = Label
NAMES = ["premise", "hypothesis", "label"]
ROWS = [
    ("It fell.", "It moved.", "entailment"),
    ("It fell.", "It rose.", "contradiction"),
    ("A b.", "C d.", None),
]
DICTS = [dict(zip(NAMES, row, strict=True)) for row in ROWS]
COLUMNS = {name: [row[name] for row in DICTS] for name in NAMES}


def frame(*arguments, **options):
    return pytest.importorskip("pandas").DataFrame(*arguments, **options)


def hugging_face(names=("contradiction", "entailment")):
    datasets = pytest.importorskip("datasets")
    numbered = datasets.Dataset.from_dict(COLUMNS | {"label": [1, 0, -1], "genre": [0, 0, 0]})
    numbered = numbered.cast_column("genre", datasets.ClassLabel(names=["news"]))
    return numbered.cast_column("label", datasets.ClassLabel(names=list(names)))


HOLDERS = {
    "tuples": lambda: ROWS,
    "generator": lambda: (list(row) for row in ROWS),
    "named tuples": lambda: [namedtuple("Row", NAMES[::-1])(*row[::-1]) for row in ROWS],
    "dicts": lambda: DICTS,
    "columns": lambda: COLUMNS,
    "array": lambda: numpy.array(ROWS),
    "DataFrame": lambda: frame(DICTS, index=[7, 7, 0]),
    "DataFrame with NA": lambda: frame(DICTS).convert_dtypes(),
    "DataFrame of categories": lambda: frame(DICTS).astype("category"),
    "DataFrame without header": lambda: frame(ROWS),
    "DataFrame indexed by text": lambda: frame(DICTS).set_index("premise"),
    "Series by name": lambda: dict(frame(DICTS)),
    "Dataset": hugging_face,
    "Dataset with a format": lambda: hugging_face().with_format("numpy", columns=["label"]),
    "Dataset reordered": lambda: hugging_face().select([2, 1, 0]).select([2, 1, 0]),
    "Dataset streamed": lambda: hugging_face().to_iterable_dataset(),
    "Arrow table": lambda: hugging_face().data.table,
    "Polars": lambda: pytest.importorskip("polars").DataFrame(DICTS),
}


@pytest.mark.parametrize("holder", HOLDERS)
def test_whatever_holds_them_the_pairs_are_the_same(holder):
    dataset = open_dataset(HOLDERS[holder]())
    assert [(pair.text, pair.hypothesis, pair.label) for pair in dataset] == ROWS
    assert (dataset.size, dataset.labelled, dataset.checksum) == (3, 2, open_dataset(ROWS).checksum)


def test_pairs_that_were_read_are_read_again_unchanged():
    assert list(read_pairs(suite_pairs())) == suite_pairs()


def test_other_classes_are_named_too():
    assert {pair.tags["genre"] for pair in read_pairs(hugging_face())} == {"news"}


def test_names_that_say_nothing_are_explained_by_name_or_by_number():
    pairs = hugging_face(["LABEL_0", "LABEL_1"])
    with pytest.raises(RteError, match="unknown label 'LABEL_1'"):
        read_pairs(pairs)
    explained = read_pairs(pairs, labels={0: "no", "LABEL_1": "yes"})
    assert [pair.gold for pair in explained] == [True, False, None]


def test_longer_tuples_are_explained_by_number():
    (pair,) = read_pairs([("a", "yes", "H", "T")], columns={"id": 1, "label": 2, "hypothesis": 3, "text": 4})
    assert (pair.id, pair.text, pair.hypothesis, pair.gold) == ("a", "T", "H", True)


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: ("It fell.", "It moved."), "pair 1: 'It fell.' is not a pair"),
        (lambda: [ROWS[0], ("a", "b", "c", "d")], "pair 2: .* is not a pair"),
        (lambda: [{"a": "b"}], r"pair 1: found no text among this pair's fields \(a\)"),
        (list, "no pairs"),
        (lambda: 3, "of type int"),
        (lambda: frame({"text": ["T", numpy.nan], "hypothesis": "H"}), "pair 2: the text is empty"),
        (lambda: frame([["T", "H", "I"]], columns=["t", "h", "h"]), "two columns are called 'h'"),
        (lambda: pytest.importorskip("datasets").DatasetDict(test=hugging_face()), "Choose one split"),
    ],
)
def test_mistakes_are_named(make, words):
    with pytest.raises(RteError, match=words):
        open_dataset(make())
