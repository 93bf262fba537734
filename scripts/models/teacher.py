"""Raw text as the `transformer` parser reads it: further trees for the offline parsers to learn from.

The trees are kept in build/teacher, a file at a time, so that a run that is cut short goes on where it was.
"""

import gc
import logging
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path
from random import Random

from parsers.builtin import BuiltinParser, load_builtin
from parsers.formats.conllu import format_conllu, read_conllu
from parsers.formats.decoding import read_lines
from parsers.learning.model_files import model_checksum
from parsers.runtime.locations import SHIPPED_MODELS
from parsers.runtime.outputs import atomic_text
from parsers.runtime.parallel import batched
from parsers.runtime.progress import track
from parsers.sentence import ROOT, Sentence
from scripts.data import BUILD
from scripts.models.raw_text import RAW_TEXT_CREDIT, raw_sentences
from scripts.models.shipping import CREDIT

TAUGHT_CREDIT = f"{CREDIT} Further trees are model-labelled, over {RAW_TEXT_CREDIT}."

_FOLDER = BUILD / "teacher" / model_checksum(SHIPPED_MODELS / "transformer")
_SENTENCES_IN_A_FILE = 2000
_SHARE_WITHOUT_COMMAS = 0.4


def teacher_trees() -> list[Sentence]:
    """In a fixed random order."""
    return read_many(list(_files()))


def with_fewer_commas(trees: Sequence[Sentence], seed: int) -> list[Sentence]:
    """The raw text is edited prose, and a parser that has seen only that is lost where commas are missing."""
    random = Random(seed)
    return [_without_commas(tree) if random.random() < _SHARE_WITHOUT_COMMAS else tree for tree in trees]


def _without_commas(tree: Sentence) -> Sentence:
    """Those that people leave out: beside a clause or an adverbial, but not in a list or an apposition."""
    governors = set(tree.heads)
    set_off = {token.id for token in tree if token.relation in ("acl", "advcl", "advmod", "obl")}
    set_off |= {token.head for token in tree if token.relation == "cc"}
    kept = [
        token for token in tree if token.form != "," or token.head not in set_off or token.id in governors
    ]
    numbers = {ROOT: ROOT} | {token.id: number for number, token in enumerate(kept, 1)}
    return Sentence([replace(token, id=numbers[token.id], head=numbers[token.head]) for token in kept])


def read_many(paths: Sequence[Path]) -> list[Sentence]:
    """The collector is kept from searching millions of tokens again and again."""
    gc.disable()
    try:
        return [tree for path in paths for tree in read_conllu(path)]
    finally:
        gc.freeze()
        gc.enable()


def _files() -> Iterator[Path]:
    text = _FOLDER / "sentences.txt"
    if not text.exists():
        with atomic_text(text) as stream:
            stream.writelines(" ".join(sentence.words) + "\n" for sentence in raw_sentences())
    for number, lines in enumerate(track(list(batched(read_lines(text), _SENTENCES_IN_A_FILE)), "Raw text")):
        if not (path := _FOLDER / f"{number:03}.conllu").exists():
            trees = _teacher().parse_words([Sentence.from_words(line.split()) for line in lines])
            with atomic_text(path) as stream:
                stream.writelines(map(format_conllu, trees))
        yield path


@cache
def _teacher() -> BuiltinParser:
    return load_builtin("transformer")


if __name__ == "__main__":
    logging.basicConfig(level=logging.INFO, format="%(message)s")
    print(f"{sum(map(len, teacher_trees())):,} words")
