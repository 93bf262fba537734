import json

import pytest

from parsers.builtin import load_builtin
from parsers.formats.brackets import format_brackets, parse_brackets
from parsers.learning.trees import tree_fault
from parsers.sentence import Sentence


@pytest.fixture(scope="module")
def parser():
    return load_builtin("phrase")


@pytest.mark.parametrize(("spec", "subject"), [("phrase", "NP-SBJ"), ("phrase+no-function-tags", "NP")])
def test_prints_its_trees(cli, tmp_path, spec, subject):
    (tmp_path / "text.txt").write_text("The nurse opened a window.")
    outcome = cli("parse", tmp_path / "text.txt", "--parser", spec, "--format", "ptb")
    expected = f"(ROOT (S ({subject} (DT The) (NN nurse)) (VP (VBD opened) (NP (DT a) (NN window))) (. .)))"
    assert expected in outcome.out.splitlines()


def test_gives_dependencies_and_lemmas(parser):
    ((sentence,),) = parser.parse(["Mice were chased by cats."])
    assert [(t.lemma, t.head, t.deprel) for t in sentence.tokens[:3]] == [
        ("mouse", 3, "nsubj:pass"),
        ("be", 3, "aux:pass"),
        ("chase", 0, "root"),
    ]


@pytest.mark.parametrize("words", [") ) ( , the", "of", "☃ 雪 ☃", "pay fee(s) now :)", "red , " * 70])
def test_any_words_get_a_tree_that_reads_back(parser, words):
    (sentence,) = parser.parse_words([Sentence.from_words(words.split())])
    assert tree_fault(sentence.heads) is None
    assert next(parse_brackets([format_brackets(sentence)])).words == words.split()


def test_k_best_trees_differ_and_follow_the_best(parser):
    text = "She watched the man with a telescope."
    ((ranked,),) = parser.parse_k_best([text], 4)
    assert ranked[0] == parser.parse([text])[0][0]
    assert len({format_brackets(sentence) for sentence in ranked}) == 4
    assert {sentence.tokens[6].head for sentence in ranked} >= {2, 4}


def test_latent_symbols_name_the_tag_and_the_highest_phrase(parser):
    symbols = parser.latent_symbols(Sentence.from_words(["The", "nurse", "left", "."]))
    labels = [tuple(symbol.split(" ")[0] for symbol in pair) for pair in symbols]
    assert labels == [("DT", "DT"), ("NN", "NP"), ("VBD", "S"), (".", ".")]
    assert set(symbols[1][1].split(" ")[1]) in ({"0"}, {"1"}, {"0", "1"})


def test_learns_a_treebank(cli, tmp_path):
    trees = [
        f"(S (NP-SBJ (DT the) (NN {subject})) (VP (VBD {verb}) (NP (DT a) (NN {thing}))) (. .))\n"
        for subject in ("cook", "thief")
        for verb in ("took", "hid")
        for thing in ("pan", "key")
    ]
    treebank, model = tmp_path / "trees.mrg", tmp_path / "model"
    treebank.write_text("".join(trees * 3))
    outcome = cli("train", "phrase", treebank, "--dev", treebank, "--out", model, "--cycles", 1, "--json")
    assert json.loads(outcome.out)["scores"]["las"] == 1
    (parse,) = load_builtin("phrase", model).parse_words(
        [Sentence.from_words(["a", "key", "hid", "the", "cook", "."])]
    )
    assert "(NP-SBJ (DT a) (NN key))" in format_brackets(parse)


def test_an_unbalanced_treebank_is_refused(cli, tmp_path):
    (tmp_path / "trees.mrg").write_text("(S (VP (VB go)))\n(S (VP (VB stop))\n")
    outcome = cli("train", "phrase", tmp_path / "trees.mrg", "--out", tmp_path / "model")
    assert outcome.status == 2
    assert "line 2: tree 2" in outcome.err
