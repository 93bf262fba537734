"""Measures the ablation table of docs/ensemble.md: `python -m scripts.ablation`.

Each row is kept in build/ablation.json as soon as it is measured, so a run that is cut short resumes.
"""

import json
import logging
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache, partial

from parsers.builtin.ensemble.training import learn_tag_weights
from parsers.builtin.mst.member_training import train_member
from parsers.builtin.mst.options import Learner, MstOptions
from parsers.builtin.mst.parser import MstParser
from parsers.builtin.mst.training_set import TrainingSet
from parsers.builtin.mst.tree_finder import TAG_WEIGHTS
from parsers.clusters.syntactic import syntactic_model
from parsers.formats.treebank import read_treebank
from parsers.learning.model_files import Model
from parsers.runtime.locations import SHIPPED_MODELS
from parsers.runtime.outputs import atomic_text
from parsers.sentence import Sentence
from rte.tables import Table, percent
from rte.training.job import attachment_summary
from scripts.data import CHECKOUT
from scripts.hybrid_ablation import hybrid_rows
from scripts.models.clusters import english_clusters
from scripts.models.mst import DEV
from scripts.models.text import GOLD, jackknifed_treebank
from scripts.pages import rewrite_tables

_KEPT = CHECKOUT / "build" / "ablation.json"
_OPTIONS = MstOptions(projective=True, epochs=3)
_CLUSTERINGS = ("Brown", "HMM", "GloVe", "Syn-Low", "Syn-High")
_EVERY = 8

#: The system, what is varied, and how to parse the development sentences so.
Row = tuple[str, str, Callable[[Sequence[Sentence]], list[Sentence]]]


@cache
def _ewt() -> list[Sentence]:
    """GUM is left out, since the grammar behind the syntactic clusters has seen it."""
    return jackknifed_treebank()[: len(read_treebank(GOLD[:1]))]


@cache
def _training_set(order: int, k_best: int) -> TrainingSet:
    return TrainingSet.of(_ewt()[::_EVERY], replace(_OPTIONS, order=order, k_best=k_best))


def _clusters(name: str) -> Model:
    if name.startswith("Syn"):
        return syntactic_model(SHIPPED_MODELS / "phrase", high=name == "Syn-High")
    return english_clusters(name.lower())


@cache
def _member(names: tuple[str, ...]) -> Model:
    seed = 1 + _CLUSTERINGS.index(names[0]) if names else 0
    return train_member(
        _training_set(2, 1), replace(_OPTIONS, clusters=list(map(_clusters, names)), seed=seed)
    )


def _parse_with_members(
    members: Sequence[tuple[str, ...]], by_tag: bool, dev: Sequence[Sentence]
) -> list[Sentence]:
    model = _training_set(2, 1).model("ensemble", list(map(_member, members)), _OPTIONS)
    if by_tag:
        model.arrays[TAG_WEIGHTS] = learn_tag_weights(model, _ewt()[1 :: 3 * _EVERY])
    return MstParser(model).parse_words(dev)


def _parse_with_options(options: MstOptions, dev: Sequence[Sentence]) -> list[Sentence]:
    training_set = _training_set(options.order, options.k_best)
    return MstParser(training_set.model("mst", [train_member(training_set, options)], options)).parse_words(
        dev
    )


def _rows() -> Iterator[Row]:
    yield "mst", "second order, AROW, no clusters", partial(_parse_with_members, [()], False)
    variants = {
        "first order": replace(_OPTIONS, order=1),
        "perceptron": replace(_OPTIONS, learner=Learner.PERCEPTRON),
        "MIRA": replace(_OPTIONS, learner=Learner.MIRA),
        "5-best MIRA": replace(_OPTIONS, learner=Learner.MIRA, k_best=5),
    }
    for name, options in variants.items():
        yield "mst", name, partial(_parse_with_options, options)
    for name in _CLUSTERINGS:
        yield "mst", f"with {name}", partial(_parse_with_members, [(name,)], False)
    yield "mst", "joint model over all five", partial(_parse_with_members, [_CLUSTERINGS], False)
    each = [(name,) for name in _CLUSTERINGS]
    yield "ensemble", "Brown, HMM and GloVe", partial(_parse_with_members, each[:3], False)
    yield "ensemble", "all five, and one without clusters", partial(_parse_with_members, [(), *each], False)
    yield "ensemble", "the same, weighted by tag", partial(_parse_with_members, [(), *each], True)
    yield from hybrid_rows()


def main() -> None:
    logging.basicConfig(level=logging.INFO, format="%(message)s")
    dev = read_treebank([DEV])
    kept = json.loads(_KEPT.read_text("utf-8")) if _KEPT.exists() else {}
    table = Table("", ["parser", "setting", "UAS", "LAS"])
    for system, setting, parse in _rows():
        key = f"{system}: {setting}"
        if key not in kept:
            kept[key] = attachment_summary(dev, parse(dev))
            with atomic_text(_KEPT) as stream:
                json.dump(kept, stream, indent=1)
        table.rows.append([system, setting, percent(kept[key]["uas"]), percent(kept[key]["las"])])
    rewrite_tables("docs/ensemble.md", {"ablation": table.to_markdown()})


if __name__ == "__main__":
    main()
