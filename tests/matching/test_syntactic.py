from itertools import product
from pathlib import Path

import pytest

from matching.alignment.support import Question, support_for
from matching.alignment.words import same_stem, same_word
from matching.judging import judge
from matching.registry import load_matcher
from parsers.analysis import Analysis
from parsers.graph import Role, RuleKind
from tests.trees import cases, graph, tree

HERE = Path(__file__).parent
PARAPHRASES, REPAIRS = cases(HERE / "alignment" / "paraphrases.txt"), cases(HERE / "repair" / "pairs.txt")
MATCHER, STRICT = load_matcher("syntactic"), load_matcher("syntactic:strict")
KINDS = {rule.name: rule.kind for rule in MATCHER.rules} | {"simple_clause": RuleKind.REPAIR}


def verdict(matcher, text, hypothesis):
    parses = {sentence.text: sentence for sentence in (tree(text), tree(hypothesis))}
    pair = (tree(text).text, tree(hypothesis).text)
    if len(parses) == 1:  # `judge` would call them the same text
        return matcher.match(graph(text, strict=matcher.strict), graph(hypothesis, strict=matcher.strict))
    (judgement,) = judge([pair], lambda _: [Analysis(text, [parses[text]]) for text in pair], matcher)
    return judgement.verdict


def first_verdict(matcher, case):
    """Checks a case's expectations, and gives its first verdict."""
    rule, text, *hypotheses = case
    verdicts = [verdict(matcher, text, line[2:]) for line in hypotheses]
    assert [found.entailed for found in verdicts] == [line[0] == "+" for line in hypotheses]
    assert rule in {item.rule for item in verdicts[0].evidence}
    return verdicts[0]


@pytest.mark.parametrize("matcher", [MATCHER, STRICT], ids=["forgiving", "strict"])
@pytest.mark.parametrize("case", PARAPHRASES, ids=[case[0] for case in PARAPHRASES])
def test_a_paraphrase_needs_no_repair(case, matcher):
    assert not first_verdict(matcher, case).rests_on_repair


@pytest.mark.parametrize("case", PARAPHRASES, ids=[case[0] for case in PARAPHRASES])
def test_correct_trees_need_the_paraphrase(case, monkeypatch):
    name, text, hypothesis, *_ = case
    monkeypatch.setattr(STRICT, "rules", [rule for rule in STRICT.rules if rule.name != name])
    assert not verdict(STRICT, text, hypothesis[2:]).entailed


@pytest.mark.parametrize("case", REPAIRS, ids=[case[0] for case in REPAIRS])
def test_a_repair_is_marked_and_is_not_strict(case):
    assert first_verdict(MATCHER, case).rests_on_repair
    assert not verdict(STRICT, case[1], case[2][2:]).entailed


def test_every_rule_has_a_case_of_its_kind_and_is_in_the_manual():
    paraphrases = {case[0]: RuleKind.PARAPHRASE for case in PARAPHRASES}
    assert paraphrases | {case[0]: RuleKind.REPAIR for case in REPAIRS} == KINDS
    manual = (HERE.parents[1] / "docs/how-it-works/matching.md").read_text(encoding="utf-8")
    assert {name for name in KINDS if f"`{name}`" not in manual} == set()


@pytest.mark.parametrize(
    ("text", "hypothesis"),
    [
        (
            "Ann/NNP/nsubj/fed fed/VBD cats/NNS/obj/fed which/WDT/nsubj/hissed hissed/VBD/advcl/fed",
            "Cats/NNS/nsubj/hissed hissed/VBD",
        ),
        ("Ann/NNP/nsubj/hopes hopes/NNS", "Ann/NNP/nsubj/hoped hoped=hope/VBD"),
        ("There/EX/expl/is is/VBZ mud/NN/nsubj/is", "There/EX/expl/was was/VBD mud/NN/obj/was"),
    ],
    ids=["T's graph", "a word", "H's graph"],
)
def test_a_repair_outside_the_matching_rules_is_marked_and_is_not_strict(text, hypothesis):
    forgiven = verdict(MATCHER, text, hypothesis)
    assert forgiven.entailed and forgiven.rests_on_repair
    assert not verdict(STRICT, text, hypothesis).entailed


@pytest.mark.parametrize(
    ("one", "other", "expected"),
    [
        ("hoped=hope/VBD", "hopped=hop/VBD", False),
        ("hoped/JJ", "hopped=hop/VBD", False),
        ("earring/NN", "ear/NN", False),
        ("news/NN", "new/JJ", False),
        ("found=find/VBD", "founded=found/VBD", False),
        ("stranded/JJ", "strands=strand/VBZ", True),
        ("crews/NNP", "crew/NN", True),
    ],
)
def test_a_stem_is_shared_by_forms_of_one_word_alone(one, other, expected):
    first, second = graph(one, other).words
    assert bool(same_stem(first, second)) == bool(same_stem(second, first)) == expected
    assert not same_word(first, second)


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


def graphs_of(case):
    return [(graph(case[1]), graph(line[2:])) for line in case[2:]]


def test_a_terse_verdict_lacks_nothing_but_evidence():
    for graphs in (graphs for case in PARAPHRASES + REPAIRS for graphs in graphs_of(case)):
        full, terse = MATCHER.match(*graphs), MATCHER.decide(*graphs)
        assert (terse.label, terse.score) == (full.label, full.score)
        assert terse.rests_on_repair == full.rests_on_repair


def test_the_index_passes_over_no_rule_that_has_an_answer():
    for text, hypothesis in (graphs for case in PARAPHRASES + REPAIRS for graphs in graphs_of(case)):
        ends = [None, *text.words]
        for claim, head, dependent in product(hypothesis.relations, ends, ends):
            question = Question(claim, head, dependent, text, hypothesis, text.between(head, dependent))
            for rule in MATCHER.rules:
                if claim.role in (rule.roles or Role) and rule.find(question):
                    assert support_for(question, [rule]), rule.name
