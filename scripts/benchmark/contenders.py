"""The parsers of the checks: real ones whose parses are kept, and stand-ins that give out prepared trees."""

import subprocess
import sys
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from random import Random

from parsers.external.lookup import ParseIndex
from parsers.formats.conllu import format_conllu, read_conllu
from parsers.learning.model_files import model_checksum
from parsers.registry import BUILTIN_DESCRIPTIONS, Parser, load_parser
from parsers.runtime.cache import cache_folder
from parsers.runtime.locations import SHIPPED_MODELS
from parsers.runtime.outputs import atomic_text
from parsers.sentence import BLANK, Sentence
from rte.generation.pairs import make_pairs
from rte.generation.treebanks import read_trees
from scripts.data import TREEBANKS

Trees = Mapping[str, list[Sentence]]


def with_kept_parses(spec: str) -> Parser:
    """Its parses outlast a change of code, though not of its model; `rte cache --clear` drops them."""
    parser = load_parser(spec)
    own = model_checksum(SHIPPED_MODELS / spec) if spec in BUILTIN_DESCRIPTIONS else ""
    return replace(parser, fingerprint=f"kept {own} {model_checksum(SHIPPED_MODELS / 'text')}")


def small_parser(divisor: int) -> Parser:
    """`transition`, trained once on a random part of EWT. Each part holds the smaller ones."""
    folder = cache_folder() / "benchmark" / f"ewt-{divisor}"
    if not folder.is_dir():
        sentences = list(read_conllu(TREEBANKS / "en_ewt-train.conllu"))
        Random(0).shuffle(sentences)
        treebank = folder.with_suffix(".conllu")
        with atomic_text(treebank) as stream:
            stream.writelines(map(format_conllu, sentences[: len(sentences) // divisor]))
        subprocess.run(
            [sys.executable, "-m", "rte", "train", "transition", treebank, "--out", folder], check=True
        )
    return replace(with_kept_parses(f"transition:{folder}"), name=f"1/{divisor} of EWT")


def gold_trees() -> ParseIndex:
    """The basic trees of the texts and hypotheses of `gum-pairs`."""
    pairs = make_pairs(read_trees(TREEBANKS / "en_gum-dev.conllu"))
    trees = (tree for pair in pairs for tree in (pair.text, pair.hypothesis))
    return ParseIndex(
        replace(tree, tokens=[replace(token, deps=BLANK) for token in tree], empty_nodes=[]) for tree in trees
    )


class _Prepared:
    def __init__(self, trees: Trees, change: Callable[[Sentence], Sentence]) -> None:
        self._trees, self._change = trees, change

    def parse(self, texts: Sequence[str]) -> Iterator[list[Sentence]]:
        for text in texts:
            yield [self._change(sentence.copy()) for sentence in self._trees[text]]


def prepared(name: str, trees: Trees, change: Callable[[Sentence], Sentence] = lambda tree: tree) -> Parser:
    return Parser(name, "", _Prepared(trees, change), None)
