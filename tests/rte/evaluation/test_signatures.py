import shutil
from pathlib import Path

import pytest

import matching
import parsers
from rte.evaluation.signatures import rules_version


@pytest.mark.parametrize(
    ("changed", "moves_scores"),
    [
        ("parsers/graph/a_new_rule.py", True),
        ("parsers/english/function_words.py", True),
        ("parsers/schemes/stanford.py", True),
        ("matching/syntactic.py", True),
        ("matching/logical/matcher.py", False),
        ("parsers/builtin/mst/parser.py", False),
    ],
)
def test_the_rules_version_follows_their_source(tmp_path, monkeypatch, changed, moves_scores):
    for package in (parsers, matching):
        copy = tmp_path / package.__name__
        shutil.copytree(
            Path(package.__file__).parent, copy, ignore=shutil.ignore_patterns("__pycache__", "models")
        )
        monkeypatch.setattr(package, "__file__", str(copy / "__init__.py"))
    before = rules_version.__wrapped__(only_syntax=True)
    with (tmp_path / changed).open("a") as stream:
        stream.write("CHANGED = True\n")
    assert (rules_version.__wrapped__(only_syntax=True) != before) == moves_scores
