"""An experiment: every parser on every pair, streamed in batches."""

import secrets
import tempfile
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import tee
from pathlib import Path
from typing import Self

from parsers.registry import Parser
from parsers.runtime.cache import trim
from parsers.runtime.errors import RteError, unknown_name
from parsers.runtime.parallel import batched_by_size, parallel_map
from parsers.runtime.progress import progress
from rte import __version__
from rte.corpora import Dataset, Pair
from rte.corpora.kinds import SEARCH
from rte.evaluation import significance
from rte.evaluation.parse_cache import ParseCache, parses_folder
from rte.evaluation.results import Comparison, DatasetResults, Row
from rte.evaluation.scores import Scores, TwoWay, intervals, score
from rte.evaluation.systems import Batch, System, answer_batch
from rte.evaluation.tally import Tally
from rte.language import warn_unless_english
from rte.portable import PortableParser

BASELINE = "overlap"
CEILING = "gold"

# The same whatever the number of workers, so that the results are too.
_PAIRS_PER_BATCH = 500
#: Long texts make a batch end sooner, so that they need no more memory.
_CHARACTERS_PER_BATCH = 500_000
_USUAL_GROUPINGS = ("construction", "subcase", "topic", "task", "section", "genre", "heuristic")

#: Called with each system's answers as they come.
Listener = Callable[[Dataset, System, list[Pair], Batch], None]


@dataclass(frozen=True, slots=True)
class Settings:
    """The options of `rte run`."""

    #: None takes the one that suits each data set.
    matcher: str | None = None
    k_best: int = 1
    #: A parser that gives gold trees.
    gold: Parser | None = None
    breakdown_by: str | None = None
    seed: int = 0
    use_cache: bool = True
    jobs: int = 1
    scheduler: str | None = None


class Experiment:
    """Parsers to compare. A context manager: parses that cannot be kept are still cached while it lasts."""

    def __init__(self, parsers: Sequence[Parser], settings: Settings) -> None:
        names = [parser.name for parser in parsers] + ([CEILING] if settings.gold else [])
        if repeated := [name for name, count in Counter(names).items() if count > 1]:
            raise RteError(f"two rows would be called '{repeated[0]}'", "Name one with --parser NAME=SPEC.")
        for parser in parsers:
            warn_unless_english(parser)
        self._parsers = parsers
        self._settings = settings
        self._run_id = secrets.token_hex(8)
        self._scratch: tempfile.TemporaryDirectory[str] | None = None

    def __enter__(self) -> Self:
        trim(parses_folder())
        return self

    def __exit__(self, *_: object) -> None:
        if self._scratch:
            self._scratch.cleanup()

    def run(self, dataset: Dataset, listener: Listener | None = None) -> DatasetResults:
        """Judge every pair with every system, and score."""
        settings = self._settings
        matcher = settings.matcher or dataset.matcher
        systems = self._systems(matcher)
        tally = Tally(systems, self._grouping(dataset))
        to_send, to_count = tee(batched_by_size(dataset, _room_for, _CHARACTERS_PER_BATCH))
        tasks = ((system, pairs) for pairs in to_send for system in systems)
        answers = parallel_map(answer_batch, tasks, settings.jobs, settings.scheduler)
        with progress(f"{dataset.name}: verdicts", dataset.size * len(systems)) as advance:
            for pairs in to_count:
                batches = []
                for system in systems:
                    batches.append(next(answers))
                    advance(len(pairs))
                    if listener:
                        listener(dataset, system, pairs, batches[-1])
                tally.add(pairs, batches)
        next(answers, None)  # lets the workers go
        return self._summarise(dataset, matcher, systems, tally)

    def _systems(self, matcher: str) -> list[System]:
        settings = self._settings
        template = System(None, matcher, run_id=self._run_id)
        if not template.load_matcher().needs_parse:
            return [template]
        systems = [
            replace(
                template, name=p.name, parser=PortableParser(p), k_best=settings.k_best, cache=self._cache(p)
            )
            for p in self._parsers
        ]
        if settings.gold:
            ceiling = replace(
                template, name=CEILING, parser=PortableParser(settings.gold), stand_in=systems[0]
            )
            systems = [*(replace(system, ceiling=ceiling) for system in systems), ceiling]
        return [*systems, replace(template, matcher=BASELINE)]

    def _cache(self, parser: Parser) -> ParseCache | None:
        settings = self._settings
        if settings.use_cache and parser.fingerprint:
            return ParseCache(parses_folder(), f"{parser.spec} {parser.fingerprint} {settings.k_best}")
        if settings.scheduler:  # a folder on another machine could not be removed afterwards
            return None
        try:
            self._scratch = self._scratch or tempfile.TemporaryDirectory(prefix="rte-")
        except OSError:
            return None
        return ParseCache(Path(self._scratch.name), parser.name)

    def _grouping(self, dataset: Dataset) -> str | None:
        tags, chosen = next(iter(dataset)).tags, self._settings.breakdown_by
        if chosen and chosen.lower() not in tags:
            raise unknown_name(f"field of {dataset.name}", chosen, tags or ["(it has no further fields)"])
        return chosen.lower() if chosen else next((name for name in _USUAL_GROUPINGS if name in tags), None)

    def _summarise(
        self, dataset: Dataset, matcher: str, systems: list[System], tally: Tally
    ) -> DatasetResults:
        seed, labelled = self._settings.seed, dataset.labelled > 0
        rows = [
            Row(
                system,
                counts,
                score(counts.two_way) if labelled else None,
                intervals(counts.two_way, seed) if labelled else {},
                _signature(dataset, system, seed),
            )
            for system, counts in zip(systems, tally.systems, strict=True)
        ]
        measure = "f1" if dataset.kind == SEARCH else "accuracy"
        majority = _majority(tally.systems[0].two_way) if labelled else None
        comparisons = _compare(rows, tally, measure, seed) if labelled else []
        return DatasetResults(dataset, matcher, measure, rows, majority, comparisons, tally)


def _room_for(pair: Pair) -> int:
    return max(len(pair.text) + len(pair.hypothesis), _CHARACTERS_PER_BATCH // _PAIRS_PER_BATCH)


def _signature(dataset: Dataset, system: System, seed: int) -> str:
    """All that a score depends on. Scores are comparable when only the parser and model differ."""
    parts: dict[str, object] = {"rte": __version__, "data": dataset.checksum}
    if system.parser:
        parts |= {
            "parser": system.name,
            "model": system.parser.parser.fingerprint or "unknown",
            "k": system.k_best,
        }
    parts["matcher"] = system.matcher
    if fingerprint := getattr(system.load_matcher(), "fingerprint", None):
        parts["matcher-model"] = fingerprint
    return "|".join(f"{name}:{value}" for name, value in (parts | {"seed": seed}).items())


def _majority(cases: TwoWay) -> Scores:
    positives = sum(count for (gold, _), count in cases.items() if gold)
    answer = 2 * positives >= cases.total()
    return score(Counter({(True, answer): positives, (False, answer): cases.total() - positives}))


def _compare(rows: list[Row], tally: Tally, measure: str, seed: int) -> list[Comparison]:
    p_values = [
        significance.randomised_f1(cases, seed) if measure == "f1" else significance.mcnemar(cases)
        for cases in tally.paired.values()
    ]
    comparisons = []
    for ((first, second), cases), p_value, corrected in zip(
        tally.paired.items(), p_values, significance.holm(p_values), strict=True
    ):
        lead = getattr(rows[first].scores, measure) - getattr(rows[second].scores, measure)
        only_first, only_second = significance.wins(cases)
        if lead < 0:
            first, second, only_first, only_second = second, first, only_second, only_first
        comparisons.append(
            Comparison(rows[first], rows[second], abs(lead), only_first, only_second, p_value, corrected)
        )
    return comparisons
