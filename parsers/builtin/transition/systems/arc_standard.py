"""Arc-standard (Nivre 2004), which builds the tree bottom-up.

LEFT-ARC   makes the top the front word's dependent and pops it.
RIGHT-ARC  makes the front word the top's dependent, and puts the top in its place.
SHIFT      needs more input; pushes the front word.

The oracle is static: it holds only on the way to the gold tree.
"""

from parsers.builtin.transition.configuration import (
    DEPTH,
    FRONT,
    LEFT_ARC,
    LENGTH,
    NEXT,
    REDUCE,
    REGISTERS,
    RIGHT_ARC,
    SHIFT,
    is_last_input,
    shift,
    top,
    unshift,
)
from parsers.learning.kernels import Ints, inner_kernel
from parsers.learning.weights import FORBIDDEN


@inner_kernel
def permit(state: Ints, costs: Ints) -> None:
    costs[LEFT_ARC] = costs[RIGHT_ARC] = 0 if top(state) else FORBIDDEN
    costs[SHIFT] = FORBIDDEN if is_last_input(state) else 0
    costs[REDUCE] = FORBIDDEN


@inner_kernel
def move(state: Ints, transition: int) -> None:
    if transition == LEFT_ARC:
        state[REGISTERS, DEPTH] -= 1
    elif transition == RIGHT_ARC:
        unshift(state)
    else:
        shift(state)


@inner_kernel
def losses(state: Ints, gold: Ints) -> tuple[int, int, int, int]:
    stacked, front = top(state), state[REGISTERS, FRONT]
    left = stacked != 0 and gold[stacked] == front
    right = stacked != 0 and gold[front] == stacked
    for word in range(state[REGISTERS, NEXT], state[REGISTERS, LENGTH] + 1):
        right &= gold[word] != front
    return int(not left), int(not right), int(left or right), 0
