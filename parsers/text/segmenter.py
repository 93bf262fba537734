"""From raw text to sentences of words with their offsets."""

import re
from collections.abc import Sequence
from dataclasses import asdict, replace
from itertools import pairwise
from operator import attrgetter
from typing import Any, Self

import numpy as np

from parsers.learning.kernels import Ints
from parsers.learning.labeller import sequence_bounds
from parsers.learning.model_files import Model, pack_json, unpack_json
from parsers.sentence import MultiwordToken, Sentence
from parsers.text.batch import Batch
from parsers.text.chunking import Chunker, Chunks, within
from parsers.text.chunks import Chunk, Ending, as_last_chunk, tokenised_chunk
from parsers.text.conventions import written_chunks
from parsers.text.layout import Edit, edited, list_markers, spacing_edits
from parsers.text.segmentation import Segmentation
from parsers.text.splitter import Splitter
from parsers.text.tokeniser import Conventions, entry

_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1b\x7f\u200b\u200e\u200f\ufeff]")
_BLANK_LINE = re.compile(r"\n[^\S\n]*\n|\r[^\S\r\n]*\r|\u2029")
_MARKS_AFTER_A_WORD = ".,;!?"


class Segmenter:
    """A blank line or the next item of a list always ends a sentence; a single line break is a space."""

    def __init__(self, conventions: Conventions, splitter: Splitter) -> None:
        self._conventions = conventions
        self._splitter = splitter
        self._chunker = Chunker(conventions)
        forms = {key.partition("| ")[0].rpartition(" |")[2] for key in conventions.contractions_in_context}
        self._in_doubt = {
            spelling + mark
            for form in forms
            for spelling in (form, form.capitalize(), form.upper())
            for mark in ("", *_MARKS_AFTER_A_WORD)
        }

    @classmethod
    def train(cls, sentences: Sequence[Sentence], conventions: Conventions, seed: int) -> Self:
        texts = [
            " ".join("".join(form for form, _ in chunk) for chunk in written_chunks(sentence))
            for sentence in sentences
        ]
        chunks = Chunker(conventions).chunks(" ".join(texts))
        bounds = sequence_bounds([len(text.split()) for text in texts])
        paragraphs = np.unique(bounds[[0, *(n for n, s in enumerate(sentences) if s.starts_paragraph), -1]])
        return cls(conventions, Splitter.train(sentences, chunks, paragraphs, bounds, seed))

    def segment(self, texts: Sequence[str], one_sentence_each: bool = False) -> Segmentation:
        """The sentences of each text; a text without words has none."""
        texts = [text if text.isprintable() else _INVISIBLE.sub(" ", text) for text in texts]
        edits = {number: own for number, text in enumerate(texts) if (own := spacing_edits(text))}
        for number, own in edits.items():
            texts[number] = edited(texts[number], own)
        # All the texts are read as one. Paragraphs and sentences are bounds among its chunks.
        chunks, offsets = self._chunker.chunks(" ".join(texts)), sequence_bounds([len(t) + 1 for t in texts])
        breaks = offsets.tolist()
        if not one_sentence_each:
            breaks += [at + start for at, text in zip(breaks, texts, strict=False) for start in _breaks(text)]
        paragraphs = np.unique(chunks.starts.searchsorted(breaks))
        chunks = chunks.replaced(self._read_in_context(chunks, paragraphs))
        sentences = paragraphs if one_sentence_each else self._splitter.sentences(chunks, paragraphs)
        segmentation = _in_words(chunks.replaced(self._read_as_last(chunks, sentences)), sentences, offsets)
        for number, own in edits.items():
            rows = slice(*segmentation.batch.bounds[segmentation.bounds[number : number + 2]])
            _restore_offsets(segmentation.starts[rows], segmentation.ends[rows], own)
        return segmentation

    def to_model(self) -> Model:
        arrays = {"conventions": pack_json(asdict(self._conventions))}
        return Model("segmenter", {}, arrays, parts={"splitter": self._splitter.to_model()})

    @classmethod
    def from_model(cls, model: Model) -> Self:
        stored = unpack_json(model.arrays["conventions"])
        tables: dict[str, Any] = {
            name: set(table) if isinstance(table, list) else table for name, table in stored.items()
        }
        return cls(Conventions(**tables), Splitter.from_model(model.parts["splitter"]))

    def _read_in_context(self, chunks: Chunks, paragraphs: Ints) -> dict[int, Chunk]:
        """By place, the contractions that a neighbour makes or unmakes."""
        table, found = self._conventions.contractions_in_context, {}
        doubtful = self._in_doubt.__contains__
        places = np.flatnonzero(chunks.cores.where(doubtful) | chunks.outlines.where(doubtful))
        for place, first, last in within(places, paragraphs):
            if not doubtful(text := chunks.texts[place]):
                continue
            before = entry(chunks.texts[place - 1]) if place > first else ""
            after = entry(chunks.opening(place + 1)) if place + 1 < last and text.isalpha() else ""
            form = text.rstrip(_MARKS_AFTER_A_WORD).lower()
            words = table.get(f"{before} |{form}", table.get(f"{form}| {after}"))
            if words is not None:
                found[place] = tokenised_chunk(text, replace(self._conventions, contractions={form: words}))
        return found

    def _read_as_last(self, chunks: Chunks, sentences: Ints) -> dict[int, Chunk]:
        """By place, the chunks whose period turns out to be a full stop."""
        lasts = sentences[1:] - 1
        places = lasts[
            chunks.frames[lasts].where(lambda chunk: chunk.ending in (Ending.LETTER, Ending.DOUBTFUL))
        ]
        return {place: as_last_chunk(chunks.frames[place], self._conventions) for place in places.tolist()}


def _breaks(text: str) -> list[int]:
    """Where a text's paragraphs begin, but for the first."""
    if text.isprintable():
        return [marker.start() for marker in list_markers(text)]
    edges = [0, *(edge for blank in _BLANK_LINE.finditer(text) for edge in blank.span()), len(text)]
    blocks = zip(edges[::2], edges[1::2], strict=True)
    return edges[2::2] + [at + marker.start() for at, end in blocks for marker in list_markers(text[at:end])]


def _in_words(chunks: Chunks, sentences: Ints, offsets: Ints) -> Segmentation:
    """`offsets` are where the texts begin in the one that they were joined to."""
    forms, starts, ends, glued, first_words = chunks.words()
    batch = Batch(forms, glued, first_words[sentences])
    bounds = chunks.starts[sentences[:-1]].searchsorted(offsets)
    shifts = offsets[:-1].repeat(np.diff(batch.bounds[bounds]))
    texts = [" ".join(chunks.texts[first:last]) for first, last in pairwise(sentences.tolist())]
    places = np.flatnonzero(chunks.frames.where(attrgetter("multiword_tokens")))
    numbers = sentences.searchsorted(places, "right") - 1
    ids = first_words[places] - batch.bounds[numbers] + 1
    spans = [
        (number, MultiwordToken(word + first, word + last, form, misc))
        for number, word, chunk in zip(numbers.tolist(), ids.tolist(), chunks.frames[places], strict=True)
        for first, last, form, misc in chunk.multiword_tokens
    ]
    return Segmentation(batch, starts - shifts, ends - shifts, texts, bounds, spans)


def _restore_offsets(starts: Ints, ends: Ints, edits: list[Edit]) -> None:
    """From offsets in the edited text to those in the original, in place."""
    shifts = sequence_bounds([end - start - len(new) for start, end, new in edits])
    places = [start for start, _, _ in edits] - shifts[:-1]
    starts += shifts[places.searchsorted(starts, "right")]
    ends += shifts[places.searchsorted(ends, "left")]
