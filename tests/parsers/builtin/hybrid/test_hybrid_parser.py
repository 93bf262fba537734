import json

import pytest

from parsers.builtin import load_builtin
from parsers.formats.conllu import format_conllu
from parsers.learning.trees import tree_fault
from parsers.registry import load_parser
from parsers.runtime.errors import RteError
from parsers.sentence import Sentence, Token

TEXT = "The nurse opened a window."


def clause(subject, verb, thing, object_label="obj"):
    rows = [
        ("the", "DET", 2, "det"),
        (subject, "NOUN", 3, "nsubj"),
        (verb, "VERB", 0, "root"),
        (thing, "NOUN", 3, object_label),
    ]
    return Sentence(
        [Token(i, form, form, upos, head=h, deprel=label) for i, (form, upos, h, label) in enumerate(rows, 1)]
    )


@pytest.fixture
def treebank(tmp_path):
    clauses = [clause(s, v, o) for s in ("cook", "thief") for v in ("took", "hid") for o in ("pans", "keys")]
    (tmp_path / "trees.conllu").write_text("".join(map(format_conllu, clauses * 4)))
    return tmp_path / "trees.conllu"


def test_parses_with_the_shipped_predictors():
    (plain,), (single,), (long,) = load_builtin("hybrid").parse([TEXT, "Yes", "red, " * 120])
    assert [token.deprel for token in plain] == ["det", "nsubj", "root", "det", "obj", "punct"]
    assert tree_fault(single.heads) is tree_fault(long.heads) is None


def test_a_users_grammar_overrules_the_predictors_and_what_is_left_is_noted(tmp_path):
    grammar = tmp_path / "my.grammar"
    grammar.write_text("no-objects 0\nedge label = obj\nno-windows 0.5\nedge form = window\n")
    ((sentence,),) = load_builtin("hybrid", grammar).parse([TEXT])
    assert sentence.tokens[4].deprel != "obj"
    assert sentence.tokens[4].note("Violates") == "no-windows"


def test_trains_its_own_parsers_and_keeps_a_given_penalty(cli, treebank, tmp_path):
    model = tmp_path / "model"
    outcome = cli(
        "train", "hybrid", treebank, "--dev", treebank, "-o", model, "--penalty", "mst.head=0.75", "--json"
    )
    assert json.loads(outcome.out)["scores"]["las"] == 1
    assert json.loads((model / "manifest.json").read_text())["settings"]["penalties"]["mst.head"] == 0.75


def test_a_model_that_names_a_foreign_parser_needs_trust(cli, treebank, tmp_path):
    model = tmp_path / "model"
    assert (
        cli(
            "train", "hybrid", treebank, "-o", model, "--predictor", f"file:{treebank}", "--dev", treebank
        ).status
        == 0
    )
    with pytest.raises(RteError, match=r"hybrid\+trust"):
        load_builtin("hybrid", model)
    (parse,) = load_parser(f"hybrid+trust:{model}").adapter.parse_words([clause("cook", "hid", "keys")])
    assert parse.heads == [2, 3, 0, 3]


@pytest.mark.parametrize(
    ("option", "message"),
    [
        ("--penalty=mst.head=2", "from 0 to 1"),
        ("--without=chunks", "'chunker'"),
        ("--predictor=mts", "'mst'"),
    ],
)
def test_bad_options_are_refused(cli, treebank, tmp_path, option, message):
    outcome = cli("train", "hybrid", treebank, "-o", tmp_path / "model", option)
    assert outcome.status == 2
    assert message in outcome.err


def test_lint_finds_the_faulty_tree(cli, tmp_path):
    trees = tmp_path / "trees.conllu"
    trees.write_text(
        format_conllu(clause("cook", "hid", "keys")) + format_conllu(clause("cook", "hid", "keys", "nsubj"))
    )
    found = json.loads(cli("lab", "lint", trees, "--max-penalty", 0.1, "--json").out)["violations"]
    assert [(row["line"], row["form"], row["constraint"]) for row in found] == [(6, "keys", "two-subjects")]
    assert "A predicate has one subject." in cli("lab", "lint", trees).out
    assert (
        "No violations" in cli("lab", "lint", trees, "--parser", "transition", "--only", "two-subjects").out
    )
