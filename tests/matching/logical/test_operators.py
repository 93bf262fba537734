from itertools import product

import pytest

from matching.logical.operators import Kind, Operator, scope_implies

#: Three worlds, each of which sees itself and the later ones.
WORLDS = range(3)
MEANINGS = {
    Kind.NEGATION: lambda truth: [not truth[world] for world in WORLDS],
    Kind.POSSIBLE: lambda truth: [any(truth[world:]) for world in WORLDS],
    Kind.NECESSARY: lambda truth: [all(truth[world:]) for world in WORLDS],
}
CHAINS = [chain for length in range(4) for chain in product(MEANINGS, repeat=length)]


def scope(kinds):
    return tuple(Operator(kind, None) for kind in kinds)


def is_true(kinds, truth):
    for kind in reversed(kinds):
        truth = MEANINGS[kind](truth)
    return truth[0]


def test_no_implication_between_modals_has_a_counter_model():
    accepted = [(a, b) for a, b in product(CHAINS, repeat=2) if scope_implies(scope(a), scope(b))]
    assert len(accepted) > 2 * len(CHAINS)
    for (premise, goal), truth in product(accepted, product([True, False], repeat=len(WORLDS))):
        assert is_true(goal, truth) or not is_true(premise, truth), (premise, goal)


@pytest.mark.parametrize("kind", [kind for kind in Kind if not kind.asserts])
def test_what_is_under_an_operator_is_not_asserted(kind):
    assert scope_implies(scope([kind]), scope([kind]))
    assert not scope_implies(scope([kind]), ())
