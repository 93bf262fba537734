import json
from pathlib import Path

import pytest
from typer.main import get_command

import rte
from parsers.builtin import builtin_kinds
from parsers.builtin.transition.features.files import read_features
from parsers.clusters.word_paths import read_paths
from rte.cli import commands
from rte.cli.main import build_group

HERE = Path(__file__).parent
each_format = pytest.mark.parametrize("stored", [HERE / "1"], ids=lambda folder: folder.name)
#: The first format has a model of every kind, and a later one those whose layout it changed.
PARSERS = sorted(
    {("1", kind) for kind in builtin_kinds()} | {(p.parent.name, p.stem) for p in HERE.glob("*/*.conllx")}
)


def offered(command, path="rte"):
    yield path
    yield from (
        f"{path} {flag}" for p in command.params for flag in p.opts + p.secondary_opts if flag[0] == "-"
    )
    for name, inner in getattr(command, "commands", {}).items():
        yield from offered(inner, f"{path} {name}")


def test_the_interface_is_the_one_on_record():
    today = {*offered(get_command(build_group(commands))), *(f"rte.{name}" for name in rte.__all__)}
    assert today == set((HERE / "interface.txt").read_text().splitlines())


@pytest.mark.parametrize(("version", "kind"), PARSERS)
def test_a_stored_parser_parses_as_it_did(cli, version, kind, monkeypatch):
    stored = HERE / version
    if kind == "transformer":
        pytest.importorskip("transformers", reason="needs the extra [transformer]")
        monkeypatch.setenv("RTE_ENCODER", str(stored / "encoder"))
    outcome = cli("parse", stored / "text.txt", "--parser", f"{kind}:{stored / kind}", "--format", "conllx")
    assert outcome.out == (stored / f"{kind}.conllx").read_text("utf-8")


@each_format
def test_stored_pairs_are_judged_by_a_stored_matcher(cli, stored):
    options = ["--parser", f"file:{stored / 'pairs.gold.conllu'}", "--matcher", f"graded:{stored / 'graded'}"]
    result, baseline = json.loads(cli("run", stored / "pairs.xml", *options, "--json").out)["results"]
    assert (result["pairs"], result["failures"]) == ((stored / "pairs.xml").read_text().count("<pair "), 0)
    assert result["accuracy"] > baseline["accuracy"]


@each_format
def test_stored_clusters_features_and_grammars_are_read(cli, stored):
    assert len(set(read_paths(stored / "brown.paths").values())) == 6
    features = read_features(str(stored / "features.txt"))
    assert (len(features.transitions), len(features.labels)) == (2, 2)
    outcome = cli(
        "lab", "lint", stored / "pairs.gold.conllu", "--grammar", stored / "rules.grammar", "--json"
    )
    assert [row["constraint"] for row in json.loads(outcome.out)["constraints"]] == ["lone-subject"]
