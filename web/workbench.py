"""The server's parsers and matchers, shared by all requests."""

import logging
import threading
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial

from werkzeug.exceptions import BadRequest

from matching.judging import Judgement, judge
from matching.registry import Matcher
from parsers.analysis import Analysis, analyse
from parsers.external.time_limit import time_limit
from parsers.registry import DEFAULT_PARSER, Parser
from parsers.runtime.errors import RteError
from web.queries import Query

_log = logging.getLogger(__name__)


@dataclass(frozen=True, slots=True)
class Answer:
    """What one parser made of a pair. Under a matcher that needs no parse there is no parser."""

    parser: str | None
    judgement: Judgement


class Workbench:
    """Answers queries. A parser serves one request at a time, as none has to be thread-safe."""

    def __init__(
        self, parsers: Sequence[Parser], matchers: Mapping[str, Matcher], default_matcher: str
    ) -> None:
        self.parsers: dict[str, Parser] = {}
        for parser in parsers:
            if self.parsers.setdefault(parser.name, parser) is not parser:
                raise RteError(f"two parsers are called '{parser.name}'", "Rename one with NAME=SPEC.")
        self.matchers = matchers
        self.default_parser = DEFAULT_PARSER if DEFAULT_PARSER in self.parsers else parsers[0].name
        self.default_matcher = default_matcher
        self._locks = {name: threading.Lock() for name in self.parsers}
        self._patience = time_limit()

    def answer(self, query: Query) -> list[Answer]:
        """One answer for each parser that the query names, in its order."""
        query.check(self.parsers, self.matchers)
        pair, matcher = [(query.text, query.hypothesis)], self.matchers[query.matcher]
        if not matcher.needs_parse:
            return [Answer(None, next(judge(pair, None, matcher)))]
        if not query.parsers:
            raise BadRequest(f"No parser is chosen. Choose from: {', '.join(self.parsers)}.")
        return [
            Answer(name, next(judge(pair, partial(self._analyse, name), matcher))) for name in query.parsers
        ]

    def _analyse(self, name: str, texts: Sequence[str]) -> list[Analysis]:
        """Even a fault that would end a run costs only this parser's answer."""
        lock = self._locks[name]
        if not lock.acquire(timeout=self._patience):
            return [Analysis(text, [], failure="the parser is busy. Try again later.") for text in texts]
        try:
            return analyse(self.parsers[name].adapter, texts)
        except RteError as error:
            _log.warning("%s: %s", name, error)
            return [Analysis(text, [], failure=str(error)) for text in texts]
        finally:
            lock.release()
