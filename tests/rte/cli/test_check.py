import json

import pytest

TEXT = "Ann fed the goat that escaped."
PARSERS = ("-p", "right=file:right.conllu", "-p", "wrong=file:wrong.conllu", "-m", "syntactic")


def test_it_explains_each_parsers_verdict(cli, goat):
    outcome = cli("check", TEXT, "The goat escaped.", *PARSERS)
    right, wrong = outcome.out.split("\n\n")
    assert outcome.status == 0
    assert right.startswith("YES") and "✓ escaped —subject→ goat" in right and "relative_pronoun" in right
    assert wrong.startswith("NO") and "T has escaped —subject→ Ann instead" in wrong


def test_json(cli, goat):
    results = json.loads(cli("check", TEXT, "The goat escaped.", *PARSERS, "--json").out)["results"]
    summary = [
        (row["parser"], row["matcher"], row["entailed"], row["label"], row["score"]) for row in results
    ]
    assert summary == [
        ("right", "syntactic", True, "entailment", 1),
        ("wrong", "syntactic", False, "unknown", 0),
    ]
    assert results[0]["evidence"][0]["text"]["arcs"] == [[0, 5], [0, 6]]


def test_the_baseline_has_no_parser(cli):
    (row,) = json.loads(cli("check", TEXT, "A goat escaped.", "-m", "overlap", "--json").out)["results"]
    assert (row["parser"], row["entailed"]) == (None, True)


def test_it_warns_of_text_that_is_not_english(cli):
    outcome = cli(
        "check", "Der Hund hat die Katze gesehen.", "Die Katze schläft nicht.", "-m", "overlap", "--json"
    )
    assert "not look like English" in outcome.err
    assert "not look like English" in json.loads(outcome.out)["warnings"][0]


def test_it_says_what_a_parse_lacked(cli, goat):
    parses = (goat / "right.conllu").read_text()
    (goat / "odd.conllu").write_text(parses.replace("\tNOUN\t", "\t_\t").replace("\tobj\t", "\tblorp\t"))
    arguments = ("check", TEXT, "The goat escaped.", "-m", "syntactic", "-p")
    printed = cli(*arguments, "file:odd.conllu").out
    assert "'blorp'" in printed and "had no known tag" in printed
    assert "fault" not in cli(*arguments, "file:right.conllu").out


def test_it_marks_a_repair_and_strict_makes_none(cli, goat):
    parses = (goat / "right.conllu").read_text().replace("4\tacl:relcl", "2\tadvcl").replace("that", "which")
    (goat / "sloppy.conllu").write_text(parses)
    arguments = (
        "check",
        TEXT.replace("that", "which"),
        "The goat escaped.",
        "-p",
        "file:sloppy.conllu",
        "-m",
    )
    lenient, strict = (cli(*arguments, matcher).out for matcher in ("logical", "logical:strict"))
    assert lenient.startswith("YES") and "goat (repair)" in lenient and "rests on a repair" in lenient
    assert strict.startswith("NO") and "repair" not in strict


def test_a_failed_parser_gives_no_verdict(cli, goat):
    alone = cli("check", TEXT, "Ann escaped.", "-p", "file:partial.conllu")
    assert alone.status == 2
    assert "missing from" in alone.err
    beside = cli("check", TEXT, "Ann escaped.", "-p", "file:partial.conllu", *PARSERS, "--json")
    assert beside.status == 0
    assert [row["entailed"] for row in json.loads(beside.out)["results"]] == [None, False, True]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ((TEXT, " ?"), "the hypothesis has no words"),
        ((TEXT, TEXT, "-m", "syntatic"), "Did you mean 'syntactic'?"),
        ((TEXT, TEXT, "-p", "nonesuch"), "unknown parser"),
    ],
)
def test_bad_usage(cli, arguments, message):
    outcome = cli("check", *arguments)
    assert (outcome.status, outcome.out) == (2, "")
    assert message in outcome.err
