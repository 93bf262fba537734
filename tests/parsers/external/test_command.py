import shlex
import sys

import pytest

from parsers.analysis import analyse
from parsers.registry import load_parser
from parsers.runtime.errors import RteError

#: Splits sentences and words its own way, and has a fault for each of some words.
PROGRAM = r"""
import os, re, sys, time
with open(sys.argv[1], "a") as starts:
    starts.write(".")
source = [sys.stdin.read()] if "merge" in sys.argv else sys.stdin
for line in source:
    print("working " * 20, file=sys.stderr)
    for sentence in re.findall(r"[^.]*\w[^.]*\.?", line.replace("colour", "color")):
        words = re.findall(r"\w+|\S", sentence)
        if "CRASH" in words:
            sys.exit("out of cheese")
        if "HANG" in words:
            time.sleep(600)
        if "GARBLE" in words:
            print("no parse found\n")
        elif "SKIP" not in words:
            for i, word in enumerate(words, 1):
                print(i, word, word, "X FW Foreign=Yes", int(i > 1), "dep" if i > 1 else "root", "_ _")
            print()
"""


@pytest.fixture
def run(tmp_path):
    """Analyses texts with the program, and counts how often it was started."""
    script, starts = tmp_path / "my parser.py", tmp_path / "starts"
    script.write_text(PROGRAM)

    def analyse_and_count(texts, *options):
        command = shlex.join([sys.executable, "-S", str(script), str(starts), *options])
        return analyse(load_parser(f"command:{command}").adapter, texts), len(starts.read_text())

    return analyse_and_count


def words(analysis):
    return [" ".join(sentence.words) for sentence in analysis.sentences]


def test_output_is_tied_to_its_text_whatever_the_splitting(run):
    analyses, starts = run(["It rained. We didn't go.", "", "Zoë\nswims.", "It rained."])
    assert list(map(words, analyses)) == [
        ["It rained .", "We didn ' t go ."],
        [],
        ["Zoë swims ."],
        ["It rained ."],
    ]
    assert starts == 1


def test_texts_that_the_program_merges_or_respells_are_sent_again(run):
    analyses, _ = run(["No full stop", "Next one.", "A fine colour.", "Last."], "merge")
    assert list(map(words, analyses)) == [["No full stop"], ["Next one ."], ["A fine color ."], ["Last ."]]


def test_respelt_words_cost_no_second_start_and_keep_their_places(run):
    analyses, starts = run(["A fine colour.", "The colour faded."])
    assert (starts, [token.start for token in analyses[1].sentences[0]]) == (1, [0, 4, 11, 16])


def test_more_input_and_output_than_a_pipe_holds(run):
    texts = [f"Sentence{number} {'long' * 40}." for number in range(2000)]
    analyses, starts = run(texts)
    assert [analysis.sentences[0].words[0] for analysis in analyses] == [text.split()[0] for text in texts]
    assert starts == 1


@pytest.mark.parametrize(
    ("word", "message"),
    [("CRASH", "out of cheese"), ("HANG", "time limit"), ("SKIP", "wrote nothing"), ("GARBLE", "no parse")],
)
def test_a_fault_costs_one_text_and_is_explained(run, monkeypatch, word, message):
    monkeypatch.setenv("RTE_PARSER_TIMEOUT", "2" if word == "HANG" else "60")
    analyses, _ = run(["One.", "Two.", f"Now {word}.", "Four.", "Five."])
    assert list(map(words, analyses)) == [["One ."], ["Two ."], [], ["Four ."], ["Five ."]]
    assert message in analyses[2].failure


def test_what_was_parsed_before_a_crash_is_not_parsed_again(run):
    analyses, starts = run([f"Text {number}." if number != 50 else "CRASH." for number in range(100)])
    assert (sum(bool(analysis.failure) for analysis in analyses), starts) == (1, 3)


def test_no_shell_reads_the_command(run, tmp_path):
    analyses, _ = run(["Fine."], f"$(touch {tmp_path}/made)", f"; touch {tmp_path}/made")
    assert words(analyses[0]) == ["Fine ."]
    assert not (tmp_path / "made").exists()


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("no-such-program -x", "not found"),
        ("cat | sort", "no shell"),
        ("cat 'open", "quotes"),
        (" ", "needs more"),
    ],
)
def test_a_command_that_cannot_run_is_refused_at_once(command, message):
    with pytest.raises(RteError, match=message):
        load_parser(f"command:{command}")


def test_an_empty_line_among_trees_is_a_failure_that_is_not_tried_again(tmp_path):
    program = "import sys; open(sys.argv[1], 'a').write('.'); print('(S (VB Go))\\n\\n(())\\n(S (VB Stay))')"
    command = shlex.join([sys.executable, "-c", program, str(tmp_path / "starts")])
    analyses = analyse(load_parser(f"command:{command}").adapter, ["Go", "Hide", "Run", "Stay"])
    assert [bool(analysis.failure) for analysis in analyses] == [False, True, True, False]
    assert (tmp_path / "starts").read_text() == "."
