"""A treebank as the trainer sees it: a backbone, a lexicon, and the trees as forests."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from nltk import Tree

from parsers.builtin.phrase.forest import Forest
from parsers.builtin.phrase.grammar import NOTHING, Backbone
from parsers.builtin.phrase.lexicon import Lexicon
from parsers.builtin.phrase.transforms import binarise, order_symbols
from parsers.formats.brackets import is_preterminal, preterminals, subtrees
from parsers.runtime.parallel import batched
from parsers.text.spelling import normal_form

#: Few enough for a forest's scores to stay in the processor's cache.
_TREES_PER_FOREST = 100


@dataclass(frozen=True, slots=True)
class Treebank:
    backbone: Backbone
    lexicon: Lexicon
    forests: list[Forest]


def encode_treebank(trees: Sequence[Tree], markov_order: int) -> Treebank:
    """Read the rules and words off normalised trees."""
    binary = [binarise(tree, markov_order) for tree in trees]
    tags, phrases = order_symbols(binary)
    symbols = ["", *tags, *phrases]
    encoder = _Encoder(tags, phrases, binary)
    backbone = Backbone(symbols, len(tags), np.array(list(encoder.rules), np.int32))
    return Treebank(backbone, encoder.lexicon, list(map(encoder.forest, batched(binary, _TREES_PER_FOREST))))


class _Encoder:
    def __init__(self, tags: list[str], phrases: list[str], trees: Sequence[Tree]) -> None:
        # Some treebanks use one name for both a tag and a phrase.
        self.tags = {tag: symbol for symbol, tag in enumerate(tags, 1)}
        self.phrases = {label: symbol for symbol, label in enumerate(phrases, 1 + len(tags))}
        rules = {self._rule(node) for tree in trees for node in subtrees(tree) if not is_preterminal(node)}
        self.rules = {rule: number for number, rule in enumerate(sorted(rules))}
        words = ((leaf[0], self._symbol(leaf)) for tree in trees for leaf in preterminals(tree))
        self.lexicon = Lexicon.collect(words, 1 + len(tags) + len(phrases))

    def forest(self, trees: list[Tree]) -> Forest:
        nodes = [node for tree in trees for node in subtrees(tree)]
        leaves = [node for node in nodes if is_preterminal(node)]
        phrases = [node for node in reversed(nodes) if not is_preterminal(node)]
        number = {id(node): place for place, node in enumerate(leaves + phrases, 1)}
        edges = [
            (
                number[id(n)],
                number[id(n[0])],
                number[id(n[1])] if n[1:] else NOTHING,
                self.rules[self._rule(n)],
            )
            for n in phrases
        ]
        return Forest(
            symbols=np.array([NOTHING, *map(self._symbol, leaves + phrases)]),
            edges=np.array(edges, np.int32),
            roots=np.array([number[id(tree)] for tree in trees]),
            entries=np.array(
                [self.lexicon.entry(normal_form(leaf[0]), self._symbol(leaf)) for leaf in leaves]
            ),
            tag_weights=np.ones(len(leaves)),
        )

    def _symbol(self, node: Tree) -> int:
        return (self.tags if is_preterminal(node) else self.phrases)[node.label()]

    def _rule(self, node: Tree) -> tuple[int, int, int]:
        return self._symbol(node), self._symbol(node[0]), self._symbol(node[1]) if node[1:] else NOTHING
