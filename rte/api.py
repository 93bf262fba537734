"""The main commands as functions. A parser is a spec, as for `--parser`, or your own adapter object."""

import logging
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache, partial
from typing import Any

from matching import judging
from matching.registry import DEFAULT_MATCHER, load_matcher
from matching.verdict import Verdict
from parsers.adapter import Adapter
from parsers.analysis import analyse
from parsers.external.libraries import as_adapter
from parsers.graph import CommonGraph, build_graph
from parsers.registry import DEFAULT_PARSER, Parser, load_parser
from parsers.runtime.errors import ParseFailure, RteError
from parsers.runtime.parallel import batched
from parsers.text.language import language_warning
from rte.answers import Results, Sentences, Verdicts
from rte.corpora.dataset import SUITE, NoPairs, Pairs, open_dataset
from rte.evaluation.experiment import Experiment, Settings, default_parsers
from rte.evaluation.results import results_to_json
from rte.language import warn_unless_english
from rte.reporting.prose import caveats, conclusion
from rte.reporting.result_tables import ranking
from rte.reporting.terminal import warn_of_trouble

#: The parses of so many pairs are held at once.
_PAIRS_PER_BATCH = 2000
_log = logging.getLogger(__name__)
_load_parser = lru_cache(maxsize=8)(load_parser)
_load_matcher = lru_cache(maxsize=8)(load_matcher)


def parse(text: str, parser: str | Adapter = DEFAULT_PARSER) -> Sentences:
    """A text's sentences in UD v2. Raises `ParseFailure` if the parser fails on it."""
    (analysis,) = analyse(_as_parser(parser).adapter, [text])
    if analysis.failure:
        raise ParseFailure(analysis.failure)
    return Sentences(analysis.sentences)


def common_graph(text: str, parser: str | Adapter = DEFAULT_PARSER) -> CommonGraph:
    """A text's deep relations, as a `networkx.MultiDiGraph`."""
    from parsers.graph.network import Network

    return Network(build_graph(parse(text, parser), text))


def check(
    text: str,
    hypothesis: str,
    parser: str | Adapter = DEFAULT_PARSER,
    matcher: str = DEFAULT_MATCHER,
    *,
    k_best: int = 1,
) -> Verdict:
    """Whether the text entails the hypothesis, and why. Raises `ParseFailure` if the parser fails."""
    (judgement,) = _judgements([(text, hypothesis)], parser, matcher, k_best)
    if judgement.verdict is None:
        raise ParseFailure(judgement.failure or "no verdict")
    return judgement.verdict


def judge(
    pairs: Pairs,
    parser: str | Adapter = DEFAULT_PARSER,
    matcher: str = DEFAULT_MATCHER,
    *,
    k_best: int = 1,
    columns: Mapping[str, Any] | None = None,
) -> Verdicts:
    """What `check` gives for each pair, in order; or None, with a warning, where the parser fails.

    `pairs` is as for `run`, but labels are not read.
    """
    try:
        dataset = open_dataset(pairs, columns=columns, needs_labels=False)
    except NoPairs:
        return Verdicts([], [])
    texts = [(pair.text, pair.hypothesis) for pair in dataset]
    verdicts, failures = [], []
    for number, judgement in enumerate(_judgements(texts, parser, matcher, k_best), 1):
        verdicts.append(judgement.verdict)
        if judgement.verdict is None:
            failures.append(f"pair {number}, {judgement.failure}")
    if failures:
        _log.warning("%d of %d pairs have no verdict; the first: %s", len(failures), len(texts), failures[0])
    return Verdicts(texts, verdicts)


def run(
    dataset: Pairs = SUITE,
    parsers: str | Adapter | Iterable[str | Adapter] | None = None,
    matcher: str | None = None,
    *,
    k_best: int = 1,
    labels: Mapping[Any, Any] | None = None,
    columns: Mapping[str, Any] | None = None,
    jobs: int = 1,
    seed: int = 0,
) -> Results:
    """Compare parsers on a data set. The result is a dict of what `rte run --json` prints.

    `dataset` is a name or a path, a list of tuples or dicts, a DataFrame, or a Hugging Face `Dataset`.
    """
    pairs = open_dataset(dataset, labels, columns)
    parsers = parsers or default_parsers(matcher)
    wanted = list(parsers) if isinstance(parsers, Iterable) and not isinstance(parsers, str) else [parsers]
    if jobs > 1 and not all(isinstance(parser, str) for parser in wanted):
        raise RteError("worker processes cannot load an adapter object", "Give it as 'file.py:Class'.")
    settings = Settings(matcher, k_best, seed=seed, jobs=jobs)
    with Experiment([_as_parser(parser) for parser in wanted], settings) as experiment:
        results = experiment.run(pairs)
    warn_of_trouble(results)
    return Results(results_to_json([results]), ranking(results), [conclusion(results), *caveats(results)])


def _judgements(
    pairs: Sequence[tuple[str, str]], parser: str | Adapter, matcher_name: str, k_best: int
) -> Iterator[judging.Judgement]:
    matcher, analyser = _load_matcher(matcher_name), None
    if matcher.needs_parse:
        loaded = _as_parser(parser)
        warn_unless_english(loaded)
        analyser = partial(analyse, loaded.adapter, k_best=k_best)
    if warning := language_warning(text for pair in pairs for text in pair):
        _log.warning("%s", warning)
    for batch in batched(pairs, _PAIRS_PER_BATCH):
        yield from judging.judge(batch, analyser, matcher)


def _as_parser(parser: str | Adapter) -> Parser:
    if isinstance(parser, str):
        return _load_parser(parser)
    return Parser(type(parser).__name__, "", as_adapter(parser), None)
