"""A text that is too long for a model, as overlapping windows that end where sentences do."""

import re
from collections.abc import Callable, Iterator

#: The places to cut, the best first: after a sentence, after a clause, between words.
_BOUNDARIES = tuple(map(re.compile, (r"""[.!?]["')]*\s+|\n\s*\n""", r"[;:,]\s+", r"\s+")))
#: The share of a window that the next one repeats, so that a pronoun stays with its antecedent.
_OVERLAP = 0.25


def windows(text: str, room: int, size_of: Callable[[str], int]) -> list[str]:
    """Stretches that cover the text, each of at most `room` tokens as `size_of` counts them."""
    if size_of(text) <= room:
        return [text]
    found = []
    window: list[tuple[str, int]] = []
    for piece, size in _pieces(text, room, size_of):
        if _total(window) + size > room:
            found.append(_joined(window))
            while _total(window) > min(_OVERLAP * room, room - size):
                del window[0]
        window.append((piece, size))
    return [*found, _joined(window)]


def _pieces(text: str, room: int, size_of: Callable[[str], int]) -> Iterator[tuple[str, int]]:
    """Pieces that fit, with their sizes, cut at the best boundaries that will do."""
    if (size := size_of(text)) <= room or len(text) == 1:
        yield text, min(size, room)
        return
    cuts = ([end.end() for end in boundary.finditer(text.rstrip())] for boundary in _BOUNDARIES)
    best = next(filter(None, cuts), [len(text) // 2])
    for start, end in zip([0, *best], [*best, len(text)], strict=True):
        yield from _pieces(text[start:end], room, size_of)


def _total(window: list[tuple[str, int]]) -> int:
    return sum(size for _, size in window)


def _joined(window: list[tuple[str, int]]) -> str:
    return "".join(piece for piece, _ in window).strip()
