"""A feature model compiled to arrays, and the kernel that reads its atoms off a parser's state."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from parsers.builtin.transition import configuration as rows
from parsers.builtin.transition.configuration import DEPTH, FRONT, HEAD, LENGTH, NEXT, STACK, top
from parsers.builtin.transition.features.model import BASES, FeatureModel, morphology
from parsers.learning.hashing import compile_templates, distinct_atoms, hash_text
from parsers.learning.kernels import Ints, inner_kernel
from parsers.learning.templates import STEPS, Address, Atom
from parsers.text.batch import Batch
from parsers.text.clusters import CLUSTER_ATTRIBUTES
from parsers.text.memo import memoised_rows
from parsers.text.spans import Spans
from parsers.text.words import Words

_STATE_ROWS = {
    ("", "DEPREL"): rows.LABEL,
    ("LabelsOf", "LDEPS"): rows.LEFT_LABELS,
    ("LabelsOf", "RDEPS"): rows.RIGHT_LABELS,
}
_COUNT_ROWS = {"LDEPS": rows.LEFT_COUNT, "RDEPS": rows.RIGHT_COUNT, "DEPS": rows.COUNT}
_STACK, _INPUT, _LEFT_CONTEXT, _RIGHT_CONTEXT = range(len(BASES))
_DISTANCE = -1
_SPELT = ("FORM", "LEMMA")

#: An attribute, and the function of it that is read with that function's numbers.
_Column = tuple[str, str, tuple[int, ...]]


class Program(NamedTuple):
    """Addresses are numbered through `bases` and `steps`, and atoms through the next three tables."""

    #: The kind and the index of each.
    bases: Ints
    #: The row of the state to look in, and the address to look from.
    steps: Ints
    #: The column of the words' table, and the address.
    word_atoms: Ints
    #: The row of the state, and the address.
    state_atoms: Ints
    #: The row of the state or _DISTANCE, two addresses, and then the bin of 0, of 1, and so on.
    number_atoms: Ints
    transition_templates: Ints
    label_templates: Ints


class Extractor:
    """Turns sentences into the table of words that its `program` reads."""

    def __init__(self, model: FeatureModel) -> None:
        found = distinct_atoms(model.transitions + model.labels)
        numbers = [atom for atom in found if atom.function in ("Distance", "NumOf")]
        of_state = [atom for atom in found if (atom.function, atom.attribute) in _STATE_ROWS]
        of_words = [atom for atom in found if atom not in numbers and atom not in of_state]
        #: In the order of their values.
        self.atoms = [*of_words, *of_state, *numbers]
        wanted = dict.fromkeys(map(_column_of, of_words))
        of_forms, of_lemmas = ([column for column in wanted if column[0] == name] for name in _SPELT)
        of_tags = [column for column in wanted if column[0] not in _SPELT + CLUSTER_ATTRIBUTES]
        self._of_forms, self._of_lemmas = of_forms, of_lemmas
        self._tag_rows = memoised_rows(partial(_describe_tags, of_tags), len(of_tags))
        self._uses_clusters = any(column[0] in CLUSTER_ATTRIBUTES for column in wanted)
        columns = [*of_forms, *of_lemmas, *of_tags, *((name, "", ()) for name in CLUSTER_ATTRIBUTES)]
        addresses = _addresses_of(found)
        number_of = addresses.index
        self.program = Program(
            _table([(BASES.index(at.base), at.index or 0) for at in addresses if not at.steps]),
            _table([(STEPS.index(at.steps[-1]), number_of(_origin(at))) for at in addresses if at.steps]),
            _table([(columns.index(_column_of(atom)), number_of(atom.address)) for atom in of_words]),
            _table(
                [(_STATE_ROWS[atom.function, atom.attribute], number_of(atom.address)) for atom in of_state]
            ),
            _number_table(numbers, addresses),
            compile_templates(model.transitions, self.atoms),
            compile_templates(model.labels, self.atoms),
        )

    def encode(self, batch: Batch, words: Words) -> Ints:
        """A row for each word of a tagged batch, whose `words` the text pipeline has read."""
        lemmas = Spans.of(batch.lemmas.values).lower()
        tables = [
            _describe_spellings(self._of_forms, words.lowered).take(words.forms.codes, axis=0),
            _describe_spellings(self._of_lemmas, lemmas).take(batch.lemmas.codes, axis=0),
            self._tag_rows(batch.tags.values).take(batch.tags.codes, axis=0),
        ]
        if self._uses_clusters:
            assert words.clusters is not None, "the features need clusters"
            tables.append(words.clusters)
        return np.hstack(tables)


@inner_kernel
def _context_word(state: Ints, kind: int, index: int) -> int:
    """Covington's headless words between the two in focus, counted from the left or from the right."""
    first, last = top(state) + 1, state[FRONT] - 1
    for distance in range(last - first + 1):
        word = first + distance if kind == _LEFT_CONTEXT else last - distance
        if not state[HEAD, word]:
            if not index:
                return int(word)
            index -= 1
    return 0


@inner_kernel
def fill_values(program: Program, state: Ints, table: Ints, before: int, found: Ints, values: Ints) -> None:
    """The atoms' values, in a sentence whose word w is row `before + w`. `found` takes the addresses."""
    bases, steps, word_atoms, state_atoms, number_atoms, _, _ = program
    for address in range(len(bases)):
        kind, index = bases[address, 0], bases[address, 1]
        if kind == _STACK:
            found[address] = state[STACK, max(state[DEPTH] - index, 0)]
        elif kind == _INPUT:
            word = state[NEXT] + index - 1 if index else state[FRONT]
            found[address] = word if word <= state[LENGTH] else 0
        else:
            found[address] = _context_word(state, kind, index)
    for step in range(len(steps)):
        found[len(bases) + step] = state[steps[step, 0], found[steps[step, 1]]]
    for atom in range(len(word_atoms)):
        word = found[word_atoms[atom, 1]]
        values[atom] = table[np.uint64(before + max(word, 1)), word_atoms[atom, 0]] * (word > 0)
    first = len(word_atoms)
    for atom in range(len(state_atoms)):
        values[first + atom] = state[state_atoms[atom, 0], found[state_atoms[atom, 1]]]
    first += len(state_atoms)
    for atom in range(len(number_atoms)):
        row, word, other = number_atoms[atom, 0], found[number_atoms[atom, 1]], found[number_atoms[atom, 2]]
        number = abs(np.int64(word) - np.int64(other)) if row == _DISTANCE else state[row, word]
        values[first + atom] = (
            number_atoms[atom, min(3 + number, number_atoms.shape[1] - 1)] if word and other else 0
        )


def _describe_spellings(columns: Sequence[_Column], words: Spans) -> Ints:
    table = np.empty((len(words), len(columns)), np.uint32)
    for number, (_, function, lengths) in enumerate(columns):
        cut = words.prefixes if function == "Prefix" else words.suffixes
        table[:, number] = (cut(lengths[0]) if function else words).hashes()
    return table


def _describe_tags(columns: Sequence[_Column], tags: tuple[str, str, str]) -> Iterator[int]:
    upos, xpos, feats = tags
    known = {"CPOSTAG": upos, "POSTAG": f"{xpos} {upos}", "FEATS": feats}
    for attribute, function, numbers in columns:
        value = known.get(attribute) or morphology(feats).get(attribute.removeprefix("FEATS."), "_")
        value = xpos if function and attribute == "POSTAG" else value
        yield hash_text(value[_part(function, numbers)])


def _column_of(atom: Atom) -> _Column:
    return atom.attribute, atom.function, atom.numbers


def _part(function: str, numbers: tuple[int, ...]) -> slice:
    """What `Prefix` or `Suffix` takes of a value; without either, all of it."""
    if not function:
        return slice(None)
    return slice(numbers[0]) if function == "Prefix" else slice(-numbers[0], None)


def _origin(address: Address) -> Address:
    return Address(address.base, address.index, address.steps[:-1])


def _addresses_of(atoms: Sequence[Atom]) -> list[Address]:
    """With all that they are reached from, which come first."""
    named = [address for atom in atoms for address in (atom.address, atom.other) if address]
    on_the_way = (
        Address(at.base, at.index, at.steps[:end]) for at in named for end in range(len(at.steps) + 1)
    )
    return sorted(dict.fromkeys(on_the_way), key=lambda address: len(address.steps))


def _table(pairs: Sequence[tuple[int, int]]) -> Ints:
    return np.array(pairs, np.uint16).reshape(-1, 2)


def _number_table(atoms: Sequence[Atom], addresses: Sequence[Address]) -> Ints:
    numbers = np.arange(max((atom.numbers[-1] for atom in atoms), default=0) + 1)
    table = np.zeros((len(atoms), 3 + len(numbers)), np.int64)
    for row, atom in zip(table, atoms, strict=True):
        ends = addresses.index(atom.address), addresses.index(atom.other or atom.address)
        row[:] = (
            _COUNT_ROWS.get(atom.attribute, _DISTANCE),
            *ends,
            *np.searchsorted(atom.numbers, numbers, "right"),
        )
    return table
