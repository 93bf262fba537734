import csv

import pytest

from parsers.runtime.errors import RteError
from rte.corpora import table_records

ANNOTATED = "sentence1,sentence2,label1,label2,label3,gold_label"


def test_an_unclosed_bare_quote_swallows_no_row(opened):
    dataset = opened('text\thypothesis\n"It fell.\t"It did.\nIt rose."\tIt moved."\n')
    assert [pair.text for pair in dataset] == ['"It fell.', 'It rose."']


@pytest.mark.parametrize(
    ("header", "row", "gold"),
    [
        (ANNOTATED, "T,H,no,no,no,yes", True),
        (ANNOTATED, "T,H,no,no,no,no,no,yes", True),
        (ANNOTATED, "T,H,no,yes", True),
        (ANNOTATED, "T,H,,,,yes", True),
        (ANNOTATED, "T,H,no,no,no,", None),
        (ANNOTATED, "T,H,no,no,no,yes,-", None),
        (f"{ANNOTATED},,,", "T,H,no,no,no,no,yes,,", True),
    ],
)
def test_the_gold_label_follows_any_number_of_annotators(opened, header, row, gold):
    assert [pair.gold for pair in opened(f"{header}\n{row}\n")] == [gold]


@pytest.mark.parametrize(
    "content", [f"{ANNOTATED}\nT, and so,H,no,no,no,yes", "sentence1,sentence2,gold_label\nT,H,no,yes"]
)
def test_other_ragged_rows_are_refused(opened, content):
    with pytest.raises(RteError, match=r"line 2: the row has \d cells"):
        opened(content)


def test_of_columns_in_several_languages_the_english_are_read(opened):
    (pair,) = opened("premise_de,premise_en,de_hypothesis,en_hypothesis\nEs fiel.,It fell.,Also.,So.\n")
    assert (pair.text, pair.hypothesis) == ("It fell.", "So.")


def test_a_quote_left_open_ends_at_the_limit_for_a_cell(opened, monkeypatch):
    monkeypatch.setattr(table_records, "MAX_LINE_CHARACTERS", 1000)
    before = csv.field_size_limit(1000)
    try:
        with pytest.raises(RteError, match="line 2: a quoted cell is longer than 1,000"):
            opened('text,hypothesis\n"T,H\n' + "T,H\n" * 1000)
    finally:
        csv.field_size_limit(before)
