"""A PCFG whose symbols are split into latent states."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from parsers.learning.kernels import Floats, Ints

#: The symbol, and the forest node, that stands as the right child of a unary rule.
NOTHING = 0


@dataclass(frozen=True)
class Backbone:
    """The unsplit grammar, which all its refinements share."""

    #: NOTHING, then the tags, then the phrases in the order of their unary rules, the root last.
    symbols: list[str]
    tag_count: int
    #: Parent, left child and right child, sorted.
    rules: Ints

    @property
    def tags(self) -> dict[str, int]:
        """Each tag's symbol."""
        return {tag: symbol for symbol, tag in enumerate(self.symbols[1 : self.tag_count + 1], 1)}


@dataclass(frozen=True)
class Layout:
    """Where the weights lie: for each rule a block, indexed by the parent's, left and right state."""

    rules: Ints
    #: How many states each symbol has.
    states: Ints

    @cached_property
    def offsets(self) -> Ints:
        """Where each rule's block starts, and where the last ends."""
        return np.concatenate([[0], np.cumsum(self.states[self.rules].prod(axis=1))])

    def coordinates(self) -> tuple[Ints, Ints, Ints, Ints]:
        """For each weight its rule, and the states of that rule's parent, left and right child."""
        rule = np.repeat(np.arange(len(self.rules)), np.diff(self.offsets))
        rest, right = np.divmod(np.arange(len(rule)) - self.offsets[rule], self.states[self.rules[rule, 2]])
        parent, left = np.divmod(rest, self.states[self.rules[rule, 1]])
        return rule, parent, left, right

    def positions(self, rule: Ints, parent: Ints | int, left: Ints, right: Ints) -> Ints:
        """The reverse of `coordinates`."""
        rows = parent * self.states[self.rules[rule, 1]] + left
        positions: Ints = self.offsets[rule] + rows * self.states[self.rules[rule, 2]] + right
        return positions

    def project(self, coarser: "Layout", state_map: Ints) -> Ints:
        """Where each weight falls in a layout in which state x of symbol s is `state_map[s, x]`."""
        rule, *states = self.coordinates()
        parent, left, right = (state_map[self.rules[rule, i], state] for i, state in enumerate(states))
        return coarser.positions(rule, parent, left, right)


@dataclass(frozen=True)
class Grammar:
    """One refinement of a backbone."""

    layout: Layout
    #: P(left state, right state | parent state), as the layout has them.
    weights: Floats
    #: For each lexicon entry and state, P(state | tag, word) / P(state | tag).
    emissions: Floats
