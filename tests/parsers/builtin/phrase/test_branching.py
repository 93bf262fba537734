import numpy as np
from nltk import Tree

from parsers.builtin.phrase.branching import BranchTagger
from parsers.formats.brackets import sentence_from_tree

SURE = Tree.fromstring("(ROOT (S (NP (D the) (A old) (N dog)) (VP (V ate) (NP (N soup)))))")
EITHER = [
    Tree.fromstring(f"(ROOT (NP {inner}))")
    for inner in ("(NP (N toy) (N car)) (N park)", "(N toy) (NP (N car) (N park))")
]


def test_a_side_is_ruled_out_only_where_the_trees_agree():
    trees = [[SURE, *EITHER][number] for number in np.random.default_rng(0).integers(3, size=2100)]
    sure, either = BranchTagger.train(trees).sides([sentence_from_tree(tree) for tree in (SURE, EITHER[0])])
    left, right = [True, False], [False, True]
    assert sure.tolist() == [left, right, right, left, right]
    assert either.tolist() == [left, [True, True], right]


def test_a_small_treebank_closes_no_cells():
    assert BranchTagger.train([SURE] * 100) is None
