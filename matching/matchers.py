"""What a matcher must offer, and the matchers by name."""

from collections.abc import Callable
from typing import Protocol

from matching.verdict import Verdict
from parsers.errors import unknown_name
from parsers.graph import CommonGraph

#: For single pairs, and for data sets of no recognised kind.
DEFAULT_MATCHER = "logical"


class Matcher(Protocol):
    """Decides a pair from its graphs, without knowing which parser made them."""

    name: str
    #: If false, no parser is run, and the graphs have nothing but their `text`.
    needs_parse: bool

    def match(self, text: CommonGraph, hypothesis: CommonGraph) -> Verdict:
        """Whether T entails H, and why. The graphs are shared between pairs, so it must not change them."""


def _syntactic() -> Matcher:
    from matching.syntactic import SyntacticMatcher

    return SyntacticMatcher()


def _logical() -> Matcher:
    from matching.logical.matcher import LogicalMatcher

    return LogicalMatcher()


def _overlap() -> Matcher:
    from matching.overlap import OverlapMatcher

    return OverlapMatcher()


MATCHERS: dict[str, Callable[[], Matcher]] = {
    "syntactic": _syntactic,
    "logical": _logical,
    "overlap": _overlap,
}


def load_matcher(name: str) -> Matcher:
    """The matcher that a user names."""
    if name not in MATCHERS:
        raise unknown_name("matcher", name, MATCHERS)
    return MATCHERS[name]()
