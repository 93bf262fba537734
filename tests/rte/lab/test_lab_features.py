import json

import pytest

from parsers.builtin.transition.features.files import read_features
from rte.lab.folds import HeldOut
from tests.toy_language import toy_treebank, write_treebank


@pytest.fixture
def search(cli, tmp_path):
    treebank = write_treebank(tmp_path / "toy.conllu", toy_treebank(90))
    (tmp_path / "start").write_text("POSTAG(Stack[0])\nPOSTAG(Input[0])\nLEMMA(Input[9])\n")
    (tmp_path / "pool").write_text("LEMMA(Input[8])\nFEATS.Case(Stack[0])\nFEATS.Mood(Stack[0])\n")
    files = [treebank, "--features", tmp_path / "start", "--candidates", tmp_path / "pool"]
    return lambda *options: cli(
        "lab", "features", *files, "--out", tmp_path / "best", "--gold-tags", "--json", *options
    )


def test_it_adds_what_helps_and_writes_a_file_for_training(search, cli, tmp_path):
    result = json.loads(search().out)
    assert [step["subject"] for step in result["steps"] if step["change"] == "add"] == [
        "FEATS.Case(Stack[0])"
    ]
    assert result["las"] > result["baseline_las"] + 0.05
    removed = sum(step["change"] == "remove" for step in result["steps"])
    assert len(read_features(str(tmp_path / "best")).transitions) == 4 - removed
    options = ["--features", tmp_path / "best", "--learner", "crammer-singer", "-C", result["c"]]
    assert (
        cli("train", "transition", tmp_path / "toy.conllu", "--out", tmp_path / "model", *options).status == 0
    )


def test_jobs_do_not_change_the_result(search):
    assert search().out == search("--jobs", 2).out


def test_it_resumes_without_repeating_finished_work(search, tmp_path, monkeypatch):
    calls, right_arcs, limit = [], HeldOut.right_arcs, None

    def counted(self, model):
        if len(calls) == limit:
            raise KeyboardInterrupt
        calls.append(model)
        return right_arcs(self, model)

    monkeypatch.setattr(HeldOut, "right_arcs", counted)
    whole, needed = search().out, len(calls)
    calls.clear()
    limit = 6
    assert search().status != 0
    limit = None
    assert search().out == whole
    assert len(calls) == needed
    assert not (tmp_path / "best.journal").exists()


def test_a_damaged_journal_is_started_afresh(search, tmp_path):
    (tmp_path / "best.journal").write_text("[1,")
    outcome = search()
    assert outcome.status == 0
    assert "damaged" in outcome.err
