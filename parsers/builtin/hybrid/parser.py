"""The `hybrid` parser: the predictors propose a tree, and the grammar mends it."""

from collections.abc import Sequence
from itertools import islice
from pathlib import Path

import numpy as np

from parsers.builtin import BuiltinParser
from parsers.builtin.hybrid.arcs import Batch
from parsers.builtin.hybrid.constraints import Grammar
from parsers.builtin.hybrid.language import parse_grammar
from parsers.builtin.hybrid.panel import Policy, consult, shortlist
from parsers.builtin.hybrid.predictors.loading import load_predictors, refuse_foreign_parsers
from parsers.builtin.hybrid.predictors.opinion import Opinion
from parsers.builtin.hybrid.search import Options, repairs
from parsers.builtin.long_sentences import annotate_in_pieces
from parsers.builtin.mst.tree_finder import MAX_WORDS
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

    def __init__(self, model: Model, grammar: Grammar, checksum: str = "") -> None:
        super().__init__(pipeline_of(model))
        settings = model.settings
        labels = LabelSet(settings["root_labels"], settings["other_labels"])
        self.policy = Policy(labels, settings["penalties"], settings["projective"], settings["steps"])
        self.predictors, prints = load_predictors(model, labels.names)
        self.fingerprint = None if None in prints else full_fingerprint(checksum, *map(str, prints))
        self._grammar = grammar

    def annotate(self, sentences: Sequence[Sentence]) -> None:
        self.pipeline.tag(sentences)
        annotate_in_pieces(sentences, MAX_WORDS, self._annotate_tagged)

    def _annotate_tagged(self, sentences: Sequence[Sentence]) -> None:
        for batch in map(Batch, batched_by_size(sentences, len, _WORDS_PER_BATCH)):
            decide(batch, consult(self.predictors, batch), self.policy, self._grammar)
            for violations in self._grammar.violations(batch.sentences):
                for token, constraint in violations:
                    token.add_note(
                        "Violates", ",".join(filter(None, (token.note("Violates"), constraint.name)))
                    )


def decide(batch: Batch, opinion: Opinion, policy: Policy, grammar: Grammar) -> None:
    """Give a batch's sentences their trees."""
    heads, numbers, costs = shortlist(batch, opinion, policy)
    names, per_word = policy.labels.names, heads.shape[1]
    arcs = batch.arcs(np.arange(len(heads)).repeat(per_word), heads.ravel())
    masks = grammar.masks(batch, arcs, numbers.ravel(), names)
    for sentence, first in zip(batch.sentences, batch.bounds.tolist(), strict=False):
        own = slice(first * per_word, (first + len(sentence)) * per_word)
        options = Options(heads.ravel()[own], costs.ravel()[own], masks[own])
        edges = np.arange(len(sentence)) * per_word
        for _ in islice(repairs(grammar, options, edges), policy.steps):
            pass
        chosen = zip(options.heads[edges].tolist(), numbers.ravel()[own][edges].tolist(), strict=True)
        for token, (head, label) in zip(sentence, chosen, strict=True):
            token.head, token.deprel = head, names[label]
        sentence.confidences = np.exp(-options.costs[edges]).tolist()


def load(folder: Path, no_grammar: bool = False, trust: bool = False) -> HybridParser:
    """The parser with the model in a folder; or, given a file, the shipped one with that grammar."""
    own_grammar = folder if folder.is_file() else None
    folder = SHIPPED_MODELS / "hybrid" if own_grammar else folder
    model = load_model(folder, "hybrid")
    if not trust:
        refuse_foreign_parsers(model, folder)
    text = read_text(own_grammar) if own_grammar else "\n".join(unpack_strings(model.arrays["grammar"]))
    constraints = [] if no_grammar else parse_grammar(text, str(own_grammar or folder))
    return HybridParser(model, Grammar(constraints), f"{model_checksum(folder)} {no_grammar} {text}")
