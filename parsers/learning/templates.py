"""Feature templates as data.

An atom is one thing a model may look at, such as the next word's tag. A template is a conjunction of atoms,
and its key is a hash of their values.
"""

from collections.abc import Hashable, Sequence
from typing import TypeVar

import numpy as np

from parsers.learning.kernels import Ints, inner_kernel

Atom = TypeVar("Atom", bound=Hashable)

_RADIX = 0x2545F4914F6CDD1D  # large and odd; stored models depend on it


def distinct_atoms(templates: Sequence[Sequence[Atom]]) -> list[Atom]:
    """The atoms of some templates, each once, in order of appearance."""
    return list(dict.fromkeys(atom for template in templates for atom in template))


def compile_templates(templates: Sequence[Sequence[Atom]], atoms: Sequence[Atom]) -> Ints:
    """A row for each template: its length, then the positions of its atoms in `atoms`."""
    position = {atom: index for index, atom in enumerate(atoms)}
    table = np.zeros((len(templates), 1 + max(map(len, templates), default=0)), np.uint16)
    for row, template in zip(table, templates, strict=True):
        row[: len(template) + 1] = [len(template), *(position[atom] for atom in template)]
    return table


@inner_kernel
def fill_keys(templates: Ints, values: Ints, salt: int, keys: Ints) -> None:
    """Each template's key, given the atoms' values. Different salts give unrelated keys."""
    for template in range(len(templates)):
        key = (salt << 16) + template + 1
        for place in range(templates[template, 0]):
            key = key * _RADIX + values[templates[template, np.uint64(place + 1)]]
        keys[template] = key * _RADIX
