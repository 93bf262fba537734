"""A grammar compiled to bit masks, so that one machine word checks 64 constraints.

Bit c of plane 0 says that an edge passes constraint c's own tests, and of plane p that it could be that
constraint's p-th companion. An edge's masks are those of its words, label and length, and-ed together.
"""

from collections import defaultdict
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from parsers.builtin.hybrid.batches import ROOT_ROW, Arcs, Batch
from parsers.builtin.hybrid.language import COLUMNS, EDGE_ATTRIBUTES, MAX_DISTANCE, OWNERS, Constraint, Test
from parsers.learning.kernels import Floats, Ints, inner_kernel
from parsers.sentence import BLANK, Sentence, Token
from parsers.text.memo import memoised
from parsers.text.spelling import plain

#: What a hard constraint costs: more than any soft ones together, yet two violations are worse than one.
HARD_COST = 1000.0

_EARLIER, _LATER, _DEPENDENT, _GOVERNOR, _CROSSING, _ABSENT = range(6)
_SEARCHED = {
    "earlier sibling": [_EARLIER],
    "later sibling": [_LATER],
    "sibling": [_EARLIER, _LATER],
    "dependent": [_DEPENDENT],
    "governor": [_GOVERNOR],
    "crossing": [_CROSSING],
}
_BITS = 64


class Checks(NamedTuple):
    """What the kernels know of a grammar."""

    #: By plane, place and block of 64, the constraints that look there for their companion, or want none.
    places: Ints
    #: Minus the logarithm of each penalty.
    costs: Floats


class Grammar:
    """Constraints, ready to be checked."""

    def __init__(self, constraints: Sequence[Constraint]) -> None:
        self.constraints = constraints
        planes = 1 + max((len(constraint.companions) for constraint in constraints), default=0)
        self._shape = (planes, len(constraints) // _BITS + 1)
        self._tests: dict[tuple[str, str], list[tuple[int, Test]]] = defaultdict(list)
        places = np.zeros((planes, _ABSENT + 1, self._shape[1]), np.uint64)
        for number, constraint in enumerate(constraints):
            block, bit = number // _BITS, np.uint64(1 << number % _BITS)
            places[:, _ABSENT, block] |= bit
            for plane, companion in enumerate(constraint.companions, 1):
                places[plane, _SEARCHED[companion.place] + [_ABSENT] * companion.is_present, block] ^= bit
            for plane, tests in enumerate([constraint.tests, *(c.tests for c in constraint.companions)]):
                for test in tests:
                    owner = "edge" if test.attribute in EDGE_ATTRIBUTES else test.owner
                    self._tests[owner, test.attribute].append((plane * self._shape[1] * _BITS + number, test))
        costs = [-np.log(c.penalty) if c.penalty else HARD_COST for c in constraints]
        self.checks = Checks(places, np.array(costs, float))
        self._failures = memoised(self._failed_tests)
        self._word_masks = memoised(self._masks_of_word)
        self._label_masks = memoised(self._masks_of_label)
        self._offset_masks = self._array(
            list(map(self._masks_of_offset, range(-MAX_DISTANCE, MAX_DISTANCE + 1)))
        )

    def masks(self, batch: Batch, arcs: Arcs, labels: Ints, label_names: Sequence[str]) -> Ints:
        """For each labelled arc, its masks by plane and block."""
        keys = [(t.form, t.lemma, t.upos, t.xpos, t.feats) for t in batch.tokens] + [(BLANK,) * 5]
        by_word = self._array(list(map(self._word_masks, keys))).reshape(len(keys), len(OWNERS), *self._shape)
        rows = np.arange(len(batch.tokens))
        previous = np.where(rows == batch.firsts, ROOT_ROW, rows - 1)
        following = np.where(rows + 1 == batch.firsts + batch.lengths, ROOT_ROW, rows + 1)
        own = by_word[rows, 0] & by_word[previous, 2] & by_word[following, 3]
        by_label = self._array(list(map(self._label_masks, label_names)))
        offsets = arcs.offsets.clip(-MAX_DISTANCE, MAX_DISTANCE) + MAX_DISTANCE
        masks: Ints = (
            own[arcs.dependents] & by_word[arcs.heads, 1] & by_label[labels] & self._offset_masks[offsets]
        )
        return masks

    def violations(self, sentences: Sequence[Sentence]) -> list[list[tuple[Token, Constraint]]]:
        """For each tree, the words whose edge violates a constraint, with that constraint."""
        batch = Batch(sentences)
        names, labels = np.unique([token.deprel for token in batch.tokens], return_inverse=True)
        masks = self.masks(batch, batch.tree_arcs(sentences), labels, names.tolist())
        found = []
        for sentence, first in zip(sentences, batch.bounds.tolist(), strict=False):
            edges = np.arange(first, first + len(sentence))
            scratch, violated = self.workspace(len(sentence))
            find_violations(self.checks, np.array(sentence.heads), masks, edges, scratch, violated)
            words, numbers = np.unpackbits(violated.view(np.uint8), axis=1, bitorder="little").nonzero()
            pairs = zip(words.tolist(), numbers.tolist(), strict=True)
            found.append([(sentence.tokens[w], self.constraints[c]) for w, c in pairs])
        return found

    def workspace(self, length: int) -> tuple[Ints, Ints]:
        """The last two arguments of `find_violations`, for a sentence."""
        return np.empty((_ABSENT, length + 1), np.uint64), np.empty((length, self._shape[1]), np.uint64)

    def _failed_tests(self, question: tuple[str, str, str]) -> int:
        owner, attribute, value = question
        return sum(
            {1 << bit for bit, test in self._tests.get((owner, attribute), ()) if not test.passes(value)}
        )

    def _passing(self, owner: str, values: dict[str, str]) -> bytes:
        failed = 0
        for attribute, value in values.items():
            failed |= self._failures((owner, attribute, value))
        size = self._shape[0] * self._shape[1] * _BITS
        return (failed ^ ((1 << size) - 1)).to_bytes(size // 8, "little")

    def _masks_of_word(self, word: tuple[str, ...]) -> bytes:
        form, lemma, upos, xpos, feats = word
        features = dict(item.partition("=")[::2] for item in feats.split("|"))
        values = {name: features.get(name, BLANK) for _, name in self._tests if name[0].isupper()}
        values |= zip(COLUMNS, (plain(form).lower(), lemma.lower(), upos, xpos), strict=True)
        return b"".join(map(partial(self._passing, values=values), OWNERS))

    def _masks_of_label(self, label: str) -> bytes:
        return self._passing("edge", {"label": label, "relation": label.partition(":")[0]})

    def _masks_of_offset(self, offset: int) -> bytes:
        side = "left" if offset < 0 else "right" if offset else "root"
        return self._passing("edge", {"side": side, "distance": str(abs(offset))})

    def _array(self, masks: list[bytes]) -> Ints:
        return np.frombuffer(b"".join(masks), np.uint64).reshape(-1, *self._shape)


@inner_kernel
def find_violations(
    checks: Checks, heads: Ints, masks: Ints, edges: Ints, scratch: Ints, violated: Ints
) -> None:
    """Set each word's bits in `violated`, for a tree whose edges have the masks `masks[edges]`."""
    for block in range(masks.shape[2]):
        for word in range(len(heads)):
            violated[word, block] = masks[edges[word], 0, block] & checks.places[0, _ABSENT, block]
        for plane in range(1, masks.shape[1]):
            places = checks.places[plane, :, block]
            _gather(heads, masks[:, plane, block], edges, places[_CROSSING] != 0, scratch)
            for word in range(len(heads)):
                found = np.uint64(0)
                for place in range(_ABSENT):
                    found |= scratch[place, word + 1] & places[place]
                violated[word, block] &= found ^ places[_ABSENT]


@inner_kernel
def _gather(heads: Ints, masks: Ints, edges: Ints, with_crossings: bool, around: Ints) -> None:
    """Set `around[place, word]` to the masks of all the edges in that place, or-ed together."""
    for word in range(len(heads) + 1):
        around[_DEPENDENT, word] = around[_GOVERNOR, word] = around[_CROSSING, word] = 0
    for word in range(len(heads), 0, -1):  # the governors' row holds running totals meanwhile
        around[_LATER, word] = around[_GOVERNOR, heads[word - 1]]
        around[_GOVERNOR, heads[word - 1]] |= masks[edges[word - 1]]
    for word in range(1, len(heads) + 1):
        head = heads[word - 1]
        around[_EARLIER, word] = around[_DEPENDENT, head]
        around[_DEPENDENT, head] |= masks[edges[word - 1]]
        around[_GOVERNOR, word] = masks[edges[head - 1]] if head else np.uint64(0)
    for word in range(1, (len(heads) + 1) * with_crossings):
        for other in range(1, word):
            if crosses(word, heads[word - 1], other, heads[other - 1]):
                around[_CROSSING, word] |= masks[edges[other - 1]]
                around[_CROSSING, other] |= masks[edges[word - 1]]


@inner_kernel
def crosses(word: int, head: int, other: int, other_head: int) -> bool:
    """Whether one end of the other arc lies strictly inside this one, and its other end strictly outside."""
    return bool(np.sign((other - word) * (other - head)) * ((other_head - word) * (other_head - head)) < 0)
