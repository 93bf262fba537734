"""The sentence splitter. Rules settle the clear gaps between chunks, and a classifier the rest."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from operator import attrgetter
from typing import Self

import numpy as np

from parsers.learning.classifier import Classifier
from parsers.learning.kernels import Ints
from parsers.learning.model_files import Model
from parsers.sentence import Sentence
from parsers.text.chunking import Chunks, within
from parsers.text.chunks import LONE_OPENERS, Ending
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
    """Finds the ends of sentences in paragraphs. Both are given by their bounds among the chunks."""

    #: Words whose capital shows that a sentence begins, as "The" does and "Senate" does not.
    starters: frozenset[str]
    run_ons: RunOnSplitter
    #: None if the treebank had no unclear gap; then each is an end.
    classifier: Classifier | None = None

    @classmethod
    def train(
        cls, sentences: Sequence[Sentence], chunks: Chunks, paragraphs: Ints, bounds: Ints, seed: int
    ) -> Self:
        """`bounds` are those of the sentences."""
        starters, ends = _starters(sentences), set(bounds.tolist())
        rules = cls(starters, RunOnSplitter(starters))
        gaps = dict(rules._gaps(chunks, paragraphs))
        rules.run_ons.train(chunks, _with(paragraphs, ends & gaps.keys()), ends, seed)
        examples = [example for example in gaps.values() if example]
        answers = [_END if gap in ends else _INSIDE for gap, example in gaps.items() if example]
        if not examples:
            return rules
        return replace(rules, classifier=Classifier.train(_COLUMNS, _TEMPLATES, examples, answers, seed=seed))

    def sentences(self, chunks: Chunks, paragraphs: Ints) -> Ints:
        gaps = list(self._gaps(chunks, paragraphs))
        unclear = [example for _, example in gaps if example]
        answers = iter(self.classifier.predict(unclear) if self.classifier else [_END] * len(unclear))
        stretches = _with(paragraphs, [gap for gap, example in gaps if not example or next(answers) == _END])
        return _with(stretches, self.run_ons.ends(chunks, stretches))

    def to_model(self) -> Model:
        classifiers = {"classifier": self.classifier, "run_ons": self.run_ons.classifier}
        parts = {name: classifier.to_model() for name, classifier in classifiers.items() if classifier}
        return Model("splitter", {"starters": " ".join(sorted(self.starters))}, {}, parts=parts)

    @classmethod
    def from_model(cls, model: Model) -> Self:
        starters = frozenset(model.settings["starters"].split())
        parts = {name: Classifier.from_model(part) for name, part in model.parts.items()}
        return cls(starters, RunOnSplitter(starters, parts.get("run_ons")), parts.get("classifier"))

    def _gaps(self, chunks: Chunks, paragraphs: Ints) -> Iterator[tuple[int, tuple[str, ...] | None]]:
        """Each gap that may end a sentence, with what the classifier needs unless it surely does."""
        may_end = chunks.frames.where(attrgetter("ending"))
        may_end[paragraphs[1:] - 1] = False
        texts, previous = chunks.texts, 0
        for place, first, last in within(np.flatnonzero(may_end), paragraphs):
            previous = max(previous, first)
            gap = _after_closers(texts, previous, place + 1, last)
            if gap == last or (place == previous and _LIST_NUMBER.fullmatch(texts[place])):
                continue
            chunk = chunks.frame_list[place]
            following = chunks.opening(gap + (texts[gap] in LONE_OPENERS and gap + 1 < last))
            is_closed = gap > place + 1 or chunk.stop < len(chunk.words) - 1
            verdict = self._rule(chunks, place, is_closed, following, texts[gap][0] in '"“`')
            if verdict is None:
                second = chunks.opening(gap + 1) if gap + 1 < last else ""
                stop, before = _stop_and_before(chunks, place, first)
                yield gap, _describe(stop, is_closed, before, following, second, gap - previous)
            elif verdict:
                yield gap, None
            if verdict is not False:
                previous = gap

    def _rule(
        self, chunks: Chunks, place: int, is_closed: bool, following: str, is_quote: bool
    ) -> bool | None:
        """Whether a sentence ends, if that is clear. `is_quote` says that a quotation opens next."""
        chunk, initial = chunks.frame_list[place], following[0]
        if initial in ",;.!?" or (is_closed and initial.islower()):  # "Stop!" he said.
            return False
        if chunk.ending is Ending.DOUBTFUL:
            if initial.islower():  # "said no. then", but "Wash. state"
                return None if chunk.text.islower() else False
            return not (initial.isdigit() or _LABEL.fullmatch(following))
        if chunk.ending is not Ending.STOP:
            return is_quote or (initial.isupper() and entry(following) in self.starters)
        follows_a_word = not chunk.stop or chunks.word(place, chunk.stop - 1)[-1].isalpha()
        return True if initial.isupper() and follows_a_word and chunk.words[chunk.stop][0] == "." else None


def _with(bounds: Ints, gaps: Iterable[int]) -> Ints:
    """With some more, which are not among them yet."""
    return np.sort(np.concatenate([bounds, np.fromiter(gaps, np.int64)]))


def _after_closers(texts: list[str], sentence_start: int, gap: int, last: int) -> int:
    """Citations may stand apart from the stop, and in tokenised text closing quotes and brackets do."""
    while gap < last and not (text := texts[gap]).isalpha():
        if text == '"':
            recent = texts[max(sentence_start, gap - 200) : gap]
            if gap + 1 < last and not "".join(recent).count('"') % 2:
                break
        elif text not in _LONE_CLOSERS and not _LONE_CITATIONS.fullmatch(text):
            break
        gap += 1
    return gap


def _stop_and_before(chunks: Chunks, place: int, paragraph_start: int) -> tuple[str, str]:
    stop = chunks.frame_list[place].stop
    before = chunks.word(place, stop - 1) if stop else chunks.word(max(place - 1, paragraph_start), -1)
    return chunks.word(place, stop), before


def _describe(
    stop: str, is_closed: bool, before: str, following: str, second: str, run: int
) -> tuple[str, ...]:
    return (
        entry(stop)[:3],
        str(is_closed),
        entry(before),
        shape(entry(before)),
        entry(following),
        shape(following[0]),
        entry(second),
        str(min(run, 4)),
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
