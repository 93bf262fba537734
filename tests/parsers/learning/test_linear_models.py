from itertools import product

import numpy as np
import pytest

from parsers.learning.classifier import Classifier
from parsers.learning.hashing import compile_templates, fill_keys
from parsers.learning.labeller import Items, Labeller, sequence_bounds
from parsers.learning.model_files import load_model, save_model
from parsers.learning.weights import fill_scores


def test_keys_differ_by_template_value_order_and_salt():
    templates = compile_templates([(), ("a",), ("b",), ("a", "b"), ("b", "a")], ["a", "b"])
    seen = set()
    for a, b, salt in product(range(20), range(20), range(3)):
        keys = np.empty(5, np.int64)
        fill_keys(templates, np.array([a, b]), salt, keys)
        seen.update(keys.tolist())
    assert len(seen) == 3 * (1 + 20 + 20 + 400 + 400)


@pytest.mark.parametrize("dtype", [np.int8, np.int32])
def test_vector_sums_equal_numpys_for_any_number_of_classes(dtype):
    random = np.random.default_rng(0)
    weights = random.integers(-127, 128, 500).astype(dtype)
    for classes in range(1, 70):
        starts, scores = random.integers(0, 2**62, 40), np.full(classes + 1, 7, np.int32)
        fill_scores(weights, starts, scores[:classes])
        assert scores.tolist() == [*weights[starts[:, None] + np.arange(classes)].sum(axis=0), 7]


def test_only_a_conjunction_learns_exclusive_or(tmp_path):
    examples = [(a, b) for a in "01" for b in "01"]
    answers = [str(a != b) for a, b in examples]
    apart = Classifier.train(("a", "b"), ("BIAS", "a", "b"), examples * 9, answers * 9)
    together = Classifier.train(("a", "b"), ("a + b",), examples * 9, answers * 9)
    save_model(together.to_model(), tmp_path / "model")
    assert apart.predict(examples) != answers
    assert Classifier.from_model(load_model(tmp_path / "model", "classifier")).predict(examples) == answers


def test_a_labeller_reads_its_own_earlier_answers_within_a_sequence():
    def items(lengths):
        count = sum(lengths)
        return Items(np.zeros((count, 1), np.uint32), sequence_bounds(lengths), np.zeros(count, np.uint32))

    labeller = Labeller(["count"], "count", ["count(Word[-1])"], [[0, 1, 2]])
    labeller.train(items([4] * 30), np.array([0, 1, 2, 0] * 30), 0, 5, seed=0)
    assert labeller.label(items([2, 0, 7])).tolist() == [0, 1, 0, 1, 2, 0, 1, 2, 0]
