"""The server's parsers and matchers, shared by all requests."""

import logging
import threading
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import Future, wait
from dataclasses import dataclass
from functools import partial
from typing import Any

from werkzeug.exceptions import BadRequest

from matching.judging import Judgement, judge
from matching.registry import Matcher
from parsers.analysis import Analysis, analyse
from parsers.external.time_limit import time_limit
from parsers.registry import DEFAULT_PARSER, Parser
from parsers.runtime.errors import RteError
from web.on_demand import OnDemand
from web.queries import Query

_log = logging.getLogger(__name__)


@dataclass(frozen=True, slots=True)
class Answer:
    """What one parser made of a pair. Under a matcher that needs no parse there is no parser."""

    parser: str | None
    judgement: Judgement


class Workbench:
    """Answers queries. A parser serves one request at a time, as none has to be thread-safe.

    The large parsers and matchers are given as the functions that load them, and wait until they are chosen.
    """

    def __init__(
        self,
        parsers: Sequence[Parser],
        matchers: Mapping[str, Matcher],
        default_matcher: str,
        large_parsers: Mapping[str, Callable[[], Parser]] | None = None,
        large_matchers: Mapping[str, Callable[[], Matcher]] | None = None,
    ) -> None:
        self.parsers: dict[str, Parser] = {}
        for parser in parsers:
            if self.parsers.setdefault(parser.name, parser) is not parser:
                raise RteError(f"two parsers are called '{parser.name}'", "Rename one with NAME=SPEC.")
        self.matchers = matchers
        self.large_parsers = {name: OnDemand(name, load) for name, load in (large_parsers or {}).items()}
        self.large_matchers = {
            name: OnDemand(name, partial(load_warm, load)) for name, load in (large_matchers or {}).items()
        }
        self.parser_names = [*self.parsers, *self.large_parsers]
        self.matcher_names = [*self.matchers, *self.large_matchers]
        self.default_parser = DEFAULT_PARSER if DEFAULT_PARSER in self.parsers else parsers[0].name
        self.default_matcher = default_matcher
        self._locks = {name: threading.Lock() for name in self.parser_names}
        self._patience = time_limit()

    def matcher(self, name: str) -> Matcher:
        """Waits for a large one."""
        return self.matchers[name] if name in self.matchers else self.large_matchers[name].start().result()

    def still_loading(self, query: Query, seconds: float) -> list[str]:
        """Start to load what a query needs, and name what is not ready after this time."""
        query.check(self.parser_names, self.matcher_names)
        futures: dict[str, Future[Any]] = {
            name: self.large_parsers[name].start() for name in query.parsers if name in self.large_parsers
        }
        if query.matcher in self.large_matchers:
            futures[query.matcher] = self.large_matchers[query.matcher].start()
        wait(futures.values(), seconds)
        return [name for name, future in futures.items() if not future.done()]

    def answer(self, query: Query) -> list[Answer]:
        """One answer for each parser that the query names, in its order."""
        query.check(self.parser_names, self.matcher_names)
        pair, matcher = [(query.text, query.hypothesis)], self.matcher(query.matcher)
        if not matcher.needs_parse:
            return [Answer(None, next(judge(pair, None, matcher)))]
        if not query.parsers:
            raise BadRequest(f"No parser is chosen. Choose from: {', '.join(self.parser_names)}.")
        return [
            Answer(name, next(judge(pair, partial(self._analyse, name), matcher))) for name in query.parsers
        ]

    def _analyse(self, name: str, texts: Sequence[str]) -> list[Analysis]:
        """Even a fault that would end a run costs only this parser's answer."""
        try:
            parser = self.parsers.get(name) or self.large_parsers[name].start().result()
            if not self._locks[name].acquire(timeout=self._patience):
                raise RteError("the parser is busy", "Try again later.")
            try:
                return analyse(parser.adapter, texts)
            finally:
                self._locks[name].release()
        except RteError as error:
            _log.warning("%s: %s", name, error)
            return [Analysis(text, [], failure=str(error)) for text in texts]


def load_warm(load: Callable[[], Matcher]) -> Matcher:
    """A pre-trained model is not loaded until it is asked, as it is of a pair that has no parse."""
    matcher = load()
    next(judge([("The otter has escaped.", "A cage is empty.")], None, matcher))
    return matcher
