"""Sentences that end without a stop, as headings, datelines, greetings and signatures do."""

import re

import numpy as np

from parsers.learning.classifier import Classifier
from parsers.learning.kernels import Ints
from parsers.text.chunking import Chunks, within
from parsers.text.chunks import HOLE, LONE_OPENERS
from parsers.text.column import Column
from parsers.text.memo import memoised
from parsers.text.spelling import lower, shape
from parsers.text.tokeniser import FILE_TYPE

#: Chunks that are not prose, by kind.
_KINDS = re.compile(
    rf"""(?P<url>.?(?:https?://|www\.).*) | (?P<mail>[^@]+@.+) | (?P<file>.*{FILE_TYPE}.?)
      | (?P<date>\d\d?/\d\d?/\d{{2,4}}) | (?P<phone>[\d().-]*\d{{3}}[.-]\d{{4}})
      | (?P<dash>--?) | (?P<rule>[-=_*~+<>|]+) | (?P<label>.*:) | (?P<bracket>.*[)\]>])""",
    re.VERBOSE,
)
_GREETINGS = frozenset(("regards,", "thanks,", "sincerely,", "cheers,", "hi,", "hello,"))

_COLUMNS = (
    *("earlier", "earlier_kind", "before", "before_kind", "next", "next_kind", "second", "second_kind"),
    *("opening", "behind", "ahead", "is_prose"),
)
_TEMPLATES = (
    *("BIAS", "before", "next", "before_kind", "next_kind", "second", "earlier", "before + next"),
    *("next + second", "earlier + before", "before + next_kind", "before_kind + next"),
    *("before_kind + next_kind", "earlier_kind + before_kind + next_kind"),
    *("before_kind + next_kind + second_kind", "next + second_kind", "before_kind + behind"),
    *("next_kind + ahead", "before_kind + next_kind + is_prose", "next + is_prose"),
    *("opening + before_kind", "next_kind + behind + is_prose", "earlier_kind + before_kind"),
    "before + ahead",
)
_END, _INSIDE = "end", "inside"
#: Cutting a sentence in two does more harm than leaving two together.
_WEIGHT_OF_INSIDE = 2
_FARTHEST = 6
#: A date may have a time after it, as in the header of an e-mail.
_REACH_OF_A_DATE = 4


class RunOnSplitter:
    """Finds further ends in stretches, the runs of chunks that stops have set apart.

    It looks only beside chunks that are not prose, and before a starter with its capital.
    """

    def __init__(self, starters: frozenset[str], classifier: Classifier | None = None) -> None:
        self.classifier = classifier
        self._starters = starters
        self._notable = starters | {greeting.rstrip(",") for greeting in _GREETINGS}
        self._traits = memoised(self._traits_of)
        self._reach = memoised(self._reach_of)

    def train(self, chunks: Chunks, stretches: Ints, ends: set[int], seed: int) -> None:
        """`ends` are the gaps that end a sentence."""
        examples, answers = [], []
        for gap, first, last in within(self._gaps(chunks, stretches), stretches):
            copies = 1 if gap in ends else _WEIGHT_OF_INSIDE
            examples += [self._describe(chunks.texts, gap, first, last)] * copies
            answers += [_END if gap in ends else _INSIDE] * copies
        if _END in answers:
            self.classifier = Classifier.train(_COLUMNS, _TEMPLATES, examples, answers, seed=seed)

    def ends(self, chunks: Chunks, stretches: Ints) -> list[int]:
        """The gaps inside the stretches that end a sentence."""
        if not self.classifier:
            return []
        gaps = self._gaps(chunks, stretches)
        answers = self.classifier.predict(
            [self._describe(chunks.texts, *at) for at in within(gaps, stretches)]
        )
        return [gap for gap, answer in zip(gaps.tolist(), answers, strict=True) if answer == _END]

    def _gaps(self, chunks: Chunks, stretches: Ints) -> Ints:
        """Gap i is the one before chunk i."""
        outlines, stretch_of = chunks.outlines, np.arange(len(stretches) - 1).repeat(np.diff(stretches))
        is_small = outlines.where(HOLE.__eq__) & chunks.cores.where(str.islower)
        is_prose = outlines.where(lambda outline: outline.rstrip(",.") == HOLE)
        is_notable = chunks.cores.map(str.lower).where(self._notable.__contains__)
        places = np.flatnonzero(~is_small & (is_notable | ~is_prose))
        reaches = np.fromiter(map(self._reach, Column(chunks.texts, places)), np.int64)
        found, steps = np.nonzero(np.arange(_REACH_OF_A_DATE) < reaches[:, None])
        near = places[found] + steps
        is_gap = np.zeros(len(stretch_of) + 1, np.bool_)
        is_gap[near[near < stretches[stretch_of[places[found]] + 1]]] = True
        dashes = np.flatnonzero(outlines.where("--".__eq__))
        asides = dashes[np.bincount(stretch_of[dashes])[stretch_of[dashes]] == 2]  # two dashes set one off
        is_gap[asides] = is_gap[asides + 1] = is_gap[stretches] = False
        is_gap[1:] &= ~outlines.where(LONE_OPENERS.__contains__)
        return np.flatnonzero(is_gap[:-1] & ~is_small)

    def _reach_of(self, text: str) -> int:
        """How many gaps to look at, from the one before a chunk on."""
        if kind := _kind(text):
            return _REACH_OF_A_DATE if kind == "date" else 2
        return text[0].isupper() and text != "I" and text.rstrip(",!").lower() in self._starters

    def _traits_of(self, text: str) -> tuple[str, str]:
        kind = _kind(text) or shape(text) + "+" * (text.lower() in self._starters)
        return lower(text), kind + "^" * text[:1].isupper()

    def _describe(self, texts: list[str], gap: int, first: int, last: int) -> tuple[str, ...]:
        behind = texts[max(first, gap - _FARTHEST) : gap]
        return (
            *self._traits(behind[-2] if len(behind) > 1 else ""),
            *self._traits(behind[-1]),
            *self._traits(texts[gap]),
            *self._traits(texts[gap + 1] if gap + 1 < last else ""),
            lower(texts[first]),
            str(len(behind)),
            str(min(last - gap, _FARTHEST)),
            str(sum(map(str.islower, behind)) // 2),
        )


def _kind(text: str) -> str | None:
    word = text.rstrip(",.")
    if word.isalpha():
        return "greeting" if text.lower() in _GREETINGS else None
    match = _KINDS.fullmatch(text[:500])
    return match.lastgroup if match else None
