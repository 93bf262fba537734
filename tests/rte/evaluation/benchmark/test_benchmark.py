import json
from pathlib import Path

import pytest

from parsers.registry import shipped_parsers


def json_of(outcome):
    assert outcome.status == 0, outcome.err
    return json.loads(outcome.out)


@pytest.mark.parametrize("options", [[], ["--dev"]])
def test_without_data_the_error_gives_the_command(cli, mirror, options):
    outcome = cli("benchmark", *options)
    assert (outcome.status, outcome.out) == (2, "")
    assert "rte data fetch benchmark" in outcome.err


def test_a_changed_file_is_not_fetched(cli, mirror):
    path = mirror / "test.obj_qus"
    path.write_text(path.read_text().replace("owl", "elk"))
    assert "checksum" in cli("data", "fetch", "benchmark", "--mirror", mirror).err
    assert cli("benchmark").status == 2


def test_the_score_is_the_accuracy_over_all_parts(cli, parses):
    found = json_of(cli("benchmark", *parses, "--json", "--predictions", "out.jsonl"))
    assert [place["parser"] for place in found["ranking"]] == ["good", "bad"]
    for place in found["ranking"]:
        rows = [row for row in found["results"] if row["parser"] == place["parser"]]
        assert [row["dataset"] for row in rows] == ["qasrl-test", "pud-pairs", "pete-test", "unbounded-test"]
        assert {(row["matcher"], row["failures"]) for row in rows} == {("syntactic:strict", 0)}
        right = sum(row["accuracy"] * row["pairs"] for row in rows)
        assert place["score"] == pytest.approx(right / found["pairs"])
        assert place["interval"][0] <= place["score"] <= place["interval"][1]
    unbounded = [row for row in found["results"] if row["dataset"] == "unbounded-test"]
    assert [(row["pairs"], row["accuracy"]) for row in unbounded] == [(7, 0), (7, 1), (7, 0)]
    assert len(Path("out.jsonl").read_text().splitlines()) == 2 * found["pairs"]


def test_a_weakness_comes_with_the_arc_at_fault(cli, parses):
    good, bad = json_of(cli("benchmark", *parses, "--json", "--report", "out.md"))["ranking"]
    example = bad["weaknesses"][0]["examples"][0]
    assert (good["weaknesses"], bad["weaknesses"][0]["behind"]) == ([], "good")
    assert (example["arc"], example["better_arc"], example["decisive"]) == (
        "advcl(owl, saw)",
        "acl:relcl(owl, saw)",
        True,
    )
    assert "advcl(owl, saw)" in Path("out.md").read_text()


def test_the_report_in_a_browser(cli, parses, browser, tmp_path):
    cli("benchmark", *parses, "-p", "neural", "--report", "out.html")
    page = browser.new_page(viewport={"width": 390, "height": 800})
    page.goto((tmp_path / "out.html").as_uri())
    assert page.locator("figcaption").all_inner_texts()[1] == "Accuracy against speed"
    assert (
        "bad has advcl(owl, saw) where good has acl:relcl(owl, saw)"
        in page.locator("article").first.inner_text()
    )
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    page.close()


def test_every_output_has_the_signature_and_it_follows_the_data(cli, parses, tmp_path):
    signature = json_of(cli("benchmark", *parses, "--json"))["signature"]
    assert signature.startswith("benchmark:1|form:test|data:")
    assert (
        signature in cli("benchmark", *parses).out
        and signature in cli("benchmark", *parses, "--table=csv").out
    )
    pete = tmp_path / "cache" / "data" / "pete" / "PETE_test_gold.xml"
    pete.write_text(pete.read_text().replace('"NO"', '"YES"'))
    assert json_of(cli("benchmark", *parses, "--json"))["signature"] != signature


def test_a_newcomer_is_set_among_the_built_in_parsers(cli, parses, monkeypatch):
    assert "neural" in shipped_parsers()
    monkeypatch.setattr("parsers.registry.shipped_parsers", lambda: ["neural"])

    def ranked(*options):
        return {place["parser"] for place in json_of(cli("benchmark", *options, "--json"))["ranking"]}

    assert ranked("-p", "mine=file:bad.conllu") == {"mine", "neural"}
    assert ranked("-p", "mine=file:bad.conllu", "-p", "ours=neural") == {"mine", "ours"}


def test_fetched_sets_run_by_name_and_the_development_form_says_what_it_lacks(cli, parses):
    assert (
        json_of(cli("run", "qasrl-test", "pud-pairs", *parses[1:], "--json"))["results"][0]["matcher"]
        == "syntactic"
    )
    outcome = cli("benchmark", "--dev", *parses, "--json")
    assert [one["dataset"] for one in json_of(outcome)["datasets"]] == [
        "qasrl-dev",
        "pete-dev",
        "unbounded-dev",
    ]
    assert "GUM" in outcome.err
