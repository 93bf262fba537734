"""From data sets and parsers to a model for the graded matcher."""

import logging
from collections.abc import Sequence
from functools import partial

from matching.graded.training import Example, GradedOptions, cross_validate, example_of, train
from matching.judging import judge
from matching.overlap import OverlapMatcher
from parsers.analysis import analyse
from parsers.learning.model_files import Model
from parsers.registry import Parser
from parsers.runtime.errors import RteError
from parsers.runtime.parallel import batched
from parsers.runtime.progress import progress
from rte.corpora import Dataset

_PAIRS_PER_BATCH = 200
_log = logging.getLogger(__name__)


class _Parsing(OverlapMatcher):
    """Makes `judge` build the graphs, at the least cost in matching."""

    needs_parse = True


def train_matcher(datasets: Sequence[Dataset], parsers: Sequence[Parser], options: GradedOptions) -> Model:
    """The model learns from every labelled pair once per parser. Its `about` has the held-out scores."""
    for dataset in datasets:
        if not dataset.labelled:
            raise RteError("no pair has a label", "Training needs a gold answer for each pair.", dataset.name)
        if unlabelled := dataset.size - dataset.labelled:
            _log.warning("%s: %d pairs have no label, and are left out.", dataset.name, unlabelled)
    pairs = sum(dataset.labelled for dataset in datasets)
    examples = [example for parser in parsers for example in _examples(datasets, parser, pairs)]
    scores = cross_validate(examples, options)
    model = train(examples, options).to_model()
    model.about = {
        "training_data": [
            {"file": dataset.name, "pairs": dataset.labelled, "checksum": dataset.checksum}
            for dataset in datasets
        ],
        "parsers": [parser.name for parser in parsers],
        "scores": scores,
    }
    return model


def _examples(datasets: Sequence[Dataset], parser: Parser, total: int) -> list[Example]:
    labelled = ((p.text, p.hypothesis, p.gold) for dataset in datasets for p in dataset if p.gold is not None)
    examples: list[Example] = []
    with progress(f"{parser.name}: features", total) as advance:
        for batch in batched(labelled, _PAIRS_PER_BATCH):
            judgements = judge([pair[:2] for pair in batch], partial(analyse, parser.adapter), _Parsing())
            examples += (
                example_of(judgement.text_graph, judgement.hypothesis_graph, entailed)
                for (_, _, entailed), judgement in zip(batch, judgements, strict=True)
                if judgement.verdict is not None
            )
            advance(len(batch))
    if failures := total - len(examples):
        _log.warning("%s failed on %d pairs, which are left out; `rte run` says why.", parser.name, failures)
    return examples
