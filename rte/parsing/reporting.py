"""What `rte parse` says on standard error."""

import logging
import re
from collections.abc import Iterable, Iterator

from parsers.builtin import builtin_kinds
from parsers.registry import Parser
from parsers.runtime.defects import Defects
from parsers.runtime.progress import progress
from parsers.text.language import language_warning
from rte.parsing.job import ParsedBatch
from rte.parsing.passages import Passage

_log = logging.getLogger(__name__)


class Reporter:
    """Names the lines that failed or were repaired, and at the end what the parser left out."""

    def __init__(self, source: str) -> None:
        self.source = source
        self.has_failures = False

    def output_of(self, batches: Iterable[ParsedBatch]) -> Iterator[str]:
        defects = Defects()
        with progress("Words parsed") as advance:
            for batch in batches:
                yield from batch.output
                advance(batch.defects.words)
                defects += batch.defects
                for line, repair in batch.repairs:
                    _log.warning("%s, line %d: repaired: %s", self.source, line, repair)
                for line, failure in batch.failures:
                    _log.warning("%s, line %d: not parsed: %s", self.source, line, failure)
                    self.has_failures = True
        for note in defects.omissions():
            _log.warning("%s: %s", self.source, note)


def with_language_check(batches: Iterable[list[Passage]], parser: Parser) -> Iterator[list[Passage]]:
    """The batches, after a warning if a shipped model is given text that is not English."""
    is_english = re.fullmatch(rf"([^:]*=)?({'|'.join(builtin_kinds())})(\+[^:]*)?", parser.spec)
    for number, batch in enumerate(batches):
        if is_english and not number and (warning := language_warning(passage.text for passage in batch)):
            _log.warning("%s", warning)
        yield batch
