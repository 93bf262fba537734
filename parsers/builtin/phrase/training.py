"""Training the phrase-structure parser."""

import logging
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np
from nltk import Tree

from parsers.builtin.phrase.branching import BranchTagger
from parsers.builtin.phrase.forest import MAX_WORDS
from parsers.builtin.phrase.function_tags import FunctionTagger
from parsers.builtin.phrase.grammar import Grammar, Layout
from parsers.builtin.phrase.options import PhraseOptions
from parsers.builtin.phrase.split_merge import Counts, Estimator, refinements
from parsers.builtin.phrase.storage import Grammars, grammars_to_model
from parsers.builtin.phrase.transforms import normalise
from parsers.builtin.phrase.treebank import Treebank, encode_treebank
from parsers.formats.brackets import read_brackets
from parsers.learning.model_files import Model
from parsers.runtime.errors import RteError
from parsers.runtime.parallel import parallel_map
from parsers.runtime.progress import track
from parsers.schemes import to_ud
from parsers.sentence import Sentence

#: Rules rarer than this share of all that the treebank uses slow parsing down and do not help it.
_LEAST_RULE_SHARE = 6e-6
_log = logging.getLogger(__name__)


def read_bracket_treebank(paths: Iterable[Path]) -> list[Sentence]:
    """The trees of some files, or of all files in some folders, each with its conversion to UD."""
    files = [
        file
        for path in paths
        for file in (sorted(path.rglob("[!.]*")) if path.is_dir() else [path])
        if not file.is_dir()
    ]
    sentences = [to_ud(sentence) for file in files for sentence in read_brackets(file) if sentence.tokens]
    if not sentences:
        raise RteError("there are no bracketed trees to learn from", "Name a file of Penn Treebank trees.")
    return sentences


def train(sentences: Sequence[Sentence], options: PhraseOptions) -> Model:
    """A model of the kind `phrase`, from bracketed sentences. It has no text pipeline of its own yet."""
    trees = _usable_trees(sentences)
    treebank = encode_treebank(trees, options.markov_order)
    runs = parallel_map(partial(_refine, treebank, options), range(options.grammars), options.jobs)
    parts = {"grammars": grammars_to_model(_assemble(treebank, list(runs)))}
    if options.function_tags and (tagger := FunctionTagger.train(trees, options.seed)):
        parts["functions"] = tagger.to_model()
    if branches := BranchTagger.train(trees, options.seed):
        parts["sides"] = branches.to_model()
    settings = {"cycles": options.cycles, "markov_order": options.markov_order, "seed": options.seed}
    return Model("phrase", settings, {}, parts=parts)


def _usable_trees(sentences: Sequence[Sentence]) -> list[Tree]:
    if too_long := sum(len(sentence) > MAX_WORDS for sentence in sentences):
        _log.warning("trees of more than %d words are left out: %d", MAX_WORDS, too_long)
    trees = [
        tree
        for sentence in sentences
        if sentence.tree and len(sentence) <= MAX_WORDS and (tree := normalise(sentence.tree))
    ]
    if not trees:
        raise RteError("no tree is left to learn from", f"Give trees of 1 to {MAX_WORDS} words.")
    return trees


def _refine(treebank: Treebank, options: PhraseOptions, number: int) -> list[Counts]:
    cycles = refinements(treebank, options.cycles, np.random.default_rng([options.seed, number]))
    return list(track(cycles, f"Splitting and merging grammar {number + 1}", options.cycles + 1))


def _assemble(treebank: Treebank, runs: Sequence[Sequence[Counts]]) -> Grammars:
    """The last grammar of each run votes, and the first run's earlier ones prune."""
    uses = runs[0][0].rules
    kept = uses >= _LEAST_RULE_SHARE * uses.sum()
    backbone = replace(treebank.backbone, rules=treebank.backbone.rules[kept])

    def estimate(counts: Counts) -> Grammar:
        rules = counts.rules[np.repeat(kept, np.diff(counts.layout.offsets))]
        return Estimator(Layout(backbone.rules, counts.layout.states), treebank.lexicon)(rules, counts.words)

    coarse = [estimate(counts) for counts in (runs[0][0], *runs[0][1:-1:2])]
    voters = [estimate(run[-1]) for run in runs]
    return Grammars(backbone, treebank.lexicon, coarse, voters, runs[0][-1].histories)
