"""Raw text as the `neural` parser reads it: further trees for the linear parsers to learn from."""

import logging
import re
from collections.abc import Iterator
from random import Random

from parsers.builtin import load_builtin
from parsers.formats.conllu import format_conllu, read_conllu
from parsers.formats.decoding import read_lines
from parsers.learning.model_files import model_checksum
from parsers.runtime.locations import SHIPPED_MODELS
from parsers.runtime.outputs import atomic_text
from parsers.runtime.parallel import batched
from parsers.runtime.progress import track
from parsers.sentence import Sentence
from parsers.text.pipeline import shipped_pipeline
from scripts.data import CHECKOUT, MASC_TEXT, WORDNET

GLOSSES = [WORDNET / f"data.{word_class}" for word_class in ("verb", "noun", "adj", "adv")]
RAW_TEXT = [MASC_TEXT, *GLOSSES]

_LENGTHS = range(3, 46)
#: A tree is kept if the teacher is on average this sure of its arcs.
_LEAST_CONFIDENCE = 0.9
_WORDS_KEPT = 400_000
_BATCH = 2000


def teacher_trees(words: int = _WORDS_KEPT) -> list[Sentence]:
    """About that many words of trees, in a fixed random order. They are kept in build/."""
    path = CHECKOUT / "build" / f"teacher-{model_checksum(SHIPPED_MODELS / 'neural')}.conllu"
    if not path.exists():
        with atomic_text(path) as stream:
            stream.writelines(map(format_conllu, _first(_confident_parses(), _WORDS_KEPT)))
    return list(_first(read_conllu(path), words))


def _first(trees: Iterator[Sentence], words: int) -> Iterator[Sentence]:
    for tree in trees:
        yield tree
        if (words := words - len(tree)) <= 0:
            return


def _confident_parses() -> Iterator[Sentence]:
    distinct = {tuple(sentence.words): sentence for sentence in (*_masc(), *_wordnet_examples())}
    sentences = [sentence for sentence in distinct.values() if len(sentence) in _LENGTHS]
    Random(0).shuffle(sentences)
    teacher = load_builtin("neural")
    for batch in track(list(batched(sentences, _BATCH)), "Parsing raw text"):
        for parse in teacher.parse_words(batch):
            if sum(parse.confidences or ()) >= _LEAST_CONFIDENCE * len(parse):
                yield parse


def _masc() -> Iterator[Sentence]:
    """MASC leaves a hyphen on the word before it; the treebanks split it off."""
    for line in read_lines(MASC_TEXT):
        yield Sentence.from_words(re.sub(r"(?<=\w)- ", " - ", line).split())


def _wordnet_examples() -> Iterator[Sentence]:
    """The glosses' examples of verbs, and those of other words that start as sentences do."""
    texts = [
        example[0].upper() + example[1:] + "." * example[-1].isalnum()
        for path in GLOSSES
        for line in read_lines(path)
        for example in re.findall(r'"(\w[^"]*)"', line.partition("| ")[2])
        if path.suffix in (".verb", ".adv")
        or re.match(r"(?i)(he|she|they|we|i|you|it|the|his|her)\b", example)
    ]
    for sentences in shipped_pipeline().segment(texts, one_sentence_each=True):
        yield from sentences


if __name__ == "__main__":
    logging.basicConfig(level=logging.INFO, format="%(message)s")
    print(f"{sum(map(len, teacher_trees())):,} words")
