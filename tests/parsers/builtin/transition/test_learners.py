import numpy as np
import pytest
from sklearn.svm import SVC

from parsers.builtin.transition.decoding import TransitionDecoder
from parsers.builtin.transition.features.files import read_features
from parsers.builtin.transition.options import LEARNERS, SYSTEMS, TransitionOptions
from parsers.builtin.transition.training import train
from parsers.learning.solvers import GAMMA, solve_quadratic
from parsers.learning.trees import non_projective_words, tree_fault
from parsers.sentence import Sentence, Token
from tests.toy_language import accuracy, toy_treebank

TRAINING, TEST = toy_treebank(250), toy_treebank(60, seed=1)


def parsed(treebank=TRAINING, **options):
    parses = [sentence.copy() for sentence in TEST]
    TransitionDecoder(train(treebank, TransitionOptions(epochs=5, **options))).annotate(parses)
    return parses


@pytest.mark.parametrize("system", SYSTEMS)
def test_each_system_learns_a_language_with_crossing_arcs(system):
    assert any(non_projective_words(sentence.heads) for sentence in TEST)
    assert accuracy(TEST, parsed(system=system)) == 1


def test_without_pseudo_projectivity_no_arc_crosses():
    assert not any(non_projective_words(sentence.heads) for sentence in parsed(pseudo_projective=False))


@pytest.mark.parametrize("learner", LEARNERS[1:])
@pytest.mark.parametrize("split", [False, True])
def test_each_batch_learner_learns_it(learner, split):
    assert (
        accuracy(TEST, parsed(learner=learner, split=split, features=read_features("mdparser"), c=1.0)) > 0.97
    )


@pytest.mark.parametrize("system", SYSTEMS)
def test_a_parser_that_knows_next_to_nothing_still_gives_trees(system):
    one_word = TRAINING[0].copy()
    one_word.tokens[:] = one_word.tokens[:1]
    one_word.tokens[0].head = 0
    assert not any(tree_fault(sentence.heads) for sentence in parsed([one_word], system=system))


def test_only_the_kernel_conjoins_features_by_itself(tmp_path):
    """Whether a word is attached here is the exclusive or of two forms."""

    def pair(first, second):
        heads = (2, 0) if first == second else (0, 1)
        return Sentence([Token(1, first, head=heads[0]), Token(2, second, head=heads[1])])

    (tmp_path / "forms").write_text("FORM(Stack[0])\nFORM(Input[0])")
    gold = [pair(first, second) for first in "ab" for second in "ab"]
    scores = {}
    for learner in ("crammer-singer", "quadratic"):
        model = train(
            gold * 30,
            TransitionOptions(learner=learner, features=read_features(str(tmp_path / "forms")), c=10),
        )
        parses = [sentence.bare() for sentence in gold]
        TransitionDecoder(model).annotate(parses)
        scores[learner] = accuracy(gold, parses)
    assert scores["crammer-singer"] < scores["quadratic"] == 1


def test_the_kernels_solution_scores_as_libsvm_does():
    random = np.random.default_rng(0)
    keys = random.integers(0, 3, (80, 4)) + 3 * np.arange(4)
    answers = (keys[:, 0] + keys[:, 1]) % 2
    solution = solve_quadratic(5.0, keys, answers)
    kernel = (GAMMA * (keys[:, None] == keys[None]).sum(axis=2)) ** 2
    expected = SVC(C=5.0, kernel="precomputed").fit(kernel, answers).decision_function(kernel)
    scores = kernel[:, solution.owners] @ solution.weights + solution.intercepts
    np.testing.assert_allclose(scores[:, 1], expected, atol=0.4)
    np.testing.assert_allclose(scores[:, 0], -scores[:, 1])
