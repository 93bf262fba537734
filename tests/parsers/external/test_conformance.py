from functools import partial

import pytest

from parsers.analysis import analyse
from parsers.external.conformance import Status, check_parser
from parsers.registry import load_parser


class Altered:
    """A sound parser whose results are changed."""

    def __init__(self, alter):
        self.sound, self.alter = load_parser("transition").adapter, alter

    def parse(self, texts):
        return self.alter(list(self.sound.parse(texts)))


def each_word(change):
    def alter(results):
        for token in (token for sentences in results for sentence in sentences for token in sentence):
            change(token)
        return results

    return alter


def failures(adapter):
    return {f.check: f for f in check_parser(adapter, partial(analyse, adapter)) if f.status is Status.FAILED}


def test_a_sound_parser_passes():
    assert failures(Altered(list)) == {}


@pytest.mark.parametrize(
    ("check", "alter", "detail"),
    [
        ("count", lambda results: results[:5], "5 results for 11 texts"),
        ("order", lambda results: results[::-1], "the result for 'The girl opened the door.'"),
        ("answers", lambda results: 1 / 0, "ZeroDivisionError"),
        ("trees", each_word(lambda t: t.form == "." and setattr(t, "head", 0)), "2 roots"),
        ("labels", each_word(lambda t: t.deprel == "det" and setattr(t, "deprel", "artikel")), "'artikel'"),
        ("constructions", each_word(lambda t: setattr(t, "deprel", "dep")), "opened —subject→ girl"),
    ],
)
def test_each_fault_fails_its_own_check_alone(check, alter, detail):
    found = failures(Altered(alter))
    assert list(found) == [check]
    assert detail in found[check].detail
    assert found[check].remedy


def test_a_file_is_checked_on_its_own_sentences(cli, inputs):
    outcome = cli("parsers", "check", f"file:{inputs / 'two-roots.conllu'}")
    assert (outcome.status, "2 roots" in outcome.out) == (1, True)
    assert cli("parsers", "check", f"file:{inputs / 'root-label.conll'}").status == 0
