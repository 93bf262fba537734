"""A parser as an experiment uses it: timed, and behind the cache."""

import time
from collections.abc import Sequence

from parsers.analysis import Analysis, analyse
from parsers.builtin import BuiltinParser
from parsers.registry import Parser
from rte.evaluation.parse_cache import ParseCache, TimedAnalysis

_WARM_UP = "The parser loads its code, and then it is timed."


class TimedAnalyser:
    """An analyser that adds up the words it returns and the seconds that their parsing took."""

    def __init__(self, parser: Parser, k_best: int, cache: ParseCache | None) -> None:
        self._adapter = parser.adapter
        self._k_best = k_best
        self._cache = cache
        self.words = 0
        self.seconds = 0.0

    def __call__(self, texts: Sequence[str]) -> list[Analysis]:
        entries = self._cache.get(texts) if self._cache else {}
        if missing := [text for text in texts if text not in entries]:
            parsed = self._parse(missing)
            entries |= parsed
            if self._cache:  # a failure may not happen again, so it is not kept
                self._cache.put({text: entry for text, entry in parsed.items() if not entry.analysis.failure})
        for analysis, seconds in entries.values():
            self.words += sum(map(len, analysis.sentences))
            self.seconds += seconds
        return [entries[text].analysis for text in texts]

    def _parse(self, texts: list[str]) -> dict[str, TimedAnalysis]:
        if isinstance(self._adapter, BuiltinParser):
            analyse(self._adapter, [_WARM_UP], self._k_best)
        start = time.perf_counter()
        analyses = analyse(self._adapter, texts, self._k_best)
        per_character = (time.perf_counter() - start) / (sum(map(len, texts)) or 1)
        return {
            text: TimedAnalysis(analysis, per_character * len(text))
            for text, analysis in zip(texts, analyses, strict=True)
        }
