"""Many strings as spans of one text, so that they are cut, hashed and looked up without Python's help."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain

import numpy as np

from parsers.learning.hashing import combine, hash_text
from parsers.learning.kernels import Flags, Ints, inner_kernel, kernel
from parsers.text.column import Column
from parsers.text.lookup import distinct
from parsers.text.spelling import DIGIT, LONGEST_SHAPE, character_kind, lower

_ENCODING = ("utf-32-le", "surrogatepass")
_ALL_BITS = 0xFFFFFFFF
#: The table of zlib's CRC-32.
_CRC_OF_BYTE = np.arange(256, dtype=np.int64)
for _ in range(8):
    _CRC_OF_BYTE = (_CRC_OF_BYTE >> 1) ^ (_CRC_OF_BYTE & 1) * 0xEDB88320
#: Each character's `character_kind`, once it has been met.
_KINDS = np.zeros(0x110000, np.uint32)


def code_points(text: str) -> Ints:
    return np.frombuffer(bytearray(text, *_ENCODING), np.uint32)


@dataclass(slots=True)
class Spans:
    """String i is `points[starts[i] : ends[i]]`."""

    points: Ints
    starts: Ints
    ends: Ints

    @classmethod
    def of(cls, strings: Sequence[str]) -> Spans:
        spans = cls.ended_by("\n", "\n".join([*strings, ""]))
        if len(spans) == len(strings):
            return spans
        lengths = np.array([len(string) for string in strings])  # some have a line break of their own
        ends = (lengths + 1).cumsum() - 1
        return cls(spans.points, ends - lengths, ends)

    @classmethod
    def ended_by(cls, mark: str, text: str) -> Spans:
        """The parts of a text that each have a mark after them."""
        points = code_points(text)
        ends = np.flatnonzero(points == ord(mark))
        return cls(points, np.concatenate([[0], ends + 1])[:-1], ends)

    def __len__(self) -> int:
        return len(self.starts)

    def __getitem__(self, rows: Ints | Flags) -> Spans:
        return Spans(self.points, self.starts[rows], self.ends[rows])

    @property
    def lengths(self) -> Ints:
        return self.ends - self.starts

    @property
    def text(self) -> str:
        return self.points.tobytes().decode(*_ENCODING)

    def strings(self) -> list[str]:
        text = self.text
        return [text[start:end] for start, end in zip(self.starts.tolist(), self.ends.tolist(), strict=True)]

    def column(self) -> Column[str]:
        firsts, codes = distinct(self.keys())
        return Column(self[firsts].strings(), codes)

    def lower(self) -> Spans:
        return Spans(code_points(lower(self.text)), self.starts, self.ends)

    def normal_forms(self) -> Spans:
        """The `normal_form` of each string, which is in plain spelling."""
        return Spans(code_points(DIGIT.sub("0", lower(self.text))), self.starts, self.ends)

    def prefixes(self, length: int | Ints) -> Spans:
        return Spans(self.points, self.starts, np.minimum(self.starts + length, self.ends))

    def suffixes(self, length: int | Ints) -> Spans:
        return Spans(self.points, np.maximum(self.ends - length, self.starts), self.ends)

    def shapes(self) -> Spans:
        """The `shape` of each string."""
        for point in set(self.points[_KINDS[self.points] == 0].tolist()):
            _KINDS[point] = ord(character_kind(chr(point)))
        kinds = _KINDS[self.points]
        is_new = np.ones(len(kinds) + 1, np.bool_)
        is_new[1:-1] = kinds[1:] != kinds[:-1]
        is_new[self.starts] = True
        runs = np.flatnonzero(is_new)
        squeezed = Spans(kinds[runs[:-1]], runs.searchsorted(self.starts), runs.searchsorted(self.ends))
        return squeezed.prefixes(LONGEST_SHAPE)

    def hashes(self, prefix: str = "") -> Ints:
        """The `hash_text` of each string, with a prefix before it."""
        hashes = np.full(len(self), hash_text(prefix), np.uint32)
        _extend_hashes(self.points, self.starts, self.ends, hashes)
        return hashes

    def keys(self, before: int | Ints = 0) -> Ints:
        """For each string 63 bits, which stand for it. `before` is the key of what to put in front of it."""
        keys = np.empty(len(self), np.int64)
        keys[:] = before
        _extend_keys(self.points, self.starts, self.ends, keys)
        return keys


def group_keys(names: Sequence[str]) -> Ints:
    """What to put before a string's key, to look for it in a named group."""
    return ~Spans.of(names).keys()


def grouped_keys(groups: Mapping[str, Collection[str]]) -> Ints:
    """The key of each string of each group, in order."""
    before = group_keys(list(groups)).repeat([len(group) for group in groups.values()])
    return Spans.of(list(chain.from_iterable(groups.values()))).keys(before)


@kernel
def _extend_keys(points: Ints, starts: Ints, ends: Ints, keys: Ints) -> None:
    for string in range(len(keys)):
        key = keys[string]
        for at in range(starts[string], ends[string]):
            key = combine(key, points[at])
        keys[string] = key


@kernel
def _extend_hashes(points: Ints, starts: Ints, ends: Ints, hashes: Ints) -> None:
    """CRC-32 of UTF-8."""
    for string in range(len(hashes)):
        crc = np.int64(hashes[string]) ^ _ALL_BITS
        for at in range(starts[string], ends[string]):
            point = np.int64(points[at])
            if point < 0x80:
                crc = _after_byte(crc, point)
                continue
            more = 1 + (point >= 0x800) + (point >= 0x10000)
            crc = _after_byte(crc, 0xFF80 >> more | point >> 6 * more)
            for later in range(more - 1, -1, -1):
                crc = _after_byte(crc, 0x80 | point >> 6 * later & 0x3F)
        hashes[string] = crc ^ _ALL_BITS


@inner_kernel
def _after_byte(crc: np.int64, byte: np.int64) -> np.int64:
    after: np.int64 = _CRC_OF_BYTE[(crc ^ byte) & 0xFF] ^ crc >> 8
    return after
