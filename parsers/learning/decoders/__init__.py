"""From scores to the best trees. The decoders know nothing of where the scores come from.

For n words, `arcs[head, dependent]` is an (n + 1) × (n + 1) matrix in which 0 is the root and -inf forbids
an arc. A second-order model adds `siblings[head, sibling, dependent]`, where the sibling is the head's
previous dependent on the same side, counting outwards, or the head itself for the first. It is read only
where both arcs are allowed.

A tree is an array of the heads of words 1 to n, exactly one of which is 0. If every tree is forbidden,
some tree is returned all the same.
"""

from parsers.learning.decoders.chu_liu_edmonds import chu_liu_edmonds, k_best_chu_liu_edmonds
from parsers.learning.decoders.eisner import eisner, k_best_eisner
from parsers.learning.decoders.hill_climbing import climb

__all__ = ["chu_liu_edmonds", "climb", "eisner", "k_best_chu_liu_edmonds", "k_best_eisner"]
