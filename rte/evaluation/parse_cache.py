"""Parses kept on disk by parser, model and text."""

from collections.abc import Mapping, Sequence
from dataclasses import astuple, fields
from operator import attrgetter
from pathlib import Path
from typing import Any, NamedTuple

from parsers.analysis import Analysis
from parsers.runtime.cache import DiskCache, cache_folder
from parsers.runtime.defects import Defects
from parsers.sentence import EmptyNode, MultiwordToken, Sentence, Token, token_columns

FORMAT_VERSION = 3

_defect_counts = attrgetter(*(column.name for column in fields(Defects)))


class TimedAnalysis(NamedTuple):
    """An analysis with the time it took, so that a cached run still reports the parser's speed."""

    analysis: Analysis
    seconds: float


class ParseCache:
    """One parser's analyses, by their texts."""

    def __init__(self, folder: Path, identity: str) -> None:
        self._disk = DiskCache(folder, f"{FORMAT_VERSION} {identity}")

    def get(self, texts: Sequence[str]) -> dict[str, TimedAnalysis]:
        return {text: _decode(text, *stored) for text, stored in self._disk.get(texts).items()}

    def put(self, entries: Mapping[str, TimedAnalysis]) -> None:
        self._disk.put({text: _encode(*entry) for text, entry in entries.items()})


def parses_folder() -> Path:
    """Where analyses are kept between runs."""
    return cache_folder() / "parses"


def _encode(analysis: Analysis, seconds: float) -> list[Any]:
    ranked = [list(map(_plain, parses)) for parses in (analysis.sentences, *analysis.k_best)]
    return [ranked, analysis.repairs, _defect_counts(analysis.defects), seconds]


def _decode(text: str, ranked: list[Any], repairs: list[str], defects: Any, seconds: float) -> TimedAnalysis:
    sentences, *k_best = ([_restored(*plain) for plain in parses] for parses in ranked)
    return TimedAnalysis(Analysis(text, sentences, k_best, repairs, defects=Defects(*defects)), seconds)


def _plain(sentence: Sentence) -> list[Any]:
    """All but the brackets, whose bearing on a verdict is in the tokens already."""
    return [
        list(map(token_columns, sentence.tokens)),
        sentence.text,
        sentence.confidences,
        list(map(astuple, sentence.multiword_tokens)),
        list(map(astuple, sentence.empty_nodes)),
    ]


def _restored(
    tokens: list[Any], text: str, confidences: list[float] | None, spans: list[Any], elided: list[Any]
) -> Sentence:
    return Sentence(
        [Token(*columns) for columns in tokens],
        text,
        confidences=confidences,
        multiword_tokens=[MultiwordToken(*span) for span in spans],
        empty_nodes=[EmptyNode(after, index, tuple(columns)) for after, index, columns in elided],
    )
