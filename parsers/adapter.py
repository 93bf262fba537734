"""What a parser must offer to be compared, what it may offer besides, and what is made of its answer."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Protocol, runtime_checkable

from parsers.runtime.defects import Defects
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
    """A parser that can give its k best parses."""

    def parse_k_best(self, texts: Sequence[str], k: int) -> Iterable[list[list[Sentence]]]:
        """Per text and per sentence, from one to `k` analyses, the best first."""


@dataclass(slots=True)
class Analysis:
    """What a parser made of one text: well-formed UD v2 sentences, or why there are none."""

    text: str
    sentences: list[Sentence]
    #: For each sentence its k best parses, the best first; empty unless they were asked for.
    k_best: list[list[Sentence]] = field(default_factory=list)
    #: What had to be mended in the parser's output.
    repairs: list[str] = field(default_factory=list)
    failure: str | None = None
    defects: Defects = field(default_factory=Defects)


#: `analyse` bound to a parser, perhaps behind a cache.
Analyser = Callable[[Sequence[str]], list[Analysis]]
