"""Finds the parses of a text among many sentences, by their words."""

import re
from collections.abc import Callable, Iterable

from parsers.formats.wording import characters, letters, written
from parsers.schemes.collapsed import RESTORED
from parsers.sentence import Sentence

#: Collapsed dependencies do not say which relative pronoun stood there, or how often 'and' did.
_GUESSED_WORDS = re.compile(r"\b(?:and|that|which|whom?)\b", re.IGNORECASE)


def _known_letters(text: str) -> str:
    return letters(_GUESSED_WORDS.sub("", text))


class ParseIndex:
    """Sentences in any order. A text is found if some of them, one after another, spell it."""

    def __init__(self, sentences: Iterable[Sentence]) -> None:
        parsed = [sentence for sentence in sentences if sentence.tokens]
        # From the strictest way to compare to the most lenient.
        spellings: list[Callable[[str], str]] = [characters, letters]
        if any(token.note(RESTORED) for sentence in parsed for token in sentence):
            spellings.append(_known_letters)
        self._tables = [_Table(spelling, parsed) for spelling in spellings]

    def find(self, text: str) -> list[Sentence] | None:
        """The sentences of a text, or None if some are missing."""
        return next(filter(None, (table.find(text) for table in self._tables)), None)


class _Table:
    def __init__(self, spelling: Callable[[str], str], sentences: list[Sentence]) -> None:
        self.spelling = spelling
        self.by_key: dict[str, Sentence] = {}
        for sentence in sentences:
            self.by_key.setdefault(spelling(written(sentence)), sentence)
        for sentence in sentences:
            self.by_key.setdefault(spelling(sentence.text), sentence)
        self.lengths = sorted({len(key) for key in self.by_key if key})

    def find(self, text: str) -> list[Sentence] | None:
        """A depth-first search over the ways to cut the text, longest sentence first."""
        key = self.spelling(text)
        cut_before = {0: 0}
        pending = [0]
        while pending and len(key) not in cut_before:
            start = pending.pop()
            for end in (start + length for length in self.lengths):
                if end <= len(key) and end not in cut_before and key[start:end] in self.by_key:
                    cut_before[end] = start
                    pending.append(end)
        found = []
        end = len(key)
        while end and end in cut_before:
            found.append(self.by_key[key[cut_before[end] : end]])
            end = cut_before[end]
        return found[::-1] or None
