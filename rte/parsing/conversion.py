"""A whole file of parses as a UD treebank."""

import logging
from collections.abc import Iterator
from pathlib import Path

from parsers.formats.decoding import source_name
from parsers.formats.parses import read_parses
from parsers.formats.treebank import sentence_id
from parsers.runtime.defects import Defects
from parsers.runtime.errors import ParseFailure, RteError
from parsers.runtime.limits import MAX_SENTENCE_WORDS
from parsers.schemes import to_ud
from parsers.schemes.labels import AUTO
from parsers.sentence import Sentence

_WARNINGS_SHOWN = 10
_log = logging.getLogger(__name__)


def convert_file(path: Path, scheme: str = AUTO) -> Iterator[Sentence]:
    """Each sentence in UD v2, with an ID. Repairs are warned of, and noted in its comments."""
    source = source_name(path)
    number = mended = 0
    defects = Defects()
    for number, parse in enumerate(read_parses(path, scheme), 1):
        repairs: list[str] = []
        try:
            sentence = to_ud(parse, repairs, defects) if 0 < len(parse) <= MAX_SENTENCE_WORDS else None
        except ParseFailure as failure:
            raise RteError(failure.cause, failure.remedy, source, parse.line) from None
        size = f"over the limit of {MAX_SENTENCE_WORDS:,} words" if parse.tokens else "empty"
        if faults := "; ".join(repairs) if sentence else f"the parse is {size}, and is left out":
            mended += 1
            if mended <= _WARNINGS_SHOWN:
                _log.warning("%s, line %s: %s", source, parse.line, faults)
        if sentence:
            _describe(sentence, number, faults)
            yield sentence
    if not number:
        raise RteError("there are no parses here", "Name a file of CoNLL or of bracketed trees.", source)
    if mended > _WARNINGS_SHOWN:
        _log.warning("%s: %s more sentences had faults", source, f"{mended - _WARNINGS_SHOWN:,}")
    for note in defects.omissions():
        _log.info("%s: %s", source, note)


def _describe(sentence: Sentence, number: int, faults: str) -> None:
    if not sentence_id(sentence):  # a parse that is left out keeps its number
        sentence.comments.append(f"sent_id = {number}")
    if faults:
        sentence.comments.append(f"repaired = {faults}")
