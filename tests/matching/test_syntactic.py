from pathlib import Path

import pytest

from matching.registry import load_matcher
from parsers.formats.conllu import blocks
from tests.trees import graph

HERE = Path(__file__).parent
_LINES = (HERE / "syntactic_pairs.txt").read_text(encoding="utf-8").splitlines()
CASES = [[line for _, line in block] for block in blocks(_LINES)][1:]
MATCHER, STRICT = load_matcher("syntactic"), load_matcher("syntactic:strict")
RULE_NAMES = {rule.name for rule in MATCHER.rules} | {"simple_clause"}


@pytest.mark.parametrize("case", CASES, ids=[case[0] for case in CASES])
def test_pair(case):
    rule, text, *hypotheses = case
    verdicts = [MATCHER.match(graph(text), graph(line[2:])) for line in hypotheses]
    assert [verdict.entailed for verdict in verdicts] == [line[0] == "+" for line in hypotheses]
    assert rule in {item.rule for item in verdicts[0].evidence}


@pytest.mark.parametrize("case", CASES, ids=[case[0] for case in CASES])
def test_the_strict_matcher_has_only_the_paraphrases(case):
    rule, text, hypothesis, *_ = case
    is_paraphrase = rule in {rule.name for rule in STRICT.rules}
    assert STRICT.match(graph(text), graph(hypothesis[2:])).entailed == is_paraphrase


def test_every_rule_has_a_case_and_is_in_the_manual():
    assert {case[0] for case in CASES} == RULE_NAMES
    manual = (HERE.parents[1] / "docs" / "matching.md").read_text(encoding="utf-8")
    assert {name for name in RULE_NAMES if f"`{name}`" not in manual} == set()


def test_evidence_points_at_words_and_arcs():
    text = graph("Hi/NN", "man/NN/nsubj/left who/WP/nsubj/sang sang/VBD/acl:relcl/man left/VBD")
    verdict = MATCHER.match(text, graph("man/NN/nsubj/sang sang/VBD loudly/RB/advmod/sang"))
    found = {item.supported: item for item in verdict.evidence}
    assert verdict.score == 0.5
    assert found[True].hypothesis.words == ((0, 2), (0, 1))
    assert (found[True].text.words, found[True].text.arcs) == (((1, 3), (1, 1)), ((1, 2), (1, 3)))
    assert "relative_pronoun" in found[True].text.rule
    assert found[False].reason == "T has no word for 'loudly'."


def test_a_refusal_shows_what_the_text_has_instead():
    text = graph("Ann/NNP/nsubj/saw saw/VBD Bob/NNP/obj/saw")
    (item,) = MATCHER.match(text, graph("Bob/NNP/nsubj/saw saw/VBD")).evidence
    assert (item.supported, str(item.text), item.text.arcs) == (False, "saw —object→ Bob", ((0, 3),))
