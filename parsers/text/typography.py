"""Text as every parser gets it, so that its case, spacing, quotes and escapes cannot change a verdict."""

import re
import unicodedata

from parsers.english import word_set
from parsers.english.contractions import AFTER_A_NOUN, ALSO_NOUNS, BEFORE_A_NOUN, UNMARKED_CONTRACTIONS
from parsers.english.function_words import BE, COORDINATORS, DETERMINERS, SUBORDINATORS, TRUE_PREPOSITIONS
from parsers.runtime.limits import MAX_TEXT_CHARACTERS
from parsers.text.capitals import recased
from parsers.text.detokenising import detokenised, unescaped
from parsers.text.known_words import is_verb
from parsers.text.layout import CITATION, Edit, edited, list_markers, spacing_edits
from parsers.text.spelling import PLAIN_MARKS

_PLAIN = PLAIN_MARKS | str.maketrans(
    dict.fromkeys("\u200b\u200e\u200f\ufeff", "")
    | {"…": "...", "ﬁ": "fi", "ﬂ": "fl", "ﬀ": "ff", "ﬃ": "ffi", "ﬄ": "ffl"}
    | {chr(code): chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)}  # ASCII at full width
)
#: Most short texts are no more than this, and have no mark to mend.
_WORDS_AND_COMMAS = re.compile(r"[A-Za-z0-9]++(?:,? [A-Za-z0-9]++)*+[.!?]?")
_BLANK_LINE = re.compile(r"\n[^\S\n]*\n|\u2029")
_CITATIONS = re.compile(
    rf"""(?: (?<=[.!?"])[ ]? | (?<=[,;:]) | (?<=\w\w) | (?<=\w) (?P<apart>[ ]) )
    (?-x:{CITATION})+ (?!\w)""",
    re.VERBOSE,
)
#: After these it is a word of the sentence: "as shown in [4]", "the range is [1, 5]".
_BEFORE_A_PHRASE = (
    BE | COORDINATORS | DETERMINERS | SUBORDINATORS | TRUE_PREPOSITIONS | word_set("as by in on see")
)
#: As in "didnt", "did nt", "did'nt" and "didn t".
_UNMARKED = re.compile(
    r"(?<![\w'@/-])(?:(?P<verb>[a-z]+?)[ ']?(?P<n>n)[ ;]?(?P<t>t)|[a-z]+)(?![\w@/-]|'(?!ve)\w)",
    re.IGNORECASE | re.ASCII,
)
_SIGNS_OF_UNMARKED = {*UNMARKED_CONTRACTIONS, "nt", "t"}
_MARKS_AS_SPACES = str.maketrans(dict.fromkeys(".,;:!?()'\"", " "))
_REACH = 40


def plain_pair(text: str, hypothesis: str) -> tuple[str, str]:
    """Both as `plain_text`. One whose capitals say nothing gets a sentence's, and the other's names."""
    if max(len(text), len(hypothesis)) > MAX_TEXT_CHARACTERS:  # it will be refused, and should be soon
        return text, hypothesis
    text, hypothesis = plain_text(text), plain_text(hypothesis)
    return recased(text, hypothesis), recased(hypothesis, text)


def plain_text(text: str) -> str:
    """A text as a careful typist would have it, without citation marks and the markers of lists."""
    if not _WORDS_AND_COMMAS.fullmatch(text):
        text = _with_plain_marks(text)
    if _SIGNS_OF_UNMARKED & {*text.lower().replace("n't", "n").translate(_MARKS_AS_SPACES).split()}:
        text = _UNMARKED.sub(_with_apostrophe, text)
    return text.strip()


def _with_plain_marks(text: str) -> str:
    text = unescaped(text)
    text = edited(text, spacing_edits(text))
    if not text.isascii():
        text = unicodedata.normalize("NFC", text).translate(_PLAIN)
    paragraphs = (" ".join(paragraph.split()) for paragraph in _BLANK_LINE.split(_without_lists(text)))
    text = "\n\n".join(map(detokenised, filter(None, paragraphs)))
    if "[" in text or not text.isascii():
        text = _CITATIONS.sub(_unless_a_word, text)
    return text


def _without_lists(text: str) -> str:
    """Items that start with a capital become sentences, and the others go on from what is before them."""
    edits: list[Edit] = []
    for marker in list_markers(text):
        start = marker.start()
        while start and text[start - 1] in " \t\r\n:;,":
            start -= 1
        start = max(start, edits[-1][1] if edits else 0)
        if not start or text[start - 1] in ".!?":
            joint = " "
        elif text[marker.end()].isupper():
            joint = ". "
        else:
            joint = f"{text[start : marker.start()].strip() or ','} "
        edits.append((start, marker.end(), joint))
    return edited(text, edits)


def _unless_a_word(citation: re.Match[str]) -> str:
    return citation[0] if citation["apart"] and _word_before(citation).lower() in _BEFORE_A_PHRASE else ""


def _word_before(match: re.Match[str]) -> str:
    return match.string[max(0, match.start() - _REACH) : match.start()].rstrip().rpartition(" ")[2]


def _with_apostrophe(match: re.Match[str]) -> str:
    form = "".join(match.group("verb", "n", "t")) if match["verb"] else match[0]
    words = UNMARKED_CONTRACTIONS.get(form.lower())
    is_initials = form.isupper() and not (match["verb"] or match.string.isupper())  # "an IM"
    if not words or is_initials or (match[0].lower() in ALSO_NOUNS and _is_noun(match)):
        return match[0]
    place = len(form) - 1 if match["verb"] else len(words[0])
    return f"{form[:place]}'{form[place:]}"


def _is_noun(match: re.Match[str]) -> bool:
    """As in "as was her wont" and "Dr Cant", and not in "the man beside her wont go"."""
    text, end, before = match.string, match.end(), _word_before(match)
    after = text[end : end + _REACH].removeprefix(" ").partition(" ")[0].rstrip(".,!?").lower()
    if after in AFTER_A_NOUN:
        return True
    is_name = match[0].istitle() and before.istitle() and before.isalpha() and not text.istitle()
    return (is_name or before.lower() in BEFORE_A_NOUN) and not is_verb(after)
