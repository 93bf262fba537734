"""The main commands as functions. A parser is a spec, as for `--parser`, or your own adapter object."""

import os
from collections.abc import Mapping, Sequence
from functools import lru_cache, partial
from typing import Any

from matching.judging import judge
from matching.registry import DEFAULT_MATCHER, load_matcher
from matching.verdict import Verdict
from parsers.adapter import Adapter
from parsers.analysis import analyse
from parsers.graph import CommonGraph, build_graph
from parsers.registry import DEFAULT_PARSER, Parser, load_parser, shipped_parsers
from parsers.runtime.errors import ParseFailure, RteError
from parsers.sentence import Sentence
from rte.corpora import open_dataset
from rte.corpora.dataset import SUITE
from rte.evaluation.experiment import Experiment, Settings
from rte.evaluation.results import results_to_json

_load_parser = lru_cache(maxsize=8)(load_parser)
_load_matcher = lru_cache(maxsize=8)(load_matcher)


def parse(text: str, parser: str | Adapter = DEFAULT_PARSER) -> list[Sentence]:
    """A text's sentences in UD v2. Raises `ParseFailure` if the parser fails on it."""
    (analysis,) = analyse(_as_parser(parser).adapter, [text])
    if analysis.failure:
        raise ParseFailure(analysis.failure)
    return analysis.sentences


def common_graph(text: str, parser: str | Adapter = DEFAULT_PARSER) -> CommonGraph:
    """A text's deep relations, as a `networkx.MultiDiGraph`."""
    return build_graph(parse(text, parser), text)


def check(
    text: str,
    hypothesis: str,
    parser: str | Adapter = DEFAULT_PARSER,
    matcher: str = DEFAULT_MATCHER,
    *,
    k_best: int = 1,
) -> Verdict:
    """Whether the text entails the hypothesis, and why. Raises `ParseFailure` if the parser fails."""
    analyser = partial(analyse, _as_parser(parser).adapter, k_best=k_best)
    (judgement,) = judge([(text, hypothesis)], analyser, _load_matcher(matcher))
    if judgement.verdict is None:
        raise ParseFailure(judgement.failure or "no verdict")
    return judgement.verdict


def run(
    dataset: str | os.PathLike[str] = SUITE,
    parsers: Sequence[str | Adapter] | None = None,
    matcher: str | None = None,
    *,
    k_best: int = 1,
    labels: Mapping[str, str] | None = None,
    columns: Mapping[str, str] | None = None,
    jobs: int = 1,
    seed: int = 0,
) -> dict[str, Any]:
    """Compare parsers on a data set. The result is what `rte run --json` prints."""
    pairs = open_dataset(dataset, labels, columns)
    wanted = [parsers] if isinstance(parsers, str) else parsers or shipped_parsers()
    if jobs > 1 and not all(isinstance(parser, str) for parser in wanted):
        raise RteError("worker processes cannot load an adapter object", "Give it as 'file.py:Class'.")
    settings = Settings(matcher, k_best, seed=seed, jobs=jobs)
    with Experiment([_as_parser(parser) for parser in wanted], settings) as experiment:
        return results_to_json([experiment.run(pairs)])


def _as_parser(parser: str | Adapter) -> Parser:
    if isinstance(parser, str):
        return _load_parser(parser)
    return Parser(type(parser).__name__, "", parser, None)
