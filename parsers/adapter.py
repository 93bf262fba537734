"""What a parser must offer to be compared, and what it may offer besides."""

from collections.abc import Iterable, Sequence
from typing import Protocol, runtime_checkable

from parsers.sentence import Sentence


@runtime_checkable
class Adapter(Protocol):
    """Any parser."""

    def parse(self, texts: Sequence[str]) -> Iterable[list[Sentence]]:
        """One list of sentences per text, in order."""


@runtime_checkable
class WordParser(Protocol):
    """A parser that can keep a given tokenisation, and so be scored from gold words."""

    def parse_words(self, sentences: Sequence[Sentence]) -> list[Sentence]:
        """For each sentence a new one with the same words, and all else predicted."""


@runtime_checkable
class KBestParser(Protocol):
    """A parser that can give runners-up."""

    def parse_k_best(self, texts: Sequence[str], k: int) -> Iterable[list[list[Sentence]]]:
        """Per text and per sentence, from one to `k` analyses, the best first."""
