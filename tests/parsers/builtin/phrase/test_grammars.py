"""The kernels against enumeration, on a toy treebank with an ambiguous attachment."""

import itertools
from collections import Counter
from functools import partial
from math import prod

import numpy as np
import pytest
from nltk import Tree

from parsers.builtin.phrase.chart import ChartParser, Leaves
from parsers.builtin.phrase.forest import best_derivations, inside_outside
from parsers.builtin.phrase.grammar import NOTHING
from parsers.builtin.phrase.split_merge import Estimator, refinements
from parsers.builtin.phrase.transforms import normalise, order_symbols
from parsers.builtin.phrase.treebank import encode_treebank

TREES = [
    "(ROOT (S (NP (N we)) (VP (V eat) (NP (N soup)) (PP (P with) (NP (N spoons))))))",
    "(ROOT (S (NP (N we)) (VP (V eat) (NP (NP (N soup)) (PP (P with) (NP (N leeks)))))))",
    "(ROOT (S (VP (V eat) (NP (N leeks)))))",
]
TAGGED = [("eat", "V"), ("soup", "N"), ("with", "P"), ("leeks", "N"), ("with", "P"), ("spoons", "N")]


@pytest.fixture(scope="module")
def treebank():
    return encode_treebank([Tree.fromstring(text) for text in TREES * 5], 0)


@pytest.fixture(scope="module")
def grammars(treebank):
    return [
        Estimator(counts.layout, treebank.lexicon)(counts.rules, counts.words)
        for counts in refinements(treebank, 2, np.random.default_rng(0))
    ]


@pytest.fixture(scope="module")
def parse(treebank, grammars):
    tags = treebank.backbone.tags
    rows = [(i, tags[tag], treebank.lexicon.entry(word, tags[tag])) for i, (word, tag) in enumerate(TAGGED)]
    chart = ChartParser(grammars[0], treebank.backbone.tag_count, 0.0)
    return partial(chart.parse, Leaves(np.array(rows), np.ones(len(rows))), 0.0)


@pytest.fixture(scope="module")
def forest(parse):
    return parse()


def derivations(forest, node):
    if node < forest.leaves.stop:
        return [()]
    return [
        (edge, *left, *right)
        for edge in np.flatnonzero(forest.edges[:, 0] == node)
        for left, right in itertools.product(
            *(derivations(forest, child) for child in forest.edges[edge, 1:3])
        )
    ]


def probability(forest, grammar, edges):
    states, offsets = grammar.layout.states, grammar.layout.offsets
    inside = {NOTHING: np.ones(1)}
    for leaf, entry in enumerate(forest.entries, 1):
        inside[leaf] = grammar.emissions[entry, : states[forest.symbols[leaf]]]
    for parent, left, right, rule in forest.edges[list(edges)[::-1]]:
        block = grammar.weights[offsets[rule] : offsets[rule + 1]].reshape(states[grammar.layout.rules[rule]])
        inside[parent] = np.einsum("abc,b,c->a", block, inside[left], inside[right])
    return inside[forest.roots[0]][0]


def test_closed_cells_take_away_just_the_analyses_that_use_them(parse, forest):
    def soup_begins_a_phrase(forest, edges):
        parent_of = {child: parent for parent, child, _, _ in forest.edges[list(edges)]}
        return parent_of[2] in parent_of

    sides = np.ones((len(TAGGED), 2), np.bool_)
    sides[1, 0] = False
    pruned = parse(sides)
    kinds = Counter(soup_begins_a_phrase(forest, edges) for edges in derivations(forest, forest.roots[0]))
    assert kinds[True] and len(derivations(pruned, pruned.roots[0])) == kinds[False] > 0


def test_the_chart_finds_every_analysis(treebank, grammars, forest):
    def total(symbol, start, end):
        if symbol <= treebank.backbone.tag_count:
            return float(end - start == 1 and treebank.backbone.symbols[symbol] == TAGGED[start][1])
        return sum(
            weight * total(left, start, end)
            if right == NOTHING
            else weight * sum(total(left, start, k) * total(right, k, end) for k in range(start + 1, end))
            for (parent, left, right), weight in zip(
                treebank.backbone.rules, grammars[0].weights, strict=True
            )
            if parent == symbol
        )

    found = derivations(forest, forest.roots[0])
    weights = [prod(grammars[0].weights[forest.edges[list(edges), 3]]) for edges in found]
    assert len(found) > 2
    assert sum(weights) == pytest.approx(total(len(treebank.backbone.symbols) - 1, 0, len(TAGGED)))


def test_posteriors_are_those_of_enumeration(grammars, forest):
    chances = {
        edges: probability(forest, grammars[-1], edges) for edges in derivations(forest, forest.roots[0])
    }
    expected = Counter()
    for edges, chance in chances.items():
        expected.update(dict.fromkeys(edges, chance / sum(chances.values())))
    posteriors = inside_outside(forest, grammars[-1]).posteriors
    assert posteriors == pytest.approx([expected[edge] for edge in range(len(posteriors))])


def test_the_best_trees_are_those_of_enumeration(forest):
    scores = np.random.default_rng(1).normal(size=len(forest.edges))
    ranked = sorted(derivations(forest, forest.roots[0]), key=lambda edges: -scores[list(edges)].sum())
    assert [tuple(edges) for edges in best_derivations(forest, scores, 3)] == ranked[:3]


def test_each_cycle_fits_the_treebank_better(treebank, grammars):
    (trees,) = treebank.forests
    fits = [np.log(inside_outside(trees, grammar).inside[trees.roots, 0]).sum() for grammar in grammars]
    assert fits[0] < fits[1] < fits[2]


def test_each_states_rules_sum_to_one(grammars):
    layout = grammars[-1].layout
    rule, state, _, _ = layout.coordinates()
    _, parents = np.unique(np.stack([layout.rules[rule, 0], state]), axis=1, return_inverse=True)
    assert np.bincount(parents.ravel(), grammars[-1].weights) == pytest.approx(1)


def test_traces_and_what_they_leave_empty_go():
    tree = Tree.fromstring("(ROOT (S (NP-SBJ-1 (-NONE- *)) (VP (VB go) (PP-DIR=2 (TO to) (NML (NN bed))))))")
    assert normalise(tree) == Tree.fromstring("(ROOT (S (VP (VB go) (PP-DIR (IN to) (NP (NN bed))))))")


def test_the_rarer_rule_of_a_unary_cycle_is_cut():
    trees = [Tree.fromstring(text) for text in ["(ROOT (A (B (T x))))"] * 2 + ["(ROOT (B (A (T x))))"]]
    assert order_symbols(trees) == (["T"], ["B", "A", "ROOT"])
    assert trees[-1] == Tree.fromstring("(ROOT (B (T x)))")
