"""The transition systems behind one interface. A system is its index in `SYSTEMS`."""

from parsers.builtin.transition.configuration import (
    DEPTH,
    FRONT,
    HEAD,
    LEFT_ARC,
    LEFTMOST,
    LENGTH,
    NEXT,
    REDUCE,
    RIGHT_ARC,
    SHIFT,
    STACK,
    TRANSITIONS,
    is_last_input,
    shift,
    top,
    unshift,
)
from parsers.learning.kernels import Ints, inner_kernel
from parsers.learning.weights import FORBIDDEN

ARC_EAGER, ARC_STANDARD, COVINGTON, COVINGTON_PROJECTIVE = range(4)
NO_ARC = REDUCE


@inner_kernel
def is_final(system: int, state: Ints) -> bool:
    """Whether no transition is left to make."""
    if system >= COVINGTON:
        return not state[FRONT]
    return not state[DEPTH] and is_last_input(state)


@inner_kernel
def mark_legal(system: int, state: Ints, costs: Ints) -> int:
    """Set each transition's cost to 0 or FORBIDDEN. Returns the transition if only one is left, else -1."""
    if system == ARC_EAGER:
        _arc_eager_legal(state, costs)
    elif system == ARC_STANDARD:
        _arc_standard_legal(state, costs)
    else:
        _covington_legal(state, system == COVINGTON_PROJECTIVE, costs)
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
        _arc_eager_move(state, transition)
    elif system == ARC_STANDARD:
        _arc_standard_move(state, transition)
    else:
        _covington_move(state, system == COVINGTON_PROJECTIVE, transition)


@inner_kernel
def oracle_costs(system: int, state: Ints, gold: Ints, costs: Ints) -> None:
    """The oracle: after `mark_legal`, make each cost what the transition loses beyond the best one.

    `gold[word]` is the word's head; `gold[0]` is -1.
    """
    if system == ARC_EAGER:
        losses = _arc_eager_costs(state, gold)
    elif system == ARC_STANDARD:
        losses = _arc_standard_costs(state, gold)
    else:
        losses = _covington_costs(state, gold)
    least = len(gold) + 2
    for transition in range(TRANSITIONS):
        if costs[transition] != FORBIDDEN:
            least = min(least, losses[transition])
    for transition in range(TRANSITIONS):
        if costs[transition] != FORBIDDEN:
            costs[transition] = losses[transition] - least


# Arc-eager (Nivre 2003), with the tree constraint of Nivre and Fernández-González (2014).
#
# LEFT-ARC   needs a headless top; makes it the front word's dependent and pops it.
# RIGHT-ARC  makes the front word the top's dependent and pushes it.
# REDUCE     needs a top with a head; pops it.
# SHIFT      needs more input; pushes the front word.
#
# When the input runs out, the topmost headless word returns to it, until one is left: the root.
# The dynamic oracle is Goldberg and Nivre's (2012): a transition costs the gold arcs that it loses.


@inner_kernel
def _arc_eager_legal(state: Ints, costs: Ints) -> None:
    word = top(state)
    costs[LEFT_ARC] = 0 if word and not state[HEAD, word] else FORBIDDEN
    costs[RIGHT_ARC] = 0 if word else FORBIDDEN
    costs[REDUCE] = 0 if state[HEAD, word] else FORBIDDEN
    costs[SHIFT] = FORBIDDEN if is_last_input(state) else 0


@inner_kernel
def _arc_eager_move(state: Ints, transition: int) -> None:
    if transition in (LEFT_ARC, REDUCE):
        state[DEPTH] -= 1
        return
    shift(state)
    if not state[FRONT]:
        while state[HEAD, top(state)]:
            state[DEPTH] -= 1
        unshift(state)


@inner_kernel
def _arc_eager_costs(state: Ints, gold: Ints) -> tuple[int, int, int, int]:
    stacked, front, waiting = top(state), state[FRONT], state[NEXT]
    top_dependents = int(gold[front] == stacked)
    for word in range(waiting, state[LENGTH] + 1):
        top_dependents += gold[word] == stacked
    front_dependents, front_head_is_stacked = 0, False
    for depth in range(1, state[DEPTH] + 1):
        word = state[STACK, depth]
        front_dependents += gold[word] == front and not state[HEAD, word]
        front_head_is_stacked |= gold[front] == word
    top_head_waits = gold[stacked] == 0 or gold[stacked] >= waiting
    front_head_waits = gold[front] == 0 or gold[front] >= waiting
    return (
        top_dependents + top_head_waits,
        front_dependents + (gold[front] != stacked and (front_head_waits or front_head_is_stacked)),
        front_dependents + front_head_is_stacked,
        top_dependents,
    )


# Arc-standard (Nivre 2004), which builds the tree bottom-up.
#
# LEFT-ARC   makes the top the front word's dependent and pops it.
# RIGHT-ARC  makes the front word the top's dependent, and puts the top in its place.
# SHIFT      needs more input; pushes the front word.
#
# The oracle is static: it holds only on the way to the gold tree.


@inner_kernel
def _arc_standard_legal(state: Ints, costs: Ints) -> None:
    costs[LEFT_ARC] = costs[RIGHT_ARC] = 0 if top(state) else FORBIDDEN
    costs[SHIFT] = FORBIDDEN if is_last_input(state) else 0
    costs[REDUCE] = FORBIDDEN


@inner_kernel
def _arc_standard_move(state: Ints, transition: int) -> None:
    if transition == LEFT_ARC:
        state[DEPTH] -= 1
    elif transition == RIGHT_ARC:
        unshift(state)
    else:
        shift(state)


@inner_kernel
def _arc_standard_costs(state: Ints, gold: Ints) -> tuple[int, int, int, int]:
    stacked, front = top(state), state[FRONT]
    left = stacked != 0 and gold[stacked] == front
    right = stacked != 0 and gold[front] == stacked
    for word in range(state[NEXT], state[LENGTH] + 1):
        right &= gold[word] != front
    return int(not left), int(not right), int(left or right), 0


# Covington's strategy (2001) as in Volokh (2013): each word j is paired with i = j-1, j-2, and so on.
#
# The stack holds all the words up to i, and j is the front word.
#
# LEFT-ARC   needs a headless i that is not above j; makes i the dependent of j.
# RIGHT-ARC  needs a headless j that is not above i; makes j the dependent of i.
# NO-ARC     goes on to the next i.
# SHIFT      goes on to the next j.
#
# A pair that allows neither arc is skipped without a decision; so is, if `projective`, a pair whose arc would
# cross another. Words may be left without a head. The dynamic oracle counts the gold arcs that a transition
# rules out or passes by, without regard to cycles among them.


@inner_kernel
def _may_attach(state: Ints, head: int, dependent: int) -> bool:
    if state[HEAD, dependent]:
        return False
    while state[HEAD, head]:
        head = state[HEAD, head]
    return head != dependent


@inner_kernel
def _covington_legal(state: Ints, projective: bool, costs: Ints) -> None:
    i, j = state[DEPTH], state[FRONT]
    costs[LEFT_ARC] = 0 if i and _may_attach(state, j, i) else FORBIDDEN
    costs[RIGHT_ARC] = 0 if i and _may_attach(state, i, j) else FORBIDDEN
    costs[NO_ARC] = 0 if (state[HEAD, i] if projective else i > 1) else FORBIDDEN
    costs[SHIFT] = 0


@inner_kernel
def _covington_move(state: Ints, projective: bool, transition: int) -> None:
    i, j = state[DEPTH], state[FRONT]
    if transition == SHIFT or (projective and transition == RIGHT_ARC):
        state[DEPTH] = j - 1
        shift(state)
    elif projective and transition == NO_ARC:
        state[DEPTH] = state[HEAD, i]
    elif projective:
        while state[LEFTMOST, i]:
            i = state[LEFTMOST, i]
        state[DEPTH] = i - 1
    else:
        i -= 1
        while i and not (_may_attach(state, i, j) or _may_attach(state, j, i)):
            i -= 1
        state[DEPTH] = i


@inner_kernel
def _covington_costs(state: Ints, gold: Ints) -> tuple[int, int, int, int]:
    i, j = state[DEPTH], state[FRONT]
    left = gold[i] == j and not state[HEAD, i]
    right = gold[j] == i and not state[HEAD, j]
    further = int(0 < gold[j] < i and not state[HEAD, j])
    for word in range(1, i):
        further += gold[word] == j and not state[HEAD, word]
    here = int(left) + int(right)
    # Going on with nothing left to find loses no arc, but it wastes time.
    return int(not left) + right, int(not right) + left, here + further, here + (further == 0)
