import pytest
from hypothesis import given
from hypothesis import strategies as st

from parsers.builtin import load_builtin
from parsers.formats.treebank import read_treebank
from parsers.learning.trees import tree_fault
from parsers.sentence import Sentence
from rte.evaluation.intrinsic.scoring import score_sentences


@pytest.fixture(scope="module")
def parser():
    return load_builtin("transition")


def analysis(parser, text):
    (sentences,) = parser.parse([text])
    return [(t.lemma, t.upos, t.xpos, t.head, t.deprel) for sentence in sentences for t in sentence]


def test_a_passive(parser):
    arcs = [row[3:] for row in analysis(parser, "The gate was opened by a guard.")]
    assert arcs[1:6:4] == [(4, "nsubj:pass"), (7, "det")]
    assert arcs[6] == (4, "obl:agent")


@pytest.mark.parametrize(
    "variant",
    [
        "“We didn’t see the keeper’s dog—it hid,” Mary said in London. The vet left.",
        "``We didn't see the keeper's dog -- it hid,'' Mary said in London. The vet left.",
        "\"We didn't see the keeper's dog – it hid,\" Mary said in London. The vet left.",
        "\"WE DIDN'T SEE THE KEEPER'S DOG--IT HID,\" MARY SAID IN LONDON. THE VET LEFT.",
    ],
)
def test_typography_and_capitals_change_nothing(parser, variant):
    plain = "\"We didn't see the keeper's dog--it hid,\" Mary said in London. The vet left."
    assert analysis(parser, variant) == analysis(parser, plain)


@given(
    st.lists(
        st.sampled_from(["the", "dog", "ran", "and", "of", ",", "that", "?", "Ω"]), min_size=1, max_size=25
    )
)
def test_any_words_get_one_rooted_tree(parser, words):
    (sentence,) = parser.parse_words([Sentence.from_words(words)])
    assert not tree_fault(sentence.heads)
    assert [token.deprel == "root" for token in sentence] == [head == 0 for head in sentence.heads]


def test_a_very_long_sentence_and_an_empty_text_do_not_stop_a_batch(parser, inputs):
    (long,), nothing, (short,) = parser.parse(
        [(inputs / "long-sentence.txt").read_text() * 10, "", "Goats climb."]
    )
    assert (len(long), nothing, len(short)) == (12000, [], 3)
    assert not tree_fault(long.heads)
    assert parser.parse([]) == []


def test_accuracy_on_the_development_set(parser, data):
    gold = read_treebank([data / "treebanks" / "en_ewt-dev.conllu"])
    scores = score_sentences(gold, parser.parse_words(gold))
    assert scores["las"] > 0.825
    assert min(scores["upos"], scores["feats"], scores["lemmas"]) > 0.95
