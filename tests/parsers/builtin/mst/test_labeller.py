from itertools import pairwise, product

import numpy as np
import pytest

from parsers.builtin.mst.batches import join_trees
from parsers.builtin.mst.labeller import Families, best_labels
from parsers.learning.label_sets import LabelSet
from parsers.learning.trees import dependents_of


@pytest.mark.parametrize("seed", range(6))
def test_viterbi_agrees_with_enumeration(seed):
    heads = [3, 3, 0, 5, 3, 5]
    random = np.random.default_rng(seed)
    scores, transitions = (random.normal(size=(rows, 4)).astype(np.float32) for rows in (8, 4))
    pairs = [(a - 1, b - 1) for family in dependents_of(heads) for a, b in pairwise(family)]

    def total(labels):
        return scores[range(1, 7), labels].sum() + sum(transitions[labels[a], labels[b]] for a, b in pairs)

    expected = max(product(*([3] if head == 0 else range(3) for head in heads)), key=total)
    families = Families.of(join_trees(np.array([0, 7]), [heads]), np.zeros(8, np.uint8))
    assert (
        tuple(best_labels(LabelSet(["root"], ["a", "b", "c"]), families, scores, transitions)[1:-1])
        == expected
    )
