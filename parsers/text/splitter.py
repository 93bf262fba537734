"""The sentence splitter. Rules settle the clear gaps between chunks, and a classifier the rest."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise
from typing import Self

from parsers.learning.classifier import Classifier
from parsers.learning.model_files import Model
from parsers.sentence import Sentence
from parsers.text.chunks import LONE_OPENERS, Chunk, Ending
from parsers.text.layout import CITATION
from parsers.text.run_ons import RunOnSplitter
from parsers.text.spelling import shape
from parsers.text.tokeniser import entry

_COLUMNS = ("stop", "closed", "before", "before_shape", "next", "next_shape", "second", "run")
_TEMPLATES = (
    *("BIAS", "stop", "before", "next", "next_shape", "stop + next_shape", "stop + closed + next_shape"),
    *("stop + before", "stop + next", "stop + before_shape + next_shape", "closed + second", "stop + run"),
    "before_shape + run",
)
_LONE_CLOSERS = frozenset(("''", "”", "’", "’’", ")", "]", "}", "-RRB-"))
_LONE_CITATIONS = re.compile(rf"(?:{CITATION})+")
_LIST_NUMBER = re.compile(r"(?:\d\d?\.){1,3}|[a-z]\.")
#: What follows "Fig." or "Art." besides a number.
_LABEL = re.compile(r"[A-Z]\.?\d.*|[IVX]{2,}\.?")
_END, _INSIDE = "end", "inside"
_STARTS_OF_A_STARTER = 5


@dataclass(frozen=True, slots=True)
class Splitter:
    """Finds the ends of sentences in paragraphs, which are lists of chunks."""

    #: Words whose capital shows that a sentence begins, as "The" does and "Senate" does not.
    starters: frozenset[str]
    run_ons: RunOnSplitter
    #: None if the treebank had no unclear gap; then each is an end.
    classifier: Classifier | None = None

    @classmethod
    def train(
        cls, sentences: Sequence[Sentence], paragraphs: Sequence[Sequence[list[Chunk]]], seed: int
    ) -> Self:
        """`paragraphs` holds the chunks of each of the sentences."""
        starters = _starters(sentences)
        rules = cls(starters, RunOnSplitter(starters))
        examples, answers, stretches = [], [], []
        for paragraph in paragraphs:
            chunks = [chunk for sentence in paragraph for chunk in sentence]
            ends = set(accumulate(map(len, paragraph)))
            gaps = dict(rules._gaps(chunks))
            for gap, example in gaps.items():
                if example:
                    examples.append(example)
                    answers.append(_END if gap in ends else _INSIDE)
            for first, last in pairwise([0, *sorted(ends & gaps.keys()), len(chunks)]):
                stretches.append((chunks[first:last], {end - first for end in ends if first < end < last}))
        rules.run_ons.train(stretches, seed)
        if not examples:
            return rules
        return replace(rules, classifier=Classifier.train(_COLUMNS, _TEMPLATES, examples, answers, seed=seed))

    def sentences(self, paragraphs: Sequence[list[Chunk]]) -> list[list[list[Chunk]]]:
        """The sentences of each paragraph."""
        gaps = [list(self._gaps(chunks)) for chunks in paragraphs]
        unclear = [example for found in gaps for _, example in found if example]
        answers = iter(self.classifier.predict(unclear) if self.classifier else [_END] * len(unclear))
        stretches = [
            _cut(chunks, [gap for gap, example in found if not example or next(answers) == _END])
            for chunks, found in zip(paragraphs, gaps, strict=True)
        ]
        ends = iter(self.run_ons.ends([stretch for found in stretches for stretch in found]))
        return [[part for stretch in found for part in _cut(stretch, next(ends))] for found in stretches]

    def to_model(self) -> Model:
        classifiers = {"classifier": self.classifier, "run_ons": self.run_ons.classifier}
        parts = {name: classifier.to_model() for name, classifier in classifiers.items() if classifier}
        return Model("splitter", {"starters": " ".join(sorted(self.starters))}, {}, parts=parts)

    @classmethod
    def from_model(cls, model: Model) -> Self:
        starters = frozenset(model.settings["starters"].split())
        parts = {name: Classifier.from_model(part) for name, part in model.parts.items()}
        return cls(starters, RunOnSplitter(starters, parts.get("run_ons")), parts.get("classifier"))

    def _gaps(self, chunks: list[Chunk]) -> Iterator[tuple[int, tuple[str, ...] | None]]:
        """Each gap that may end a sentence, with what the classifier needs unless it surely does."""
        previous = 0
        for place in [place for place, chunk in enumerate(chunks) if chunk.ending]:
            gap = _after_closers(chunks, previous, place + 1)
            if gap == len(chunks):
                return
            chunk, following = chunks[place], _next_word(chunks, gap)
            if place == previous and _LIST_NUMBER.fullmatch(chunk.text):
                continue
            is_closed = gap > place + 1 or chunk.stop < len(chunk.words) - 1
            verdict = self._rule(chunk, is_closed, following.opening, chunks[gap].text[0] in '"“`')
            if verdict is not False:
                yield gap, None if verdict else _describe(chunks, previous, place, gap, is_closed)
                previous = gap

    def _rule(self, chunk: Chunk, is_closed: bool, following: str, is_quote: bool) -> bool | None:
        """Whether a sentence ends, if that is clear. `is_quote` says that a quotation opens next."""
        initial = following[0]
        if initial in ",;.!?" or (is_closed and initial.islower()):  # "Stop!" he said.
            return False
        if chunk.ending is Ending.DOUBTFUL:
            if initial.islower():  # "said no. then", but "Wash. state"
                return None if chunk.text.islower() else False
            return not (initial.isdigit() or _LABEL.fullmatch(following))
        if chunk.ending is not Ending.STOP:
            return is_quote or (initial.isupper() and entry(following) in self.starters)
        follows_a_word = not chunk.stop or chunk.words[chunk.stop - 1][0][-1].isalpha()
        return True if initial.isupper() and follows_a_word and chunk.words[chunk.stop][0] == "." else None


def _cut(chunks: list[Chunk], gaps: list[int]) -> list[list[Chunk]]:
    return [chunks[first:last] for first, last in pairwise([0, *gaps, len(chunks)])] if gaps else [chunks]


def _after_closers(chunks: list[Chunk], sentence_start: int, gap: int) -> int:
    """Citations may stand apart from the stop, and in tokenised text closing quotes and brackets do."""
    while gap < len(chunks):
        text = chunks[gap].text
        if text == '"':
            recent = chunks[max(sentence_start, gap - 200) : gap]
            if gap + 1 < len(chunks) and not sum(chunk.text.count('"') for chunk in recent) % 2:
                break
        elif text not in _LONE_CLOSERS and not _LONE_CITATIONS.fullmatch(text):
            break
        gap += 1
    return gap


def _next_word(chunks: list[Chunk], gap: int) -> Chunk:
    return chunks[gap + (chunks[gap].text in LONE_OPENERS and gap + 1 < len(chunks))]


def _describe(chunks: list[Chunk], previous: int, place: int, gap: int, is_closed: bool) -> tuple[str, ...]:
    chunk, following = chunks[place], _next_word(chunks, gap).opening
    stop = entry(chunk.words[chunk.stop][0])
    before = chunk.words[chunk.stop - 1][0] if chunk.stop else chunks[max(place - 1, 0)].words[-1][0]
    second = chunks[gap + 1].opening if gap + 1 < len(chunks) else ""
    return (
        stop[:3],
        str(is_closed),
        entry(before),
        shape(entry(before)),
        entry(following),
        shape(following[0]),
        entry(second),
        str(min(gap - previous, 4)),
    )


def _starters(sentences: Sequence[Sentence]) -> frozenset[str]:
    first = Counter(entry(sentence.tokens[0].form) for sentence in sentences)
    inside = Counter(
        entry(form) for sentence in sentences for form in sentence.words[1:] if form[0].isupper()
    )
    # Names begin many sentences of letters, but their capital shows nothing.
    common = {form for sentence in sentences for form in sentence.words if form.islower()}
    return frozenset(
        word
        for word, count in first.items()
        if word.isalpha()
        and word in common
        and count >= _STARTS_OF_A_STARTER
        and (count > inside[word] or count > len(sentences) / 100)
    )
