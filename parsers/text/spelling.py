"""The spelling that models see, so that typography and capitals do not change an analysis."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from itertools import groupby

from parsers.sentence import GLUED, Sentence
from parsers.text.memo import memoised

#: Quotes and dashes as a typewriter has them, for `str.translate`.
PLAIN_MARKS = str.maketrans(
    dict.fromkeys("‘’‚‛´ʼ′‹›", "'")
    | dict.fromkeys("“”„‟«»″", '"')
    | dict.fromkeys("‐‑‒–−", "-")
    | dict.fromkeys("—―", "--")
    | dict.fromkeys("\u00ad\u2060", "")
)
_CHARACTERS = PLAIN_MARKS | str.maketrans({"`": "'"})
_TOKENS = {"''": '"', "---": "--", "----": "--"} | dict(
    zip(("-LRB-", "-RRB-", "-LSB-", "-RSB-", "-LCB-", "-RCB-"), "()[]{}", strict=True)
)
DIGIT = re.compile(r"\d")
LONGEST_SHAPE = 6


@memoised
def plain(form: str) -> str:
    """A token as a typewriter would have it: straight quotes, `--` for a dash, no ligatures."""
    if form.isascii() and form.isalnum():
        return form
    typed = unicodedata.normalize("NFKC", form.translate(_CHARACTERS)) or form
    return _TOKENS.get(typed, typed)


def lower(form: str) -> str:
    """Lower case of the same length: `str.lower` turns the Turkish İ into two characters."""
    return form.replace("İ", "i").lower()


@memoised
def normal_form(word: str) -> str:
    """The spelling under which a word is counted: a small text cannot afford to tell 'The' from 'the'."""
    return DIGIT.sub("0", lower(plain(word)))


def plain_forms(sentence: Sentence) -> list[str]:
    """A sentence's words in `plain` spelling, and `with_dashes`."""
    forms = [plain(token.form) for token in sentence.tokens]
    return with_dashes(forms, (GLUED in token.misc for token in sentence.tokens)) if "-" in forms else forms


def with_dashes(forms: list[str], glued: Iterable[bool]) -> list[str]:
    """A hyphen with space around it is a dash, unless the sentence is tokenised and all words have that."""
    joints = [False, *glued]
    if not any(joints):
        return forms
    return ["--" if form == "-" and not any(joints[at : at + 2]) else form for at, form in enumerate(forms)]


def shape(form: str) -> str:
    """The kinds of a word's characters, without repeats: `Xx-d` for "Apollo-11"."""
    if form.isalpha() and form[1:].islower():
        return "Xx" if form[0].isupper() else "x"
    return "".join([kind for kind, _ in groupby(map(character_kind, form))])[:LONGEST_SHAPE]


@memoised
def character_kind(character: str) -> str:
    if character.isalpha():
        return "X" if character.isupper() else "x"
    return "d" if character.isdigit() else character


def signature(word: str, digits: bool = False) -> str:
    """What stands in for a rare word (Petrov et al. 2006). The tabs keep it apart from real words."""
    form = normal_form(word)
    marks = "-" * ("-" in word) + "0" * (digits and "0" in form)
    return f"\t{'X' if word[:1].isupper() else 'x'}{marks}\t{form[-2:]}"


def usual_spellings(sentences: Iterable[Sentence]) -> list[str]:
    """The usual spelling of each word inside a sentence."""
    spellings: dict[str, Counter[str]] = defaultdict(Counter)
    for sentence in sentences:
        forms = plain_forms(sentence)
        if not is_all_caps(forms):
            for form in forms[1:]:
                spellings[lower(form)][form] += 1
    return sorted(seen.most_common(1)[0][0] for seen in spellings.values())


def is_all_caps(forms: list[str]) -> bool:
    """Whether a sentence is written in capitals throughout."""
    return len(forms) > 1 and not forms[1].islower() and "".join(forms).isupper()


def restore_capitals(forms: list[str], usual_spelling: Callable[[str], str]) -> list[str]:
    """A sentence in capitals as it would usually be written."""
    restored = [usual_spelling(lower(form)) for form in forms]
    for index, form in enumerate(restored):
        if form[:1].isalnum():
            restored[index] = form[0].upper() + form[1:]
            break
    return restored
