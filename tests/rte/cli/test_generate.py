import json
from collections import Counter

import pytest

from parsers.formats.conllu import format_conllu, read_conllu
from parsers.learning.trees import tree_fault
from rte.corpora import read_pairs
from tests.trees import tree

FOX = (
    "The=the/DT/det/fox fox/NN/nsubj/chased near/IN/case/shed the/DT/det/shed shed/NN/nmod/fox "
    "chased=chase/VBD hens=hen/NNS/obj/chased from/IN/case/R&D R&D/NNP/nmod/hens"
)


@pytest.fixture
def fox(tmp_path):
    path = tmp_path / "fox.conllu"
    path.write_text(format_conllu(tree(FOX)))
    return path


def test_entailments_are_listed_under_their_sentence(cli, fox):
    lines = cli("generate", fox).out.splitlines()
    assert lines[:2] == ["The fox near the shed chased hens from R&D", "    The fox chased X."]
    [sentence] = json.loads(cli("generate", fox, "--json").out)["sentences"]
    assert {"text": "X chased hens.", "word": 7, "head": 6, "role": "object"} in sentence["entailments"]


def test_text_is_parsed_first_if_a_parser_is_named(cli, tmp_path):
    (tmp_path / "text").write_text("The miller sold the flour.\n")
    assert "    X sold the flour." in cli("generate", tmp_path / "text", "--parser", "neural").out


def test_pairs_come_from_true_and_from_wrong_attachments(cli, fox):
    out = fox.with_name("pairs.xml")
    assert cli("generate", fox, "--pairs", out).status == 0
    assert {(pair.hypothesis, pair.gold, pair.tags["construction"]) for pair in read_pairs(out)} == {
        ("The fox chased something.", True, "subject"),
        ("The shed chased something.", False, "subject"),
        ("Hens were chased.", True, "object"),
        ("R&D was chased.", False, "object"),
    }


def test_a_treebank_gives_a_balanced_set_that_its_gold_trees_solve(cli, data, tmp_path):
    out, gold = tmp_path / "gum.xml", tmp_path / "gum.gold.conllu"
    cli("generate", data / "treebanks" / "en_gum-dev.conllu", "--pairs", out)
    answers = Counter(pair.gold for pair in read_pairs(out))
    assert answers[True] == answers[False] >= 438
    assert not any(tree_fault(sentence.heads) for sentence in read_conllu(gold))
    results = json.loads(cli("run", out, "--parser", f"file:{gold}", "--json").out)["results"]
    accuracy = {result["parser"]: result["accuracy"] for result in results}
    assert accuracy[None] == pytest.approx(0.5, abs=0.01)
    assert accuracy[f"file:{gold}"] > 0.95


def test_nothing_is_written_without_pairs_or_over_the_treebank(cli, fox, tmp_path):
    before = fox.read_text()
    assert cli("generate", fox, "--pairs", fox).status == 2
    assert fox.read_text() == before
    fox.write_text(format_conllu(tree("Hello/NN")))
    outcome = cli("generate", fox, "--pairs", tmp_path / "none.xml")
    assert (outcome.status, list(tmp_path.iterdir())) == (2, [fox])
    assert "no balanced pairs" in outcome.err
