"""Text as parsers get it, so that the style of its quotes, dashes and capitals cannot change a verdict."""

import re
import unicodedata

from parsers.text.spelling import PLAIN_MARKS

_PLAIN = PLAIN_MARKS | str.maketrans(
    dict.fromkeys("\u00a0\u2007\u2009\u202f", " ")
    | dict.fromkeys("\u200b\ufeff", "")
    | {"…": "...", "ﬁ": "fi", "ﬂ": "fl", "ﬀ": "ff"}
)
_DASH = re.compile(r" *(?<!-)---?(?!-) *| - ")
_WORD = re.compile(r"(?<![\w'])[^\W\d_]+")
_SENTENCE_START = re.compile(r"""(^|[.!?]["')]*\s)[\s"'(]*[^\W\d_]""")


def plain_pair(text: str, hypothesis: str) -> tuple[str, str]:
    """Both with ASCII marks. One whose capitals say nothing gets a sentence's, and the other's names."""
    text, hypothesis = plain_marks(text), plain_marks(hypothesis)
    return _recased(text, hypothesis), _recased(hypothesis, text)


def plain_marks(text: str) -> str:
    """A text with straight quotes, plain spaces and hyphens, and ' -- ' for every dash."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", text).translate(_PLAIN)
    return _DASH.sub(" -- ", text) if "-" in text else text


def _is_caseless(text: str) -> bool:
    """All in capitals, all without, or with a capital on every word."""
    if text.isupper() or text.islower():
        return " " in text.strip()
    return (
        not re.search(r"\s[a-z]", text)
        and len(words := _WORD.findall(text)) > 2
        and all(map(str.istitle, words))
    )


def _recased(text: str, other: str) -> str:
    if not _is_caseless(text):
        return text
    spellings = {"i": "I"}
    if not _is_caseless(other):
        starts = {match.end() - 1 for match in _SENTENCE_START.finditer(other)}
        spellings |= {
            word[0].lower(): word[0] for word in _WORD.finditer(other) if word.start() not in starts
        }
    lower = _WORD.sub(lambda word: spellings.get(word[0], word[0]), text.lower())
    return _SENTENCE_START.sub(lambda start: start[0].upper(), lower)
