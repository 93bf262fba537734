"""The trees that sentences and pairs are made from."""

import logging
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from parsers.formats.decoding import source_name
from parsers.formats.parses import read_parses
from parsers.formats.running_text import running_text
from parsers.runtime.errors import ParseFailure, RteError
from parsers.schemes import to_ud
from parsers.sentence import Sentence

_log = logging.getLogger(__name__)


def read_trees(file: Path) -> Iterator[Sentence]:
    """The parses of a file in any format, as UD trees with their text."""
    sentence = None
    for sentence in read_parses(file):
        repairs: list[str] = []
        try:
            tree = to_ud(sentence, repairs)
        except ParseFailure as failure:
            _log.warning("%s, line %s: left out: %s", source_name(file), sentence.line, failure)
            continue
        for repair in repairs:
            _log.warning("%s, line %s: repaired: %s", source_name(file), sentence.line, repair)
        yield replace(tree, text=running_text(tree))
    if sentence is None:
        raise RteError("there are no parses in it", "Name a CoNLL or bracketed file.", source_name(file))
