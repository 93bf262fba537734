import sys

import pytest

from parsers.registry import DEFAULT_PARSER, load_parser, shipped_parsers
from parsers.runtime.errors import RteError


def test_a_name_changes_the_tables_and_nothing_else():
    plain, named = load_parser("transition"), load_parser("my baseline=transition")
    assert (plain.name, named.name) == ("transition", "my baseline")
    assert load_parser(named.spec).name == named.name
    assert plain.fingerprint == named.fingerprint != load_parser("mst").fingerprint


def test_what_may_change_unseen_has_no_fingerprint(inputs):
    command = load_parser(f"command:'{sys.executable}' --option=value")
    assert (command.name, command.fingerprint) == (command.spec, None)
    assert load_parser(f"file:{inputs / 'two-roots.conllu'}").fingerprint is None


@pytest.mark.parametrize(
    ("spec", "message"),
    [
        ("transitoin", "Did you mean 'transition'"),
        ("spcay:model", "unknown parser 'spcay'"),
        ("", "unknown parser"),
        ("transition+turbo", "unknown parser 'transition.turbo'"),
        ("udpipe", "udpipe:FILE"),
        ("file+stanfrod:x", "Did you mean 'stanford'"),
        ("spacy+ud:x", "takes no scheme"),
        ("absent.py:Parser", "no such file"),
        ("transition:absent", "no model here"),
        (".", "Write file:"),
    ],
)
def test_a_wrong_spec_says_what_is_right(spec, message):
    with pytest.raises(RteError, match=message):
        load_parser(spec)


def test_the_listing_says_what_an_absent_extra_needs(cli, monkeypatch):
    monkeypatch.setitem(sys.modules, "spacy", None)
    lines = {line.split()[0]: line for line in cli("parsers").out.splitlines() if line.strip()}
    assert "pip install" in lines["spacy:NAME_OR_DIR"]
    assert "default" in lines[DEFAULT_PARSER]
    assert all(lines[kind].rstrip().endswith("yes") for kind in shipped_parsers())
    with pytest.raises(RteError, match="pip install"):
        load_parser("spacy:en_core_web_sm")
