"""From WordNet's database files to the arrays that `wordnet.Lexicon` reads.

NLTK's reader is not used because it needs files that Debian's copy of WordNet lacks.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import takewhile
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from parsers.learning.model_files import Model, describe_files, pack_strings

#: A synset: its word class and its offset in that class's file.
SynsetId = tuple[str, str]

_FILES = {"n": "noun", "v": "verb", "a": "adj", "r": "adv"}
#: How often each sense was tagged in a corpus. It numbers the word classes from 1.
_COUNTS = "cntlist.rev"
_NUMBERED_CLASSES = " nvara"
_MAX_SENSES = 12
_MAX_WORDS_IN_ENTRY = 3
_LOCATIONS = "15"  # the lexicographer file noun.location


@dataclass(frozen=True, slots=True)
class _Pointer:
    symbol: str
    target: SynsetId
    #: Positions from 1 in the two synsets, for a pointer between words; else 0.
    source_word: int
    target_word: int


@dataclass(frozen=True, slots=True)
class _Synset:
    entries: list[str]
    pointers: list[_Pointer]
    is_satellite: bool
    is_location: bool


def build_lexicon(folder: Path) -> Model:
    """The lexicon for the WordNet 3 database in a folder."""
    synsets = dict(item for word_class in _FILES for item in _read_synsets(folder, word_class))
    senses = dict(sorted(item for word_class in _FILES for item in _read_senses(folder, word_class)))
    counts = _read_counts(folder)
    synset_number = {synset: number for number, synset in enumerate(synsets)}
    entry_number = {entry: number for number, entry in enumerate(senses)}

    def between_synsets(wanted: Callable[[_Pointer, _Synset], bool]) -> list[list[int]]:
        return [
            sorted({synset_number[pointer.target] for pointer in synset.pointers if wanted(pointer, synset)})
            for synset in synsets.values()
        ]

    def between_entries(symbols: set[str]) -> list[list[int]]:
        linked: defaultdict[str, set[int]] = defaultdict(set)
        for one, other in _word_pairs(synsets, symbols):
            if one in senses and other in senses:
                linked[one].add(entry_number[other])
                linked[other].add(entry_number[one])
        return [sorted(linked[entry]) for entry in senses]

    tables = {
        "senses": [[synset_number[synset] for synset in listed] for listed in senses.values()],
        "counts": [
            [counts.get((entry, rank), 0) for rank in range(1, len(listed) + 1)]
            for entry, listed in senses.items()
        ],
        "broader": between_synsets(_leads_up),
        "regions": between_synsets(lambda pointer, synset: pointer.symbol == "#p" and synset.is_location),
        "opposites": between_synsets(lambda pointer, _: pointer.symbol == "!"),
        "derivations": between_entries({"+", "\\", "<"}),
    }
    arrays: dict[str, NDArray[Any]] = {"entries": pack_strings(senses)}
    for name, rows in tables.items():
        arrays |= _pack_rows(name, rows)
    sources = [folder / f"{kind}.{name}" for kind in ("data", "index") for name in _FILES.values()]
    sources.append(folder / _COUNTS)
    about = {
        "training_data": describe_files(sources),
        "credit": "Derived from WordNet, by George A. Miller, Christiane Fellbaum and colleagues.",
        "licence": _notice(sources[0]),
    }
    return Model("lexicon", {}, arrays, about)


def _leads_up(pointer: _Pointer, synset: _Synset) -> bool:
    """Hypernyms, a verb's entailments, and the head of a satellite adjective: "huge" implies "large"."""
    return pointer.symbol in ("@", "@i", "*") or (pointer.symbol == "&" and synset.is_satellite)


def _pack_rows(name: str, rows: list[list[int]]) -> dict[str, NDArray[Any]]:
    """Row lengths, and the values as one plane per byte, which halves their zipped size."""
    values = np.array([value for row in rows for value in row], "<u4")
    return {
        f"{name}_lengths": np.array([len(row) for row in rows], np.uint8),
        f"{name}_bytes": np.ascontiguousarray(values.view(np.uint8).reshape(-1, 4).T),
    }


def _entry(word: str, word_class: str) -> str:
    return f"{word.partition('(')[0].lower().replace('_', ' ')}/{word_class}"


def _records(path: Path) -> Iterator[list[str]]:
    for line in path.read_text("utf-8").splitlines():
        if not line.startswith(" "):
            yield line.partition("|")[0].split()


def _notice(path: Path) -> str:
    lines = takewhile(lambda line: line.startswith(" "), path.read_text("utf-8").splitlines())
    return " ".join(word for line in lines for word in line.split()[1:])


def _read_senses(folder: Path, word_class: str) -> Iterator[tuple[str, list[SynsetId]]]:
    for fields in _records(folder / f"index.{_FILES[word_class]}"):
        if fields[0].count("_") < _MAX_WORDS_IN_ENTRY:
            offsets = fields[-int(fields[2]) :][:_MAX_SENSES]
            yield _entry(fields[0], word_class), [(word_class, offset) for offset in offsets]


def _read_counts(folder: Path) -> dict[tuple[str, int], int]:
    """By entry and the rank of the sense."""
    counts = {}
    for key, rank, count in _records(folder / _COUNTS):
        word, _, address = key.partition("%")
        counts[_entry(word, _NUMBERED_CLASSES[int(address[0])]), int(rank)] = int(count)
    return counts


def _read_synsets(folder: Path, word_class: str) -> Iterator[tuple[SynsetId, _Synset]]:
    for fields in _records(folder / f"data.{_FILES[word_class]}"):
        end_of_words = 4 + 2 * int(fields[3], 16)
        pointers = []
        for index in range(int(fields[end_of_words])):
            start = end_of_words + 1 + 4 * index
            symbol, offset, target_class, words = fields[start : start + 4]
            target = (target_class.replace("s", "a"), offset)
            pointers.append(_Pointer(symbol, target, int(words[:2], 16), int(words[2:], 16)))
        entries = [_entry(word, word_class) for word in fields[4:end_of_words:2]]
        yield (word_class, fields[0]), _Synset(entries, pointers, fields[2] == "s", fields[1] == _LOCATIONS)


def _word_pairs(synsets: dict[SynsetId, _Synset], symbols: set[str]) -> Iterator[tuple[str, str]]:
    for synset in synsets.values():
        for pointer in synset.pointers:
            if pointer.symbol in symbols and pointer.source_word:
                target = synsets[pointer.target]
                yield synset.entries[pointer.source_word - 1], target.entries[pointer.target_word - 1]
