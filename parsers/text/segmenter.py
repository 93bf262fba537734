"""From raw text to sentences of words with their offsets."""

import gc
import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import asdict, replace
from functools import partial
from itertools import accumulate, compress, pairwise
from typing import Any, Self

from parsers.learning.model_files import Model, pack_json, unpack_json
from parsers.sentence import BLANK, NO_HEAD, MultiwordToken, Sentence, Token
from parsers.text.chunks import Chunk, analyse_chunk, as_last_chunk, tokenised_chunk
from parsers.text.conventions import written_chunks
from parsers.text.layout import Edit, edited, list_markers, spacing_edits
from parsers.text.memo import memoised
from parsers.text.splitter import Splitter
from parsers.text.tokeniser import Conventions, entry

_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1b\x7f\u200b\u200e\u200f\ufeff]")
_BLANK_LINE = re.compile(r"\n[^\S\n]*\n|\r[^\S\r\n]*\r|\u2029")
_MARKS_AFTER_A_WORD = ".,;!?"


@contextmanager
def _without_collection() -> Iterator[None]:
    """Tokens form no cycles, and searching them for some would take longer than making them."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


class Segmenter:
    """A blank line or the next item of a list always ends a sentence; a single line break is a space."""

    def __init__(self, conventions: Conventions, splitter: Splitter) -> None:
        self._conventions = conventions
        self._splitter = splitter
        self._chunk = memoised(partial(analyse_chunk, conventions=conventions))
        forms = {key.partition("| ")[0].rpartition(" |")[2] for key in conventions.contractions_in_context}
        self._in_doubt = {
            spelling + mark
            for form in forms
            for spelling in (form, form.capitalize(), form.upper())
            for mark in ("", *_MARKS_AFTER_A_WORD)
        }

    @classmethod
    def train(cls, sentences: Sequence[Sentence], conventions: Conventions, seed: int) -> Self:
        chunk_of = memoised(partial(analyse_chunk, conventions=conventions))
        paragraphs: list[list[list[Chunk]]] = []
        for sentence in sentences:
            if not paragraphs or sentence.starts_paragraph:
                paragraphs.append([])
            text = " ".join("".join(form for form, _ in chunk) for chunk in written_chunks(sentence))
            paragraphs[-1].append(list(map(chunk_of, text.split())))
        return cls(conventions, Splitter.train(sentences, paragraphs, seed))

    @_without_collection()
    def segment(self, texts: Sequence[str], one_sentence_each: bool = False) -> list[list[Sentence]]:
        """The sentences of each text; a text without words has none."""
        texts = [text if text.isprintable() else _INVISIBLE.sub(" ", text) for text in texts]
        edits = list(map(spacing_edits, texts))
        texts = [edited(text, own) if own else text for text, own in zip(texts, edits, strict=True)]
        owners, paragraphs = [], []
        for number, text in enumerate(texts):
            for paragraph in [text] if one_sentence_each else _paragraphs(text):
                if chunks := self._chunks(paragraph.split()):
                    owners.append(number)
                    paragraphs.append(chunks)
        split = (
            [[whole] for whole in paragraphs] if one_sentence_each else self._splitter.sentences(paragraphs)
        )
        documents: list[list[Sentence]] = [[] for _ in texts]
        for owner, sentences in zip(owners, split, strict=True):
            document = documents[owner]
            for chunks in sentences:
                offset = document[-1].tokens[-1].end if document else 0
                document.append(self._sentence(chunks, texts[owner], offset))
        for document, own in zip(documents, edits, strict=True):
            if own:
                _restore_offsets(document, own)
        return documents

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

    def _chunks(self, written: list[str]) -> list[Chunk]:
        chunks = list(map(self._chunk, written))
        table = self._conventions.contractions_in_context
        for place in compress(range(len(written)), map(self._in_doubt.__contains__, written)):
            text = written[place]
            before = entry(written[place - 1]) if place else ""
            after = entry(chunks[place + 1].opening) if place + 1 < len(chunks) and text.isalpha() else ""
            form = text.rstrip(_MARKS_AFTER_A_WORD).lower()
            words = table.get(f"{before} |{form}", table.get(f"{form}| {after}"))
            if words is not None:
                chunks[place] = tokenised_chunk(text, replace(self._conventions, contractions={form: words}))
        return chunks

    def _sentence(self, chunks: list[Chunk], text: str, offset: int) -> Sentence:
        chunks[-1] = as_last_chunk(chunks[-1], self._conventions)
        tokens: list[Token] = []
        multiword_tokens, count = [], 0
        for chunk in chunks:
            offset = text.find(chunk.text, offset)
            if chunk.multiword_tokens:
                for first, last, form, misc in chunk.multiword_tokens:
                    multiword_tokens.append(MultiwordToken(count + first, count + last, form, misc))
            for form, start, end, misc in chunk.words:
                count += 1
                at, to = offset + start, offset + end
                # Keyword arguments would make this line, the hottest in Python, much slower.
                tokens.append(
                    Token(count, form, BLANK, BLANK, BLANK, BLANK, NO_HEAD, BLANK, BLANK, misc, at, to)
                )
            offset += len(chunk.text)
        return Sentence(tokens, " ".join([chunk.text for chunk in chunks]), multiword_tokens=multiword_tokens)


def _paragraphs(text: str) -> list[str]:
    paragraphs = []
    for block in [text] if text.isprintable() else _BLANK_LINE.split(text):
        starts = [marker.start() for marker in list_markers(block)]
        paragraphs += [block[start:end] for start, end in pairwise([0, *starts, len(block)])]
    return paragraphs


def _restore_offsets(sentences: list[Sentence], edits: list[Edit]) -> None:
    """From offsets in the edited text to those in the original."""
    shifts = [0, *accumulate(end - start - len(new) for start, end, new in edits)]
    places = [start - shift for (start, _, _), shift in zip(edits, shifts, strict=False)]
    for sentence in sentences:
        for token in sentence:
            token.start += shifts[bisect_right(places, token.start)]
            token.end += shifts[bisect_left(places, token.end)]
