"""Choosing which sentences to annotate next, and a simulation that compares the ways to choose."""

from collections.abc import Sequence
from functools import partial
from random import Random
from statistics import fmean, stdev
from typing import Any

from parsers.builtin.transition.options import TransitionOptions
from parsers.builtin.transition.parser import TreeBuilder
from parsers.builtin.transition.training import train
from parsers.runtime.errors import unknown_name
from parsers.runtime.parallel import parallel_map
from parsers.runtime.progress import track
from parsers.sentence import Sentence
from parsers.text.words import Words
from rte.lab.folds import first_words, require_sentences, shuffled
from rte.lab.held_out import HeldOut
from rte.lab.usefulness import UsefulnessModel
from rte.tables import Table, percent

METHODS = ("usefulness", "uncertainty", "random")
#: The row of the comparison for the parser to which nothing is added.
NOTHING = "nothing"

_EPOCHS = 8


def check_method(method: str) -> None:
    """Refuse an unknown method before any training."""
    if method not in METHODS:
        raise unknown_name("method", method, METHODS)


def rank(
    treebank: Sequence[Sentence], pool: Sequence[Sentence], method: str, seed: int, jobs: int = 1
) -> list[tuple[int, float]]:
    """The places in the pool with their scores from 0 to 1, the best first. Both sets are tagged alike."""
    if method == "random":
        random = Random(seed)
        scores = [random.random() for _ in pool]
    else:
        builder = TreeBuilder(train(treebank, TransitionOptions(epochs=_EPOCHS, seed=seed)))
        parses, words = [sentence.copy() for sentence in pool], Words.of(pool)
        if method == "uncertainty":
            scores = builder.uncertainties(parses, words)
        else:
            builder.attach(parses, words)
            scores = UsefulnessModel(treebank, seed, jobs).predict(parses)
    return sorted(enumerate(scores), key=lambda scored: -scored[1])


def compare_methods(treebank: Sequence[Sentence], seeds: Sequence[int], jobs: int) -> list[dict[str, Any]]:
    """For each method its LAS, and its lead over random choice with the standard error of that lead."""
    require_sentences(treebank, 120, "the comparison")
    runs = list(track(parallel_map(partial(_simulate, treebank), seeds, jobs), "Simulating", len(seeds)))
    results = []
    for method in (NOTHING, *METHODS):
        scores = [run[method] for run in runs]
        leads = [run[method] - run["random"] for run in runs]
        error = stdev(leads) / len(leads) ** 0.5 if len(leads) > 1 else None
        row = {
            "las": fmean(scores),
            "las_by_seed": scores,
            "over_random": fmean(leads),
            "standard_error": error,
        }
        results.append({"method": method, **row})
    return results


def comparison_table(results: Sequence[dict[str, Any]]) -> Table:
    """For the rows of `compare_methods`."""
    table = Table(
        "LAS after doubling the training words", ("added by", "LAS", "over random", "standard error")
    )
    for row in results:
        table.rows.append(
            (row["method"], *(percent(row[key], 2) for key in ("las", "over_random", "standard_error")))
        )
    return table


def _simulate(treebank: Sequence[Sentence], seed: int) -> dict[str, float]:
    """A fifth is annotated, a fifth tests, and each method doubles the annotated words from the rest."""
    order, fifth = shuffled(treebank, seed), len(treebank) // 5
    annotated, test, pool = order[:fifth], HeldOut(order[fifth : 2 * fifth]), order[2 * fifth :]
    chosen: dict[str, list[Sentence]] = {NOTHING: []}
    for method in METHODS:
        ranked = [pool[place] for place, _ in rank(annotated, pool, method, seed)]
        chosen[method] = first_words(ranked, sum(map(len, annotated)))
    options = TransitionOptions(epochs=_EPOCHS, seed=seed)
    return {
        method: test.right_arcs(train(annotated + added, options)) / len(test)
        for method, added in chosen.items()
    }
