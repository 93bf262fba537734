import csv
import json
import subprocess
import sys
from pathlib import Path

import pytest

from rte.evaluation.experiment import Experiment

RUN = ("run", "pairs.tsv", "--matcher", "syntactic")
RIGHT, WRONG, PARTIAL = (f"--parser={name}=file:{name}.conllu" for name in ("right", "wrong", "partial"))


def results_of(outcome):
    assert outcome.status == 0, outcome.err
    return {result["parser"]: result for result in json.loads(outcome.out)["results"]}


def lines_of(name):
    return [json.loads(line) for line in Path(name).read_text().splitlines()]


def for_ten_people(text):
    return "".join(
        text.replace("Ann", f"Ann{letter}").replace("ann", f"ann{letter}") for letter in "abcdefghij"
    )


def test_scores_breakdown_and_predictions(cli, goat):
    results = results_of(cli(*RUN, RIGHT, WRONG, "--json", "--predictions", "out.jsonl"))
    assert list(results) == ["right", "wrong", None]
    right = results["right"]
    assert [right[key] for key in ("dataset", "matcher", "pairs")] == ["pairs.tsv", "syntactic", 4]
    assert [right[key] for key in ("accuracy", "precision", "recall", "f1")] == pytest.approx(
        [0.75, 1, 2 / 3, 0.8]
    )
    assert results["wrong"]["breakdown"]["relative"]["accuracy"] == 0
    assert results[None]["matcher"] == "overlap"
    assert right["signature"] != results["wrong"]["signature"]
    rows = [(row["id"], row["parser"], row["entailed"], row["gold"]) for row in lines_of("out.jsonl")]
    assert (len(rows), rows[1], rows[5]) == (8, ("2", "right", False, False), ("2", "wrong", True, False))


def test_the_table_says_when_the_data_cannot_tell(cli, goat):
    out = cli(*RUN, RIGHT, WRONG).out
    assert "The data (4 pairs) cannot separate right from wrong." in out
    assert "majority baseline" in out


def test_enough_texts_separate_the_parsers_and_copies_of_one_do_not(cli, goat):
    header, *rows = Path("pairs.tsv").read_text().splitlines(keepends=True)
    Path("pairs.tsv").write_text(header + "".join(rows * 10))
    assert "cannot separate right from wrong" in cli(*RUN, WRONG, RIGHT).out
    Path("pairs.tsv").write_text(header + for_ten_people("".join(rows)))
    for path in (Path("right.conllu"), Path("wrong.conllu")):
        path.write_text(for_ten_people(path.read_text()))
    assert "right is significantly better than wrong." in cli(*RUN, WRONG, RIGHT).out


def test_the_default_output_is_short_and_details_has_the_rest(cli, goat):
    six = [f"--parser=p{number}=file:{name}.conllu" for number, name in enumerate(["right", "wrong"] * 3)]
    brief, full = cli(*RUN, *six).out, cli(*RUN, *six, "--details").out
    assert len(brief.splitlines()) < 20 and "--details" in brief and "Signature: rte:" in brief
    assert ["by construction" in out for out in (brief, full)] == [False, True]
    assert "by construction" in cli(*RUN, RIGHT, "--by", "construction").out


def test_the_suite_says_that_it_ranks_no_parsers(cli):
    assert "rte benchmark" in cli("run", "--matcher", "overlap").out


def test_a_table_for_a_paper_has_the_signature(cli, goat):
    [dataset] = json.loads(cli(*RUN, RIGHT, "--json").out)["datasets"]
    rules = dataset["signature"].split("|")[3]
    latex, markdown, table = (cli(*RUN, RIGHT, "--table", form).out for form in ("latex", "markdown", "csv"))
    assert rules.startswith("rules:") and rules in latex.partition(r"\caption")[2] and rules in markdown
    assert "right & 75.0" in latex and markdown.startswith("| parser | accuracy")
    first = next(csv.DictReader(table.splitlines()))
    assert (first["parser"], first["accuracy"], rules in first["signature"]) == ("right", "75.0", True)


def test_trouble_with_the_trees_is_said_beside_the_score(cli, goat):
    Path("right.conllu").write_text(Path("right.conllu").read_text().replace("\tdet\t", "\tarticle\t"))
    out = cli(*RUN, RIGHT, PARTIAL).out
    assert "right: unknown labels, 3 in 22 words: 'article'" in out
    assert "partial: no parse on 1 pair" in out


@pytest.mark.parametrize("options", [[], ["--json"], ["--table", "csv"]])
def test_unknown_labels_are_said_once_whatever_the_output(cli, goat, options):
    Path("right.conllu").write_text(Path("right.conllu").read_text().replace("\tdet\t", "\tarticle\t"))
    outcome = cli(*RUN, RIGHT, *options)
    assert (outcome.out + outcome.err).count("right: unknown labels") == 1


def test_text_that_is_not_english_is_said_in_every_output(cli, inputs, tmp_path):
    run = ("run", inputs / "not-english.jsonl", "--matcher", "overlap")
    outcome = cli(*run, "--report", tmp_path / "out.html")
    for output in (outcome.out, outcome.err, (tmp_path / "out.html").read_text(), cli(*run, "--json").out):
        assert "not look like English" in " ".join(output.split())


def test_files_are_written_though_nobody_reads_the_table(goat):
    command = [sys.executable, "-m", "rte", *RUN, RIGHT, "--predictions", "out.jsonl", "--report", "out.md"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.close()
        assert b"Traceback" not in process.stderr.read()
    assert len(lines_of("out.jsonl")) == 4 and Path("out.md").exists()


def test_ctrl_c_keeps_finished_scores_and_older_files(cli, goat, monkeypatch):
    Path("second.tsv").write_text(Path("pairs.tsv").read_text())
    Path("out.jsonl").write_text("older")
    run = Experiment.run

    def stop_at_second(self, dataset, listener):
        if dataset.name == "second.tsv":
            raise KeyboardInterrupt
        return run(self, dataset, listener)

    monkeypatch.setattr(Experiment, "run", stop_at_second)
    outcome = cli(*RUN, "second.tsv", RIGHT, "--predictions", "out.jsonl")
    assert (outcome.status, "75.0" in outcome.out, Path("out.jsonl").read_text()) == (130, True, "older")


def test_a_failure_is_counted_and_listed_and_is_no_silent_no(cli, goat):
    outcome = cli(*RUN, PARTIAL, "--json", "--predictions", "out.txt")
    partial = results_of(outcome)["partial"]
    assert (partial["failures"], partial["accuracy"]) == (1, 0.5)
    assert "Ann escaped." in outcome.err
    assert Path("out.txt").read_text() == "1\tYES\n3\tYES\n4\tNO\n"


def test_gold_trees_give_a_ceiling_and_the_arc_to_blame(cli, goat):
    results = results_of(cli(*RUN, WRONG, "--gold", "right.conllu", "--json"))
    faults = results["wrong"]["faults"]
    assert (results["gold"]["accuracy"], faults["parser"], faults["matcher"]) == (0.75, 2, 1)
    assert faults["errors"][0] == {
        "id": "1",
        "culprit": "parser",
        "arc": "acl:relcl(Ann, escaped)",
        "gold_arc": "acl:relcl(goat, escaped)",
        "side": "text",
        "decisive": True,
    }


def test_a_hypothesis_without_a_gold_tree_is_borrowed_and_counted(cli, goat):
    ceiling = results_of(cli(*RUN, WRONG, "--gold", "partial.conllu", "--json"))["gold"]
    assert (ceiling["accuracy"], ceiling["failures"], ceiling["repairs"]) == (0.75, 0, 1)


def test_unlabelled_pairs_get_verdicts_and_no_scores(cli, goat):
    Path("pairs.tsv").write_text("text\thypothesis\nAnn fed the goat that escaped.\tThe goat escaped.\n")
    right = results_of(cli(*RUN, RIGHT, "--json", "--report", "out.html"))["right"]
    assert (right["pairs"], right["accuracy"], right["answers"]) == (0, None, {"yes": 1, "no": 0})
    assert "1 unlabelled pair" in cli(*RUN, RIGHT).out


def test_three_way_scores(cli, inputs):
    result = results_of(cli("run", inputs / "three-way.xml", "--parser", "transition", "--json"))[
        "transition"
    ]
    assert (result["matcher"], result["three_way"]["accuracy"]) == ("logical", 1)


def test_a_search_task_is_ranked_by_f1_overall_and_by_topic(cli, goat):
    text = "Ann fed the goat that escaped."
    rows = [("a", "The goat escaped.", "YES"), ("b", "Ann sang.", "YES"), *[("b", "Ann escaped.", "NO")] * 18]
    Path("pairs.tsv").write_text("t\ttopic\th\tlabel\n" + "".join("\t".join([text, *r]) + "\n" for r in rows))
    outcome = cli(*RUN, RIGHT, "--json")
    right = results_of(outcome)["right"]
    assert json.loads(outcome.out)["datasets"][0]["measure"] == "f1"
    assert (right["f1"], right["breakdown"]["a"]["f1"]) == pytest.approx((2 / 3, 1))


def test_exported_texts_are_each_there_once(cli, goat):
    assert cli("run", "pairs.tsv", "--export-texts", "texts.txt").status == 0
    lines = Path("texts.txt").read_text().splitlines()
    assert (len(lines), lines[:2]) == (5, ["Ann fed the goat that escaped.", "The goat escaped."])


def test_reports_keep_users_text_as_text(cli, goat):
    pairs = Path("pairs.tsv")
    pairs.write_text(pairs.read_text().replace("relative", "=1+<b>|50%"))
    reports = [f"--report=out.{ending}" for ending in ("html", "csv", "md", "tex")]
    assert cli(*RUN, RIGHT, WRONG, *reports).status == 0
    html = Path("out.html").read_text()
    assert ("<b>" in html, "=1+&lt;b&gt;|50%" in html, html.count("<article>")) == (False, True, 2)
    assert "'=1+<b>|50%" in {row["group"] for row in csv.DictReader(Path("out.csv").read_text().splitlines())}
    assert r"=1+\<b\>\|50%" in Path("out.md").read_text()
    assert r"=1+\textless{}b\textgreater{}\textbar{}50\%" in Path("out.tex").read_text()


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_a_full_disk_still_shows_the_scores(cli, goat):
    outcome = cli(*RUN, RIGHT, "--predictions", "/dev/full")
    assert (outcome.status, "75.0" in outcome.out, "No space left" in outcome.err) == (2, True, True)


def test_pairs_come_from_standard_input(goat):
    command = [sys.executable, "-m", "rte", "run", "-", "--matcher", "overlap", "--json"]
    done = subprocess.run(command, input=Path("pairs.tsv").read_bytes(), capture_output=True, check=True)
    assert json.loads(done.stdout)["results"][0]["pairs"] == 4


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["absent.xml"], "absent.xml: no such file"),
        (["pairs.tsv", "--parser", "transitoin"], "Did you mean 'transition'?"),
        (["pairs.tsv", "--matcher", "magic"], "syntactic"),
        (["pairs.tsv", "--parser", "transition:."], "no model here"),
        (["pairs.tsv", RIGHT, RIGHT], "NAME=SPEC"),
        (["pairs.tsv", RIGHT, WRONG, "--predictions", "out.txt"], ".jsonl"),
        (["pairs.tsv", RIGHT, "--predictions", "pairs.tsv"], "already an input"),
        (["pairs.tsv", RIGHT, "--report", "out.pdf"], ".html"),
        (["pairs.tsv", RIGHT, "--report", "pairs.tsv/out.html"], "cannot be written"),
        (["pairs.tsv", RIGHT, "--by", "colour"], "construction"),
        (["pairs.tsv", "--encoding", "klingon"], "unknown encoding"),
    ],
)
def test_a_mistake_gets_one_message_and_status_2(cli, goat, arguments, words):
    outcome = cli("run", *arguments)
    assert (outcome.status, outcome.out, outcome.err.count("error:")) == (2, "", 1)
    assert words in outcome.err
