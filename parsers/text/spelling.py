"""The spelling that models see, so that typography and capitals do not change an analysis."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable

from parsers.sentence import GLUED, Sentence, Token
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
_DIGIT = re.compile(r"\d")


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
    return _DIGIT.sub("0", lower(plain(word)))


def plain_forms(sentence: Sentence) -> list[str]:
    """A sentence's words in `plain` spelling. A hyphen with space around it is a dash."""
    tokens = sentence.tokens
    forms = [plain(token.form) for token in tokens]
    if "-" in forms:
        _mark_dashes(tokens, forms)
    return forms


def _mark_dashes(tokens: list[Token], forms: list[str]) -> None:
    glued = [GLUED in token.misc for token in tokens]
    if any(glued):  # in tokenised text every hyphen has space around it
        for index, form in enumerate(forms):
            if form == "-" and not glued[index] and not (index and glued[index - 1]):
                forms[index] = "--"


def shape(form: str) -> str:
    """The kinds of a word's characters, without repeats: `Xx-d` for "Apollo-11"."""
    if form.isalpha() and form[1:].islower():
        return "Xx" if form[0].isupper() else "x"
    kinds = ""
    for character in form:
        if character.isalpha():
            character = "X" if character.isupper() else "x"
        elif character.isdigit():
            character = "d"
        if not kinds.endswith(character):
            kinds += character
    return kinds[:6]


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
