"""The benchmark's data sets, in its test form and its development form."""

import logging
from dataclasses import dataclass
from pathlib import Path

from parsers.text.typography import plain_pair
from rte.corpora import Dataset
from rte.corpora.catalogue import sources_named
from rte.corpora.made_sets import NotAtHand, development_folder, made_set, require_file, treebank_pairs
from rte.evaluation.benchmark.dependencies import CONSTRUCTIONS, dependency_items

_log = logging.getLogger(__name__)


@dataclass(frozen=True, slots=True)
class Part:
    dataset: Dataset
    #: If not, its items are dependencies that the text's graph must have.
    has_hypotheses: bool = True

    @property
    def texts(self) -> list[str]:
        """All that a parser is given."""
        if not self.has_hypotheses:
            return [pair.text for pair in self.dataset]
        return [text for pair in self.dataset for text in plain_pair(pair.text, pair.hypothesis)]


def load_parts(dev: bool) -> list[Part]:
    """The test form is what was fetched. The development form is looked for in `RTE_DATA` first."""
    try:
        return _development_parts() if dev else _test_parts()
    except NotAtHand:
        remedy = "Run: rte data fetch benchmark"
        raise NotAtHand("the benchmark's data has not been fetched", remedy) from None


def _test_parts() -> list[Part]:
    pete = require_file(_fetched("pete") / "PETE_test_gold.xml")
    unbounded = [require_file(_fetched("unbounded") / f"test.{name}") for name in CONSTRUCTIONS]
    return [
        Part(Dataset(made_set("qasrl-test", _fetched("qasrl")), "qasrl-test")),
        Part(Dataset(made_set("pud-pairs", _fetched("pud")), "pud-pairs")),
        Part(Dataset(pete, "pete-test")),
        Part(Dataset(dependency_items(unbounded), "unbounded-test"), has_hypotheses=False),
    ]


def _development_parts() -> list[Part]:
    local = development_folder()
    pete = require_file(local / "entailment" / "PETE_dev.xml", _fetched("pete") / "PETE_dev.xml")
    unbounded = [
        require_file(local / "unbounded" / f"{name}.txt", _fetched("unbounded") / f"dev.{name}")
        for name in CONSTRUCTIONS
    ]
    parts = [
        Part(Dataset(made_set("qasrl-dev", _fetched("qasrl")), "qasrl-dev")),
        Part(Dataset(pete, "pete-dev")),
        Part(Dataset(dependency_items(unbounded), "unbounded-dev"), has_hypotheses=False),
    ]
    treebank = local / "treebanks" / "en_gum-dev.conllu"
    if treebank.is_file():
        parts.insert(1, Part(Dataset(treebank_pairs(treebank), "gum-pairs")))
    else:
        _log.warning("the pairs from GUM are left out, as RTE_DATA has no treebanks/%s.", treebank.name)
    return parts


def _fetched(source: str) -> Path:
    return sources_named(source)[0].folder
