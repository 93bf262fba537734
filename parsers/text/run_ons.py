"""Sentences that end without a stop, as headings, datelines, greetings and signatures do."""

import re
from collections.abc import Sequence

from parsers.learning.classifier import Classifier
from parsers.text.chunks import LONE_OPENERS, Chunk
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


class RunOnSplitter:
    """Finds further ends in stretches, the lists of chunks that stops have set apart.

    It looks only beside chunks that are not prose, and before a starter with its capital.
    """

    def __init__(self, starters: frozenset[str], classifier: Classifier | None = None) -> None:
        self.classifier = classifier
        self._starters = starters
        self._traits = memoised(self._traits_of)
        self._gaps_near = memoised(self._gaps_near_chunk)

    def train(self, stretches: Sequence[tuple[list[Chunk], set[int]]], seed: int) -> None:
        """Each stretch comes with the gaps in it that end a sentence."""
        examples, answers = [], []
        for chunks, ends in stretches:
            for gap in self._gaps(chunks):
                copies = 1 if gap in ends else _WEIGHT_OF_INSIDE
                examples += [self._describe(chunks, gap)] * copies
                answers += [_END if gap in ends else _INSIDE] * copies
        if _END in answers:
            self.classifier = Classifier.train(_COLUMNS, _TEMPLATES, examples, answers, seed=seed)

    def ends(self, stretches: Sequence[list[Chunk]]) -> list[list[int]]:
        """For each stretch, how many of its chunks lie before each end within it."""
        if not self.classifier:
            return [[] for _ in stretches]
        gaps = list(map(self._gaps, stretches))
        examples = [
            self._describe(chunks, gap)
            for chunks, found in zip(stretches, gaps, strict=True)
            for gap in found
        ]
        answers = iter(self.classifier.predict(examples))
        return [found and [gap for gap in found if next(answers) == _END] for found in gaps]

    def _gaps(self, chunks: list[Chunk]) -> list[int]:
        near = self._gaps_near
        gaps = {
            place + step
            for place, chunk in enumerate(chunks)
            if not chunk.is_small_word
            for step in near(chunk.text)
        }
        if gaps and len(dashes := [place for place, chunk in enumerate(chunks) if chunk.text == "--"]) == 2:
            gaps -= {place + step for place in dashes for step in (0, 1)}  # they set off an aside
        return [
            gap
            for gap in sorted(gaps)
            if 0 < gap < len(chunks)
            and not (chunks[gap].is_small_word or chunks[gap - 1].text in LONE_OPENERS)
        ]

    def _gaps_near_chunk(self, text: str) -> tuple[int, ...]:
        """0 is the gap before it. A date may have a time after it, as in the header of an e-mail."""
        if kind := _kind(text):
            return (0, 1, 2, 3) if kind == "date" else (0, 1)
        is_starter = text[0].isupper() and text != "I" and text.rstrip(",!").lower() in self._starters
        return (0,) if is_starter else ()

    def _traits_of(self, text: str) -> tuple[str, str]:
        kind = _kind(text) or shape(text) + "+" * (text.lower() in self._starters)
        return lower(text), kind + "^" * text[:1].isupper()

    def _describe(self, chunks: list[Chunk], gap: int) -> tuple[str, ...]:
        behind = [chunk.text for chunk in chunks[max(0, gap - _FARTHEST) : gap]]
        return (
            *self._traits(behind[-2] if gap > 1 else ""),
            *self._traits(behind[-1]),
            *self._traits(chunks[gap].text),
            *self._traits(chunks[gap + 1].text if gap + 1 < len(chunks) else ""),
            lower(chunks[0].text),
            str(len(behind)),
            str(min(len(chunks) - gap, _FARTHEST)),
            str(sum(map(str.islower, behind)) // 2),
        )


def _kind(text: str) -> str | None:
    word = text.rstrip(",.")
    if word.isalpha():
        return "greeting" if text.lower() in _GREETINGS else None
    match = _KINDS.fullmatch(text[:500])
    return match.lastgroup if match else None
