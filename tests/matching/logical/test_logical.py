from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from matching.graded.features import FEATURES
from matching.graded.findings import TOLERANT_RULES, findings_of
from matching.lexicon.relations import LexicalRelation
from matching.logical.consequences import RULES as CONSEQUENCES
from matching.logical.matcher import LogicalMatcher
from matching.logical.operators import Kind
from matching.logical.proof import CHECKS, PROOF_RULES
from matching.verdict import Label
from tests.trees import graph, tree

HERE = Path(__file__).parent
DOCS = HERE.parents[2] / "docs/how-it-works"


def lines_of(name):
    return [line for line in (HERE / name).read_text("utf-8").splitlines() if line and line[0] != "#"]


TREES = {tree(line).text: line for line in lines_of("trees.txt")}


def graph_of(text):
    return graph(*(TREES[sentence] for sentence in text.replace(" . ", " .\n").splitlines()))


def match(text, hypothesis):
    return LogicalMatcher().match(graph_of(text), graph_of(hypothesis))


def rules_behind(verdict):
    """The matching and graph rules that decided; `unsupported` where T has nothing for a claim."""
    deciding = [item for item in verdict.evidence if item.supported == verdict.entailed]
    rules = {item.rule or "unsupported" for item in deciding}
    return rules.union(*(item.text.rule.split(" + ") for item in deciding if item.text and verdict.entailed))


@pytest.mark.parametrize("case", lines_of("pairs.txt"))
def test_pair(case):
    text, hypothesis, label, rule = case.split(" | ")
    verdict = match(text, hypothesis)
    assert verdict.label == label
    assert verdict.entailed == all(item.supported for item in verdict.evidence)
    assert rule in rules_behind(verdict)
    assert not (verdict.entailed and verdict.refuted)


def test_every_objection_and_operator_has_a_case():
    named = {case.rpartition(" | ")[2] for case in lines_of("pairs.txt")}
    assert {*(check.__name__ for check in CHECKS), *(kind.rule for kind in Kind)} <= named


@pytest.mark.parametrize(
    ("text", "hypothesis", "refuted"),
    [
        ("John loves Mary .", "Mary loves John .", True),
        ("Ann believed that the guests arrived .", "The guests arrived .", True),
        ("Tom has no poodle .", "Tom has no dog .", True),
        ("Mary did not sing .", "Mary sang .", True),
        ("A dog barked .", "A poodle barked .", False),
        ("John loves Mary .", "Tom left .", False),
        ("John kissed Mary .", "Mary was kissed .", False),
    ],
)
def test_a_refutation_is_told_from_a_miss(text, hypothesis, refuted):
    assert match(text, hypothesis).refuted is refuted


def test_evidence_about_an_ellipsis_points_at_words_of_the_text():
    text = graph_of("Kim passed the test , and so did Lee .")
    verdict = LogicalMatcher().match(text, graph_of("Lee passed the test ."))
    forms = {word.id: word.token.form for word in text.all_words}
    cited = {tuple(forms[word] for word in item.text.words) for item in verdict.evidence}
    assert cited == {("passed", "Lee"), ("passed", "test")}


def test_a_repair_is_marked_and_a_strict_matcher_makes_none():
    text = "Ann/NNP/nsubj/2 sold/VBD old/JJ/amod/4 cars/NNS/obj/2 quickly/RB/advmod/2"
    hypothesis = "Ann/NNP/compound/3 sold/VBN/amod/3 cars/NNS"
    verdict = LogicalMatcher().match(graph(text), graph(hypothesis))
    assert verdict.entailed
    assert [item.rule for item in verdict.evidence if item.repair] == ["shared_parse"]
    assert not LogicalMatcher(strict=True).match(graph(text, strict=True), graph(hypothesis, strict=True))


def test_every_sentence_entails_itself():
    assert [text for text in TREES if not match(text, text).entailed] == []


def test_a_contradiction_holds_both_ways_and_is_shown_from_the_side_of_h():
    for text, hypothesis, word in (
        ("Mary did not sing .", "Mary sang a ballad .", "sang"),
        ("Mary sang a ballad .", "Mary did not sing .", "sing"),
    ):
        verdict = match(text, hypothesis)
        assert verdict.label is Label.CONTRADICTION
        assert verdict.evidence[0].hypothesis.head == word
        assert "denies it ('not')" in verdict.evidence[0].reason


def test_the_same_wording_outweighs_a_different_parse():
    text = graph(
        "There/EX/expl/2 is/VBZ no/DT/det/4 dog/NN/nsubj/2 in/IN/case/6 boots/NNS/nmod/4 running/VBG/acl/6"
    )
    hypothesis = graph("A/DT/det/2 dog/NN/nsubj/6 in/IN/case/4 boots/NNS/nmod/2 is/VBZ/aux/6 running/VBG")
    assert LogicalMatcher().match(text, hypothesis).label is Label.CONTRADICTION


def test_one_sentence_in_a_hundred_decides():
    text = " ".join(["Mary did not sing ."] * 50 + ["Tom left ."] + ["Tom has no dog ."] * 49)
    assert match(text, "Tom left .").entailed
    assert match(text, "Mary sang .").label is Label.CONTRADICTION


@pytest.mark.parametrize("link", ["ccomp", "conj", "nmod", "advcl", "compound"])
@pytest.mark.parametrize("word", ["failed=fail/VBD", "nobody/NN", "two/CD"])
def test_a_chain_of_five_hundred_words_is_judged(word, link):
    chain = graph(" ".join([word, *(f"{word}/{link}/{head}" for head in range(1, 500))]))
    assert LogicalMatcher().match(chain, graph_of("Tom left .")).label is Label.UNKNOWN


WORDS = sorted({"/".join(word.split("/")[:2]) for line in TREES.values() for word in line.split()})
LABELS = sorted({token.deprel for line in TREES.values() for token in tree(line)} - {"root"})


@st.composite
def any_graph(draw):
    words = draw(st.lists(st.sampled_from(WORDS), min_size=1, max_size=8))
    order = draw(st.permutations(range(len(words))))
    for rank, index in enumerate(order[1:], 1):
        words[index] += f"/{draw(st.sampled_from(LABELS))}/{draw(st.sampled_from(order[:rank])) + 1}"
    return graph(" ".join(words))


@settings(max_examples=150)
@given(any_graph(), any_graph())
def test_any_trees_get_a_verdict_that_agrees_with_its_evidence(text, hypothesis):
    for premise in (text, hypothesis):
        verdict = LogicalMatcher().match(premise, hypothesis)
        assert verdict.entailed == (
            bool(verdict.evidence) and all(item.supported for item in verdict.evidence)
        )
        findings = findings_of(premise, hypothesis)
        assert all(0 <= feature(findings) <= 3 for feature in FEATURES.values())


def test_the_manual_names_every_rule_and_feature():
    manual = "".join((DOCS / f"{page}.md").read_text("utf-8") for page in ("matching", "logical", "graded"))
    names = [
        *(rule.name for rule in (*PROOF_RULES, *TOLERANT_RULES)),
        *(function.__name__ for function in (*CHECKS, *CONSEQUENCES)),
        *(kind.rule for kind in Kind),
        *LexicalRelation,
        *FEATURES,
    ]
    assert [name for name in names if f"`{name}`" not in manual] == []


@pytest.mark.parametrize(
    ("rule", "text", "hypothesis"),
    [
        (
            "contents",
            "drank=drink/VBD flasks=flask/NNS/obj/1 of/IN/case/4 tea/NN/nmod/2",
            "drank=drink/VBD tea/NN/obj/1",
        ),
        (
            "trailing_phrase",
            "dogs/NNS/nsubj/2 chased/VBD balls/NNS/obj/2 on/IN/case/5 ice/NN/nmod/3",
            "balls/NNS/nsubj:pass/3 were/VBD/aux:pass/3 chased/VBN by/IN/case/5 dogs/NNS/obl:agent/3 "
            "on/IN/case/7 ice/NN/nmod/5",
        ),
        ("derivation", "Danish/JJ/amod/2 ports/NNS", "Denmark/NNP/compound/2 ports/NNS"),
    ],
)
def test_rules_that_depend_on_the_shape_of_the_parse(rule, text, hypothesis):
    verdict = LogicalMatcher().match(graph(text), graph(hypothesis))
    assert verdict.entailed
    assert rule in {item.rule for item in verdict.evidence}
