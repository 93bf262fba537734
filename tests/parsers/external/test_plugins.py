import json
import subprocess
import sys

import pytest

from parsers.adapter import KBestParser, WordParser
from parsers.analysis import analyse, analyse_words
from parsers.registry import load_parser
from parsers.runtime.errors import RteError
from parsers.sentence import Sentence
from scripts.data import CHECKOUT

PLUGIN = r"""
import os, signal
from neighbour import rows

class Plain:
    def __init__(self, label="dep"):
        self.label = self.fingerprint = label

    def parse(self, texts):
        print("chatter")
        return [self.one(text) for text in texts]

    def parse_words(self, sentences):
        return [rows(sentence.words, self.label) for sentence in sentences]

    def one(self, text):
        if text == "raise":
            raise KeyError("no such word")
        if text == "die":
            os.kill(os.getpid(), signal.SIGKILL)
        while text == "spin":
            signal.pause()
        return rows(text.split(), self.label)

instance = Plain("obj")

def factory():
    return Plain("obl")

def function(texts):
    return Plain("iobj").parse(texts)
"""
NEIGHBOUR = r"""
def rows(words, label):
    return "\n".join(f"{i}\t{w}\t{w}\tX\tFW\t_\t{int(i > 1)}\t{label}\t_\t_" for i, w in enumerate(words, 1))
"""


@pytest.fixture
def plugin(tmp_path):
    (tmp_path / "neighbour.py").write_text(NEIGHBOUR)
    (tmp_path / "mine.py").write_text(PLUGIN)
    return tmp_path / "mine.py"


@pytest.mark.parametrize(
    ("ending", "label"),
    [("", "dep"), (":Plain:nmod", "nmod"), (":instance", "obj"), (":factory", "obl"), (":function", "iobj")],
)
def test_the_ways_to_define_a_plugin(plugin, ending, label):
    (analysis,) = analyse(load_parser(f"{plugin}{ending}").adapter, ["Eat fish"])
    assert [token.deprel for token in analysis.sentences[0]] == ["root", label]


def test_a_plugin_by_module_keeps_its_name_fingerprint_and_abilities(plugin, monkeypatch):
    monkeypatch.chdir(plugin.parent)
    parser = load_parser("ours=mine:Plain")
    assert parser.name == "ours"
    assert parser.fingerprint not in (None, load_parser("mine:instance").fingerprint)
    assert isinstance(parser.adapter, WordParser)
    assert not isinstance(parser.adapter, KBestParser)
    (analysis,) = analyse_words(parser.adapter, [Sentence.from_words(["Visit", "New York"])])
    assert analysis.sentences[0].words == ["Visit", "New York"]


def test_an_exception_a_death_and_a_hang_each_cost_one_text(plugin, monkeypatch, capfd):
    monkeypatch.setenv("RTE_PARSER_TIMEOUT", "2")
    analyses = analyse(
        load_parser(f"{plugin}:Plain").adapter, ["raise", "one", "die", "two", "spin", "three"]
    )
    assert [analysis.sentences[0].words for analysis in analyses[1::2]] == [["one"], ["two"], ["three"]]
    assert "KeyError: 'no such word' (mine.py, line 18)" in analyses[0].failure
    assert "killed by signal 9" in analyses[2].failure
    assert "time limit" in analyses[4].failure
    printed = capfd.readouterr()
    assert (printed.out, "chatter" in printed.err) == ("", True)


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("import absent_library", "No module named 'absent_library'"),
        ("\ndef broken(:", "SyntaxError.*line 2"),
        ("class Mine: pass", "has no method parse"),
        ("class Mind:\n    def parse(self, texts): ...", "Did you mean 'Mind'"),
        ("import os; os._exit(4)", "exited with status 4"),
    ],
)
def test_a_plugin_that_cannot_load_says_why(tmp_path, source, message):
    (tmp_path / "bad.py").write_text(source)
    with pytest.raises(RteError, match=message):
        load_parser(f"{tmp_path / 'bad.py'}:Mine")


def test_the_example_package_installs_and_runs_beside_a_broken_one(tmp_path, monkeypatch, cli):
    options = ["--quiet", "--no-index", "--no-deps", "--no-build-isolation", "--target", tmp_path]
    subprocess.run(
        [sys.executable, "-m", "pip", "install", *options, CHECKOUT / "docs/example-plugin"], check=True
    )
    broken = tmp_path / "broken-1.0.dist-info"
    broken.mkdir()
    (broken / "METADATA").write_text("Name: broken\nVersion: 1.0\n")
    (broken / "entry_points.txt").write_text("[rte.parsers]\nbroken = absent_library:Parser\n")
    monkeypatch.syspath_prepend(tmp_path)

    listed = {entry["spec"]: entry for entry in json.loads(cli("parsers", "--json").out)["parsers"]}
    assert listed["chunker"]["available"]
    assert "absent_library" in listed["broken"]["needs"]
    outcome = cli("check", "A fox chased hens and ducks.", "A fox chased ducks.", "-p", "chunker", "--json")
    assert [(row["parser"], row["entailed"]) for row in json.loads(outcome.out)["results"]] == [
        ("chunker", True)
    ]
    assert cli("parsers", "check", "chunker").status == 0


@pytest.mark.parametrize(
    ("neighbour", "statement"),
    [
        ("parsers.py", "from parsers import rows"),
        ("parsers.py", "from parsers import *"),
        ("parsers/__init__.py", "import parsers; rows = parsers.rows"),
        ("parsers/mine.py", "from parsers.mine import rows"),
        ("matching.py", "from matching import rows"),
        ("web/__init__.py", "from web import rows"),
    ],
)
def test_a_neighbour_may_have_the_name_of_one_of_our_packages(tmp_path, monkeypatch, neighbour, statement):
    (tmp_path / neighbour).parent.mkdir(exist_ok=True)
    (tmp_path / neighbour).write_text(NEIGHBOUR)
    parse = "def parse(texts): return [rte.read_conll(rows(text.split(), 'obj')) for text in texts]"
    (tmp_path / "own.py").write_text(f"import rte\n{statement}\n{parse}")
    monkeypatch.chdir(tmp_path)
    spec = "own.py" if "from" in statement and "web" not in statement else "own:parse"
    assert analyse(load_parser(spec).adapter, ["Eat up"])[0].sentences[0].tokens[1].deprel == "obj"


@pytest.mark.parametrize("spec", ["parsers.py:Plain", "parsers:Plain", "matching:Plain"])
def test_a_plugin_may_itself_have_such_a_name(tmp_path, monkeypatch, spec):
    (tmp_path / "neighbour.py").write_text(NEIGHBOUR)
    for name in ("parsers.py", "matching.py"):
        (tmp_path / name).write_text(PLUGIN)
    monkeypatch.chdir(tmp_path)
    assert analyse(load_parser(spec).adapter, ["Eat up"])[0].sentences[0].words == ["Eat", "up"]
