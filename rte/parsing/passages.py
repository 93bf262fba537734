"""Cuts input into passages that can be parsed apart, and groups them into batches of a bounded size."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from parsers.runtime.parallel import batched_by_size
from parsers.sentence import Sentence

_CHARACTERS_PER_BATCH = 100_000
_LONG_PARAGRAPH = 50_000
# A word of four small letters or more before the full stop is hardly ever an abbreviation.
_SURE_SENTENCE_END = re.compile(r"""[a-z]{4} ?[.!?]["'”’)]*\s+(?=["“‘(]?[A-Z])""")


class Passage(NamedTuple):
    """Text that starts on a line of the input, `offset` characters from its beginning."""

    line: int
    offset: int
    text: str
    #: The words to keep, where the input gave them.
    sentence: Sentence | None = None

    def lines_at(self, starts: Iterable[int]) -> Iterator[int]:
        """The input's line at each of some offsets in the text, which are in order."""
        line, counted_to = self.line, 0
        for start in starts:
            line += self.text.count("\n", counted_to, max(start, counted_to))
            counted_to = max(start, counted_to)
            yield line


def single_lines(lines: Iterable[str]) -> Iterator[Passage]:
    """Every line, blank ones too."""
    offset = 0
    for number, line in enumerate(lines, 1):
        yield Passage(number, offset, line)
        offset += len(line) + 1


def paragraphs(lines: Iterable[str]) -> Iterator[Passage]:
    """What lies between blank lines. A very long paragraph is cut, so that any file streams."""
    pending: list[Passage] = []
    for line in single_lines(lines):
        if line.text.strip():
            pending.append(line)
            if line.offset + len(line.text) - pending[0].offset > 2 * _LONG_PARAGRAPH:
                *finished, rest = _cut(_joined(pending))
                yield from finished
                pending = [rest]
        elif pending:
            yield _joined(pending)
            pending = []
    if pending:
        yield _joined(pending)


def given_words(sentences: Iterable[Sentence]) -> Iterator[Passage]:
    for sentence in sentences:
        yield Passage(sentence.line or 0, 0, " ".join(sentence.words), sentence)


def batches(passages: Iterable[Passage]) -> Iterator[list[Passage]]:
    return batched_by_size(passages, lambda passage: len(passage.text) + 1, _CHARACTERS_PER_BATCH)


def _joined(lines: list[Passage]) -> Passage:
    return lines[0]._replace(text="\n".join(line.text for line in lines))


def _cut(paragraph: Passage) -> Iterator[Passage]:
    """Pieces of bounded length, ending where a sentence surely does, or else at white space."""
    text, line, start = paragraph.text, paragraph.line, 0
    while len(text) - start > 2 * _LONG_PARAGRAPH:
        earliest, latest = start + _LONG_PARAGRAPH, start + 2 * _LONG_PARAGRAPH
        sure_end = _SURE_SENTENCE_END.search(text, earliest, latest)
        space = text.rfind("\n", earliest, latest) + 1 or text.rfind(" ", earliest, latest) + 1
        end = sure_end.end() if sure_end else space or latest
        yield Passage(line, paragraph.offset + start, text[start:end])
        line += text.count("\n", start, end)
        start = end
    yield Passage(line, paragraph.offset + start, text[start:])
