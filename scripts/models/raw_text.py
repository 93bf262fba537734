"""All the raw text, in the treebanks' tokenisation, less any sentence that is tuned or measured on."""

import csv
import re
from collections.abc import Iterator, Sequence
from random import Random

from parsers.formats.brackets import read_brackets
from parsers.formats.conllu import read_conllu
from parsers.formats.decoding import read_lines
from parsers.sentence import Sentence
from parsers.text.pipeline import shipped_pipeline
from rte.corpora import read_pairs, suite_pairs
from scripts.data import DATA, ENTAILMENT, MASC_TEXT, TREEBANKS, WORDNET

_WIKISPLIT, _GAP, _SPEECHES = (
    DATA / "text" / f"{name}.txt" for name in ("wikisplit", "gap", "state-of-the-union")
)
GLOSSES = [WORDNET / f"data.{word_class}" for word_class in ("verb", "noun", "adj", "adv")]
RAW_TEXT = [MASC_TEXT, _WIKISPLIT, _GAP, _SPEECHES, *GLOSSES]
RAW_TEXT_CREDIT = (
    "MASC (Ide et al.), WikiSplit (Botha et al. 2018), GAP (Webster et al. 2018), State of the Union "
    "addresses and WordNet 3.0 (Princeton University)"
)

_LENGTHS = range(2, 71)
#: A sentence that shares this many words in a row with a held-out one is left out.
_SHARED_RUN = 8
_WORD = re.compile(r"[^\W_]+")


def raw_sentences() -> list[Sentence]:
    """Each once, in a fixed random order."""
    segment = shipped_pipeline().segment
    # MASC leaves a hyphen on the word before it; the treebanks split it off.
    masc = [re.sub(r"(?<=\w)- ", " - ", line) for line in read_lines(MASC_TEXT)]
    documents = segment([*masc, *read_lines(_WIKISPLIT), *_wordnet_examples()], one_sentence_each=True)
    documents += segment([*read_lines(_GAP), *read_lines(_SPEECHES)])
    distinct = dict.fromkeys(tuple(own.words) for document in documents for own in document)
    held_out = {run for text in _held_out_texts() for run in _runs(text)}
    kept = [own for own in distinct if len(own) in _LENGTHS and held_out.isdisjoint(_runs(" ".join(own)))]
    Random(0).shuffle(kept)
    return list(map(Sentence.from_words, kept))


def _runs(text: str) -> Iterator[Sequence[str]]:
    """Its runs of words, or all of a short text. "Don't" and "do n't" give the same."""
    words = _WORD.findall(re.sub(r" (?=n['’]t)", "", text.lower()))
    for start in range(max(1, len(words) - _SHARED_RUN + 1)):
        yield tuple(words[start : start + _SHARED_RUN])


def _held_out_texts() -> Iterator[str]:
    for path in TREEBANKS.glob("en_*.conllu"):
        if "train" not in path.name:
            yield from (" ".join(tree.words) for tree in read_conllu(path))
    yield from (" ".join(tree.words) for tree in read_brackets(TREEBANKS / "wsj-sample.mrg"))
    for path in (DATA / "qasrl").glob("*.full.csv"):
        yield from (row["tokens"] for row in csv.DictReader(read_lines(path)))
    for path in (DATA / "unbounded").iterdir():
        yield from read_lines(path)
    files = [path for path in ENTAILMENT.iterdir() if path.stem != "PETE_dev" or path.suffix == ".xml"]
    for pair in [*suite_pairs(), *(pair for path in files for pair in read_pairs(path))]:
        yield from (pair.text, pair.hypothesis)


def _wordnet_examples() -> Iterator[str]:
    """The glosses' examples of verbs, and those of other words that start as sentences do."""
    for path in GLOSSES:
        for line in read_lines(path):
            for example in re.findall(r'"(\w[^"]*)"', line.partition("| ")[2]):
                if path.suffix in (".verb", ".adv") or re.match(
                    r"(?i)(he|she|they|we|i|you|it|the|his|her)\b", example
                ):
                    yield example[0].upper() + example[1:] + "." * example[-1].isalnum()
