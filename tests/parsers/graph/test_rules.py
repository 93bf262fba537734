from pathlib import Path

import pytest

from parsers.formats.conllu import blocks
from parsers.graph.draft import ARC_RULES, EDGE_RULES
from tests.trees import graph, triples

HERE = Path(__file__).parent
_LINES = (HERE / "constructions.txt").read_text(encoding="utf-8").splitlines()
CASES = [[line for _, line in block] for block in blocks(_LINES)][1:]
RULE_NAMES = {"enhanced_arc"} | {
    rule.__name__
    for stage in (*ARC_RULES.values(), *EDGE_RULES.values())
    for rules in stage.values()
    for rule in rules
}


@pytest.mark.parametrize("case", CASES, ids=[case[0] for case in CASES])
def test_construction(case):
    rule, line, *expectations = case
    expected = {entry[0]: entry[2:].split(", ") for entry in expectations}
    built = graph(line)
    assert set(expected["+"]) <= triples(built)
    assert not set(expected.get("-", ())) & triples(built)
    first = [
        e
        for e in built.relations
        if f"{e.head.token.form} {e.label} {e.dependent.token.form}" == expected["+"][0]
    ]
    assert rule in first[0].rules


def test_every_rule_has_a_case():
    assert {case[0] for case in CASES} == RULE_NAMES


def test_every_rule_is_in_the_manual():
    manual = (HERE.parents[2] / "docs" / "graph.md").read_text(encoding="utf-8")
    assert {name for name in RULE_NAMES if f"`{name}`" not in manual} == set()
