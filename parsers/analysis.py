"""The one way from an adapter to UD trees, so that every parser is treated alike."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from parsers.adapter import Adapter, KBestParser
from parsers.sentence import Sentence


@dataclass(slots=True)
class Analysis:
    """What a parser made of one text: well-formed UD v2 sentences, or why there are none."""

    text: str
    sentences: list[Sentence]
    #: For each sentence its further parses, the best first; empty unless they were asked for.
    runners_up: list[list[Sentence]] = field(default_factory=list)
    #: What had to be mended in the parser's output.
    repairs: list[str] = field(default_factory=list)
    failure: str | None = None


#: `analyse` bound to a parser, perhaps behind a cache.
Analyser = Callable[[Sequence[str]], list[Analysis]]


def analyse(adapter: Adapter, texts: Sequence[str], k_best: int = 1) -> list[Analysis]:
    """One analysis per text, in order."""
    if k_best > 1 and isinstance(adapter, KBestParser):
        return [
            Analysis(text, [parses[0] for parses in ranked], [parses[1:] for parses in ranked])
            for text, ranked in zip(texts, adapter.parse_k_best(texts, k_best), strict=True)
        ]
    return [Analysis(text, parsed) for text, parsed in zip(texts, adapter.parse(texts), strict=True)]
