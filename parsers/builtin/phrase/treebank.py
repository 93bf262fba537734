"""A treebank as the trainer sees it: a backbone, a lexicon, and the trees as forests."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import filterfalse

import numpy as np
from nltk import Tree

from parsers.builtin.phrase.forest import Forest
from parsers.builtin.phrase.grammar import NOTHING, Backbone
from parsers.builtin.phrase.lexicon import Lexicon
from parsers.builtin.phrase.transforms import binarise, order_symbols
from parsers.english.penn_treebank import is_preterminal, preterminals, subtrees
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
    # Some treebanks use one name for both a tag and a phrase.
    numbers = {(label, number <= len(tags)): number for number, label in enumerate(symbols)}

    def symbol(node: Tree) -> int:
        return numbers[node.label(), is_preterminal(node)]

    def local_tree(node: Tree, number: Callable[[Tree], int]) -> tuple[int, int, int]:
        return number(node), number(node[0]), number(node[1]) if node[1:] else NOTHING

    used = {
        local_tree(node, symbol) for tree in binary for node in subtrees(tree) if not is_preterminal(node)
    }
    rules = {rule: number for number, rule in enumerate(sorted(used))}
    words = ((leaf[0], symbol(leaf)) for tree in binary for leaf in preterminals(tree))
    lexicon = Lexicon.collect(words, len(symbols))

    def forest(roots: list[Tree]) -> Forest:
        nodes = [node for tree in roots for node in subtrees(tree)]
        leaves, inner = list(filter(is_preterminal, nodes)), list(filterfalse(is_preterminal, nodes[::-1]))
        index = {id(node): number for number, node in enumerate(leaves + inner, 1)}
        edges = [(*local_tree(n, lambda node: index[id(node)]), rules[local_tree(n, symbol)]) for n in inner]
        return Forest(
            symbols=np.array([NOTHING, *map(symbol, leaves + inner)]),
            edges=np.array(edges, np.int32),
            roots=np.array([index[id(tree)] for tree in roots]),
            entries=np.array([lexicon.entry(normal_form(leaf[0]), symbol(leaf)) for leaf in leaves]),
            tag_weights=np.ones(len(leaves)),
        )

    backbone = Backbone(symbols, len(tags), np.array(list(rules), np.int32))
    return Treebank(backbone, lexicon, list(map(forest, batched(binary, _TREES_PER_FOREST))))
