"""The feature hasher: a template's key is a hash of its atoms' values. Stored models depend on it all."""

import zlib
from collections.abc import Hashable, Sequence
from typing import TypeVar

import numpy as np

from parsers.learning.kernels import Ints, inner_kernel, kernel

Atom = TypeVar("Atom", bound=Hashable)

_RADIX = 0x2545F4914F6CDD1D  # large and odd
_ODD_MULTIPLIER = -0x61C8864680B583EB  # 2**64 over the golden ratio, as a signed integer


def hash_text(text: str) -> int:
    """A string as a 32-bit value, the same in every process. Strings are hashed before any hot loop."""
    return zlib.crc32(text.encode("utf-8", "surrogatepass"))


@kernel
def combine(key: int, value: int) -> int:
    """The key of a conjunction with one more value. Start from the template's number."""
    mixed = (key * 31 + value + 1) * _ODD_MULTIPLIER
    return mixed ^ (mixed >> 29)


@kernel
def slot(key: int, bits: int) -> int:
    """Where a key falls in a table of 2**bits entries."""
    return ((key * _ODD_MULTIPLIER) >> (64 - bits)) & ((1 << bits) - 1)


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
        for column in range(templates[template, 0]):
            key = key * _RADIX + values[templates[template, np.uint64(column + 1)]]
        keys[template] = key * _RADIX
