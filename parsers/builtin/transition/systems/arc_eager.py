"""Arc-eager (Nivre 2003), with the tree constraint of Nivre and Fernández-González (2014).

LEFT-ARC   needs a headless top; makes it the front word's dependent and pops it.
RIGHT-ARC  makes the front word the top's dependent and pushes it.
REDUCE     needs a top with a head; pops it.
SHIFT      needs more input; pushes the front word.

When the input runs out, the topmost headless word returns to it, until one is left: the root.
The dynamic oracle is Goldberg and Nivre's (2012): a transition costs the gold arcs that it puts out of reach.
"""

from parsers.builtin.transition.configuration import (
    DEPTH,
    FRONT,
    HEAD,
    LEFT_ARC,
    LENGTH,
    NEXT,
    REDUCE,
    REGISTERS,
    RIGHT_ARC,
    SHIFT,
    STACK,
    is_last_input,
    shift,
    top,
    unshift,
)
from parsers.learning.kernels import Ints, inner_kernel
from parsers.learning.weights import FORBIDDEN


@inner_kernel
def permit(state: Ints, costs: Ints) -> None:
    word = top(state)
    costs[LEFT_ARC] = 0 if word and not state[HEAD, word] else FORBIDDEN
    costs[RIGHT_ARC] = 0 if word else FORBIDDEN
    costs[REDUCE] = 0 if state[HEAD, word] else FORBIDDEN
    costs[SHIFT] = FORBIDDEN if is_last_input(state) else 0


@inner_kernel
def move(state: Ints, transition: int) -> None:
    if transition in (LEFT_ARC, REDUCE):
        state[REGISTERS, DEPTH] -= 1
        return
    shift(state)
    if not state[REGISTERS, FRONT]:
        while state[HEAD, top(state)]:
            state[REGISTERS, DEPTH] -= 1
        unshift(state)


@inner_kernel
def losses(state: Ints, gold: Ints) -> tuple[int, int, int, int]:
    stacked, front, waiting = top(state), state[REGISTERS, FRONT], state[REGISTERS, NEXT]
    top_dependents = int(gold[front] == stacked)
    for word in range(waiting, state[REGISTERS, LENGTH] + 1):
        top_dependents += gold[word] == stacked
    front_dependents, front_head_is_stacked = 0, False
    for depth in range(1, state[REGISTERS, DEPTH] + 1):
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
