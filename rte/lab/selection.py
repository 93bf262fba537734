"""Choosing which sentences to annotate next, and a simulation that compares the ways to choose."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from random import Random
from statistics import fmean, stdev
from typing import Any

from parsers.builtin.transition.decoding import TransitionDecoder
from parsers.builtin.transition.options import TransitionOptions
from parsers.builtin.transition.training import train
from parsers.formats.conllu import parse_conllu
from parsers.formats.decoding import read_lines, source_name
from parsers.runtime.errors import RteError, unknown_name
from parsers.runtime.parallel import parallel_map
from parsers.runtime.progress import track
from parsers.sentence import Sentence
from parsers.text.words import Words
from rte.lab.folds import HeldOut, first_words, require_sentences, shuffled
from rte.lab.usefulness import UsefulnessModel
from rte.tables import Table, percent
from rte.training.job import TrainingData

METHODS = ("usefulness", "uncertainty", "random")
#: The row of the comparison for the parser to which nothing is added.
NOTHING = "nothing"

_EPOCHS = 8
_CONLL_TABS = 9


def check_method(method: str) -> None:
    """Refuse an unknown method before any training."""
    if method not in METHODS:
        raise unknown_name("method", method, METHODS)


def rank(
    treebank: Sequence[Sentence], pool: Sequence[Sentence], method: str, seed: int, jobs: int = 1
) -> list[tuple[Sentence, float]]:
    """The pool's sentences with their scores from 0 to 1, the best first. Both sets are tagged alike."""
    if method == "random":
        random = Random(seed)
        scores = [random.random() for _ in pool]
    else:
        decoder = TransitionDecoder(train(treebank, TransitionOptions(epochs=_EPOCHS, seed=seed)))
        parses, words = [sentence.copy() for sentence in pool], Words.of(pool)
        if method == "uncertainty":
            scores = decoder.uncertainties(parses, words)
        else:
            decoder.annotate(parses)
            scores = UsefulnessModel(treebank, seed, jobs).predict(parses)
    return sorted(zip(pool, scores, strict=True), key=lambda scored: -scored[1])


def compare_methods(treebank: Sequence[Sentence], seeds: Sequence[int], jobs: int) -> list[dict[str, Any]]:
    """For each method its LAS, and its lead over random choice with the standard error of that lead."""
    require_sentences(treebank, 120, "the comparison")
    runs = list(track(parallel_map(partial(_simulate, treebank), seeds, jobs), "Simulating", len(seeds)))
    results = []
    for method in (NOTHING, *METHODS):
        scores = [run[method] for run in runs]
        leads = [run[method] - run["random"] for run in runs]
        error = stdev(leads) / len(leads) ** 0.5 if len(leads) > 1 else None
        row = {"method": method, "las": fmean(scores), "las_by_seed": scores}
        results.append(row | {"over_random": fmean(leads), "standard_error": error})
    return results


def comparison_table(results: Sequence[dict[str, Any]]) -> Table:
    """For the rows of `compare_methods`."""
    keys = ("las", "over_random", "standard_error")
    rows = [(row["method"], *(percent(row[key], 2) for key in keys)) for row in results]
    return Table(
        "LAS after doubling the training words", ("added by", "LAS", "over random", "standard error"), [*rows]
    )


def _simulate(treebank: Sequence[Sentence], seed: int) -> dict[str, float]:
    """A fifth is annotated, a fifth tests, and each method doubles the annotated words from the rest."""
    order, fifth = shuffled(treebank, seed), len(treebank) // 5
    annotated, test, pool = order[:fifth], HeldOut(order[fifth : 2 * fifth]), order[2 * fifth :]
    chosen: dict[str, list[Sentence]] = {NOTHING: []}
    for method in METHODS:
        ranked = [sentence for sentence, _ in rank(annotated, pool, method, seed)]
        chosen[method] = first_words(ranked, sum(map(len, annotated)))
    options = TransitionOptions(epochs=_EPOCHS, seed=seed)
    return {
        method: test.right_arcs(train(annotated + added, options)) / len(test)
        for method, added in chosen.items()
    }


def rank_file(data: TrainingData, path: Path, method: str) -> list[dict[str, Any]]:
    """The file's sentences, the best first, as tokenised and tagged by a pipeline trained on the treebank."""
    pool = _read_pool(data, path)
    if not pool:
        raise RteError("there are no sentences in it", "Write one sentence a line.", source_name(path))
    data.pipeline.tag(pool)
    ranked = rank(data.jackknifed, pool, method, data.text_options.seed, data.text_options.jobs)
    return [
        {"line": s.line, "score": round(score, 4), "text": s.text or " ".join(s.words)} for s, score in ranked
    ]


def ranking_table(method: str, results: Sequence[dict[str, Any]]) -> Table:
    """For the rows of `rank_file`."""
    rows = [(str(row["line"]), f"{row['score']:.3f}", row["text"]) for row in results]
    return Table(f"Sentences by {method}", ("line", "score", "sentence"), [*rows])


def _read_pool(data: TrainingData, path: Path) -> list[Sentence]:
    lines = list(read_lines(path))
    if any(line.startswith("1\t") and line.count("\t") >= _CONLL_TABS for line in lines):
        return [sentence.bare() for sentence in parse_conllu(lines, source_name(path))]
    pool = []
    for number, document in enumerate(data.pipeline.segment(lines, one_sentence_each=True), 1):
        for sentence in document:
            sentence.line = number
            pool.append(sentence)
    return pool
