"""The pre-trained matchers beside the others: `python -m scripts.pretrained` rewrites their table.

The model's answers come from the cache of verdicts where they are there, so only the first run is slow.
"""

import logging
import random
from collections.abc import Iterator, Sequence
from functools import cache, partial
from statistics import fmean
from typing import NamedTuple

from matching.judging import judge
from matching.registry import load_matcher
from matching.verdict import Decider, Verdict
from parsers.analysis import analyse
from parsers.registry import DEFAULT_PARSER, load_parser
from rte.corpora import Pair, open_dataset
from rte.tables import Table, percent
from scripts.data import ENTAILMENT
from scripts.pages import rewrite_tables

MATCHERS = ("combined", "nli", "logical", "graded", "overlap")


class PairSet(NamedTuple):
    """The labelled pairs of some files, or a fixed sample of them."""

    name: str
    files: Sequence[str]
    sample: int | None = None
    #: Whether a second row gives the three-way accuracy.
    three_way: bool = False

    def pairs(self) -> list[Pair]:
        found = [
            pair for file in self.files for pair in open_dataset(ENTAILMENT / file) if pair.gold is not None
        ]
        random.Random(0).shuffle(found)
        return found[: self.sample]


HELD_OUT = (
    PairSet("RTE-3 test", ["rte3_test.xml"]),
    PairSet("SuperGLUE RTE validation", ["superglue_rte_val.jsonl"]),
    PairSet("SICK trial", ["SICK_trial.txt"], three_way=True),
    PairSet("ConjNLI dev", ["conjnli_dev.tsv"]),
)
DEVELOPMENT = (
    PairSet("RTE-1, 2, 3, 5 dev", ["rte1_dev.xml", "rte2_dev_full.xml", "rte3_dev.xml", "rte5_dev.xml"], 800),
    PairSet("SICK train", ["SICK_train.txt"], 1000),
    PairSet("HANS dev", ["hans_dev.tsv"], 1000),
    PairSet("MED part", ["med_part.tsv"]),
    PairSet("FraCaS", ["fracas.xml"]),
)


def main() -> None:
    logging.basicConfig(level=logging.INFO, format="%(message)s")
    table = Table("", ["accuracy", "pairs", *MATCHERS, "decided by the rules"])
    for pair_set in HELD_OUT:
        table.rows.extend(_rows(pair_set, pair_set.name))
    for pair_set in DEVELOPMENT:
        table.rows.extend(_rows(pair_set, f"{pair_set.name} (tuned on)"))
    print(table.to_markdown())
    rewrite_tables("docs/using/results.md", {"pretrained": table.to_markdown()})


def _rows(pair_set: PairSet, title: str) -> Iterator[list[str]]:
    pairs = pair_set.pairs()
    verdicts = _verdicts(pairs)

    def row(title: str, gold: Sequence[object], answer: str) -> list[str]:
        shares = (_agreement(verdicts[name], answer, gold) for name in MATCHERS)
        by_rules = _agreement(verdicts["combined"], "decided_by", [Decider.RULES] * len(pairs))
        return [title, f"{len(pairs):,}", *map(percent, shares), percent(by_rules)]

    yield row(title, [pair.gold for pair in pairs], "entailed")
    if pair_set.three_way:
        yield row(f"{title}, three-way", [pair.label for pair in pairs], "label")


def _verdicts(pairs: list[Pair]) -> dict[str, list[Verdict | None]]:
    """By each matcher, from the same parses."""
    texts = [(pair.text, pair.hypothesis) for pair in pairs]
    parse = cache(partial(analyse, load_parser(DEFAULT_PARSER).adapter))
    return {
        name: [
            judgement.verdict for judgement in judge(texts, lambda new: parse(tuple(new)), load_matcher(name))
        ]
        for name in MATCHERS
    }


def _agreement(verdicts: Sequence[Verdict | None], field: str, wanted: Sequence[object]) -> float:
    """The share of verdicts that have the wanted value. A pair with no verdict counts against it."""
    return fmean(
        getattr(verdict, field, None) == value for verdict, value in zip(verdicts, wanted, strict=True)
    )


if __name__ == "__main__":
    main()
