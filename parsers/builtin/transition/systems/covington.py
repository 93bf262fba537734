"""Covington's strategy (2001) as in Volokh (2013): each word j is paired with i = j-1, j-2, and so on.

The stack holds all the words up to i, and j is the front word.

LEFT-ARC   needs a headless i that is not above j; makes i the dependent of j.
RIGHT-ARC  needs a headless j that is not above i; makes j the dependent of i.
NO-ARC     goes on to the next i.
SHIFT      goes on to the next j.

A pair that permits neither arc is skipped without a decision; so is, if `projective`, a pair whose arc would
cross another. Words may be left without a head. The dynamic oracle counts the gold arcs that a transition
rules out or passes by, without regard to cycles among them.
"""

from parsers.builtin.transition.configuration import (
    DEPTH,
    FRONT,
    HEAD,
    LEFT_ARC,
    LEFTMOST,
    REDUCE,
    REGISTERS,
    RIGHT_ARC,
    SHIFT,
    shift,
)
from parsers.learning.kernels import Ints, inner_kernel
from parsers.learning.weights import FORBIDDEN

NO_ARC = REDUCE


@inner_kernel
def _may_attach(state: Ints, head: int, dependent: int) -> bool:
    if state[HEAD, dependent]:
        return False
    while state[HEAD, head]:
        head = state[HEAD, head]
    return head != dependent


@inner_kernel
def permit(state: Ints, projective: bool, costs: Ints) -> None:
    i, j = state[REGISTERS, DEPTH], state[REGISTERS, FRONT]
    costs[LEFT_ARC] = 0 if i and _may_attach(state, j, i) else FORBIDDEN
    costs[RIGHT_ARC] = 0 if i and _may_attach(state, i, j) else FORBIDDEN
    costs[NO_ARC] = 0 if (state[HEAD, i] if projective else i > 1) else FORBIDDEN
    costs[SHIFT] = 0


@inner_kernel
def move(state: Ints, projective: bool, transition: int) -> None:
    i, j = state[REGISTERS, DEPTH], state[REGISTERS, FRONT]
    if transition == SHIFT or (projective and transition == RIGHT_ARC):
        state[REGISTERS, DEPTH] = j - 1
        shift(state)
    elif projective and transition == NO_ARC:
        state[REGISTERS, DEPTH] = state[HEAD, i]
    elif projective:
        while state[LEFTMOST, i]:
            i = state[LEFTMOST, i]
        state[REGISTERS, DEPTH] = i - 1
    else:
        i -= 1
        while i and not (_may_attach(state, i, j) or _may_attach(state, j, i)):
            i -= 1
        state[REGISTERS, DEPTH] = i


@inner_kernel
def losses(state: Ints, gold: Ints) -> tuple[int, int, int, int]:
    i, j = state[REGISTERS, DEPTH], state[REGISTERS, FRONT]
    left = gold[i] == j and not state[HEAD, i]
    right = gold[j] == i and not state[HEAD, j]
    further = int(0 < gold[j] < i and not state[HEAD, j])
    for word in range(1, i):
        further += gold[word] == j and not state[HEAD, word]
    here = int(left) + int(right)
    # Going on with nothing left to find loses no arc, but it wastes time.
    return int(not left) + right, int(not right) + left, here + further, here + (further == 0)
