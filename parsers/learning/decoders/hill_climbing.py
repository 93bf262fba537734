"""Second-order trees whose arcs may cross.

Exact search is NP-hard, so McDonald and Pereira (2006) improve the best projective tree an arc at a time.
"""

import numpy as np

from parsers.learning.kernels import Floats, Ints, kernel

_LEAST_GAIN = 1e-9  # rounding must not make two equal trees seem to improve on each other


@kernel
def climb(heads: Ints, arcs: Floats, siblings: Floats) -> Ints:
    """The tree reached by making the best change of one word's head while any gains. The root stays."""
    heads = heads.copy()
    while True:
        best_gain, best_word, best_head = _LEAST_GAIN, 0, 0
        for word in range(1, len(arcs)):
            present = heads[word - 1]
            if not present:
                continue
            worth = _worth(heads, arcs, siblings, present, word)
            for head in range(1, len(arcs)):
                if head != present and arcs[head, word] > -np.inf and not _dominates(heads, word, head):
                    gain = _worth(heads, arcs, siblings, head, word) - worth
                    if gain > best_gain:
                        best_gain, best_word, best_head = gain, word, head
        if not best_word:
            return heads
        heads[best_word - 1] = best_head


@kernel
def _dominates(heads: Ints, word: int, other: int) -> bool:
    while other and other != word:
        other = heads[other - 1]
    return other == word


@kernel
def _worth(heads: Ints, arcs: Floats, siblings: Floats, head: int, word: int) -> float:
    """What the tree's score gains when `word` takes its place among the other dependents of `head`."""
    step = 1 if head < word else -1
    inner, outer = word - step, word + step
    while inner != head and heads[inner - 1] != head:
        inner -= step
    while 0 < outer < len(arcs) and heads[outer - 1] != head:
        outer += step
    worth: float = arcs[head, word] + siblings[head, inner, word]
    if 0 < outer < len(arcs):
        worth += siblings[head, word, outer] - siblings[head, inner, outer]
    return worth
