from itertools import product

import numpy as np
import pytest

from parsers.builtin.transition import systems
from parsers.builtin.transition.configuration import (
    HEAD,
    RIGHT_ARC,
    arc_ends,
    attach,
    new_configuration,
    start,
)
from parsers.builtin.transition.options import SYSTEMS
from parsers.builtin.transition.pseudo_projective import lift, lower_marked, marked_labels
from parsers.learning.trees import find_cycle, non_projective_words, tree_fault
from parsers.learning.weights import FORBIDDEN

WORDS = 4
TREES = [heads for heads in product(range(WORDS + 1), repeat=WORDS) if not tree_fault(heads)]
PROJECTIVE = [heads for heads in TREES if not non_projective_words(heads)]


def initial():
    state = new_configuration(np.array([0, WORDS]))
    start(state, WORDS)
    return state


def heads_in(state):
    return tuple(state[HEAD, 1 : WORDS + 1].tolist())


def successors(system, state, gold=None):
    """Each permitted transition's cost and result."""
    costs = np.zeros(4, np.int32)
    systems.mark_legal(system, state, costs)
    if gold:
        systems.oracle_costs(system, state, np.array([-1, *gold]), costs)
    for transition in np.flatnonzero(costs != FORBIDDEN).tolist():
        following = state.copy()
        if transition <= RIGHT_ARC:
            attach(following, *arc_ends(following, transition), 0)
        systems.move(system, following, transition)
        yield costs[transition], following


def outcomes(system, state, gold=None):
    """All the analyses that can be reached; with `gold`, by free transitions alone."""
    if systems.is_final(system, state):
        return {heads_in(state)}
    free = [following for cost, following in successors(system, state, gold) if not cost]
    assert free, "a dead end"
    return set().union(*(outcomes(system, following, gold) for following in free))


def buildable(name):
    return TREES if name == "covington" else PROJECTIVE


@pytest.mark.parametrize("name", SYSTEMS)
def test_a_system_builds_all_its_trees_and_no_others(name):
    reached = outcomes(SYSTEMS.index(name), initial())
    assert not any(map(find_cycle, reached))
    assert {heads for heads in reached if not tree_fault(heads)} == set(buildable(name))
    assert name.startswith("covington") or reached == set(PROJECTIVE)


@pytest.mark.parametrize("name", SYSTEMS)
def test_every_path_of_the_oracle_ends_in_the_gold_tree(name):
    for gold in buildable(name):
        assert outcomes(SYSTEMS.index(name), initial(), gold) == {gold}


@pytest.mark.parametrize("name", ["arc-eager", "covington"])
def test_after_a_mistake_the_dynamic_oracle_keeps_all_it_can(name):
    system = SYSTEMS.index(name)
    for gold in PROJECTIVE:

        def right_arcs(heads, gold=gold):
            return sum(head == wanted != 0 for head, wanted in zip(heads, gold, strict=True))

        for _, first in successors(system, initial()):
            for _, state in successors(system, first):
                best = max(map(right_arcs, outcomes(system, state)))
                assert max(map(right_arcs, outcomes(system, state, gold))) == best


def test_lifting_makes_any_tree_projective_and_leaves_projective_ones():
    for heads in TREES:
        assert tuple(lift(heads)) in PROJECTIVE
        assert (tuple(lift(heads)) == heads) == (heads in PROJECTIVE)


def test_lowering_undoes_a_single_lift_and_always_gives_a_tree():
    labels = list("abcd")
    for heads in TREES:
        lifted = lift(heads)
        marked = marked_labels(heads, lifted, labels)
        lowered, unmarked = lower_marked(lifted, marked)
        assert unmarked == labels
        assert not tree_fault(lowered)
        if sum(old != new for old, new in zip(heads, lifted, strict=True)) == 1:
            assert tuple(lowered) == heads
