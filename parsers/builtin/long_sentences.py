"""Sentences too long for a cubic parser: cut at punctuation, parsed in pieces and joined again."""

import logging
import re
import unicodedata
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from parsers.runtime.limits import check_sentence
from parsers.sentence import BLANK, NO_HEAD, ROOT, Sentence
from parsers.text.batch import Batch

#: How the top word of each later piece hangs from that of the first.
JOINING_LABEL = "parataxis"

_MARKS_BY_STRENGTH = (".!?…。！？؟।", ";:；：؛", ",，、،—–")
_DEPS_HEAD = re.compile(r"(?:^|(?<=\|))(\d+):([^|]*)")
_log = logging.getLogger(__name__)


def annotate_in_pieces(
    sentences: Sequence[Sentence], limit: int, annotate: Callable[[Sequence[Sentence]], None]
) -> None:
    """Run an in-place `annotate` once, on no sentence of more than `limit` words.

    Pieces keep the tags that their words have already. Sentences without words are left out.
    """
    pieces = [_cut(sentence, limit) if len(sentence) > limit else [sentence] for sentence in sentences]
    annotate([piece for group in pieces for piece in group if piece.tokens])
    for sentence, group in zip(sentences, pieces, strict=True):
        if len(group) > 1:
            _join(sentence, group)


def fill_in_pieces(batch: Batch, limit: int, fill: Callable[[Batch], None]) -> None:
    """`annotate_in_pieces` for a batch: `fill` is given the same words, with more bounds among them."""
    bounds, lengths, cuts = batch.bounds, batch.lengths, {}
    for number in np.flatnonzero(lengths > limit).tolist():
        start, end = bounds[number : number + 2].tolist()
        cuts[start] = _spans_with_warning(list(batch.forms[start:end]), limit)
    inner = [start + first for start, spans in cuts.items() for first, _ in spans]
    batch.bounds = np.union1d(bounds, np.array(inner, np.int64))
    if len(batch.forms):
        fill(batch)
    batch.bounds, joined = bounds, {}
    for start, spans in cuts.items():
        heads = batch.heads[start:]
        top = 1 + int(np.argmax(heads == ROOT))
        for first, end in spans[1:]:
            is_top = heads[first:end] == ROOT
            heads[first:end] = np.where(is_top, top, heads[first:end] + first)
            joined[start + first + int(is_top.argmax())] = JOINING_LABEL
    batch.labels = batch.labels.replaced(joined)
    if batch.confidences is not None:
        batch.confidences[list(joined)] = 0


def piece_spans(words: Sequence[str], limit: int) -> list[tuple[int, int]]:
    """Slices of at most `limit` words. Each ends at the last of the strongest marks that it can reach."""
    cuts = [0]
    while len(words) - cuts[-1] > limit:
        ends = range(cuts[-1] + limit // 4 + 1, cuts[-1] + limit + 1)  # a scrap of a piece would parse badly
        cuts.append(max(ends, key=lambda end: (_strength(words[end - 1]), end)))
    return list(pairwise([*cuts, len(words)]))


def _strength(word: str) -> int:
    if not all(unicodedata.category(character).startswith("P") for character in word):
        return 0
    for rank, marks in enumerate(_MARKS_BY_STRENGTH):
        if any(mark in word for mark in marks):
            return len(_MARKS_BY_STRENGTH) + 1 - rank
    return 1


def _spans_with_warning(words: Sequence[str], limit: int) -> list[tuple[int, int]]:
    check_sentence(len(words))
    spans = piece_spans(words, limit)
    _log.warning(
        "the sentence '%.60s …' has %d words, over this parser's limit of %d, so it is parsed in %d pieces",
        " ".join(words[:6]),
        len(words),
        limit,
        len(spans),
    )
    return spans


def _cut(sentence: Sentence, limit: int) -> list[Sentence]:
    return [
        Sentence([replace(token, id=token.id - start) for token in sentence.tokens[start:end]])
        for start, end in _spans_with_warning(sentence.words, limit)
    ]


def _join(sentence: Sentence, pieces: Sequence[Sentence]) -> None:
    top = next((token.id for token in pieces[0] if token.head == ROOT), ROOT)
    sentence.tokens = list(pieces[0].tokens)
    for piece in pieces[1:]:
        _renumber(piece, len(sentence), top)
        sentence.tokens += piece.tokens
    sentence.scheme = pieces[0].scheme
    if pieces[0].confidences is not None:
        sentence.confidences = [share for piece in pieces for share in piece.confidences or ()]
    if (tree := pieces[0].tree) is not None:
        phrases = [phrase for piece in pieces for phrase in piece.tree or ()]
        sentence.tree = type(tree)(tree.label(), [type(tree)("S", phrases)])


def _renumber(piece: Sentence, offset: int, top: int) -> None:
    """Move a piece behind `offset` words, and below the word `top`."""

    def moved(arc: re.Match[str]) -> str:
        return f"{int(arc[1]) + offset}:{arc[2]}" if int(arc[1]) else f"{top}:{JOINING_LABEL}"

    for token in piece:
        if token.head == ROOT:
            token.head, token.deprel = top, JOINING_LABEL
            if piece.confidences:
                piece.confidences[token.id - 1] = 0.0
        elif token.head != NO_HEAD:
            token.head += offset
        if token.deps != BLANK:
            token.deps = _DEPS_HEAD.sub(moved, token.deps)
        token.id += offset
