import pytest

from matching.verdict import Label
from parsers.runtime.errors import RteError
from rte.corpora import read_pairs

E, C, U = Label


@pytest.mark.parametrize(
    ("written", "gold", "labels"),
    [
        ("TRUE,false", [True, False], [None, None]),
        ("Entailment,NO ENTAILMENT,non-entailment,not_entailment", [True, False, False, False], [None] * 4),
        ("entails,Contradiction,NEUTRAL,-", [True, False, False, None], [E, C, U, None]),
        ("yes,no,unknown", [True, False, False], [E, C, U]),
        ("E,N,C", [True, False, False], [E, U, C]),
        ("Y,N", [True, False], [None, None]),
    ],
)
def test_spellings(written, gold, labels):
    pairs = list(read_pairs([("T", "H", label) for label in written.split(",")]))
    assert ([pair.gold for pair in pairs], [pair.label for pair in pairs]) == (gold, labels)


@pytest.mark.parametrize("number", [0, 1, 1.0, "2"])
def test_a_number_is_never_guessed(number):
    with pytest.raises(RteError, match=r"pair 2: the label .* is a number") as caught:
        read_pairs([("T", "H", True), ("T", "H", number)])
    assert "CommitmentBank has 0=entailment,1=contradiction,2=neutral" in caught.value.remedy


def test_numbers_are_explained_in_python_as_python_writes_them():
    pairs = read_pairs([("T", "H", label) for label in (0, 1.0, -1, None)], labels={0: False, 1: E})
    assert [pair.gold for pair in pairs] == [False, True, None, None]
