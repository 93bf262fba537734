import json
from itertools import permutations
from random import Random

import numpy as np
import pytest
from sklearn.metrics import f1_score

from matching.graded.features import FEATURES, WORD_FEATURES
from matching.graded.model import Weights
from matching.graded.training import Example, GradedOptions, train
from matching.registry import load_matcher
from matching.verdict import Label
from parsers.formats.conllu import format_conllu
from parsers.learning.model_files import save_model
from parsers.runtime.errors import RteError
from tests.trees import graph, tree

TEXT = (
    "Acme/NNP/nsubj/2 purchased=purchase/VBD the/DT/det/4 mill/NN/obj/2 in/IN/case/6 1990/CD/obl/2",
    "It/PRP/nsubj/2 hired=hire/VBD weavers=weaver/NNS/obj/2",
)


def verdict_on(hypothesis):
    return load_matcher("graded").match(graph(*TEXT), graph(hypothesis))


def test_the_shipped_model_ranks_a_paraphrase_over_what_is_not_said():
    paraphrase = verdict_on("Acme/NNP/nsubj/2 bought=buy/VBD mill/NN/obj/2")
    assert paraphrase.entailed
    assert {"synonym", "weighing"} <= {item.rule for item in paraphrase.evidence}
    swapped = verdict_on("mill/NN/nsubj/2 bought=buy/VBD Acme/NNP/obj/2")
    other_name = verdict_on("Zenith/NNP/nsubj/2 bought=buy/VBD mill/NN/obj/2")
    assert paraphrase.score > swapped.score > other_name.score
    assert not other_name.entailed
    assert "missing_name" in other_name.evidence[-1].reason


def test_a_logical_contradiction_stands():
    verdict = verdict_on("Acme/NNP/nsubj/4 did/VBD/aux/4 not/RB/advmod/4 buy/VB mill/NN/obj/4")
    assert verdict.label is Label.CONTRADICTION


def rare_positives(count):
    """The chance of entailment is known: it rises with one feature, to a half."""
    random = Random(0)
    features = [{name: random.random() for name in FEATURES} for _ in range(count)]
    chances = [1 / (1 + np.exp(5 - 5 * row["word_coverage"])) for row in features]
    return [Example(str(i), random.random() < chances[i], row) for i, row in enumerate(features)], chances


def test_the_score_is_a_calibrated_probability():
    examples, chances = rare_positives(3000)
    weights = train(examples, GradedOptions())
    assert (
        np.mean([abs(weights.probability(e.features) - p) for e, p in zip(examples, chances, strict=True)])
        < 0.03
    )


def test_no_threshold_has_a_better_f1_than_the_tuned_one():
    examples, _ = rare_positives(120)
    weights = train(examples, GradedOptions(tune_f1=True))
    gold = [example.entailed for example in examples]
    scores = np.array([weights.probability(example.features) for example in examples])
    best = max(f1_score(gold, scores >= cut) for cut in scores)
    assert f1_score(gold, scores >= weights.threshold) == pytest.approx(best, abs=0.01)
    assert weights.threshold < 0.5


def test_a_model_from_a_later_release_is_refused(tmp_path):
    save_model(Weights({"telepathy": 1}, {"telepathy": 0}, 0, 0.5).to_model(), tmp_path / "model")
    with pytest.raises(RteError, match=r"telepathy.*Upgrade"):
        load_matcher(f"graded:{tmp_path / 'model'}")


@pytest.fixture
def swaps(tmp_path):
    """Pairs that only the structure tells apart, and their parses."""
    rows, trees = ["text\thypothesis\tlabel"], []
    for one, other in permutations(["Ann", "Bob", "Eve", "Tom", "Kim"], 2):
        trees.append(tree(f"{one}/NNP/nsubj/2 thanked=thank/VBD {other}/NNP/obj/2"))
        trees.append(tree(f"{one}/NNP/nsubj/2 thanked=thank/VBD {other}/NNP/obj/2 warmly/RB/advmod/2"))
        rows.append(f"{one} thanked {other} warmly\t{one} thanked {other}\tYES")
        rows.append(f"{one} thanked {other} warmly\t{other} thanked {one}\tNO")
    (tmp_path / "pairs.tsv").write_text("\n".join(rows))
    (tmp_path / "trees.conllu").write_text("".join(map(format_conllu, trees)))
    return tmp_path / "pairs.tsv", "--parser", f"file:{tmp_path / 'trees.conllu'}"


def test_a_trained_model_is_used_by_run(cli, swaps, tmp_path):
    scores = json.loads(cli("train", "matcher", *swaps, "--out", tmp_path / "m", "--json").out)[
        "cross_validation"
    ]
    assert (scores["overlap"]["accuracy"], scores["words"]["accuracy"], scores["all"]["accuracy"]) == (
        0.5,
        0.5,
        1,
    )
    results = json.loads(cli("run", *swaps, "--matcher", f"graded:{tmp_path / 'm'}", "--json").out)["results"]
    assert results[0]["accuracy"] == 1


def test_the_structure_can_be_switched_off(cli, swaps, tmp_path):
    outcome = cli("train", "matcher", *swaps, "--out", tmp_path / "m", "--no-structure", "--tune", "f1")
    assert "word features" in outcome.out
    assert "words and structure" not in outcome.out
    manifest = json.loads((tmp_path / "m" / "manifest.json").read_text())
    assert set(manifest["settings"]["weights"]) == set(WORD_FEATURES)


@pytest.mark.parametrize(("label", "cause"), [("YES", "too few pairs"), ("", "no pair has a label")])
def test_pairs_that_teach_nothing_are_refused(cli, swaps, tmp_path, label, cause):
    swaps[0].write_text(swaps[0].read_text().replace("YES", label).replace("NO", label))
    outcome = cli("train", "matcher", *swaps, "--out", tmp_path / "m")
    assert outcome.status == 2
    assert cause in outcome.err
    assert not (tmp_path / "m").exists()


@pytest.mark.parametrize(
    ("rule", "text", "hypothesis"),
    [
        ("similar_spelling", "Kowalski/NNP", "Kowalsky/NNP"),
        ("related_word", "purchase/NN", "bought=buy/VBD"),
        (
            "nominalisation",
            "Swan/NNP/nmod:poss/2 invention/NN",
            "Swan/NNP/nsubj/2 invented=invent/VBD",
        ),
        ("other_link", "meeting/NN near/IN/case/3 Rome/NNP/nmod/1", "Rome/NNP/compound/2 meeting/NN"),
        (
            "indirect_link",
            "bought/VBD shares/NNS/obj/1 in/IN/case/4 Acme/NNP/nmod/2",
            "bought/VBD Acme/NNP/obj/1",
        ),
    ],
)
def test_the_tolerant_rules(rule, text, hypothesis):
    verdict = load_matcher("graded").match(graph(text), graph(hypothesis))
    assert rule in {item.rule for item in verdict.evidence}
