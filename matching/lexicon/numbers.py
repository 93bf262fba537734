"""What a numeral is worth, in digits or in words."""

import re
from functools import lru_cache

from parsers.english.quantities import CARDINALS, ORDINALS, SCALE_LETTERS, SCALES
from parsers.graph import Word

_DIGITS = re.compile(r"(-?\d{1,3}(?:,\d{3}){1,6}(?:\.\d+)?|-?\d{0,18}\.?\d{1,18})(st|nd|rd|th|k|m|bn)?")
_FRACTION = re.compile(r"(?:(\d{1,6}) )?(\d{1,6})/([1-9]\d{0,5})")
_RANGE = re.compile(r"(\d{1,9}(?:\.\d{1,9})?)-(\d{1,9}(?:\.\d{1,9})?)")
_DECADE = re.compile(r"(\d{3})0'?s")
_MAX_PARTS = 12


@lru_cache(maxsize=1 << 14)
def value_of(numeral: str) -> float | None:
    """The value of '1,200', '3rd', '1/2', 'twenty-five' or '1.5 million'; None for other words."""
    if digits := _DIGITS.fullmatch(numeral.removeprefix("+")):
        return float(digits[1].replace(",", "")) * SCALE_LETTERS.get(digits[2], 1)
    if fraction := _FRACTION.fullmatch(numeral):
        return int(fraction[1] or 0) + int(fraction[2]) / int(fraction[3])
    if numeral in ORDINALS:
        return ORDINALS[numeral]
    total = group = 0.0
    parts = [part for part in re.split(r"[ -]", numeral) if part]
    for index, part in enumerate(parts):
        if part in CARDINALS:
            group += CARDINALS[part]
        elif part in SCALES and SCALES[part] < 1000:
            group = (group or 1) * SCALES[part]
        elif part in SCALES:
            total, group = total + (group or 1) * SCALES[part], 0
        elif index == 0 and len(parts) > 1 and _DIGITS.fullmatch(part):
            group = value_of(part) or 0
        else:
            return None
    return round(total + group, 6) if parts else None


def range_of(numeral: str) -> tuple[float, float] | None:
    """The ends of '3-5'."""
    ends = _RANGE.fullmatch(numeral)
    return (float(ends[1]), float(ends[2])) if ends and float(ends[1]) < float(ends[2]) else None


def numeral_words(word: Word) -> list[Word]:
    """The words of the numeral that a word heads, from left to right; none if it is no numeral."""
    if value_of(word.form) is None:
        return []
    words = [word]
    if word.relation == "nummod" and word.form in SCALES and word.parent:  # both may hang from the noun
        words += [other for other in word.parent.dependents("nummod") if other.position == word.position - 1]
    for part in words:
        if len(words) < _MAX_PARTS:
            words += [
                child
                for child in part.dependents("compound", "nummod", "flat")
                if value_of(child.form) is not None and not (child.form.isdigit() and part.form.isdigit())
            ]
    return sorted(words, key=lambda part: part.position)


def number_of(word: Word) -> float | None:
    """The value of the numeral that a word heads."""
    if value_of(word.form) is None:
        return None
    return value_of(" ".join(part.form for part in numeral_words(word)))


def is_plural(noun: Word) -> bool:
    return noun.token.feature("Number") == "Plur" or noun.token.xpos in ("NNS", "NNPS")


def is_in_decade(year: str, decade: str) -> bool:
    """Whether '1994' is in the '1990s'."""
    start = _DECADE.fullmatch(decade)
    return start is not None and len(year) == 4 and year.isdigit() and year.startswith(start[1])
