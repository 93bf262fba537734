"""What is done to many strings at once, against what Python does to each."""

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from parsers.learning.hashing import hash_text
from parsers.sentence import BLANK, GLUED, Sentence, Token
from parsers.text.batch import Batch
from parsers.text.column import Column
from parsers.text.dictionary import Dictionary
from parsers.text.endings import Readings
from parsers.text.lookup import MISSING, Lookup
from parsers.text.spans import Spans
from parsers.text.spelling import lower, normal_form, plain, plain_forms, shape
from parsers.text.words import plain_column

words = st.lists(st.text(max_size=9) | st.text("aB7٣-\n\0İΣ中\ud800😀", max_size=9), max_size=8)


@given(words, st.integers(1, 5))
def test_affixes_hash_as_strings_do(strings, length):
    spans = Spans.of(strings)
    assert spans.prefixes(length).hashes().tolist() == [hash_text(s[:length]) for s in strings]
    assert spans.suffixes(length).hashes("é>").tolist() == [hash_text(f"é>{s[-length:]}") for s in strings]


@given(words)
def test_spellings_are_those_of_each_string(strings):
    spans = Spans.of(strings)
    assert list(spans.column()) == strings
    assert len(spans.column().values) == len(set(strings))
    assert spans.lower().strings() == list(map(lower, strings))
    assert spans.shapes().strings() == list(map(shape, strings))
    assert Spans.of(list(map(plain, strings))).normal_forms().strings() == list(map(normal_form, strings))


@given(*[st.lists(st.integers(-9, 9) | st.integers(-(2**63), 2**63 - 1))] * 2)
def test_a_lookup_finds_the_first_place(known, sought):
    found = Lookup(np.array(known, np.int64)).find(np.array(sought, np.int64))
    assert found.tolist() == [known.index(key) if key in known else MISSING for key in sought]


def test_a_column_is_a_sequence():
    column = Column.of("abcab").replaced({2: "z"})
    assert (column[2], list(column[1:]), list(column.compact())) == ("z", list("bzab"), list("abzab"))
    assert column.compact().values == list("abz")


def test_readings_name_each_class_and_how_the_word_belongs_to_it():
    dictionary = Dictionary(
        {"NOUN": frozenset(["fly", "leaf"]), "VERB": frozenset(["fly", "leave"])},
        {"NOUN": [("s", ""), ("ies", "y")], "VERB": [("s", ""), ("ies", "y"), ("ing", "e")]},
        {"NOUN": {"leaves": "leaf"}, "VERB": {"flew": "fly"}},
    )
    expected = {
        **{"fly": "NOUN VERB", "flies": "NOUN-s VERB-s", "leaves": "NOUN-irregular VERB-s"},
        **{"leaving": "VERB-g", "flew": "VERB-irregular", "flaxs": "", "s": "", "": ""},
    }
    found = Readings(dictionary).hashes(Spans.of(list(expected)))
    assert found.tolist() == list(map(hash_text, expected.values()))
    assert list(map(dictionary.knows, expected)) == list(map(bool, expected.values()))


@given(st.lists(st.lists(st.tuples(st.sampled_from("a-–“"), st.sampled_from([BLANK, GLUED])), max_size=5)))
def test_a_batch_is_spelt_as_its_sentences_are(rows):
    sentences = [Sentence([Token(0, form, misc=misc) for form, misc in own]) for own in rows]
    assert list(plain_column(Batch.of(sentences))) == [form for s in sentences for form in plain_forms(s)]
