"""Usual capitals for a text that has none, or only capitals, or one on every word."""

import re

from parsers.text.known_words import usual_spelling

_WORD = re.compile(r"(?<![\w'])[^\W\d_]+(?!\w|'t\b)")
_INITIALS = re.compile(r"(?<![\w.])(?![ap]\.m|e\.g|i\.e)(?:[a-z]\.){2,}", re.IGNORECASE)
_NEW_SENTENCE = re.compile(r"""(?:^|(?<=\w\w[.!?])(?<!\b[A-Z][a-z]\.)["')]*\s|\n\n)[\s"'(]*[^\W\d_]""")
#: A title leaves its short function words in lower case.
_LONG_SMALL_WORD = re.compile(
    r"\s(?!(?:an|the|and|but|nor|or|as|at|by|for|from|in|into|of|on|to|with|a)\b)[a-z]"
)


def recased(text: str, other: str) -> str:
    """A text with a sentence's capitals if its own say nothing. It takes its names from the `other` text."""
    if not _is_caseless(text):
        return text
    spellings = {"i": "I"}
    if not _is_caseless(other):
        starts = {match.end() - 1 for match in _NEW_SENTENCE.finditer(other)}
        spellings |= {
            word[0].lower(): word[0] for word in _WORD.finditer(other) if word.start() not in starts
        }
    usual = _WORD.sub(lambda word: spellings.get(word[0]) or usual_spelling(word[0]), text.lower())
    usual = _INITIALS.sub(lambda initials: initials[0].upper(), usual)
    return _NEW_SENTENCE.sub(lambda start: start[0].upper(), usual)


def _is_caseless(text: str) -> bool:
    if text.isupper() or text.islower():
        return " " in text
    if _LONG_SMALL_WORD.search(text):
        return False
    words = _WORD.findall(text)
    common = sum(word.istitle() and usual_spelling(word.lower()).islower() for word in words[1:])
    return common > 1 or (len(words) > 2 and all(map(str.istitle, words)))
