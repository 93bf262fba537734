import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

import rte
from parsers.learning.trees import tree_fault
from parsers.registry import shipped_parsers
from rte.parsing import passages
from tests.toy_language import toy_treebank, write_treebank

PARSE = ("parse", "--parser", "transition")


def test_white_space_is_no_token(cli, inputs):
    rows = [
        line.split("\t")
        for line in cli(*PARSE, inputs / "newline-tab.txt").out.splitlines()
        if line[:1].isdigit()
    ]
    assert len(rows) == 9
    assert all(len(row) == 10 and all(map(str.strip, row)) for row in rows)


def test_every_parse_names_its_line(cli, inputs):
    sentences = rte.read_conll(cli(*PARSE, inputs / "blank-line-alignment.txt", "--input", "lines").out)
    assert [(s.comments, s.words[0]) for s in sentences] == [
        (["sent_id = 1", "line = 1"], "The"),
        (["sent_id = 2", "line = 3"], "It"),
        (["sent_id = 3", "line = 5"], "Goats"),
    ]


def test_trees_stay_on_their_lines(cli, inputs):
    out = cli("parse", inputs / "blank-line-alignment.txt", "--input", "lines", "--format", "ptb").out
    assert [bool(line) for line in out.splitlines()] == [True, False, True, False, True]


def test_brackets_in_a_word_read_back(cli, inputs):
    path = inputs / "brackets-in-token.txt"
    trees = rte.read_ptb(cli("parse", path, "--format", "ptb").out)
    assert "".join(word for tree in trees for word in tree.words) == "".join(path.read_text().split())


@pytest.mark.parametrize("parser", shipped_parsers())
def test_a_very_long_sentence_is_one_tree_and_the_rest_goes_on(cli, inputs, tmp_path, parser):
    (tmp_path / "in.txt").write_text((inputs / "long-sentence.txt").read_text().strip() + "\nGoats climb.\n")
    out = cli("parse", tmp_path / "in.txt", "--input", "lines", "--parser", parser, "--format", "json").out
    trees = [[token["head"] for token in json.loads(line)["tokens"]] for line in out.splitlines()]
    assert (list(map(tree_fault, trees)), trees[1]) == ([None, None], [2, 0, 2])


def test_given_words_and_their_range_line_are_kept(cli, inputs):
    out = cli(*PARSE, inputs / "multiword-token.conllu", "--input", "conllu").out
    assert [line.split("\t")[:2] for line in out.strip().splitlines()] == [
        ["# sent_id = 1"],
        ["# text = Ines can't row"],
        *[["1", "Ines"], ["2-3", "can't"], ["2", "ca"], ["3", "n't"], ["4", "row"]],
    ]


def test_json_offsets_point_into_the_file(cli, tmp_path):
    text = "Owls hoot.\n\n\nBats  sleep\nall day. Mice don't.\n"
    (tmp_path / "in.txt").write_text(text)
    sentences = list(map(json.loads, cli(*PARSE, tmp_path / "in.txt", "--format", "json").out.splitlines()))
    assert [sentence["line"] for sentence in sentences] == [1, 4, 5]
    assert all(text[t["start"] : t["end"]] == t["form"] for sentence in sentences for t in sentence["tokens"])


def test_triples_are_the_common_graph(cli, goat):
    (goat / "in.txt").write_text("Ann fed the goat that escaped.\n")
    assert "\tsubject\tgoat\n" in cli("parse", "in.txt", "-p", "file:right.conllu", "--format", "triples").out


def test_a_failed_line_is_named_and_the_rest_is_printed(cli, goat):
    (goat / "in.txt").write_text("Owls hoot.\nAnn sang.\n")
    outcome = cli("parse", "in.txt", "--input", "lines", "--parser", "file:right.conllu")
    assert (outcome.status, "in.txt, line 1" in outcome.err, "# line = 2" in outcome.out) == (1, True, True)


def test_an_own_model_keeps_its_labels_and_is_not_taken_for_english(cli, tmp_path):
    treebank = write_treebank(tmp_path / "toy.conllu", toy_treebank(60))
    assert cli("train", "transition", treebank, "--out", tmp_path / "toy").status == 0
    spec = f"transition:{tmp_path / 'toy'}"
    assert "\tSb\t" in cli("parse", treebank, "--parser", spec).out
    assert "for English only" in cli("check", "talo vie", "talo", "--parser", spec).err
    assert "for English only" not in cli("check", "Owls hoot.", "Owls do.", "--parser", "own=transition").err


def test_two_processes_print_the_same_as_one(cli, tmp_path, monkeypatch):
    monkeypatch.setattr(passages, "_CHARACTERS_PER_BATCH", 200)
    (tmp_path / "in.txt").write_text("".join(f"The {n} owls left early.\n\n" for n in range(60)))
    alone = cli(*PARSE, tmp_path / "in.txt").out
    assert (alone.count("# text"), alone) == (60, cli(*PARSE, tmp_path / "in.txt", "--jobs", 2).out)


@given(st.lists(st.text("ab .A", max_size=60), max_size=12))
def test_paragraphs_lose_nothing_and_know_their_places(lines):
    whole = "\n".join(lines)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(passages, "_LONG_PARAGRAPH", 10)
        found = list(passages.paragraphs(lines))
    assert "".join("".join(passage.text.split()) for passage in found) == "".join(whole.split())
    for line, offset, text, _ in found:
        assert (whole.startswith(text, offset), whole.count("\n", 0, offset) + 1) == (True, line)
        assert len(text) <= 20


@pytest.mark.parametrize("form", ["text", "lines"])
def test_a_sentence_over_the_limit_is_refused_and_the_rest_goes_on(cli, tmp_path, form):
    (tmp_path / "in.txt").write_text("owls and " * 3000 + "\n\nGoats climb.\n")
    outcome = cli(*PARSE, tmp_path / "in.txt", "--input", form)
    assert (outcome.status, [s.text for s in rte.read_conll(outcome.out)]) == (1, ["Goats climb."])
    assert "line 1: not parsed: a sentence has 6,000 words, over the limit" in outcome.err


def test_text_that_is_not_english_gets_a_warning(cli, tmp_path):
    (tmp_path / "in.txt").write_text("Die Eule sitzt auf dem Dach, und der Fuchs schläft noch.\n", "utf-8")
    assert "not look like English" in cli(*PARSE, tmp_path / "in.txt").err


def test_a_sentence_in_place_of_a_file_is_answered_with_the_command(cli):
    outcome = cli("parse", "The goat escaped.")
    assert (outcome.status, "echo 'The goat escaped.' | rte parse" in outcome.err) == (2, True)
    assert "echo" not in cli("parse", "my book.txt").err
