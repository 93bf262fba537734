"""What a page or an editor leaves in a text: broken words, lost spaces, citation marks and lists."""

import re
from collections.abc import Iterator

from parsers.english.abbreviations import ABBREVIATIONS, REFERENCES
from parsers.english.function_words import COORDINATORS
from parsers.text.known_words import is_known

#: A span of a text, and what should stand there.
Edit = tuple[int, int, str]

#: As in "[4]", "[2, 5-7]", "[a]", "[citation needed]" and, after a mark, "⁴".
CITATION = (
    r"\[ ?(?:[1-9]\d?\d?(?: ?[-–,] ?\d{1,3}){0,20}|[a-z]|note \d\d?|[a-z]{1,15} needed) ?\]"
    r"""|(?<=[.,!?"”])[⁰¹²³⁴-⁹]{1,3}"""
)

# Each pattern starts at its rarest character, and so is searched for many times sooner.
_BROKEN_WORD = re.compile(r"[-‐\u00ad](?<=[^\W\d_]{2}.)(?P<space>[^\S\n]*\n[^\S\n]*| )(?P<rest>[^\W\d_]+)")
_LOST_SPACE = re.compile(
    r"""[.!?](?<=[\w)].)["”)]?(?=(?:[A-Z][a-z]+|[AI]|\d+)(?:['’][a-z]+)?[,:;.!?]?(?!\S))"""
)
_SPLIT_NEGATION = re.compile(r"(?i:n) (?=['’][tT]\b)")
_WORD_BEFORE = re.compile(r"""(?<![^\s("“])[\w'’-]+\Z""")
_LIST_MARKER = re.compile(r"(?:[-*•‣▪◦]|\((?P<bracketed>\d\d?|[a-z])\)|(?P<bare>\d\d?|[a-z])[.)])\s+(?=\S)")
_START_OF_CHUNK = re.compile(rf"(?<!\S){_LIST_MARKER.pattern}")
_ABBREVIATIONS = ABBREVIATIONS | {"p"}
_REACH = 40


def spacing_edits(text: str) -> list[Edit]:
    """In order, what mends "ap-⏎proved", "late.Ann", "Fig.3" and "won 't"."""
    edits = [*_broken_words(text), *_lost_spaces(text)]
    if " 't" in text or " ’t" in text or " 'T" in text:
        edits += [(match.start() + 1, match.end(), "") for match in _SPLIT_NEGATION.finditer(text)]
    return sorted(edits)


def edited(text: str, edits: list[Edit]) -> str:
    """A text with edits that are in order and do not overlap."""
    parts: list[str] = []
    position = 0
    for start, end, replacement in edits:
        parts += (text[position:start], replacement)
        position = end
    return "".join([*parts, text[position:]])


def list_markers(text: str) -> Iterator[re.Match[str]]:
    """The bullets and numbers of lists, each with the space after it.

    A number must follow a stop or a colon, or else the number before it: "at most⏎12. The" is no list.
    """
    if not ("\n" in text or "•" in text or " 1. " in text or "1) " in text or _LIST_MARKER.match(text)):
        return
    candidates = list(_START_OF_CHUNK.finditer(text))
    has_second = any(_number(marker) == 2 for marker in candidates)
    expected = None
    for marker in candidates:
        gap = text[max(0, marker.start() - _REACH) : marker.start()]
        before, number = gap.rstrip(), _number(marker)
        starts_line = not before or "\n" in gap[len(before) :]
        follows_stop = not before or (before[-1] in ":.!?" and not _ends_in_abbreviation(before))
        if number is None:
            is_marker = marker[0][0] == "•" or (starts_line and not text[marker.end()].isdigit())
        elif starts_line:
            is_marker = follows_stop or number == expected or (number == 1 and has_second)
        else:
            opens = number == 1 and follows_stop and has_second
            is_next = number == expected and not _ends_in_abbreviation(before)
            is_marker = (opens or is_next) and text[marker.end()].isupper()
        if is_marker:
            expected = None if number is None else number + 1
            yield marker


def _number(marker: re.Match[str]) -> int | None:
    label = marker["bracketed"] or marker["bare"]
    return None if not label else int(label) if label.isdigit() else ord(label) - ord("a") + 1


def _ends_in_abbreviation(text: str) -> bool:
    return text.endswith(".") and _word_before(text, len(text) - 1).lower() in _ABBREVIATIONS


def _word_before(text: str, end: int) -> str:
    """Empty if it is a part of something longer, such as an address."""
    word = _WORD_BEFORE.search(text, max(0, end - _REACH), end)
    return word[0] if word else ""


def _broken_words(text: str) -> Iterator[Edit]:
    """The hyphen stays between two words, as in "well-⏎known", unless they are one, as in "be-⏎cause"."""
    for match in _BROKEN_WORD.finditer(text):
        first, rest = _word_before(text, match.start()).rpartition("-")[2].lower(), match["rest"].lower()
        is_name = match["rest"].istitle()
        if not first:
            continue
        if match[0][0] == "\u00ad" or (is_known(first + rest) and not is_name):
            yield match.start(), match.end("space"), ""
        elif "\n" in match["space"] and rest not in COORDINATORS and rest != "to":  # "pre- and post-war"
            is_compound = is_name or (is_known(first) and is_known(rest))
            yield match.start() + is_compound, match.end("space"), ""


def _lost_spaces(text: str) -> Iterator[Edit]:
    for match in _LOST_SPACE.finditer(text):
        before, following = _word_before(text, match.start()), text[match.end() : match.end() + 4]
        if following[0].isdigit():
            is_lost = before.lower() in REFERENCES
        else:
            is_word = len(before) > 1 or text[match.start() - 1] == ")"
            is_lost = is_word and following.rstrip(" ,.") not in ("Com", "Net", "Org")
        if is_lost:
            yield match.end(), match.end(), " "
