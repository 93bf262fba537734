"""Measures the ablation table of docs/how-it-works/ensemble.md: `python -m scripts.ablation`.

Each row is kept in build/ablation.json as soon as it is measured, so a run that is cut short resumes.
"""

import logging
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache, partial

from parsers.builtin.clusters import syntactic_model
from parsers.builtin.ensemble.training import learn_tag_weights
from parsers.builtin.hybrid.batches import Batch
from parsers.builtin.hybrid.constraints import Grammar
from parsers.builtin.hybrid.domains import Policy, joint_prediction
from parsers.builtin.hybrid.language import ENGLISH_GRAMMAR, parse_grammar
from parsers.builtin.hybrid.options import HybridOptions
from parsers.builtin.hybrid.parser import HybridParser, decode
from parsers.builtin.hybrid.penalties import fit_penalties
from parsers.builtin.hybrid.predictors import Prediction
from parsers.builtin.hybrid.predictors.loading import shipped_parser
from parsers.builtin.hybrid.training import train
from parsers.builtin.mst.decoding import TAG_WEIGHTS
from parsers.builtin.mst.options import Learner, MstOptions
from parsers.builtin.mst.parser import MstParser
from parsers.builtin.mst.training import TrainingSet
from parsers.formats.decoding import read_text
from parsers.formats.treebank import read_treebank
from parsers.learning.model_files import Model
from parsers.runtime.fingerprints import full_fingerprint
from parsers.sentence import Sentence
from rte.lab.journal import Journal
from rte.tables import Table, percent
from rte.training.job import attachment_summary
from scripts.data import BUILD
from scripts.models.clusters import english_clusters
from scripts.models.shipping import DEV, GOLD
from scripts.models.text import tagged_trees
from scripts.pages import rewrite_tables

_KEPT = BUILD / "ablation.json"
_OPTIONS = MstOptions(projective=True, epochs=3)
_CLUSTERINGS = ("Brown", "HMM", "GloVe", "Syn-Low", "Syn-High")
_PARSERS = ("neural", "mst", "transition", "ensemble", "phrase")
_OWN = ("tagger", "chunker", "supertagger", "attacher")
_EVERY = 8

#: The system, what is varied, and how to parse the development sentences so.
Row = tuple[str, str, Callable[[Sequence[Sentence]], list[Sentence]]]


@cache
def _ewt() -> list[Sentence]:
    """GUM is left out, since the grammar behind the syntactic clusters has seen it."""
    return tagged_trees()[0][: len(read_treebank(GOLD[:1]))]


@cache
def _training_set(order: int, k_best: int) -> TrainingSet:
    return TrainingSet.of(_ewt()[::_EVERY], replace(_OPTIONS, order=order, k_best=k_best))


def _clusters(name: str) -> Model:
    if name.startswith("Syn"):
        return syntactic_model(high=name == "Syn-High")
    return english_clusters(name.lower())


@cache
def _member(names: tuple[str, ...]) -> Model:
    seed = 1 + _CLUSTERINGS.index(names[0]) if names else 0
    return _training_set(2, 1).member(replace(_OPTIONS, clusters=list(map(_clusters, names)), seed=seed))


def _parse_with_members(
    members: Sequence[tuple[str, ...]], by_tag: bool, dev: Sequence[Sentence]
) -> list[Sentence]:
    model = _training_set(2, 1).model("ensemble", list(map(_member, members)), _OPTIONS)
    if by_tag:
        model.arrays[TAG_WEIGHTS] = learn_tag_weights(model, _ewt()[1 :: 3 * _EVERY])
    return MstParser(model).parse_words(dev)


def _parse_with_options(options: MstOptions, dev: Sequence[Sentence]) -> list[Sentence]:
    training_set = _training_set(options.order, options.k_best)
    return MstParser(training_set.model("mst", [training_set.member(options)], options)).parse_words(dev)


@cache
def _consulted() -> tuple[Batch, Prediction, Policy]:
    dev = read_treebank(DEV[:1])
    model = train(tagged_trees()[0], HybridOptions(_PARSERS, without=("backwards",)), held_out=dev[::10])
    parser, batch = HybridParser(model, Grammar([]), shipped_parser), Batch([tree.bare() for tree in dev])
    parser.pipeline.tag(batch.sentences)
    return batch, joint_prediction(parser.predictors, batch), parser.policy


def _parse_with_predictors(
    names: Sequence[str], with_grammar: bool, dev: Sequence[Sentence]
) -> list[Sentence]:
    batch, everyone, policy = _consulted()
    prediction = Prediction(
        *(
            {name: violation for name, violation in violations.items() if name.partition(".")[0] in names}
            for violations in (everyone.heads, everyone.labels)
        )
    )
    grammar = Grammar(parse_grammar(read_text(ENGLISH_GRAMMAR)) if with_grammar else [])
    penalties = fit_penalties(batch, dev, prediction, policy.labels, {})
    decode(batch, prediction, policy._replace(penalties=penalties), grammar)
    return list(batch.sentences)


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
    teams = {
        "its own four predictors": _OWN,
        "mst": ("mst",),
        "mst and its own four": ("mst", *_OWN),
        "mst and ensemble": ("mst", "ensemble"),
        "mst and transition": ("mst", "transition"),
        "mst, transition and phrase": ("mst", "transition", "phrase"),
        "neural": ("neural",),
        "neural, mst and transition": ("neural", "mst", "transition"),
        "all nine": (*_PARSERS, *_OWN),
    }
    for name, team in teams.items():
        yield "hybrid", name, partial(_parse_with_predictors, team, True)
    for name in ("its own four predictors", "mst", "neural, mst and transition"):
        yield "hybrid", f"{name}, no grammar", partial(_parse_with_predictors, teams[name], False)


def main() -> None:
    logging.basicConfig(level=logging.INFO, format="%(message)s")
    dev = read_treebank(DEV[:1])
    journal = Journal(_KEPT, full_fingerprint())
    table = Table("", ["parser", "setting", "UAS", "LAS"])
    for system, setting, parse in _rows():
        key = f"{system}: {setting}"
        if key not in journal.entries:
            scores = attachment_summary(dev, parse(dev))
            journal.record(key, [round(10_000 * scores[name]) for name in ("uas", "las")])
        table.rows.append([system, setting, *(percent(score / 10_000) for score in journal.entries[key])])
    rewrite_tables("docs/how-it-works/ensemble.md", {"ablation": table.to_markdown()})


if __name__ == "__main__":
    main()
