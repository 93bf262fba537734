import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from parsers.formats.conllu import read_conllu
from parsers.formats.parses import read_conll, read_parses
from parsers.learning.trees import tree_fault
from parsers.runtime.errors import ParseFailure
from parsers.schemes import to_ud
from parsers.schemes.completion import WORD_CLASSES
from parsers.schemes.labels import LABELS, is_label_of
from parsers.sentence import Sentence, Token

WORDS = [
    word.split("/")
    for word in "is/VBZ has/VBZ seems/VBZ told/VBD eaten/VBN go/VB to/TO of/IN because/IN and/CC ,/, who/WP "
    "what/WP there/EX it/PRP dog/NN Ann/NNP Dr./NNP 's/POS big/JJ $/$ 5/CD not/RB both/DT".split()
]


@st.composite
def random_parses(draw):
    scheme = draw(st.sampled_from(sorted(LABELS)))
    labels = sorted(LABELS[scheme]) + ["prep_of", "conj_and"] * (scheme == "stanford")
    size = draw(st.integers(1, 9))
    tokens = []
    for position in range(1, size + 1):
        form, tag = draw(st.sampled_from(WORDS))
        head, label = draw(st.integers(0, size + 1)), draw(st.sampled_from(labels))
        tokens.append(Token(position, form, form, xpos=tag, head=head, deprel=label))
    return Sentence(tokens, scheme=scheme)


def arcs(sentence):
    return [(token.form, token.head, token.deprel) for token in sentence]


@settings(max_examples=500)
@given(random_parses())
def test_any_heads_and_labels_become_one_ud_tree_over_the_same_words(parse):
    before = parse.copy()
    converted = to_ud(parse)
    assert parse == before
    assert tree_fault(converted.heads) is None
    assert [token.form for token in converted if not token.note("Restored")] == parse.words
    assert all(is_label_of("ud", token.deprel) and token.upos in WORD_CLASSES for token in converted)
    assert all((token.head == 0) == (token.deprel == "root") for token in converted)


def test_a_ud_treebank_keeps_its_trees_and_tags(data):
    path = data / "treebanks" / "en_gum-dev.conllu"
    for gold, read in zip(read_conllu(path), read_parses(path), strict=True):
        converted = to_ud(read)
        assert arcs(converted) == arcs(gold)
        assert [(t.upos, t.xpos, t.deps) for t in converted] == [(t.upos, t.xpos, t.deps) for t in gold]


def test_the_root_is_the_word_with_head_zero_whatever_its_label(inputs):
    repairs = []
    sentences = [to_ud(sentence, repairs) for sentence in read_parses(inputs / "root-label.conll")]
    assert [[token.deprel for token in sentence] for sentence in sentences] == [["nsubj", "root"]] * 3
    assert repairs == []


def test_a_second_root_is_hung_on_the_first_and_reported(inputs):
    repairs = []
    sentence = to_ud(next(read_parses(inputs / "two-roots.conllu")), repairs)
    assert sentence.heads == [2, 0, 4, 2]
    assert repairs == ["the sentence has 2 roots"]


def test_hand_made_tokens_may_count_from_zero_and_leave_columns_out():
    tokens = [
        Token(0, "Geese", None, None, head="1", deprel="nsubj"),
        Token(1, "flew", head=1, deprel="ROOT"),
    ]
    repairs = []
    sentence = to_ud(Sentence(tokens), repairs)
    assert arcs(sentence) == [("Geese", 2, "nsubj"), ("flew", 0, "root")]
    assert (sentence.tokens[1].lemma, sentence.tokens[1].upos, repairs) == ("fly", "VERB", [])


def test_a_parsers_own_tags_and_lemmas_are_kept():
    (sentence,) = read_conll(
        "1\tFish\tFISH\tNOUN\t_\t_\t2\tnsubj\t_\t_\n2\tswam\t_\t_\tVBD\t_\t0\troot\t_\t_"
    )
    assert [(t.lemma, t.upos) for t in to_ud(sentence)] == [("FISH", "NOUN"), ("swim", "VERB")]


def test_an_unknown_label_is_reported_and_kept_as_a_subtype():
    repairs = []
    sentence = to_ud(read_conll("Fish\tNNS\t2\tSubjekt\nswim\tVBP\t0\troot")[0], repairs)
    assert (sentence.tokens[0].deprel, repairs) == ("dep:subjekt", ["unknown label 'Subjekt'"])


def test_tags_without_a_tree_are_no_parse():
    with pytest.raises(ParseFailure, match="no word of a sentence has a head"):
        to_ud(Sentence.from_words(["Fish", "swim"]))
