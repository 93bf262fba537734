"""From treebank trees to the plain binary trees that a grammar is read from, and back."""

from collections import Counter
from collections.abc import Iterator, Sequence

import networkx as nx
from nltk import Tree

from parsers.english.penn_treebank import ROOT_LABEL, TRACE_TAG, is_preterminal, split_label, subtrees
from parsers.english.tags import WH_PRONOUN_TAGS
from parsers.formats.brackets import sentence_from_tree
from parsers.schemes.ptb.heads import find_heads
from parsers.schemes.ptb.phrases import Phrase, build_phrases

#: In the label of a node that `binarise` adds.
ADDED_MARK = "|"
#: Traces, mark-up, and the false starts and utterance marks of transcribed speech.
_NOT_PARSED = frozenset({TRACE_TAG, "CODE", "EDITED", "SU"})
#: Treebanks disagree on these, so one name serves for each group.
_SAME_AS = {"NML": "NP", "NX": "NP", "-LSB-": "-LRB-", "-RSB-": "-RRB-", "": "X"}


def normalise(tree: Tree) -> Tree | None:
    """A copy without traces, indices and mark-up, if any word is left. Function tags stay."""
    category, marks = split_label(tree.label())
    if category in _NOT_PARSED or not tree:
        return None
    category = _SAME_AS.get(category, category)
    if is_preterminal(tree):
        return Tree(category, [tree[0]])
    children = [child for child in map(normalise, tree) if child]
    if not children:
        return None
    first = children[0]
    if category == "PP" and first.label() == "TO":
        first.set_label("IN")
    if category == "SBAR" and first.label() == "NP" and first[0].label() in WH_PRONOUN_TAGS:
        first.set_label("WHNP")
    if len(children) == 1 and not is_preterminal(first) and split_label(first.label())[0] == category:
        children = list(first)
    return Tree("-".join([category, *(mark for mark in marks if mark.isalpha())]), children)


def without_function_tags(tree: Tree) -> Tree:
    """A copy whose labels are categories alone."""
    children = list(tree) if is_preterminal(tree) else [without_function_tags(child) for child in tree]
    return Tree(split_label(tree.label())[0], children)


def with_heads(tree: Tree) -> Iterator[tuple[Tree, Phrase]]:
    """Each node from the root down, with the phrase that knows its head."""
    root = build_phrases(tree, sentence_from_tree(tree).tokens)
    find_heads(root)
    return zip(subtrees(tree), root.walk(), strict=True)


def binarise(tree: Tree, markov_order: int) -> Tree:
    """A left-branching copy whose added nodes remember `markov_order` of their children."""
    binary = without_function_tags(tree)
    binary.chomsky_normal_form(factor="left", horzMarkov=markov_order, childChar=ADDED_MARK)
    return binary


def order_symbols(trees: Sequence[Tree]) -> tuple[list[str], list[str]]:
    """The tags, and the phrase labels in an order in which a unary rule's child precedes its parent.

    One pass over a chart cell then applies every chain of unary rules. The rarest rules of a cycle
    cannot be ordered, and their lower nodes are cut out of the trees.
    """
    nodes = [node for tree in trees for node in subtrees(tree)]
    tags = {node.label() for node in nodes if is_preterminal(node)}
    phrases = [node for node in nodes if not is_preterminal(node)]
    below = nx.DiGraph()
    below.add_nodes_from(node.label() for node in phrases)
    unary = Counter((n[0].label(), n.label()) for n in phrases if len(n) == 1 and not is_preterminal(n[0]))
    for (child, parent), _ in unary.most_common():
        if not nx.has_path(below, parent, child):
            below.add_edge(child, parent)
    labels = [label for label in nx.lexicographical_topological_sort(below) if label != ROOT_LABEL]
    rank = {label: index for index, label in enumerate([*labels, ROOT_LABEL])}
    for node in reversed(phrases):
        if len(node) == 1 and not is_preterminal(node[0]) and rank[node[0].label()] >= rank[node.label()]:
            node[:] = list(node[0])
    return sorted(tags), list(rank)
