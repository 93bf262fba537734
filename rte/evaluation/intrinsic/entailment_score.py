"""Eker's (2009) score: the entailments generated from a parser's trees, against those from the gold trees."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from parsers.english.penn_treebank import TRACE_TAG, is_preterminal, split_label, subtrees
from parsers.formats.brackets import sentence_from_tree
from parsers.learning.model_files import load_model
from parsers.runtime.locations import SHIPPED_MODELS
from parsers.sentence import BLANK, Sentence
from rte.evaluation.intrinsic.alignment import Side, align, plain_spelling
from rte.evaluation.intrinsic.counts import Counts
from rte.evaluation.intrinsic.sources import Parses, is_unparsed
from rte.generation import generate

if TYPE_CHECKING:
    from nltk import Tree


class EntailmentScorer:
    def __init__(self, gold: Parses) -> None:
        self._gold = gold
        side = Side(gold.in_ud, plain_spelling)
        self._expected = _entailments(side, side)

    def score(self, system: Parses) -> Counts:
        alignment = align(self._gold.in_ud, system.in_ud, system.source)
        return Counts.of(self._expected, _entailments(alignment.system, alignment.gold))

    def ceilings(self) -> dict[str, Counts]:
        """What a parser that made no mistake would score, for each kind of output that parsers give."""
        perfect = {"gold dependencies": [_basic_tree(sentence) for sentence in self._gold.in_ud]}
        if all(sentence.tree for sentence in self._gold.sentences):
            perfect |= _as_parsers_bracket(self._gold.sentences)
        return {name: self.score(Parses(sentences)) for name, sentences in perfect.items()}


def _entailments(side: Side, gold: Side) -> set[tuple[int, str]]:
    """Each with the gold sentence in which its word stands, as a parser may split sentences otherwise."""
    return {
        (gold.sentence_at(words[entailment.word - 1].span[0]), plain_spelling(entailment.text))
        for sentence, words in zip(side.sentences, side.words_by_sentence, strict=True)
        if not is_unparsed(sentence)
        for entailment in generate(sentence)
    }


def _basic_tree(sentence: Sentence) -> Sentence:
    """Without what brackets, traces or an enhanced graph add."""
    basic = sentence.copy()
    basic.tree, basic.empty_nodes = None, []
    for token in basic:
        token.deps = token.misc = BLANK
    return basic


def _as_parsers_bracket(sentences: Sequence[Sentence]) -> dict[str, list[Sentence]]:
    """Gold brackets without traces, with the `phrase` parser's function tags and with none."""
    from parsers.builtin.phrase.function_tags import FunctionTagger

    tagged, bare = ([_bare_brackets(sentence.tree) for sentence in sentences] for _ in range(2))
    FunctionTagger.from_model(load_model(SHIPPED_MODELS / "phrase", "phrase").parts["functions"]).tag(tagged)
    return {
        "gold brackets, predicted function tags": list(map(sentence_from_tree, tagged)),
        "gold brackets, no function tags": list(map(sentence_from_tree, bare)),
    }


def _bare_brackets(tree: Tree) -> Tree:
    """A copy with every word, but without traces or function tags."""
    copies: dict[int, Tree] = {}
    for node in reversed(list(subtrees(tree))):
        children = list(node) if is_preterminal(node) else [copies[id(c)] for c in node if id(c) in copies]
        if children and node.label() != TRACE_TAG:
            copies[id(node)] = type(tree)(split_label(node.label())[0], children)
    return copies[id(tree)]
