"""Finds the parses of a text among many sentences, by their words."""

from collections.abc import Callable, Iterable
from functools import cache, partial

from parsers.formats.running_text import running_text
from parsers.formats.wording import characters, lenient_spelling, letters, written
from parsers.sentence import Sentence
from parsers.text.typography import plain_text

_Wording = Callable[[Sentence], str]


class ParseIndex:
    """Sentences in any order. A text is found if some of them, one after another, spell it."""

    def __init__(self, sentences: Iterable[Sentence]) -> None:
        parsed = [sentence for sentence in sentences if sentence.tokens]
        lenient = lenient_spelling(parsed)
        # From the strictest way to compare to the most lenient; a table is made when it is first needed.
        self._tables = [
            cache(partial(_Table, parsed, spelling, wordings))
            for spelling, wordings in (
                (characters, [written, _recorded]),
                (letters, [written, _recorded]),
                (lenient, [written, _recorded, _as_in_pairs]),
            )
        ]

    def find(self, text: str) -> list[Sentence] | None:
        """The sentences of a text, or None if some are missing."""
        return next(filter(None, (table().find(text) for table in self._tables)), None)


def _recorded(sentence: Sentence) -> str:
    return sentence.text


def _as_in_pairs(sentence: Sentence) -> str:
    """Parsers get the texts of pairs tidied, but a file may hold parses of the raw ones."""
    return plain_text(sentence.text or running_text(sentence))


class _Table:
    def __init__(
        self, sentences: list[Sentence], spelling: Callable[[str], str], wordings: Iterable[_Wording]
    ) -> None:
        self.spelling = spelling
        self.by_key: dict[str, Sentence] = {}
        for wording in wordings:
            for sentence in sentences:
                self.by_key.setdefault(spelling(wording(sentence)), sentence)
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
