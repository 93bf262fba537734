import pytest

from parsers.runtime.errors import ParseFailure
from parsers.runtime.limits import MAX_SENTENCE_WORDS, MAX_TEXT_CHARACTERS, check_text

LONGEST = "go " * MAX_SENTENCE_WORDS


@pytest.mark.parametrize("end", [". ", '?" ', "\r\n\r\n", "。"])
def test_each_sentence_may_reach_the_limit(end):
    check_text(LONGEST + end + LONGEST)
    with pytest.raises(ParseFailure, match="5,001 words"):
        check_text(f"{LONGEST}{end}{LONGEST}on")


def test_a_text_may_reach_the_limit():
    text = "Go. " * (MAX_TEXT_CHARACTERS // 4)
    check_text(text)
    with pytest.raises(ParseFailure, match="1,000,001 characters"):
        check_text(text + "A")


def test_marks_count_as_words():
    with pytest.raises(ParseFailure, match="20,000 words"):
        check_text("(" * 10_000 + "owl" + ")" * 10_000)
