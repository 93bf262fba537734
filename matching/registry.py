"""What a matcher must offer, and the matchers by name."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Protocol, runtime_checkable

from matching.verdict import Verdict
from parsers.graph import CommonGraph
from parsers.runtime.errors import RteError, unknown_name

#: For single pairs, and for data sets of no recognised kind.
DEFAULT_MATCHER = "logical"


class Matcher(Protocol):
    """Decides a pair from its graphs, without knowing which parser made them."""

    name: str
    #: If false, no parser is run, and the graphs have nothing but their `text`.
    needs_parse: bool
    #: If true, no repair rule runs, neither in the matcher nor in the builder of its graphs.
    strict: bool

    def match(self, text: CommonGraph, hypothesis: CommonGraph) -> Verdict:
        """Whether T entails H, and why. The graphs are shared between pairs, so it must not change them."""


@runtime_checkable
class TerseMatcher(Protocol):
    """A matcher that is quicker when nobody will read its reasons."""

    def decide(self, text: CommonGraph, hypothesis: CommonGraph) -> Verdict:
        """What `match` gives, but the evidence may be left out unless the verdict rests on a repair."""


@runtime_checkable
class BatchMatcher(Protocol):
    """A matcher that is slow, and less so on many pairs at once."""

    #: Enough pairs to be efficient, and few enough for progress to show.
    batch_size: int

    def match_all(self, pairs: Sequence[tuple[CommonGraph, CommonGraph]]) -> list[Verdict]:
        """What `match` gives for each pair."""


def _syntactic(strict: bool = False) -> Matcher:
    from matching.syntactic import SyntacticMatcher

    return SyntacticMatcher(strict)


def _logical(strict: bool = False) -> Matcher:
    from matching.logical.matcher import LogicalMatcher

    return LogicalMatcher(strict)


def _graded(folder: Path | None = None) -> Matcher:
    from matching.graded.matcher import GradedMatcher

    return GradedMatcher(folder)


def _overlap() -> Matcher:
    from matching.overlap import OverlapMatcher

    return OverlapMatcher()


def _nli(name: str, use_cache: bool) -> Matcher:
    from matching.pretrained.nli import NliMatcher

    return NliMatcher(name, use_cache)


def _combined(name: str, use_cache: bool) -> Matcher:
    from matching.pretrained.combined import CombinedMatcher

    return CombinedMatcher(name, use_cache)


#: Those that work offline.
MATCHERS: dict[str, Callable[[], Matcher]] = {
    "syntactic": _syntactic,
    "syntactic:strict": partial(_syntactic, strict=True),
    "logical": _logical,
    "logical:strict": partial(_logical, strict=True),
    "graded": _graded,
    "overlap": _overlap,
}
#: Those that need the extra `transformer`, and a model that is fetched when one of them is named.
PRETRAINED_MATCHERS = {"nli": _nli, "combined": _combined}


def load_matcher(name: str, use_cache: bool = True) -> Matcher:
    """The matcher that a user names. With `use_cache`, a pre-trained model's answers are kept on disk."""
    kind, _, argument = name.partition(":")
    if load := PRETRAINED_MATCHERS.get(kind.removesuffix("+exact")):
        if argument == "strict":
            raise RteError(f"'{kind}' has no strict form", "To score parsers strictly, use logical:strict.")
        return load(name, use_cache)
    if kind == "graded" and argument:
        return _graded(Path(argument).expanduser())
    if name not in MATCHERS:
        forms = ["graded:DIR", *(f"{kind}[+exact]:NAME_OR_DIR" for kind in PRETRAINED_MATCHERS)]
        raise unknown_name("matcher", name, [*MATCHERS, *PRETRAINED_MATCHERS, *forms])
    return MATCHERS[name]()
