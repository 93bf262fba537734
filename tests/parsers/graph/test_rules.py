from collections import Counter
from pathlib import Path

import pytest

from parsers.formats.treebank import read_treebank
from parsers.graph import RuleKind, build_graph
from parsers.graph.register import RULES
from tests.trees import cases, graph, triple, triples

HERE = Path(__file__).parent
READINGS, REPAIRS = cases(HERE / "constructions.txt"), cases(HERE / "repairs.txt")
#: Treebanks have errors too, so a repair may change this share of their sentences.
STRAY = 0.003


def first_edge(case, strict):
    """Checks a case's expectations, and gives the first edge that it expects."""
    expected = {entry[0]: entry[2:].split(", ") for entry in case[2:]}
    built = graph(case[1], strict=strict)
    assert set(expected["+"]) <= triples(built)
    assert not set(expected.get("-", ())) & triples(built)
    return next(edge for edge in built.relations if triple(edge) == expected["+"][0])


@pytest.mark.parametrize("case", READINGS, ids=[case[0] for case in READINGS])
def test_a_correct_tree_needs_the_reading_rule_and_no_repair(case, monkeypatch):
    name, line, *_ = case
    edge = first_edge(case, strict=True)
    assert name in edge.rules and edge.kind is RuleKind.READING
    assert triples(graph(line)) == triples(graph(line, strict=True))
    if name != "enhanced_arc":
        monkeypatch.setattr(RULES[name], "apply", lambda *_: ())
        assert triple(edge) not in triples(graph(line, strict=True))


@pytest.mark.parametrize("case", REPAIRS, ids=[case[0] for case in REPAIRS])
def test_a_repair_is_marked_and_is_not_strict(case):
    name, line, *_ = case
    edge = first_edge(case, strict=False)
    assert name in edge.rules and edge.kind is RuleKind.REPAIR
    assert triple(edge) not in triples(graph(line, strict=True))


def test_what_the_tree_gives_anyway_is_no_repair():
    built = graph("Ann/NNP/nsubj/fed fed/VBD cats/NNS/obj/fed which/WDT/nsubj/hissed hissed/VBD/advcl/fed")
    repaired = {triple(edge) for edge in built.relations if edge.kind is RuleKind.REPAIR}
    assert repaired == {"hissed subject cats", "cats description hissed"}


def test_every_rule_has_a_case_of_its_kind():
    kinds = {case[0]: RuleKind.READING for case in READINGS} | {case[0]: RuleKind.REPAIR for case in REPAIRS}
    assert kinds == {"enhanced_arc": RuleKind.READING} | {name: rule.kind for name, rule in RULES.items()}


def test_every_rule_is_in_the_manual():
    manual = (HERE.parents[2] / "docs/how-it-works/graph.md").read_text(encoding="utf-8")
    assert {name for name in RULES if f"`{name}`" not in manual} == set()


@pytest.mark.parametrize("name", ["en_ewt-dev.conllu", "en_gum-dev.conllu"])
def test_repairs_leave_gold_trees_alone(name, data):
    sentences = read_treebank([data / "treebanks" / name])
    graphs = (build_graph([sentence]) for sentence in sentences)
    changed = Counter(rule for g in graphs for rule in {r for edge in g.relations for r in edge.repairs})
    assert {rule: count for rule, count in changed.items() if count > max(2, STRAY * len(sentences))} == {}
