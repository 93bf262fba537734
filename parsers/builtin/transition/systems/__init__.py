"""The transition systems behind one interface. A system is its place in `SYSTEMS`."""

from parsers.builtin.transition.configuration import DEPTH, FRONT, REGISTERS, TRANSITIONS, is_last_input
from parsers.builtin.transition.systems import arc_eager, arc_standard, covington
from parsers.learning.kernels import Ints, inner_kernel
from parsers.learning.weights import FORBIDDEN

ARC_EAGER, ARC_STANDARD, COVINGTON, COVINGTON_PROJECTIVE = range(4)


@inner_kernel
def is_final(system: int, state: Ints) -> bool:
    """Whether no transition is left to make."""
    if system >= COVINGTON:
        return not state[REGISTERS, FRONT]
    return not state[REGISTERS, DEPTH] and is_last_input(state)


@inner_kernel
def permit(system: int, state: Ints, costs: Ints) -> int:
    """Set each transition's cost to 0 or FORBIDDEN. Returns the transition if only one is left, else -1."""
    if system == ARC_EAGER:
        arc_eager.permit(state, costs)
    elif system == ARC_STANDARD:
        arc_standard.permit(state, costs)
    else:
        covington.permit(state, system == COVINGTON_PROJECTIVE, costs)
    only = -1
    for transition in range(TRANSITIONS):
        if costs[transition] != FORBIDDEN:
            if only >= 0:
                return -1
            only = transition
    return only


@inner_kernel
def move(system: int, state: Ints, transition: int) -> None:
    """Change the stack and the input, after the transition's arc has been added."""
    if system == ARC_EAGER:
        arc_eager.move(state, transition)
    elif system == ARC_STANDARD:
        arc_standard.move(state, transition)
    else:
        covington.move(state, system == COVINGTON_PROJECTIVE, transition)


@inner_kernel
def price(system: int, state: Ints, gold: Ints, costs: Ints) -> None:
    """The oracle: after `permit`, make each cost what the transition loses beyond the best one.

    `gold[word]` is the word's head; `gold[0]` is -1.
    """
    if system == ARC_EAGER:
        losses = arc_eager.losses(state, gold)
    elif system == ARC_STANDARD:
        losses = arc_standard.losses(state, gold)
    else:
        losses = covington.losses(state, gold)
    least = len(gold) + 2
    for transition in range(TRANSITIONS):
        if costs[transition] != FORBIDDEN:
            least = min(least, losses[transition])
    for transition in range(TRANSITIONS):
        if costs[transition] != FORBIDDEN:
            costs[transition] = losses[transition] - least
