import pytest
from hypothesis import given
from hypothesis import strategies as st
from nltk import Tree

from parsers.english.penn_treebank import split_label
from parsers.formats.brackets import (
    format_brackets,
    parse_brackets,
    read_brackets,
    sentence_from_tree,
)
from parsers.runtime.errors import RteError
from parsers.sentence import Sentence

GOOD = "(ROOT (S (NP (NNS Owls)) (VP (VBP hunt))))"


def read(text):
    return list(parse_brackets(text.split("\n"), "trees.ptb"))


@pytest.mark.parametrize(
    "text",
    [
        GOOD,
        "( (S (NP (NNS Owls) )\n\t(VP (VBP hunt) )) )",
        "(TOP(S(NP(NNS Owls))(VP(VBP hunt))))",
        "(S\n(NP (NNS Owls))\n\n(VP (VBP\nhunt)))",
        "# a comment (\n*x* a banner *x*\n((ROOT (S (NP (NNS Owls)) (VP (VBP hunt)))))",
    ],
)
def test_every_layout_gives_the_same_tree(text):
    assert [format_brackets(sentence) for sentence in read(f"{text}\n{text}")] == [f"{GOOD}\n"] * 2


def test_traces_stay_in_the_tree_but_are_not_words():
    (sentence,) = read(r"(S (NP-SBJ (-NONE- *)) (VP (VB Add) (NP (CD 1\/2) (-RRB- -RSB-))))")
    assert [(t.form, t.xpos) for t in sentence] == [("Add", "VB"), ("1/2", "CD"), ("]", "-RRB-")]
    assert sentence.tree.leaves()[0] == "*"


def test_a_failed_parse_keeps_its_place():
    assert [len(sentence) for sentence in read(f"{GOOD}\n(())\n{GOOD}")] == [2, 0, 2]


@given(st.lists(st.from_regex(r"[a(){:é#]+( [b)]+)?", fullmatch=True), min_size=1))
def test_words_survive_writing_and_reading(words):
    tree = Tree("ROOT", [Tree("X", [Tree("NN", [word]) for word in words])])
    assert read(format_brackets(sentence_from_tree(tree)))[0].words == words


@pytest.mark.parametrize(
    ("second", "message"),
    [
        (GOOD[:-1], r"line 2: tree 2 lacks 1 '\)'"),
        ("(S (NP (NN rain))", "line 2: tree 2 lacks"),
        ("(S (NP (NN rain)))\n  (VP (VBD fell)))", "line 3: tree 2, which starts on line 2, has a"),
        ("(S (NP heavy rain))", "line 2: tree 2 has 'rain'"),
        ("(NP (NN rain (NN fall)))", "line 2: tree 2 has 'rain'"),
        ("rain fell", "line 2: 'rain' stands outside"),
    ],
)
def test_a_fault_names_its_tree_and_line(second, message):
    with pytest.raises(RteError, match=f"trees.ptb, {message}"):
        read(f"{GOOD}\n{second}\n{GOOD}")


def test_depth_is_no_obstacle_up_to_the_limit():
    text = f"(ROOT {'(NP ' * 1998}(NN core){')' * 1999}"
    assert format_brackets(read(text)[0]) == f"{text}\n"


@pytest.mark.parametrize(("depth", "width"), [(10_000, 1), (1, 100_000)])
def test_a_tree_over_the_limits_is_a_failed_parse_and_the_rest_is_read(depth, width, caplog):
    huge = "(NP " * depth + "(NN a)" * width + ")" * depth
    assert [len(sentence) for sentence in read(f"{GOOD}\n{huge}\n{GOOD}")] == [2, 0, 2]
    assert "trees.ptb, line 2: tree 2 is over the limit" in caplog.text


@pytest.mark.parametrize(
    ("tree", "words"),
    [
        (r"(S (NFP :-\() (NFP :-\)))", [":-(", ":-)"]),
        ("( (S\n  (-LRB- \\()\n  (-RRB- \\))\n  (NN end))\n)", ["(", ")", "end"]),
        (r"(S (NN dir) (SYM \))", ["dir", "\\"]),
        ("(S\n  (NP (NFP :\\))\n  (NN end))", [":\\", "end"]),
    ],
)
def test_a_backslash_escapes_a_bracket_unless_the_tree_needs_it(tree, words):
    assert [sentence.words for sentence in read(f"{tree}\n{tree}")] == [words] * 2


def test_the_sample_with_an_escaped_bracket(inputs):
    assert next(read_brackets(inputs / "escaped-bracket.ptb")).words == ["They", "lost", ":-("]


@pytest.mark.parametrize(
    ("label", "parts"),
    [("NP-SBJ-1", ("NP", ("SBJ", "1"))), ("PP-LOC=2", ("PP", ("LOC",))), ("-LRB-", ("-LRB-", ()))],
)
def test_labels_come_apart(label, parts):
    assert split_label(label) == parts


def test_a_dependency_parse_cannot_be_printed_as_brackets():
    with pytest.raises(RteError, match="no phrase-structure tree"):
        format_brackets(Sentence.from_words(["Hello"]))


def test_agrees_with_nltk_on_a_treebank(data):
    path = data / "treebanks" / "en_gum-dev.ptb"
    expected = [Tree.fromstring(text) for text in path.read_text("utf-8").strip().split("\n\n")]
    assert [Tree.fromstring(format_brackets(sentence)) for sentence in read_brackets(path)] == expected
