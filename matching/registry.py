"""What a matcher must offer, and the matchers by name."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Protocol, runtime_checkable

from matching.verdict import Verdict
from parsers.graph import CommonGraph
from parsers.runtime.errors import unknown_name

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
class BatchMatcher(Protocol):
    """A matcher that is slow, and less so on many pairs at once."""

    #: Enough pairs to be efficient, and few enough for progress to show.
    batch_size: int

    def match_all(self, pairs: Sequence[tuple[CommonGraph, CommonGraph]]) -> list[Verdict]:
        """What `match` gives for each pair."""


def _syntactic() -> Matcher:
    from matching.syntactic import SyntacticMatcher

    return SyntacticMatcher()


def _strictly_syntactic() -> Matcher:
    from matching.syntactic import SyntacticMatcher

    return SyntacticMatcher(strict=True)


def _logical() -> Matcher:
    from matching.logical.matcher import LogicalMatcher

    return LogicalMatcher()


def _graded(folder: Path | None = None) -> Matcher:
    from matching.graded.matcher import GradedMatcher

    return GradedMatcher(folder)


def _overlap() -> Matcher:
    from matching.overlap import OverlapMatcher

    return OverlapMatcher()


MATCHERS: dict[str, Callable[[], Matcher]] = {
    "syntactic": _syntactic,
    "syntactic:strict": _strictly_syntactic,
    "logical": _logical,
    "graded": _graded,
    "overlap": _overlap,
}


def load_matcher(name: str, use_cache: bool = True) -> Matcher:
    """The matcher that a user names. With `use_cache`, a pre-trained model's answers are kept on disk."""
    kind, _, folder = name.partition(":")
    if kind == "graded" and folder:
        return _graded(Path(folder).expanduser())
    if name not in MATCHERS:
        raise unknown_name("matcher", name, [*MATCHERS, "graded:DIR"])
    return MATCHERS[name]()
