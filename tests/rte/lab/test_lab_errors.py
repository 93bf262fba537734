import json

from parsers.formats.treebank import read_treebank
from parsers.learning.trees import tree_fault
from rte.lab.corrections import Correction, corrected, plant_errors, planted_scores
from rte.lab.variation import variation_errors
from tests.toy_language import toy_treebank, write_treebank


def test_it_finds_and_mends_errors_and_leaves_its_input_alone(cli, tmp_path):
    clean = toy_treebank(200)
    damaged, planted = plant_errors(clean, 4, seed=0)
    treebank = write_treebank(tmp_path / "toy.conllu", damaged)
    before = treebank.read_bytes()
    outcome = cli("lab", "errors", treebank, "--out", tmp_path / "mended.conllu", "--json")
    found = {(e["sentence"] - 1, e["word"], e["proposed"]["head"]) for e in json.loads(outcome.out)["errors"]}
    assert found == {error[:3] for error in planted}
    assert read_treebank([tmp_path / "mended.conllu"]) == clean
    assert treebank.read_bytes() == before


def test_the_input_cannot_be_the_output(cli, tmp_path):
    treebank = write_treebank(tmp_path / "toy.conllu", toy_treebank(9))
    (tmp_path / "link").symlink_to(treebank)
    assert "already an input" in cli("lab", "errors", treebank, "--out", tmp_path / "link").err


def test_variation_sides_with_the_majority_and_not_in_a_tie():
    usual = toy_treebank(1)[0]
    odd = usual.copy()
    odd.tokens[-1].deprel = "Atr"
    last = usual.tokens[-1]
    assert variation_errors([usual, odd, usual]) == [Correction(1, last.id, last.head, "AuxK", "variation")]
    assert variation_errors([usual, odd]) == []


def test_planted_errors_leave_trees_and_can_be_undone():
    clean = toy_treebank(50)
    damaged, planted = plant_errors(clean, 20, seed=3)
    assert sum(one != other for one, other in zip(clean, damaged, strict=True)) == 20
    assert not any(tree_fault(sentence.heads) for sentence in damaged)
    assert corrected(damaged, planted) == clean


def test_a_correction_that_would_make_a_cycle_is_left_out():
    (sentence,) = toy_treebank(1)
    root = sentence.heads.index(0) + 1
    assert corrected([sentence], [Correction(0, root, len(sentence), "Atr", "parsers")]) == [sentence]


def test_scores_of_planted_errors():
    planted = [Correction(place, 1, 2, "a", "planted") for place in range(4)]
    found = [
        planted[0],
        planted[1]._replace(head=3),
        *(Correction(9, word, 2, "a", "") for word in (1, 2, 3)),
    ]
    assert planted_scores(planted, found) == {
        "proposed": 5,
        "recall": 0.5,
        "corrected": 0.25,
        "precision": 0.4,
    }
