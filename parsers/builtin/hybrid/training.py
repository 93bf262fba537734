"""Training the hybrid parser: its predictors on most of a treebank, and their penalties on the rest."""

import logging
import re
from collections.abc import Sequence
from typing import Any

from parsers.builtin.hybrid.batches import Batch
from parsers.builtin.hybrid.constraints import Grammar
from parsers.builtin.hybrid.domains import joint_prediction
from parsers.builtin.hybrid.language import ENGLISH_GRAMMAR, parse_grammar
from parsers.builtin.hybrid.options import HybridOptions
from parsers.builtin.hybrid.parser import HybridParser, decode
from parsers.builtin.hybrid.penalties import fit_penalties
from parsers.builtin.hybrid.predictors.loading import (
    OWN_PREDICTORS,
    ParserLoader,
    load_parser_predictor,
    shipped_parser,
)
from parsers.builtin.mst import training as mst
from parsers.builtin.mst.decoding import MAX_WORDS
from parsers.builtin.mst.options import MstOptions
from parsers.builtin.transition import training as transition
from parsers.builtin.transition.options import TransitionOptions
from parsers.formats.decoding import read_text, split_lines
from parsers.learning.label_sets import LabelSet
from parsers.learning.model_files import Model, pack_strings
from parsers.learning.trees import crossing_share
from parsers.runtime.errors import RteError, unknown_name
from parsers.sentence import Sentence

_HELD_OUT_EVERY = 10
_MOST_HELD_OUT = 2000
_FEW_CROSSINGS = 0.01
_log = logging.getLogger(__name__)


def check_options(options: HybridOptions, load_parser: ParserLoader) -> None:
    """Refuse a faulty grammar, parser or name before any time is spent."""
    if options.grammar:
        parse_grammar(read_text(options.grammar), str(options.grammar))
    for name in options.without:
        if name not in OWN_PREDICTORS:
            raise unknown_name("predictor", name, OWN_PREDICTORS)
    names = [*_parser_names(options.parsers), *OWN_PREDICTORS]
    for name in options.penalties:
        if name.partition(".")[0] not in names:
            raise unknown_name("predictor", name.partition(".")[0], names)
    for spec in filter(None, _parser_names(options.parsers).values()):
        load_parser_predictor(spec, ["dep"], load_parser)


def train(
    sentences: Sequence[Sentence],
    options: HybridOptions,
    text_model: Model | None = None,
    held_out: Sequence[Sentence] = (),
    load_parser: ParserLoader = shipped_parser,
) -> Model:
    """A model of the kind `hybrid`, from trees whose tags are like those it will be given.

    `text_model` is its pipeline, unless that is the shipped one. The penalties are chosen on `held_out`, or
    else on a tenth of the trees.
    """
    labels = LabelSet.of(sentences)
    if not held_out:
        indices = range(0, len(sentences), max(_HELD_OUT_EVERY, len(sentences) // _MOST_HELD_OUT))
        held_out = [sentences[index] for index in indices]
        sentences = [s for index, s in enumerate(sentences) if index not in indices] or sentences
    parts = {
        name: kind.train(sentences, labels.names, options.seed)
        for name, kind in OWN_PREDICTORS.items()
        if name not in options.without
    }
    if not options.parsers:
        parts["mst"] = mst.train(sentences, MstOptions(seed=options.seed))
        parts["transition"] = transition.train(sentences, TransitionOptions(seed=options.seed))
    if text_model:
        parts["text"] = text_model
    settings: dict[str, Any] = {
        "root_labels": labels.root_labels,
        "other_labels": labels.other_labels,
        "parsers": _parser_names(options.parsers),
        "penalties": {},
        "projective": crossing_share(held_out) <= _FEW_CROSSINGS,
        "steps": options.steps,
    }
    model = Model("hybrid", settings, {}, parts=parts)
    settings["penalties"], grammar = _tune(HybridParser(model, Grammar([]), load_parser), held_out, options)
    model.arrays["grammar"] = pack_strings(split_lines(grammar))
    return model


def _parser_names(specs: Sequence[str]) -> dict[str, str]:
    """Each parser's spec under its name; the spec of a parser inside the model is empty."""
    named: dict[str, str] = {}
    for spec in specs:
        given = re.fullmatch(r"([\w-]+)=(.+)", spec, re.DOTALL)
        name, target = (given[1], given[2]) if given else (re.split(r"[:+.]", spec)[0], spec)
        if name in named or name in OWN_PREDICTORS:
            raise RteError(f"two predictors are called '{name}'", f"Name one: --predictor second={target}")
        named[name] = target
    return named or {"mst": "", "transition": ""}


def _tune(
    parser: HybridParser, held_out: Sequence[Sentence], options: HybridOptions
) -> tuple[dict[str, float], str]:
    """The penalties, and the text of the grammar to use."""
    gold = [sentence for sentence in held_out if len(sentence) <= MAX_WORDS]
    if not gold:
        raise RteError("no tree is left to tune the penalties", f"Give trees of up to {MAX_WORDS} words.")
    batch = Batch([sentence.bare() for sentence in gold])
    parser.pipeline.tag(batch.sentences)
    prediction = joint_prediction(parser.predictors, batch)
    penalties = fit_penalties(batch, gold, prediction, parser.policy.labels, options.penalties)
    for name in options.penalties.keys() - penalties.keys():
        raise unknown_name("penalty", name, penalties)
    text = read_text(options.grammar or ENGLISH_GRAMMAR)

    def right_edges(grammar: str) -> int:
        decode(
            batch, prediction, parser.policy._replace(penalties=penalties), Grammar(parse_grammar(grammar))
        )
        right = (token for sentence in gold for token in sentence)
        return sum((a.head, a.deprel) == (b.head, b.deprel) for a, b in zip(batch.tokens, right, strict=True))

    if not options.grammar and right_edges(text) < right_edges(""):
        _log.warning("the English grammar does harm on these trees, so it is left out; see --grammar")
        text = ""
    return penalties, text
