"""Coarse-to-fine parsing: each grammar prunes the forest for the next, and the finest ones vote.

Their vote is a product (Petrov 2010). Grammars that differ only in their seed make different mistakes.
"""

from collections.abc import Sequence

import numpy as np
from nltk import Tree

from parsers.builtin.phrase.chart import ChartParser
from parsers.builtin.phrase.forest import Forest, best_derivations, inside_outside
from parsers.builtin.phrase.grammar import NOTHING
from parsers.builtin.phrase.storage import Grammars
from parsers.builtin.phrase.tag_choices import TagChoices
from parsers.builtin.phrase.transforms import ADDED_MARK
from parsers.english.penn_treebank import ROOT_LABEL
from parsers.learning.kernels import Flags, Floats
from parsers.sentence import Sentence
from parsers.text.column import Column

#: How far a symbol in the chart may fall behind the best account of its words.
_CHART_BEAM = 1e-4
#: The least posterior probability with which an edge survives the chart, a pruning grammar and a voter.
_CHART_THRESHOLD = 4e-5
_PRUNING_THRESHOLD = 2e-4
_VOTING_THRESHOLD = 1e-4


class PhraseDecoder:
    """Parses tagged sentences of 1 to `MAX_WORDS` words."""

    def __init__(self, grammars: Grammars) -> None:
        self._grammars = grammars
        self._chart = ChartParser(grammars.coarse[0], grammars.backbone.tag_count, _CHART_THRESHOLD)
        self._choices = TagChoices(grammars.backbone, grammars.lexicon)

    def parse(self, sentence: Sentence, k: int = 1, sides: Flags | None = None) -> list[Tree]:
        """From one to `k` trees, the best first. If the grammar has none, a flat one."""
        forest, derivations = self._rank(sentence, k, sides)
        labels = Column(self._grammars.backbone.symbols, forest.symbols)
        return [_tree(forest, edges, labels, sentence) for edges in derivations] or [_flat_tree(sentence)]

    def parse_with_states(self, sentence: Sentence) -> Tree:
        """The best tree, each label followed by a space and the history of its likeliest latent state."""
        forest, derivations = self._rank(sentence, 1, None)
        if not derivations:
            return _flat_tree(sentence)
        grammars = self._grammars
        scores = inside_outside(forest.keeping(np.array(derivations[0][::-1])), grammars.voters[0])
        states = (scores.inside * scores.outside).argmax(axis=1).tolist()
        labels = [
            f"{grammars.backbone.symbols[symbol]} {grammars.histories[symbol][state]}"
            for symbol, state in zip(forest.symbols.tolist(), states, strict=True)
        ]
        return _tree(forest, derivations[0], labels, sentence)

    def _rank(self, sentence: Sentence, k: int, sides: Flags | None) -> tuple[Forest, list[list[int]]]:
        for any_tag, beam, allowed in ((False, _CHART_BEAM, sides), (False, 0.0, None), (True, 0.0, None)):
            forest = self._chart.parse(self._choices.leaves(sentence, any_tag), beam, allowed)
            if len(forest.edges):
                break
        forest, votes = self._refine(forest)
        return forest, best_derivations(forest, votes, k)

    def _refine(self, forest: Forest) -> tuple[Forest, Floats]:
        """The pruned forest, and the sum of the voters' log posteriors for each of its edges."""
        for grammar in self._grammars.coarse[1:]:
            forest = forest.keeping(inside_outside(forest, grammar).posteriors > _PRUNING_THRESHOLD)
        votes = np.zeros(len(forest.edges))
        for grammar in self._grammars.voters:
            posteriors = inside_outside(forest, grammar).posteriors
            kept = posteriors > _VOTING_THRESHOLD
            forest, votes = forest.keeping(kept), votes[kept] + np.log(posteriors[kept])
        return forest, votes


def _tree(forest: Forest, edges: list[int], labels: Sequence[str], sentence: Sentence) -> Tree:
    """The nodes that binarisation added give their children to their parents."""
    top, unread = Tree("", []), iter(sentence.words)
    children = {parent: (right, left) for parent, left, right, _ in forest.edges[edges].tolist()}
    pending = [(int(forest.roots[0]), top)]
    while pending:
        node, tree = pending.pop()
        if ADDED_MARK not in (label := labels[node]) or node not in children:
            tree.append(tree := Tree(label, [] if node in children else [next(unread)]))
        pending += [(child, tree) for child in children.get(node, ()) if child != NOTHING]
    return top.pop()


def _flat_tree(sentence: Sentence) -> Tree:
    return Tree(ROOT_LABEL, [Tree("X", [Tree(token.xpos, [token.form]) for token in sentence])])
