import json

import pytest

from parsers.learning.model_files import load_model, model_checksum
from tests.toy_language import toy_treebank, write_treebank


@pytest.fixture
def treebank(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_treebank(tmp_path / "dev.conllu", toy_treebank(30, seed=1))
    return write_treebank(tmp_path / "toy.conllu", toy_treebank(120))


def trained_las(cli, kind, *options):
    outcome = cli("train", kind, "toy.conllu", "--out", "model", "--dev", "dev.conllu", "--json", *options)
    return json.loads(outcome.out)["scores"]["las"]


def test_a_model_of_a_new_language_parses_raw_text(cli, tmp_path, treebank):
    assert trained_las(cli, "mst") > 0.97
    (tmp_path / "text").write_text("Kivinu talo viedi.")
    parsed = cli("parse", "text", "--parser", "mst:model")
    rows = [line.split("\t") for line in parsed.out.splitlines() if "\t" in line]
    assert [(row[6], row[7]) for row in rows] == [("3", "Obj"), ("3", "Sb"), ("0", "Pred"), ("3", "AuxK")]


def test_the_seed_alone_decides_the_model(cli, tmp_path, treebank):
    for name, seed in {"a": 0, "b": 0, "c": 1}.items():
        cli("train", "mst", treebank, "--out", name, "--seed", seed, "--epochs", 1)
    first, again, other = (model_checksum(tmp_path / name / "member-1") for name in "abc")
    assert first == again != other


def test_clusters_from_the_lab_make_a_joint_model(cli, tmp_path, treebank):
    for method in ("brown", "hmm"):
        options = ["--input", "conllu", "--method", method, "--classes", 9, "--json"]
        made = json.loads(cli("lab", "cluster", treebank, "--out", method, *options).out)
        assert 2 <= len(made["clusters"]) <= 9
    assert trained_las(cli, "mst", "--clusters", "hmm", "--clusters", "brown") > 0.97
    assert load_model(tmp_path / "model", "mst").parts["member-1"].settings["clusters"] == [
        "clusters-1",
        "clusters-2",
    ]


def test_an_ensemble_finds_its_own_clusters_and_weighs_its_members(cli, tmp_path, treebank):
    assert trained_las(cli, "ensemble", "--weights-by-tag") > 0.97
    assert load_model(tmp_path / "model", "ensemble").arrays["tag_weights"].shape[1] == 3


def test_syntactic_clusters_come_from_the_phrase_parser(cli, tmp_path):
    (tmp_path / "text").write_text("The owl slept .\n")
    labels = {}
    for method in ("syn-low", "syn-high"):
        made = cli("lab", "cluster", tmp_path / "text", "-o", tmp_path / method, "--method", method, "--json")
        clusters = json.loads(made.out)["clusters"]
        labels[method] = next(c["path"].split()[0] for c in clusters if c["examples"] == ["owl"])
    assert labels == {"syn-low": "NN", "syn-high": "NP"}


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["train", "mst", "toy.conllu", "-o", "out", "--prune", 0], "cannot prune"),
        (["train", "ensemble", "toy.conllu", "-o", "out", "--clusters", "toy.conllu"], "line 1"),
        (["lab", "cluster", "toy.conllu", "-o", "out"], "--input conllu"),
        (["lab", "cluster", "toy.conllu", "-o", "toy.conllu"], "already an input"),
        (["lab", "cluster", "toy.conllu", "-o", "out", "--input", "conllu", "--min-count", 999], "no word"),
    ],
)
def test_bad_input_is_refused_before_anything_is_written(cli, tmp_path, treebank, arguments, message):
    outcome = cli(*arguments)
    assert (outcome.status, message in outcome.err) == (2, True)
    assert not (tmp_path / "out").exists()
