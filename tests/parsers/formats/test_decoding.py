import gzip

import pytest
from hypothesis import given
from hypothesis import strategies as st

from parsers.formats import decoding
from parsers.formats.decoding import decode, named_encoding
from parsers.runtime.errors import RteError

# A mark and DOS's end-of-file are dropped on purpose, and NUL makes a file binary.
characters = st.characters(codec="utf-8", exclude_characters="\0\r\n\x1a\ufeff")
MARKED = ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"]


def saved(lines, line_end="\n"):
    return "".join(line + line_end for line in lines)


@given(
    st.lists(st.text(characters), max_size=5),
    st.sampled_from(["\n", "\r\n", "\r"]),
    st.sampled_from(MARKED),
    st.sampled_from([bytes, gzip.compress]),
)
def test_any_text_is_the_same_however_it_was_saved(tmp_path_factory, lines, line_end, encoding, pack):
    path = tmp_path_factory.getbasetemp() / "decoded"
    path.write_bytes(pack(f"\ufefffirst{line_end}{saved(lines, line_end)}".encode(encoding)))
    assert list(decoding.read_lines(path)) == ["first", *lines]


@given(st.lists(st.text(characters), max_size=5))
def test_utf8_needs_no_mark(lines):
    assert decode(saved(lines).encode(), "text") == saved(lines)


@given(st.lists(st.sampled_from(["café", "Zoë", "“naïve”", "€5", "it’s", "ÉTÉ", "plain"]), min_size=1))
def test_western_text_needs_no_mark_in_any_usual_encoding(words):
    text = f"It says {' '.join(words)}\n"
    for encoding in ("cp1252", "utf-16-le", "utf-16-be"):
        assert decode(text.encode(encoding), "text") == text


@given(st.binary(max_size=60))
def test_any_bytes_are_read_or_refused_with_a_remedy(data):
    try:
        decode(data, "text").encode()
    except RteError as error:
        assert error.source == "text" and error.line and error.remedy


def test_a_named_code_page_is_used():
    token = named_encoding.set("cp1251")
    try:
        assert decode("Коза убежала.\n".encode("cp1251"), "text") == "Коза убежала.\n"
    finally:
        named_encoding.reset(token)


def test_an_endless_line_is_refused(monkeypatch):
    monkeypatch.setattr(decoding, "MAX_LINE_CHARACTERS", 10)
    with pytest.raises(RteError, match="line 2: the line is longer than 10"):
        decode(b"short\n" + b"x" * 99, "text")
