import json

import pytest

from parsers.runtime.errors import RteError
from rte.corpora import open_dataset

PAIRS = "id\ttext\thypothesis\n" + "".join(
    f"{name}\tAnn ran.\tAnn {name}.\n" for name in ("ran", "sat", "ate")
)


@pytest.fixture
def golds(tmp_path):
    def read(key, encoding="utf-8", **options):
        (tmp_path / "pairs").write_text(PAIRS)
        (tmp_path / "key").write_bytes(key.encode(encoding))
        return [pair.gold for pair in open_dataset(tmp_path / "pairs", answers=tmp_path / "key", **options)]

    return read


@pytest.mark.parametrize(
    "key",
    [
        "sat\tNO\nran\tYES\n",
        "ran yes\r\n\r\nsat  no",
        'Key;;\nLabel;Note;ID\n"Entailment";a, b;"ran"\nnot entailed;;sat\n;;',
    ],
    ids=["tabs", "spaces", "spreadsheet"],
)
def test_a_key_labels_the_pairs_that_it_names(golds, key):
    assert golds(key) == golds(key, "utf-16") == [True, False, None]


def test_its_numbers_can_be_explained(golds):
    assert golds("ran\t1\nate\t0", labels={"1": "yes", "0": "no"}) == [True, None, False]


@pytest.mark.parametrize(
    ("key", "message"),
    [
        ("ran\tYES\nsat", "line 2: the line is not an ID and a label"),
        ("ran\tYES\nran\tNO", "line 2: 'ran' has another label"),
        ("ran\t1", "line 1: .*--labels"),
        ("flew\tYES", "none of its IDs"),
        ("\n", "the key has no answers"),
    ],
)
def test_a_bad_key_is_named(golds, key, message):
    with pytest.raises(RteError, match=f"key[,:] {message}"):
        golds(key)


def test_petes_key_agrees_with_its_pairs_and_cannot_pass_for_them(cli, data):
    pairs, key = (data / "entailment" / f"PETE_dev.{ending}" for ending in ("xml", "txt"))
    own, keyed = (cli("run", pairs, "-m", "overlap", "--json", *more) for more in ([], ["--answers", key]))
    assert json.loads(own.out) == json.loads(keyed.out)
    assert "--answers" in cli("run", key).err
