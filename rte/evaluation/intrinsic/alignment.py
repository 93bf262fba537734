"""Lines a system's words up with the gold words by their characters, as the CoNLL 2018 shared task did.

The two sides may split the text into other sentences and other words.
"""

from __future__ import annotations

import unicodedata
from bisect import bisect_right
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from parsers.formats.wording import characters, written_tokens
from parsers.runtime.errors import RteError
from parsers.sentence import ROOT, Sentence, Token
from parsers.text.spelling import plain

Span = tuple[int, int]


@dataclass(slots=True, eq=False)
class Word:
    token: Token
    #: The index of its sentence on its own side.
    sentence: int
    #: Its characters; for a word of a multiword token, those of the whole token.
    span: Span
    in_multiword: bool
    head: Word | None = None
    #: The same word on the other side.
    partner: Word | None = None

    @property
    def has_right_head(self) -> bool:
        if not self.partner:
            return False
        if self.head and self.partner.head:
            return self.head.partner is self.partner.head
        return self.token.head == self.partner.token.head == ROOT

    @property
    def has_right_arc(self) -> bool:
        """Whether both sides give it one head and one label, subtypes and case aside."""
        label = self.partner.token.relation if self.partner else ""
        return self.token.relation.lower() == label.lower() and self.has_right_head


class Side:
    """Sentences laid end to end, without white space."""

    def __init__(self, sentences: Sequence[Sentence], spell: Callable[[str], str]) -> None:
        self.sentences = sentences
        self.words_by_sentence: list[list[Word]] = []
        self.token_spans: list[Span] = []
        self.sentence_spans: list[Span] = []
        pieces, end = [], 0
        for index, sentence in enumerate(sentences):
            words, sentence_start = [], end
            for form, tokens in written_tokens(sentence):
                pieces.append(spell(form))
                span = end, (end := end + len(pieces[-1]))
                self.token_spans.append(span)
                words += [Word(token, index, span, len(tokens) > 1) for token in tokens]
            for word in words:
                if ROOT < word.token.head <= len(words):
                    word.head = words[word.token.head - 1]
            self.words_by_sentence.append(words)
            self.sentence_spans.append((sentence_start, end))
        self.characters = "".join(pieces)
        self.words = [word for words in self.words_by_sentence for word in words]

    def sentence_at(self, offset: int) -> int:
        return max(0, bisect_right(self.sentence_spans, offset, key=lambda span: span[0]) - 1)


@dataclass(frozen=True, slots=True)
class Alignment:
    gold: Side
    system: Side


def align(gold: Sequence[Sentence], system: Sequence[Sentence], source: str | None = None) -> Alignment:
    """Pair the words. If the texts differ, the error names the first difference and the system's `source`."""
    for spell in _SPELLINGS:
        alignment = Alignment(Side(gold, spell), Side(system, spell))
        if alignment.gold.characters == alignment.system.characters:
            _pair_words(alignment.gold.words, alignment.system.words)
            return alignment
    raise _first_difference(alignment, source)


def have_one_text(gold: Sequence[Sentence], system: Sequence[Sentence]) -> bool:
    """Whether `align` would accept these."""
    sides = [[form for sentence in side for form, _ in written_tokens(sentence)] for side in (gold, system)]
    return any("".join(map(spell, sides[0])) == "".join(map(spell, sides[1])) for spell in _SPELLINGS)


def plain_spelling(form: str) -> str:
    """Without what parsers are apt to change: case, and the style of quotes, dashes and accents."""
    composed = unicodedata.normalize("NFKD", plain(form).replace('"', "''"))
    return characters(composed).replace("--", "-").casefold()


_SPELLINGS = (characters, plain_spelling)


def _pair_words(gold: Sequence[Word], system: Sequence[Word]) -> None:
    g = s = 0
    while g < len(gold) and s < len(system):
        if gold[g].in_multiword or system[s].in_multiword:
            gold_run, system_run = _multiword_runs(gold, system, g, s)
            _pair_by_form(gold[gold_run], system[system_run])
            g, s = gold_run.stop, system_run.stop
        elif gold[g].span == system[s].span:
            gold[g].partner, system[s].partner = system[s], gold[g]
            g, s = g + 1, s + 1
        elif gold[g].span[0] <= system[s].span[0]:
            g += 1
        else:
            s += 1


def _multiword_runs(gold: Sequence[Word], system: Sequence[Word], g: int, s: int) -> tuple[slice, slice]:
    """The words on each side of a stretch of overlapping multiword tokens."""
    start, end = (gold[g] if gold[g].in_multiword else system[s]).span
    first_g = g = g + (not gold[g].in_multiword and gold[g].span[0] < start)
    first_s = s = s + (not system[s].in_multiword and system[s].span[0] < start)

    def is_inside(words: Sequence[Word], index: int) -> bool:
        if index >= len(words):
            return False
        return words[index].span[0] < end if words[index].in_multiword else words[index].span[1] <= end

    while is_inside(gold, g) or is_inside(system, s):
        if g < len(gold) and (s >= len(system) or gold[g].span[0] <= system[s].span[0]):
            word, g = gold[g], g + 1
        else:
            word, s = system[s], s + 1
        if word.in_multiword:
            end = max(end, word.span[1])
    return slice(first_g, g), slice(first_s, s)


def _pair_by_form(gold: Sequence[Word], system: Sequence[Word]) -> None:
    """Along a longest common subsequence."""
    same = [[g.token.form.lower() == s.token.form.lower() for s in system] for g in gold]
    longest = [[0] * (len(system) + 1) for _ in range(len(gold) + 1)]
    for g in reversed(range(len(gold))):
        for s in reversed(range(len(system))):
            longest[g][s] = max(longest[g + 1][s + 1] + same[g][s], longest[g + 1][s], longest[g][s + 1])
    g = s = 0
    while g < len(gold) and s < len(system):
        if same[g][s]:
            gold[g].partner, system[s].partner = system[s], gold[g]
            g, s = g + 1, s + 1
        elif longest[g][s] == longest[g + 1][s]:
            g += 1
        else:
            s += 1


def _first_difference(alignment: Alignment, source: str | None) -> RteError:
    texts = alignment.gold.characters, alignment.system.characters
    differences = (index for index, (a, b) in enumerate(zip(*texts, strict=False)) if a != b)
    offset = next(differences, min(map(len, texts)))
    found, line = _describe(alignment.system, offset)
    expected, gold_line = _describe(alignment.gold, offset)
    where = f" (line {gold_line})" if gold_line else ""
    return RteError(
        f"the text is not the gold file's: here is {found}, where the gold file{where} has {expected}",
        "Both files must hold the same text in the same order.",
        source,
        line,
    )


def _describe(side: Side, offset: int) -> tuple[str, int | None]:
    word = next((word for word in side.words if word.span[1] > offset), None)
    if not word:
        return f"the end, after sentence {len(side.sentences)}", None
    place = f"word {word.token.id} of sentence {word.sentence + 1}"
    return f"'{word.token.form}', {place}", side.sentences[word.sentence].line
