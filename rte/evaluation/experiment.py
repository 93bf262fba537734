"""An experiment: every parser on every pair, streamed in batches."""

import secrets
import tempfile
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import chain, tee
from pathlib import Path
from typing import Self

from matching.registry import BatchMatcher, Matcher, load_matcher
from parsers.registry import DEFAULT_PARSER, Parser, shipped_parsers
from parsers.runtime.cache import trim
from parsers.runtime.errors import RteError, unknown_name
from parsers.runtime.parallel import batched, batched_by_size, parallel_map
from parsers.runtime.progress import progress
from parsers.text.language import language_warning
from rte.corpora import Dataset, Pair
from rte.evaluation.parse_cache import ParseCache, parses_folder
from rte.evaluation.results import DatasetResults
from rte.evaluation.summary import summarise
from rte.evaluation.systems import BASELINE, Batch, System, answer_batch
from rte.evaluation.tally import Tally
from rte.language import warn_unless_english
from rte.portable import PortableParser

CEILING = "gold"

# The same whatever the number of workers, so that the results are too.
_PAIRS_PER_BATCH = 500
#: Long texts make a batch end sooner, so that they need no more memory.
_CHARACTERS_PER_BATCH = 500_000
#: With fewer, some workers would be idle for much of a run.
_BATCHES_PER_JOB = 8
_USUAL_GROUPINGS = ("construction", "subcase", "topic", "task", "section", "genre", "heuristic")

#: Called with each system's answers as they come.
Listener = Callable[[Dataset, System, list[Pair], Batch], None]
#: What a worker does with a system and some pairs.
Answerer = Callable[[tuple[System, list[Pair]]], Batch]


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
        self.settings = settings
        self._run_id = secrets.token_hex(8)
        self._scratch: tempfile.TemporaryDirectory[str] | None = None

    def __enter__(self) -> Self:
        trim(parses_folder())
        return self

    def __exit__(self, *_: object) -> None:
        if self._scratch:
            self._scratch.cleanup()

    def run(
        self, dataset: Dataset, listener: Listener | None = None, answer: Answerer = answer_batch
    ) -> DatasetResults:
        """Judge every pair with every system, and score."""
        systems = self._systems(self.settings.matcher or dataset.matcher)
        tally = Tally(systems, self._grouping(dataset))

        def judged_texts() -> Iterator[str]:
            """The work is done as these are read, so the check of their language needs no pass of its own."""
            for pairs, batches in self._answers(dataset, systems, listener, answer):
                tally.add(pairs, batches)
                yield from (text for pair in pairs for text in (pair.text, pair.hypothesis))

        warning = language_warning(judged_texts())
        return replace(summarise(dataset, systems, tally, self.settings.seed), warning=warning)

    def _answers(
        self, dataset: Dataset, systems: list[System], listener: Listener | None, answer: Answerer
    ) -> Iterator[tuple[list[Pair], list[Batch]]]:
        """Each batch of pairs, with every system's answers."""
        jobs, scheduler = self.settings.jobs, self.settings.scheduler
        to_send, to_count = tee(_batches(dataset, systems[0].load_matcher()))
        # Given enough batches, one worker takes all the systems of a batch, which it so prepares only once.
        together = (
            len(systems) if jobs > 1 and dataset.size >= _BATCHES_PER_JOB * _PAIRS_PER_BATCH * jobs else 1
        )
        tasks = batched(((system, pairs) for pairs in to_send for system in systems), together)
        answers = chain.from_iterable(parallel_map(partial(_answer_all, answer), tasks, jobs, scheduler))
        with progress(f"{dataset.name}: verdicts", dataset.size * len(systems)) as advance:
            for pairs in to_count:
                batches = []
                for system in systems:
                    batches.append(next(answers))
                    advance(len(pairs))
                    if listener:
                        listener(dataset, system, pairs, batches[-1])
                yield pairs, batches
        next(answers, None)  # lets the workers go

    def _systems(self, matcher: str) -> list[System]:
        settings = self.settings
        template = System(None, matcher, run_id=self._run_id, keeps_verdicts=settings.use_cache)
        baseline = replace(template, matcher=BASELINE, is_added=True)
        if not template.load_matcher().needs_parse:
            return [template] if matcher == BASELINE else [template, baseline]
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
        return [*systems, baseline]

    def _cache(self, parser: Parser) -> ParseCache | None:
        settings = self.settings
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
        tags, chosen = next(iter(dataset)).tags, self.settings.breakdown_by
        if chosen and chosen.lower() not in tags:
            raise unknown_name(f"field of {dataset.name}", chosen, tags or ["(it has no further fields)"])
        return chosen.lower() if chosen else next((name for name in _USUAL_GROUPINGS if name in tags), None)


def default_parsers(matcher: str | None) -> list[str]:
    """A matcher that asks a pre-trained model ranks no parsers, so it gets one; some need none."""
    if matcher is None:
        return shipped_parsers()
    loaded = load_matcher(matcher)
    if not loaded.needs_parse:
        return []
    return [DEFAULT_PARSER] if isinstance(loaded, BatchMatcher) else shipped_parsers()


def _answer_all(answer: Answerer, tasks: list[tuple[System, list[Pair]]]) -> list[Batch]:
    return list(map(answer, tasks))


def _batches(dataset: Dataset, matcher: Matcher) -> Iterator[list[Pair]]:
    most = matcher.batch_size if isinstance(matcher, BatchMatcher) else _PAIRS_PER_BATCH

    def room_for(pair: Pair) -> int:
        return max(len(pair.text) + len(pair.hypothesis), _CHARACTERS_PER_BATCH // most)

    return batched_by_size(dataset, room_for, _CHARACTERS_PER_BATCH)
