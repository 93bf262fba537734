"""A parser's state in one integer array: a row for each fact, a column for each word.

Words count from 1, and column 0 stands for no word: all its facts are 0, so addresses need no checks.
In every system, arcs join the top of the stack and the front of the input.
"""

import numpy as np

from parsers.learning.kernels import Ints, inner_kernel, kernel

#: The transitions. Covington's NO-ARC stands in for REDUCE.
LEFT_ARC, RIGHT_ARC, SHIFT, REDUCE = range(4)
TRANSITIONS = 4
#: A label is chosen for a LEFT_ARC, for a RIGHT_ARC or for the root.
ROOT_ARC = 2

# The rows, which start with the templates' steps. Siblings stand on the same side of their head.
HEAD, LEFTMOST, RIGHTMOST, LEFT_SIBLING, RIGHT_SIBLING, PREVIOUS, FOLLOWING = range(7)
#: A word's label counted from 1; how many dependents it has; and their labels as a set of bits.
LABEL, LEFT_COUNT, RIGHT_COUNT, COUNT, LEFT_LABELS, RIGHT_LABELS = range(7, 13)
#: The stack's words from its bottom, which is column 1; and the registers.
STACK, REGISTERS = 13, 14

_LEFT_ROWS = (LEFTMOST, RIGHT_SIBLING, LEFT_SIBLING, LEFT_COUNT, LEFT_LABELS)
_RIGHT_ROWS = (RIGHTMOST, LEFT_SIBLING, RIGHT_SIBLING, RIGHT_COUNT, RIGHT_LABELS)

#: The cells of the registers. The input is the word in FRONT, then all from NEXT to LENGTH.
DEPTH, FRONT, NEXT, LENGTH = ((REGISTERS, column) for column in range(4))


@kernel
def new_configuration(bounds: Ints) -> Ints:
    """Room for the longest of some sentences."""
    longest = LENGTH[1]
    for sentence in range(len(bounds) - 1):
        longest = max(longest, bounds[sentence + 1] - bounds[sentence])
    return np.zeros((REGISTERS + 1, longest + 1), np.int64)


@inner_kernel
def start(state: Ints, length: int) -> None:
    """An empty stack, and a sentence of at least one word as input."""
    for word in range(1, length + 1):
        for row in range(REGISTERS):
            state[row, word] = 0
        state[PREVIOUS, word] = word - 1
        state[FOLLOWING, word] = word + 1 if word < length else 0
    state[DEPTH], state[FRONT] = 0, 1
    state[NEXT], state[LENGTH] = 2, length


@inner_kernel
def top(state: Ints) -> int:
    """The word on top of the stack, or 0."""
    return int(state[STACK, state[DEPTH]])


@inner_kernel
def is_last_input(state: Ints) -> bool:
    """Whether no word waits behind the front one."""
    return bool(state[NEXT] > state[LENGTH])


@inner_kernel
def shift(state: Ints) -> None:
    """Move the front word onto the stack."""
    state[DEPTH] += 1
    state[STACK, state[DEPTH]] = state[FRONT]
    if is_last_input(state):
        state[FRONT] = 0
    else:
        state[FRONT] = state[NEXT]
        state[NEXT] += 1


@inner_kernel
def unshift(state: Ints) -> None:
    """Put the top word in the front word's place."""
    state[FRONT] = top(state)
    state[DEPTH] -= 1


@inner_kernel
def arc_ends(state: Ints, transition: int) -> tuple[int, int]:
    """The head and the dependent of a LEFT_ARC or RIGHT_ARC."""
    front = int(state[FRONT])
    return (front, top(state)) if transition == LEFT_ARC else (top(state), front)


@inner_kernel
def attach(state: Ints, head: int, dependent: int, label: int) -> None:
    """Add an arc. All systems attach a head's dependents from the inside out."""
    state[HEAD, dependent], state[LABEL, dependent] = head, label + 1
    state[COUNT, head] += 1
    outermost, inwards, outwards, count, labels = _LEFT_ROWS if dependent < head else _RIGHT_ROWS
    sibling = state[outermost, head]
    if sibling:
        state[inwards, dependent], state[outwards, sibling] = sibling, dependent
    state[outermost, head] = dependent
    state[count, head] += 1
    state[labels, head] |= 1 << (label % 63)
