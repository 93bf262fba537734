"""From templates and parts to places in a weight table.

A template is a conjunction of atoms, a bar, and the measures to take it with, one at a time:

    head.POSTAG dep.ldep.FORM | DIRECTION DISTANCE

An atom is a word of the part, any steps from there, and an attribute. A conjunction's place is the sum of a
hash for each of the part's words, and those are worked out once a word.
"""

from collections.abc import Sequence

import numpy as np

from parsers.builtin.mst.measures import MEASURE_LIMIT, MEASURES, Parts
from parsers.builtin.mst.parts import DEPENDENT, HEAD, STEPS, THIRD
from parsers.learning.hashing import combine, hash_text, slot
from parsers.learning.kernels import Floats, Ints, kernel
from parsers.learning.templates import compile_templates, distinct_atoms, fill_keys

_ROLES = {"head": HEAD, "dep": DEPENDENT, "sibling": THIRD, "child": THIRD}
_MOST_STEPS = 2
_NO_STEP = -1


def table_size(bits: int, classes: int = 1) -> int:
    """How many weights the places of `Features` can reach."""
    return (1 << bits) + MEASURE_LIMIT * classes


class Features:
    """Compiled templates. With several `classes`, a place is the start of a row of weights."""

    def __init__(
        self, templates: Sequence[str], attributes: Sequence[str], bits: int, classes: int = 1
    ) -> None:
        stems = [template.partition("|")[0].split() for template in templates]
        shares = [(role, stem) for role in (HEAD, DEPENDENT, THIRD) for stem in stems]
        wanted = [tuple(_atom(a, attributes) for a in stem if _role(a) == role) for role, stem in shares]
        conjunctions = distinct_atoms([wanted])
        atoms = distinct_atoms(conjunctions)
        self._atoms = np.array(atoms, np.int64).reshape(-1, 1 + _MOST_STEPS)
        self._conjunctions = compile_templates(conjunctions, atoms)
        # Templates have many conjunctions in common, and tell them apart by a multiplier each.
        multipliers = [hash_text(f"{role} {' '.join(stem)}") | 1 for role, stem in shares]
        self._shares = np.array([list(map(conjunctions.index, wanted)), multipliers], np.uint32)
        columns = [
            (number, column)
            for number, template in enumerate(templates)
            for name in template.partition("|")[2].split()
            for column in MEASURES[name]
        ]
        self._columns = np.array(columns, np.uint16).reshape(-1, 2).T.copy()
        self._bits, self._classes = bits, classes

    def places(self, words: Ints, links: Ints, parts: Parts) -> Ints:
        """For each part, a row of the places of its features."""
        hashes = _word_hashes(self._atoms, self._conjunctions, self._shares, self._bits, words, links)
        return _places(hashes, self._columns, self._bits, self._classes, *parts)


def _role(atom: str) -> int:
    return _ROLES[atom.partition(".")[0]]


def _atom(text: str, attributes: Sequence[str]) -> tuple[int, ...]:
    """An attribute's column, then the steps to the word that has it."""
    _, *steps, attribute = text.split(".")
    return attributes.index(attribute), *map(STEPS.index, steps), *[_NO_STEP] * (_MOST_STEPS - len(steps))


@kernel
def _word_hashes(atoms: Ints, conjunctions: Ints, shares: Ints, bits: int, words: Ints, links: Ints) -> Ints:
    """For each word, its share of each template's place: as the head, as the dependent, as the third."""
    hashes = np.empty((len(words), shares.shape[1]), np.uint32)
    values, keys = np.empty(len(atoms), np.int64), np.empty(len(conjunctions), np.int64)
    for word in range(len(words)):
        for atom in range(len(atoms)):
            reached = word
            for step in range(1, 1 + _MOST_STEPS):
                if atoms[atom, step] != _NO_STEP:
                    reached = links[np.uint64(atoms[atom, step]), np.uint64(reached)]
            values[atom] = words[np.uint64(reached), np.uint64(atoms[atom, 0])]
        fill_keys(conjunctions, values, 0, keys)
        for key in range(len(keys)):
            keys[key] = combine(keys[key], 0)
        for share in range(shares.shape[1]):
            hashes[word, share] = slot(keys[shares[0, share]] * shares[1, share], bits)
    return hashes


@kernel
def _places(hashes: Ints, columns: Ints, bits: int, classes: int, parts: Ints, measures: Ints) -> Ints:
    places = np.empty((len(parts), columns.shape[1]), np.uint32)
    count = hashes.shape[1] // 3
    starts = np.empty(count, np.uint32)
    mask = np.uint32((1 << bits) - 1)
    for part in range(len(parts)):
        head, word, third = parts[part, HEAD], parts[part, DEPENDENT], parts[part, THIRD]
        third = np.uint32(len(hashes) - 1) if third == head else third
        for template in range(count):
            total = hashes[head, template] + hashes[word, np.uint64(count + template)]
            starts[template] = (total + hashes[third, np.uint64(2 * count + template)]) & mask
        for column in range(columns.shape[1]):
            places[part, column] = starts[columns[0, column]] + classes * measures[part, columns[1, column]]
    return places


@kernel
def sum_weights(weights: Floats | Ints, scale: float, places: Ints) -> Floats:
    """Each part's score."""
    scores = np.empty(len(places))
    for part in range(len(places)):
        total = 0 * weights[0]
        for column in range(places.shape[1]):
            total += weights[places[part, column]]
        scores[part] = total * scale
    return scores
