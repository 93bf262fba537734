from pathlib import Path

import pytest

from parsers.builtin import load_builtin
from parsers.learning.migration import respelt
from parsers.learning.model_files import load_model, save_model

RELEASED = Path(__file__).parents[2] / "released" / "1"


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("", "BIAS"),
        ("word tag[+1] tag[-2]", "word + tag(Word[1]) + tag(Word[-2])"),
        (" | DISTANCE DRAFT", "DISTANCE|DRAFT"),
        ("head.FORM dep.ldep.rsib.CLUSTER4_2 | ALONE", "FORM(Head) + CLUSTER4_2(rsib(ldep(Dep))) + ALONE"),
    ],
)
def test_templates_of_format_1(old, new):
    assert respelt([[old]]) == [[new]]


@pytest.mark.parametrize("kind", ["ensemble", "hybrid"])
def test_a_model_of_format_1_parses_alike_when_saved_again(tmp_path, kind):
    save_model(load_model(RELEASED / kind, kind), tmp_path / kind)
    texts = [(RELEASED / "text.txt").read_text("utf-8")]
    assert load_builtin(kind, tmp_path / kind).parse(texts) == load_builtin(kind, RELEASED / kind).parse(
        texts
    )
