"""The quick way to CoNLL-U, against the way that makes an object of each word."""

from functools import cache

import pytest
from hypothesis import given
from hypothesis import strategies as st

from parsers.registry import load_parser
from rte.parsing.job import ParseJob
from rte.parsing.passages import Passage
from rte.portable import PortableParser

PIECES = [
    "Ann",
    "can't",
    "gonna",
    "e\u0301",
    "¨",
    "U.S.",
    "(",
    "“",
    ".",
    "#",
    " ",
    " ",
    "\n",
    "\t",
    "\u200b",
    "\xa0",
]
texts = st.lists(st.sampled_from(PIECES) | st.text(max_size=3), max_size=12).map("".join)


@cache
def job(form):
    return ParseJob(PortableParser(load_parser("transition")), form, "conllu")


@pytest.mark.parametrize("form", ["text", "lines"])
@given(texts=st.lists(texts, min_size=1, max_size=3))
def test_both_ways_write_the_same(form, texts):
    passages = [Passage(10 * number + 1, 0, text) for number, text in enumerate(texts)]
    assert job(form)(passages) == job(form)._in_objects(passages)


def test_ordinary_text_goes_the_quick_way():
    parsed = job("text")._in_columns([Passage(3, 0, "It rained.\nWe didn't go.")])
    assert [sentence.split("\n")[0] for sentence in parsed.output] == ["# line = 3", "# line = 4"]
