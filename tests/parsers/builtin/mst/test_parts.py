from itertools import pairwise

import numpy as np
import pytest

from parsers.builtin.mst.batches import attribute_names, flat_trees, join_trees, roots_of, word_tables
from parsers.builtin.mst.candidates import Candidates
from parsers.builtin.mst.features import Features
from parsers.builtin.mst.parts import MEASURES, family_parts, links_of, measured
from parsers.learning.templates import STEPS
from parsers.sentence import Sentence

LINKS = links_of(join_trees(np.array([0, 7]), [[3, 3, 0, 3, 6, 3]]))


def all_arcs(roots):
    spans = pairwise(roots)
    arcs = [
        (h, d, h) for root, end in spans for h in range(root, end) for d in range(root + 1, end) if h != d
    ]
    return np.array(arcs, np.uint32)


def random_candidates(random, roots, order):
    arcs, flat, tags = all_arcs(roots), flat_trees(roots), np.zeros(roots[-1] + 1, np.uint8)
    arcs = arcs[(random.random(len(arcs)) < 0.6) | (arcs[:, 0] + 1 == arcs[:, 1])]
    candidates = Candidates.of(roots, tags, flat, measured(arcs, tags, flat), order)
    return candidates, random.normal(size=len(candidates.dependents_tags))


def test_steps_through_a_tree():
    assert dict(zip(STEPS, LINKS[:, 1:-1].tolist(), strict=True)) == {
        "pred": [0, 1, 2, 3, 4, 5],
        "succ": [2, 3, 4, 5, 6, 7],
        "head": [3, 3, 0, 3, 6, 3],
        "ldep": [7, 7, 1, 7, 7, 5],
        "rdep": [7, 7, 6, 7, 7, 7],
        "lsib": [7, 1, 7, 2, 7, 4],
        "rsib": [2, 4, 7, 6, 7, 7],
    }


def test_a_words_family_is_its_children_and_siblings():
    of_last_word = [sorted(row for row in parts.tolist() if row[1] == 6) for parts in family_parts(LINKS)]
    assert of_last_word == [[[3, 6, 3]], [[3, 6, 5]], [[3, 6, 1], [3, 6, 2], [3, 6, 4]]]


def test_between_counts_the_words_that_head_a_phrase_of_the_gap():
    heads = join_trees(np.array([0, 8]), [[0, 1, 1, 1, 6, 7, 1]])
    tags = np.array([0, 0, 1, 1, 1, 0, 2, 0, 0], np.uint8)
    wide, empty = measured(np.array([[1, 7, 1], [1, 2, 1]], np.uint32), tags, heads).measures
    assert list((wide - empty)[MEASURES["BETWEEN"]][:4]) == [0, 2, 1, 0]


@pytest.mark.parametrize("projective", [True, False])
@pytest.mark.parametrize("order", [1, 2])
@pytest.mark.parametrize("seed", range(4))
def test_trees_are_ranked_by_the_sum_of_their_parts(seed, order, projective):
    candidates, scores = random_candidates(np.random.default_rng(seed), np.array([0, 9, 17]), order)
    ranked = candidates.best_trees(scores, 6, projective)
    assert len({tuple(heads) for heads in ranked}) == 6
    assert all(candidates.in_trees(heads).sum() == 15 * order for heads in ranked)
    totals = [scores @ candidates.in_trees(heads) for heads in ranked]
    assert totals == sorted(totals, reverse=True)
    assert list(candidates.best_trees(scores, 1, projective)[0]) == list(ranked[0])


def test_parts_share_a_weight_exactly_when_they_share_the_templates_values():
    batch = [Sentence.from_words("abaab"), Sentence.from_words("cab")]
    (words,), roots = word_tables([batch], []), roots_of(batch)
    arcs, flat = all_arcs(roots), flat_trees(roots)
    features = Features(["FORM(Head) + FORM(succ(Dep)) + DIRECTION"], attribute_names(0), bits=22, classes=1)
    indices = features.indices(words, links_of(flat), measured(arcs, np.zeros(11, np.uint8), flat))[:, 0]
    rows = "^abaab^cab^"
    values = [(rows[head], rows[word + 1], head < word) for head, word, _ in arcs.tolist()]
    assert len(set(indices)) == len(set(values)) == len(set(zip(indices, values, strict=True)))
