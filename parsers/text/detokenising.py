"""From text as a tokeniser, a web page or a treebank left it, back to text as people write it."""

import html
import re
from contextlib import suppress

from parsers.english import word_set
from parsers.english.function_words import (
    COORDINATORS,
    DETERMINERS,
    NEGATIVE_WORDS,
    PERSONAL_PRONOUNS,
    SUBORDINATORS,
    TRUE_PREPOSITIONS,
    WH_WORDS,
)

#: A tokeniser may have cut an entity apart, and text is often escaped twice.
_ENTITY = re.compile(r"& ?(?:amp ?; ?(?=#|(?:amp|apos|quot|lt|gt|nbsp) ?;))?(# ?\d+|#[xX]\w+|[A-Za-z]\w+) ?;")
_CODE_POINT = re.compile(r"\\u((?![dD][89a-fA-F])[0-9a-fA-F]{4})")
_TAG = re.compile(r"</?(?:(?P<block>br|div|li|p)|b|em|i|span|strong|u) ?/?>", re.IGNORECASE)
_EMPHASIS = re.compile(r"(?<!\S)(\*\*?|_)([^\W_]+(?:['’ ][^\W_]+){0,9})\1(?![\w*])")
#: UTF-8 that was read as Windows-1252, as "â€™" is an apostrophe.
_MISREAD = re.compile("â€.|[ÂÃ][\u00a0-\u00bf]")
_ESCAPE = re.compile(r"""(?i:-[LR][RSC]B-)| ?@([-,./])@ ?|@@ |\\(['"/*])|``|''|`""")
_SIGNS_OF_ESCAPES = ("B-", "b-", "@", "\\", "`", "''")
_UNESCAPED = {"``": '"', "''": '"', "`": "'", "@@ ": ""} | dict(
    zip(("-LRB-", "-RRB-", "-LSB-", "-RSB-", "-LCB-", "-RCB-"), "()[]{}", strict=True)
)
_SPACE_BEFORE_MARK = re.compile(
    r""" (?=[,;:?!.]+(?![^\s"'\]])|\.\)|[%)\]}]|[,;][^\W\d]|(?i:n't|'(?:s|t|d|m|re|ve|ll))\b(?!'))"""
)
_SPACE_AFTER_MARK = re.compile(r"([(\[{$£€]) (?:(?<![$£€] )|(?=\d))")
_LOOSE_APOSTROPHE = re.compile(r"(?<=\w) ' (?=(?:s|t|d|m|re|ve|ll)\b)|(?<=n)' (?=t\b)", re.IGNORECASE)
_LOOSE_COLON = re.compile(r"(?<=\d) : (?=\d\d\b)")
_TIGHT_COMMA = re.compile(r"[,;](?<=\w\w.)(?=[^\W\d_])")
_SINGLE_QUOTES = re.compile(
    r"(?<![\w'])'(?!(?<=\ws ') |(?i:s|t|d|m|re|ve|ll|em|n|til|till|cause|tis|twas|\d\ds?)\b)"
    r"((?:[^'\n]|(?<=\w)'(?=\w)| '(?=s\b)){1,1000}?)'(?!\w)"
)
_PLURAL_POSSESSIVE = re.compile(r"(?<=s) '(?= |$)")
_SIGNS_OF_TOKENISING = re.compile(r"\w (?:[,.?!](?!\S)|n't\b|'s\b)")
_SPACED_HYPHEN = re.compile(r"(?<!\w)(\w+|(?<=\w\.)\w\.) - (?=(\w+)( - )?)")
_INTACT_HYPHEN = re.compile(r"[a-z]-[a-z]{2}|--")
_DASH = re.compile(r" *(?<!-)---?(?!-) *| - ")
_PREFIXES = word_set("anti co ex multi non pre pseudo quasi semi un")
#: A hyphen before one of these is a dash.
_AFTER_A_DASH = (
    COORDINATORS | DETERMINERS | NEGATIVE_WORDS | PERSONAL_PRONOUNS | SUBORDINATORS | WH_WORDS
) | word_set("are is was were")
_BEFORE_A_SIGN = TRUE_PREPOSITIONS | word_set("about above around below by is reached was")


def unescaped(text: str) -> str:
    """Without HTML's entities and plain tags, Markdown's emphasis or JSON's escapes, and decoded rightly."""
    if "<" in text:
        text = _TAG.sub(lambda tag: " " if tag["block"] else "", text)
    if "&" in text:
        text = _ENTITY.sub(_character, text)
    if "\\u" in text:
        text = _CODE_POINT.sub(lambda escape: chr(int(escape[1], 16)), text)
    if "*" in text or "_" in text:
        text = _EMPHASIS.sub(r"\2", text)
    return text if text.isascii() else _MISREAD.sub(_reread, text)


def detokenised(text: str) -> str:
    """A text with plain marks, spaced as in print, with double quotes and with ' -- ' for every dash."""
    has_hyphens_cut = " - " in text and bool(_SIGNS_OF_TOKENISING.search(text))
    if any(map(text.__contains__, _SIGNS_OF_ESCAPES)):
        text = _ESCAPE.sub(lambda escape: escape[1] or escape[2] or _UNESCAPED[escape[0].upper()], text)
    if " - " in text:
        has_hyphens_cut &= not _INTACT_HYPHEN.search(text)
        text = _SPACED_HYPHEN.sub(lambda match: match[1] + _hyphen(match, has_hyphens_cut), text)
    if "'" in text:
        text = _LOOSE_APOSTROPHE.sub("'", text)
        text = _PLURAL_POSSESSIVE.sub("'", _SINGLE_QUOTES.sub(r'"\1"', text))
    if '"' in text:
        text = _with_tight_quotes(text)
    if " : " in text:
        text = _LOOSE_COLON.sub(":", text)
    text = _SPACE_AFTER_MARK.sub(r"\1", _SPACE_BEFORE_MARK.sub("", text))
    text = _TIGHT_COMMA.sub(r"\g<0> ", text)
    return _DASH.sub(" -- ", text) if "--" in text or " - " in text else text


def _with_tight_quotes(text: str) -> str:
    """A quotation mark between spaces closes a quotation if one is open, and else opens one."""
    parts, depth = text.split('"'), 0
    for index in range(1, len(parts)):
        before, after = parts[index - 1], parts[index]
        is_free_before = before.endswith((" ", "(")) or (not before and index == 1)
        opens = is_free_before and (not depth or after[:1].isalnum())
        if opens:
            parts[index] = after.removeprefix(" ")
        else:
            parts[index - 1] = before.removesuffix(" ")
        depth = depth + 1 if opens else max(0, depth - 1)
    return '"'.join(parts)


def _character(entity: re.Match[str]) -> str:
    written = f"&{entity[1].replace(' ', '')};"
    for spelling in (written, written.lower()):
        # `unescape` would also read the start of "&notes;".
        if len(character := html.unescape(spelling[:20])) == 1:
            return character
    return entity[0]


def _reread(misread: re.Match[str]) -> str:
    with suppress(UnicodeError):
        return misread[0].replace("\x9d", "œ").encode("cp1252").decode()
    return misread[0]


def _hyphen(match: re.Match[str], has_hyphens_cut: bool) -> str:
    """What a hyphen between spaces was: a hyphen, a minus sign or a dash."""
    left, right, is_chained = match[1].lower(), match[2].lower(), match[3]
    if right[0].isdigit() and (left[-1].isdigit() or left in _BEFORE_A_SIGN):
        return "-" if left[-1].isdigit() else " -"
    is_chained = is_chained or match.string.endswith(" - ", 0, match.start())
    is_hyphen = left in _PREFIXES or (has_hyphens_cut and (is_chained or right not in _AFTER_A_DASH))
    return "-" if is_hyphen else " - "
