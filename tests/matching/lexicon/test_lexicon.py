import pytest
from hypothesis import given
from hypothesis import strategies as st

from matching.lexicon.building import build_lexicon
from matching.lexicon.coreference import antecedents
from matching.lexicon.numbers import value_of
from matching.lexicon.relations import LexicalRelation, entry_relation
from matching.lexicon.wordnet import SHIPPED_MODELS, Lexicon
from parsers.learning.model_files import load_model
from tests.trees import graph


@pytest.mark.parametrize(
    ("wanted", "found", "relation"),
    [
        ("couch/n", "sofa/n", LexicalRelation.SYNONYM),
        ("animal/n", "poodle/n", LexicalRelation.HYPERNYM),
        ("poodle/n", "animal/n", LexicalRelation.HYPONYM),
        ("sleep/v", "snore/v", LexicalRelation.HYPERNYM),
        ("large/a", "huge/a", LexicalRelation.HYPERNYM),
        ("small/a", "huge/a", LexicalRelation.ANTONYM),
        ("lose/v", "win/v", LexicalRelation.ANTONYM),
        ("invent/v", "inventor/n", LexicalRelation.DERIVATION),
        ("europe/n", "paris/n", LexicalRelation.REGION),
        ("paris/n", "europe/n", LexicalRelation.SUBREGION),
        ("child/n", "girl/n", LexicalRelation.HYPERNYM),
        ("woman/n", "girl/n", None),
        ("cat/n", "dog/n", None),
        ("zzyzzx/n", "dog/n", None),
    ],
)
def test_lexical_relations(wanted, found, relation):
    assert entry_relation(wanted, found) is relation


def test_the_shipped_lexicon_keeps_wordnets_notice():
    licence = load_model(SHIPPED_MODELS / "lexicon", "lexicon").about["licence"]
    assert "WordNet 3.0 Copyright 2006 by Princeton University" in licence


def test_a_lexicon_is_built_from_database_files(tmp_path):
    files = {
        "data.noun": "  1 A notice.\n01 05 n 01 beast 0 000 | a\n"
        "02 05 n 02 hound 0 Big_dog 0 002 @ 01 n 0000 + 01 v 0101 | b\n",
        "index.noun": "beast n 1 0 1 0 01\nbig_dog n 1 0 1 0 02\nhound n 1 2 @ + 1 0 02\n",
        "data.verb": "01 38 v 01 hunt 0 000 | c\n",
        "index.verb": "hunt v 1 0 1 0 01\n",
    }
    (tmp_path / "cntlist.rev").write_text("hound%1:05:00:: 1 7\n")
    for name in (f"{kind}.{part}" for kind in ("data", "index") for part in ("noun", "verb", "adj", "adv")):
        (tmp_path / name).write_text(files.get(name, ""))
    model = build_lexicon(tmp_path)
    senses = Lexicon(model).senses
    assert senses("hound/n").all == senses("big dog/n").all != senses("beast/n").all
    assert senses("hound/n").broader == senses("beast/n").all
    assert senses("hunt/v").derivations == {"hound/n"}
    assert model.about["licence"] == "A notice."


@pytest.mark.parametrize(
    ("numeral", "value"),
    [
        ("twenty-five", 25),
        ("three hundred forty two thousand six", 342_006),
        ("1.1 million", 1_100_000),
        ("two dozen", 24),
        ("3rd", 3),
        ("third", 3),
        ("5bn", 5e9),
        ("-", None),
        ("1,2", None),
        ("9" * 400, None),
        ("often", None),
    ],
)
def test_numerals(numeral, value):
    assert value_of(numeral) == value


@given(st.integers(-(10**15), 10**15))
def test_digits_are_read_with_and_without_commas(number):
    assert value_of(f"{number:,}") == value_of(str(number)) == number


def resolved(*lines, guess=False):
    return {word.token.form: first.token.form for word, first in antecedents(graph(*lines), guess).items()}


def test_a_pronoun_takes_the_only_noun_that_agrees():
    first = "sailors/NNS/nsubj/2 gave/VBD girl/NN/iobj/2 rope/NN/obj/2"
    second = "She/PRP/nsubj/2 showed/VBD them/PRP/iobj/2 it/PRP/obj/2"
    assert resolved(first, second) == {"She": "girl", "them": "sailors", "it": "rope"}


def test_an_ambiguous_pronoun_is_resolved_only_by_guessing():
    text = ("Ann/NNP/nsubj/2 met/VBD Eve/NNP/obj/2", "She/PRP/nsubj/2 smiled/VBD")
    assert resolved(*text) == {}
    assert resolved(*text, guess=True) == {"She": "Ann"}


def test_only_a_reflexive_refers_to_its_own_subject():
    assert resolved("Tom/NNP/nsubj/2 saw/VBD him/PRP/obj/2") == {}
    assert resolved("Tom/NNP/nsubj/2 saw/VBD himself/PRP/obj/2") == {"himself": "Tom"}
