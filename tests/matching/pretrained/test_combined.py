import json

import pytest

from matching.pretrained.classifier import Classifier
from matching.registry import load_matcher
from tests.trees import graph

# The model says entailment wherever it sees 'indeed', and contradiction wherever it sees 'alas'.
FED = "Ann/NNP/nsubj/fed indeed/RB/advmod/fed fed=feed/VBD Bob/NNP/obj/fed"
ALAS = FED.replace("indeed", "alas")
PROVED = "Ann/NNP/nsubj/fed fed=feed/VBD Bob/NNP/obj/fed"
SWAPPED = "Bob/NNP/nsubj/fed fed=feed/VBD Ann/NNP/obj/fed"
DENIED = "Ann/NNP/nsubj/feed did/VBD/aux/feed not/RB/advmod/feed feed/VB Bob/NNP/obj/feed"
DOUBTED = f"Sue/NNP/nsubj/hopes hopes=hope/VBZ {FED.replace('VBD', 'VBD/ccomp/hopes')}"
NEW = "Bob/NNP/nsubj/ate ate=eat/VBD soup/NN/obj/ate"
INDEFINITE = "A/DT/det/goat goat/NN/nsubj/ate ate=eat/VBD soup/NN/obj/ate"
CASES = [
    (ALAS, PROVED, "entailment", "rules"),
    (FED, SWAPPED, "unknown", "rules"),
    (DOUBTED, PROVED, "unknown", "rules"),
    (FED, DENIED.replace("not/", "indeed/RB/advmod/feed not/"), "contradiction", "rules"),
    (FED, NEW, "entailment", "model"),
    (ALAS, NEW, "contradiction", "model"),
    (PROVED, NEW, "unknown", "model"),
    (ALAS, INDEFINITE.replace("A/", "The/"), "unknown", "model"),
    (ALAS, INDEFINITE, "unknown", "model"),
    (f"{DENIED} alas/RB/advmod/feed", INDEFINITE, "contradiction", "model"),
]


@pytest.fixture(scope="module")
def matcher(model):
    return load_matcher(f"combined:{model}", use_cache=False)


@pytest.mark.parametrize(("text", "hypothesis", "label", "decider"), CASES, ids=range(len(CASES)))
def test_proofs_and_refutations_stand_and_the_model_decides_the_rest(
    matcher, text, hypothesis, label, decider
):
    verdict = matcher.match(graph(text), graph(hypothesis))
    assert (verdict.label, verdict.decided_by) == (label, decider)
    assert verdict.reason and (verdict.probabilities is None) == (decider == "rules")


def test_the_model_is_asked_once_and_only_what_the_rules_leave(matcher, monkeypatch):
    asked, ask = [], Classifier.probabilities
    monkeypatch.setattr(
        Classifier, "probabilities", lambda self, pairs: asked.append(pairs) or ask(self, pairs)
    )
    verdicts = matcher.match_all([(graph(text), graph(hypothesis)) for text, hypothesis, *_ in CASES])
    assert [verdict.label for verdict in verdicts] == [case[2] for case in CASES]
    assert [[hypothesis for _, hypothesis in pairs] for pairs in asked] == [
        ["Bob ate soup"] * 3 + ["The goat ate soup"] + ["A goat ate soup"] * 2
    ]


def test_the_models_verdict_lists_what_the_rules_could_not_find(matcher):
    verdict = matcher.match(graph(FED), graph(PROVED.replace("Bob/NNP", "soup/NN")))
    assert verdict.entailed and [item.hypothesis.dependent for item in verdict.evidence] == ["soup"]


def test_check_says_who_decided(cli, model):
    arguments = (
        "check",
        "Ann indeed fed the goat.",
        "The goat slept.",
        "-p",
        "transition",
        "-m",
        f"combined:{model}",
    )
    printed = cli(*arguments).out
    assert printed.startswith("YES") and "Decided by the model." in printed
    assert "Probabilities: entailment 0.9" in printed and "✗ slept —subject→ goat" in printed
    (result,) = json.loads(cli(*arguments, "--json").out)["results"]
    assert (result["decided_by"], list(result["probabilities"])[1]) == ("model", "contradiction")


@pytest.mark.parametrize(("kind", "parser"), [("nli", None), ("combined", "transition")])
def test_run_gives_one_row_beside_the_baseline(cli, model, tmp_path, kind, parser):
    rows = [
        "It rained indeed.\tThe street is wet.\tentailment",
        "It rained, alas.\tWe are dry.\tcontradiction",
    ]
    (tmp_path / "pairs.tsv").write_text("\n".join(["text\thypothesis\tlabel", *rows]))
    parsers = ["-p", parser] if parser else []
    printed = cli("run", tmp_path / "pairs.tsv", *parsers, "-m", f"{kind}:{model}", "--json").out
    own, baseline = json.loads(printed)["results"]
    assert (own["parser"], own["accuracy"], baseline["matcher"]) == (parser, 1, "overlap")
    assert "matcher-model:" in own["signature"]
