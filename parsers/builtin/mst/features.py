"""From templates and parts to indices into a weight table.

A template's atoms start from the words of a part, and its last names the measures to take it with, one at a
time: `POSTAG(Head) + FORM(ldep(Dep)) + DIRECTION|DISTANCE`. A conjunction's index is the sum of a hash for
each of the part's words, and those are worked out once a word.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Self

import numpy as np

from parsers.builtin.mst.batches import attribute_names
from parsers.builtin.mst.parts import DEPENDENT, HEAD, MEASURE_LIMIT, MEASURES, THIRD, Parts
from parsers.learning.hashing import combine, compile_templates, distinct_atoms, fill_keys, hash_text, slot
from parsers.learning.kernels import Floats, Ints, kernel
from parsers.learning.model_files import Stored
from parsers.learning.templates import STEPS, Atom, parse_template, read_templates

_ROLES = {"Head": HEAD, "Dep": DEPENDENT, "Sibling": THIRD, "Child": THIRD}
_MOST_STEPS = 2
_NO_STEP = -1


@dataclass
class LinearModel(Stored):
    """Scores parts of some kinds. With several `classes`, an index is the start of a row of weights."""

    #: For each kind of part.
    templates: Sequence[Sequence[str]]
    attributes: Sequence[str]
    bits: int
    classes: int
    #: To be multiplied by `scale`. Those of features are followed by one for each pair of classes.
    weights: Floats | Ints
    scale: float

    def __post_init__(self) -> None:
        self._features = [Features(kind, self.attributes, self.bits, self.classes) for kind in self.templates]

    @classmethod
    def untrained(
        cls, kinds: Sequence[str], clusterings: int, bits: int, classes: int = 1, **more: Any
    ) -> Self:
        """A model with the templates of some sections of templates.txt."""
        templates = [_templates(kind, clusterings) for kind in kinds]
        weights = np.zeros((1 << bits) + (MEASURE_LIMIT + classes) * classes, np.float32)
        return cls(templates, attribute_names(clusterings), bits, classes, weights, 1.0, **more)

    def indices(self, words: Ints, links: Ints, *parts: Parts) -> list[Ints]:
        """For each kind, a row of indices for each of its parts."""
        return [
            features.indices(words, links, own) for features, own in zip(self._features, parts, strict=True)
        ]

    def sum(self, indices: Sequence[Ints]) -> Floats:
        """Each part's score, kind after kind."""
        return np.concatenate([_sum_weights(self.weights, self.scale, rows) for rows in indices])


class Features:
    """The compiled templates of one kind of part."""

    def __init__(self, templates: Sequence[str], attributes: Sequence[str], bits: int, classes: int) -> None:
        parsed = list(map(parse_template, templates))
        shares = [(role, template[:-1]) for role in (HEAD, DEPENDENT, THIRD) for template in parsed]
        wanted = [
            tuple(_encode(atom, attributes) for atom in stem if _ROLES[atom.address.base] == role)
            for role, stem in shares
        ]
        conjunctions = distinct_atoms([wanted])
        atoms = distinct_atoms(conjunctions)
        self._atoms = np.array(atoms, np.int64).reshape(-1, 1 + _MOST_STEPS)
        self._conjunctions = compile_templates(conjunctions, atoms)
        # Templates have many conjunctions in common, and tell them apart by a multiplier each.
        multipliers = [hash_text(f"{role} {' '.join(map(_hashed_name, stem))}") | 1 for role, stem in shares]
        self._shares = np.array([list(map(conjunctions.index, wanted)), multipliers], np.uint32)
        columns = [
            (number, column)
            for number, template in enumerate(parsed)
            for name in template[-1].attribute.split("|")
            for column in MEASURES[name]
        ]
        self._columns = np.array(columns, np.uint16).reshape(-1, 2).T.copy()
        self._bits, self._classes = bits, classes

    def indices(self, words: Ints, links: Ints, parts: Parts) -> Ints:
        """For each part, a row of the indices of its features."""
        hashes = _word_hashes(self._atoms, self._conjunctions, self._shares, self._bits, words, links)
        return _indices(hashes, self._columns, self._bits, self._classes, *parts)


def _templates(kind: str, clusterings: int) -> list[str]:
    sections = read_templates(__file__)
    return sections[kind] + [
        re.sub(r"CLUSTER\d*", rf"\g<0>_{number}", template)
        for number in range(1, clusterings + 1)
        for template in sections.get(f"{kind} with clusters", ())
    ]


def _hashed_name(atom: Atom) -> str:
    """Stored models depend on this spelling."""
    return ".".join([atom.address.base.lower(), *atom.address.steps, atom.attribute])


def _encode(atom: Atom, attributes: Sequence[str]) -> tuple[int, ...]:
    """An attribute's column, then the steps to the word that has it."""
    steps = list(map(STEPS.index, atom.address.steps))
    return attributes.index(atom.attribute), *steps, *[_NO_STEP] * (_MOST_STEPS - len(steps))


@kernel
def _word_hashes(atoms: Ints, conjunctions: Ints, shares: Ints, bits: int, words: Ints, links: Ints) -> Ints:
    """For each word, its share of each template's index: as the head, as the dependent, as the third."""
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
def _indices(hashes: Ints, columns: Ints, bits: int, classes: int, parts: Ints, measures: Ints) -> Ints:
    indices = np.empty((len(parts), columns.shape[1]), np.uint32)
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
            indices[part, column] = starts[columns[0, column]] + classes * measures[part, columns[1, column]]
    return indices


@kernel
def _sum_weights(weights: Floats | Ints, scale: float, indices: Ints) -> Floats:
    scores = np.empty(len(indices))
    for part in range(len(indices)):
        total = 0 * weights[0]
        for column in range(indices.shape[1]):
            total += weights[indices[part, column]]
        scores[part] = total * scale
    return scores
