"""The `hybrid` parser (Foth and Menzel 2006; Khmylko 2007): statistical predictors propose a tree, and a
weighted constraint grammar mends it.

For a batch of W words, each of which has a domain of D labelled edges:

    arcs       (A,), (A,)                 dependents and heads, as rows of the batch
    violation  (A,) or (A, labels)        how far each goes against a prediction
    domains    (W, D)                     heads, labels and costs
    masks      (W × D, planes, blocks)    the tests that each edge passes, 64 constraints to a block
"""

from collections.abc import Sequence
from itertools import islice, pairwise
from pathlib import Path

import numpy as np

from parsers.builtin import BuiltinParser
from parsers.builtin.hybrid.batches import Batch
from parsers.builtin.hybrid.constraints import Grammar
from parsers.builtin.hybrid.domains import EDGES_PER_WORD, Policy, domains_of, joint_prediction
from parsers.builtin.hybrid.language import parse_grammar
from parsers.builtin.hybrid.predictors import Prediction
from parsers.builtin.hybrid.predictors.loading import (
    ParserLoader,
    load_predictors,
    refuse_foreign_parsers,
    shipped_parser,
)
from parsers.builtin.hybrid.search import Domains, repairs
from parsers.builtin.long_sentences import annotate_in_pieces
from parsers.builtin.mst.decoding import MAX_WORDS
from parsers.formats.decoding import read_text
from parsers.learning.label_sets import LabelSet
from parsers.learning.model_files import Model, load_model, model_checksum, unpack_strings
from parsers.runtime.fingerprints import full_fingerprint
from parsers.runtime.locations import SHIPPED_MODELS
from parsers.runtime.parallel import batched_by_size
from parsers.sentence import Sentence
from parsers.text.pipeline import pipeline_of

SWITCHES = ("no-grammar", "trust")

_WORDS_PER_BATCH = 3000


class HybridParser(BuiltinParser):
    """A word whose edge still violates constraints has their names in its MISC, as `Violates=`."""

    def __init__(self, model: Model, grammar: Grammar, load_parser: ParserLoader, checksum: str = "") -> None:
        super().__init__(pipeline_of(model))
        settings = model.settings
        labels = LabelSet(settings["root_labels"], settings["other_labels"])
        self.policy = Policy(labels, settings["penalties"], settings["projective"], settings["steps"])
        self.predictors, prints = load_predictors(model, labels.names, load_parser)
        self.fingerprint = None if None in prints else full_fingerprint(checksum, *map(str, prints))
        self._grammar = grammar

    def annotate(self, sentences: Sequence[Sentence]) -> None:
        self.pipeline.tag(sentences)
        annotate_in_pieces(sentences, MAX_WORDS, self._annotate_tagged)

    def _annotate_tagged(self, sentences: Sequence[Sentence]) -> None:
        for batch in map(Batch, batched_by_size(sentences, len, _WORDS_PER_BATCH)):
            decode(batch, joint_prediction(self.predictors, batch), self.policy, self._grammar)
            for violations in self._grammar.violations(batch.sentences):
                for token, constraint in violations:
                    names = filter(None, (token.note("Violates"), constraint.name))
                    token.add_note("Violates", ",".join(names))


def decode(batch: Batch, prediction: Prediction, policy: Policy, grammar: Grammar) -> None:
    """Give a batch's sentences their trees."""
    heads, labels, costs = domains_of(batch, prediction, policy)
    arcs = batch.arcs(np.arange(len(batch.tokens)).repeat(EDGES_PER_WORD), heads)
    masks = grammar.masks(batch, arcs, labels, policy.labels.names)
    for sentence, bounds in zip(batch.sentences, pairwise(batch.bounds * EDGES_PER_WORD), strict=True):
        own, edges = slice(*bounds), np.arange(len(sentence)) * EDGES_PER_WORD
        for _ in islice(repairs(grammar, Domains(heads[own], costs[own], masks[own]), edges), policy.steps):
            pass
        edges += own.start
        for token, head, label in zip(sentence, heads[edges].tolist(), labels[edges].tolist(), strict=True):
            token.head, token.deprel = head, policy.labels.names[label]
        sentence.confidences = np.exp(-costs[edges]).tolist()


def load(
    folder: Path, no_grammar: bool = False, trust: bool = False, load_parser: ParserLoader = shipped_parser
) -> HybridParser:
    """The parser with the model in a folder; or, given a file, the shipped one with that grammar."""
    own_grammar = folder if folder.is_file() else None
    folder = SHIPPED_MODELS / "hybrid" if own_grammar else folder
    model = load_model(folder, "hybrid")
    if not trust:
        refuse_foreign_parsers(model, folder)
    text = read_text(own_grammar) if own_grammar else "\n".join(unpack_strings(model.arrays["grammar"]))
    constraints = [] if no_grammar else parse_grammar(text, str(own_grammar or folder))
    return HybridParser(
        model, Grammar(constraints), load_parser, f"{model_checksum(folder)} {no_grammar} {text}"
    )
