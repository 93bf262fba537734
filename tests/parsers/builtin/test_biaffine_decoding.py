from itertools import product
from types import SimpleNamespace

import numpy as np
import pytest

from parsers.builtin.biaffine.decoding import Decoder, Scores
from parsers.learning.decoders import k_best_chu_liu_edmonds
from parsers.learning.label_sets import LabelSet

LABELS = LabelSet(["root"], ["advmod", "nsubj", "obj"])
ROOT = LABELS.names.index("root")


def label_scores(roles, offsets):
    return roles * np.cos(offsets)[:, None]


def random_scores(lengths, seed):
    normal = np.random.default_rng(seed).normal
    arcs = normal(0, 2, (sum(lengths), max(lengths) + 1)).astype(np.float32)
    roles = normal([0, 1, 1, 0], 2, (sum(lengths), 4)).astype(np.float32)
    return Scores(arcs, roles, np.cumsum([0, *lengths]))


def labellings(sentence, heads):
    """Every way to label a tree, with its log-probability and whether it fills no slot twice."""
    scores = np.exp(label_scores(sentence.roles, (heads - np.arange(1, len(heads) + 1)) * (heads > 0)))
    logs = np.log(scores / scores[:, :ROOT].sum(axis=1, keepdims=True))
    for labels in product(*(range(ROOT) if head else [ROOT] for head in heads)):
        filled = [(head, label) for head, label in zip(heads, labels, strict=True) if label]
        score = sum(logs[word, label] for word, label in enumerate(labels) if label != ROOT)
        yield score, len(set(filled)) == len(filled), list(labels)


@pytest.mark.parametrize("seed", range(3))
def test_trees_with_a_slot_filled_twice_give_way_to_the_best_without(seed):
    scorer = SimpleNamespace(
        targets=SimpleNamespace(labels=LABELS), label_scores=lambda *given: label_scores(*given).astype("f4")
    )
    scores = random_scores(lengths := [3] * 60 + [2, 1], seed)
    trees, mended = Decoder(scorer).best(scores), 0
    for number in range(len(lengths)):
        sentence, rows = scores.sentence(number), slice(*scores.bounds[number : number + 2])
        ranked = k_best_chu_liu_edmonds(sentence.matrix(), 12)
        heads, (_, is_fine, labels) = ranked[0][1].tolist(), max(labellings(sentence, ranked[0][1]))
        if not is_fine:
            mended += 1
            _, heads, labels = max(
                (arc_score + score, tree.tolist(), own)
                for arc_score, tree in ranked
                for score, allowed, own in labellings(sentence, tree)
                if allowed
            )
        assert (trees.heads[rows].tolist(), trees.labels[rows].tolist()) == (heads, labels)
    assert mended
