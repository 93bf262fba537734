from functools import cache
from itertools import product

import networkx as nx
import numpy as np
import pytest

from parsers.learning.decoders import chu_liu_edmonds, climb, eisner, k_best_chu_liu_edmonds, k_best_eisner
from parsers.learning.trees import dependents_of, non_projective_words, tree_fault

CASES = [(words, seed) for words in range(1, 6) for seed in range(6)]


@cache
def all_trees(words, projective):
    trees = [heads for heads in product(range(words + 1), repeat=words) if not tree_fault(heads)]
    return [heads for heads in trees if not (projective and non_projective_words(heads))]


def random_scores(words, seed):
    """Odd seeds forbid some arcs, though never all trees; every third seed has ties."""
    random = np.random.default_rng([words, seed])
    arcs, siblings = (random.normal(size=(words + 1,) * rank) * 2 for rank in (2, 3))
    if seed % 3 == 0:
        arcs, siblings = arcs.round(), siblings.round()
    if seed % 2:
        arcs[(random.random(arcs.shape) < 0.4) & ~np.eye(words + 1, k=1, dtype=bool)] = -np.inf
    return arcs, siblings


def score(heads, arcs, siblings=None):
    total = sum(arcs[head, word] for word, head in enumerate(heads, 1))
    for head, dependents in enumerate(dependents_of(heads) if siblings is not None else []):
        for side in ([d for d in dependents[::-1] if d < head], [d for d in dependents if d > head]):
            total += sum(
                siblings[head, inner, word] for inner, word in zip([head, *side], side, strict=False)
            )
    return total


def assert_ranks_like_enumeration(ranked, k, trees, *scores):
    expected = sorted((s for heads in trees if (s := score(heads, *scores)) > -np.inf), reverse=True)[:k]
    assert [total for total, _ in ranked] == pytest.approx(expected)
    assert [score(heads, *scores) for _, heads in ranked] == pytest.approx(expected)
    assert len({tuple(heads) for _, heads in ranked} & set(trees)) == len(ranked)


@pytest.mark.parametrize("order", [1, 2])
@pytest.mark.parametrize(("words", "seed"), CASES)
def test_eisner_agrees_with_enumeration(words, seed, order):
    arcs, siblings = random_scores(words, seed)
    siblings = siblings if order == 2 else None
    for k in (1, 7, 200):
        ranked = k_best_eisner(arcs, k, siblings)
        assert_ranks_like_enumeration(ranked, k, all_trees(words, True), arcs, siblings)
        assert list(eisner(arcs, siblings)) == list(ranked[0][1])


@pytest.mark.parametrize(("words", "seed"), CASES)
def test_chu_liu_edmonds_agrees_with_enumeration(words, seed):
    arcs, _ = random_scores(words, seed)
    for k in (1, 7, 100):
        ranked = k_best_chu_liu_edmonds(arcs, k)
        assert_ranks_like_enumeration(ranked, k, all_trees(words, False), arcs)
        assert list(chu_liu_edmonds(arcs)) == list(ranked[0][1])


@pytest.mark.parametrize("seed", range(6))
def test_chu_liu_edmonds_agrees_with_networkx(seed):
    arcs, _ = random_scores(25, seed)
    graph = nx.DiGraph()
    for head, word in np.argwhere(np.isfinite(arcs)).tolist():
        if word not in (0, head):  # the toll on the root's arcs leaves it one
            graph.add_edge(head, word, weight=arcs[head, word] - (1000 if head == 0 else 0))
    expected = sum(arcs[edge] for edge in nx.maximum_spanning_arborescence(graph).edges)
    assert score(chu_liu_edmonds(arcs), arcs) == pytest.approx(expected)


def test_cycles_nested_deeper_than_the_recursion_limit():
    positions = np.arange(1501)
    arcs = -np.abs(positions[:, None] - positions[None, :]) - 0.1 * (positions[:, None] > positions[None, :])
    assert list(chu_liu_edmonds(arcs)) == list(range(1500))


@pytest.mark.parametrize(("words", "seed"), CASES)
def test_climbing_ends_where_no_change_of_one_head_gains(words, seed):
    scores = random_scores(words, seed)
    start = eisner(*scores)
    top = climb(start, *scores)
    neighbours = [heads for heads in all_trees(words, False) if (top != heads).sum() <= 1]
    assert tuple(top) in neighbours
    assert score(top, *scores) == pytest.approx(max(score(heads, *scores) for heads in neighbours))
    assert score(top, *scores) >= score(start, *scores)


def test_climbing_finds_a_crossing_tree():
    wanted = [3, 0, 2, 1]
    arcs = np.zeros((5, 5))
    arcs[wanted, range(1, 5)] = [1, 5, 1, 1]
    siblings = np.zeros((5, 5, 5))
    assert list(eisner(arcs, siblings)) != wanted
    assert list(climb(eisner(arcs, siblings), arcs, siblings)) == wanted


@pytest.mark.parametrize("decode", [eisner, chu_liu_edmonds])
def test_there_is_a_tree_even_when_all_are_forbidden(decode):
    assert tree_fault(decode(np.full((7, 7), -np.inf, np.float32)).tolist()) is None
    assert len(decode(np.zeros((1, 1)))) == 0
