"""Ties a parse to its text by its words, however the parser split or spelt them."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence

from parsers.english.penn_treebank import unescape
from parsers.english.respelling import common_spelling
from parsers.schemes.collapsed import RESTORED
from parsers.sentence import Sentence, Token

_NOT_A_LETTER = re.compile(r"[\W_]+")
#: What XML cannot hold, even escaped.
NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_MARK = re.compile(r"\s*([^\w\s])")
_NEXT_WORD = re.compile(r"\s*(\w+)")
#: What collapsed dependencies do not record: a repeated preposition, and which of some words stood there.
_REPEATED = re.compile(r"\b(\w{2,7})( .{1,80}? (?:and|or|not)) \1\b")
_NEGATED_CONJUNCTION = re.compile(r"\b(?:but not|rather than|instead of)\b")
_GUESSED = re.compile(r"\b(?:and|as well as|but also|that|which|whom?)\b")
#: How far ahead a word is looked for when the parser left something out or respelt it.
_LOOK_AHEAD = 60


def one_line(text: str) -> str:
    """A text as a parser that reads lines gets it."""
    return " ".join(text.split())


def characters(text: str) -> str:
    """What is left of a text when its spacing does not count."""
    return "".join(text.split())


def letters(text: str) -> str:
    """What is left of a text when punctuation and case do not count either."""
    return _NOT_A_LETTER.sub("", unicodedata.normalize("NFKC", text).casefold())


def written(sentence: Sentence) -> str:
    """A sentence's tokens between spaces, each multiword token as it was written."""
    return " ".join(form for form, _ in written_tokens(sentence))


def lenient_spelling(sentences: Sequence[Sentence]) -> Callable[[str], str]:
    """What is left of a text when respelling does not count, nor the words that these sentences guess."""
    if any(token.note(RESTORED) for sentence in sentences for token in sentence):
        return lambda text: letters(_without_guesses(common_spelling(text)))
    return lambda text: letters(common_spelling(text))


def spell(sentences: Sequence[Sentence], text: str) -> bool:
    """Whether these sentences are this text, by their words or by the text that they record."""
    if "".join([token.form for sentence in sentences for token in sentence.tokens]) == characters(text):
        return True
    words, recorded = " ".join(map(written, sentences)), " ".join(sentence.text for sentence in sentences)
    spellings = (letters, lenient_spelling(sentences))
    return any(spelling(text) in (spelling(words), spelling(recorded) or None) for spelling in spellings)


def has_offsets(sentences: Sequence[Sentence], text: str) -> bool:
    """Whether the sentences know their places in this text."""
    return sentences[0].tokens[0].start >= 0 and sentences[-1].tokens[-1].end == len(text.rstrip())


def locate(sentences: Sequence[Sentence], text: str) -> None:
    """Give each word its span in the text, or -1 if it is not there, and each sentence its text."""
    units = [unit for sentence in sentences for unit in written_tokens(sentence)]
    position = 0
    for index, (form, tokens) in enumerate(units):
        following = units[index + 1][0] if index + 1 < len(units) else ""
        start, end = _find(form, following, text, position)
        position = max(position, end)
        for token in tokens:
            token.start, token.end = start, end
        if len(tokens) == 1 and 0 <= end < len(text) and not text[end].isspace():
            tokens[0].add_note("SpaceAfter", "No")
    for sentence in sentences:
        if found := [token for token in sentence if token.start >= 0]:
            sentence.text = text[found[0].start : found[-1].end]


def written_tokens(sentence: Sentence) -> Iterator[tuple[str, list[Token]]]:
    """Each token as it was written, with the words that it stands for."""
    spans = {span.first: span for span in sentence.multiword_tokens}
    position = 1
    while position <= len(sentence):
        span = spans.get(position)
        tokens = sentence.tokens[position - 1 : span.last if span else position]
        yield span.form if span else unescape(str(tokens[0].form)), tokens
        position += len(tokens)


def _without_guesses(text: str) -> str:
    return _GUESSED.sub("", _REPEATED.sub(r"\1\2", _NEGATED_CONJUNCTION.sub("not", text)))


def _find(form: str, following: str, text: str, position: int) -> tuple[int, int]:
    window = text[position : position + len(form) + _LOOK_AHEAD]
    if window.lstrip().startswith(form):
        start = position + window.index(form)
        return start, start + len(form)
    if not letters(form):  # a quote or a dash in another style
        mark = _MARK.match(text, position)
        return mark.span(1) if mark else (-1, -1)
    if (word := _NEXT_WORD.match(text, position)) and common_spelling(word[1]) == common_spelling(form):
        return word.span(1)
    pattern = re.sub(r"\\?\W", r"\\W", re.escape(form))
    for found in re.finditer(pattern, window, re.IGNORECASE):
        is_next = not letters(window[: found.start()])
        if is_next or letters(window[found.end() :]).startswith(letters(following)[:3]):
            return position + found.start(), position + found.end()
    return -1, -1
