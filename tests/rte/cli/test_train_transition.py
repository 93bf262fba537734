import json

import numpy as np
import pytest

from parsers.builtin import load_builtin
from parsers.formats.conllu import format_conllx
from tests.toy_language import toy_treebank, write_treebank


@pytest.fixture
def treebank(tmp_path):
    return write_treebank(tmp_path / "toy.conllu", toy_treebank(120))


def contents(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_a_model_of_a_new_language_parses_raw_text(cli, tmp_path, treebank):
    dev = write_treebank(tmp_path / "dev.conllu", toy_treebank(30, seed=1))
    trained = cli("train", "transition", treebank, "--out", tmp_path / "model", "--dev", dev, "--json")
    assert json.loads(trained.out)["scores"]["las"] > 0.97
    about = json.loads((tmp_path / "model" / "manifest.json").read_text())["about"]
    assert about["training_data"][0]["file"] == "toy.conllu"
    ((sentence,),) = load_builtin("transition", tmp_path / "model").parse(["Kivinu talo viedi."])
    assert [(t.head, t.deprel) for t in sentence] == [(3, "Obj"), (3, "Sb"), (0, "Pred"), (3, "AuxK")]


def test_the_seed_alone_decides_the_bytes(cli, tmp_path, treebank):
    for name, options in {"a": [], "b": ["--jobs", 2], "c": ["--seed", 1]}.items():
        assert cli("train", "transition", treebank, "--out", tmp_path / name, *options).status == 0
    assert contents(tmp_path / "a") == contents(tmp_path / "b") != contents(tmp_path / "c")


def test_conllx_with_clusters(cli, tmp_path):
    (tmp_path / "toy.conll").write_text("".join(map(format_conllx, toy_treebank(120))), "utf-8")
    (tmp_path / "paths").write_text("00\ttalo\t3\n01\tkivi\t2\n1\tviedi\t1\n")
    files = [tmp_path / "toy.conll", "--dev", tmp_path / "toy.conll", "--clusters", tmp_path / "paths"]
    outcome = cli("train", "transition", *files, "--out", tmp_path / "model", "--json")
    assert json.loads(outcome.out)["scores"]["las"] > 0.97
    assert "CLUSTER6" in (tmp_path / "model" / "manifest.json").read_text()


def test_an_interruption_leaves_the_old_model_whole(cli, tmp_path, treebank, monkeypatch):
    cli("train", "transition", treebank, "--out", tmp_path / "model")
    before, save = contents(tmp_path), np.savez_compressed

    def interrupt_in_a_part(file, **arrays):
        if "spellings" in arrays:
            raise KeyboardInterrupt
        save(file, **arrays)

    monkeypatch.setattr(np, "savez_compressed", interrupt_in_a_part)
    assert cli("train", "transition", treebank, "--out", tmp_path / "model", "--seed", 1).status != 0
    assert contents(tmp_path) == before


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--system", "arc-eagre"], "Did you mean 'arc-eager'"),
        (["--learner", "forest"], "unknown learner"),
        (["--features", "mallt"], "Did you mean 'malt'"),
        (["--features", "no/such.txt"], "no such file"),
        (["-C", 0.1], "the perceptron has no C"),
        (["--learner", "svm", "-C", 0], "positive"),
        (["--learner", "quadratic"], "at most 60 features"),
        (["--dev", "absent.conllu"], "no such file"),
    ],
)
def test_bad_options_are_refused(cli, tmp_path, treebank, options, message):
    outcome = cli("train", "transition", treebank, "--out", tmp_path / "model", *options)
    assert outcome.status == 2
    assert message in outcome.err
    assert not (tmp_path / "model").exists()


def test_a_folder_of_other_files_is_not_overwritten(cli, tmp_path, treebank):
    assert cli("train", "transition", treebank, "--out", tmp_path).status == 2
    assert treebank.exists()
