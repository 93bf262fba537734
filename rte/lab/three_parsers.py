"""Volokh's (2013) way to find wrong heads: two unlike parsers propose a change, and a third must confirm it.

Volokh's parsers parse the very trees that they were trained on. Ours would learn those by heart, errors and
all, so each sentence is parsed by models that were trained without it.
"""

from collections.abc import Callable, Sequence
from functools import partial

from parsers.long_sentences import annotate_in_pieces
from parsers.mst.options import MstOptions
from parsers.mst.training import train as train_mst
from parsers.mst.tree_finder import MAX_WORDS, TreeFinder
from parsers.parallel import parallel_map
from parsers.progress import track
from parsers.sentence import Sentence
from parsers.text.words import Words
from parsers.transition.options import TransitionOptions
from parsers.transition.parser import TreeBuilder
from parsers.transition.training import train as train_transition
from rte.lab.corrections import Correction, corrected
from rte.lab.folds import fold_places, require_sentences

METHOD = "parsers"

#: Trains on the first sentences, then gives the second their trees in place.
_Parser = Callable[[Sequence[Sentence], Sequence[Sentence]], None]

_TRANSITION_EPOCHS = 6
_MST_EPOCHS = 3


def parser_errors(sentences: Sequence[Sentence], folds: int, seed: int, jobs: int) -> list[Correction]:
    """The parsers read the treebank's own tags."""
    require_sentences(sentences, folds, f"parsing in {folds} folds")
    reparse = partial(_reparse, folds=folds, seed=seed, jobs=jobs)
    graph_based = reparse(sentences, partial(_mst, seed), "Parsing with mst")
    arc_eager = reparse(sentences, partial(_transition, "arc-eager", seed), "Parsing with arc-eager")
    proposed = [
        Correction(place, gold.id, first.head, first.deprel, METHOD)
        for place, versions in enumerate(zip(sentences, graph_based, arc_eager, strict=True))
        for gold, first, second in zip(*versions, strict=True)
        if gold.head != first.head == second.head
    ]
    changed = corrected(sentences, proposed)
    third = reparse(changed, partial(_transition, "covington", seed), "Parsing with Covington's strategy")
    return [
        change for change in proposed if third[change.sentence].tokens[change.word - 1].head == change.head
    ]


def _reparse(
    sentences: Sequence[Sentence], parser: _Parser, description: str, folds: int, seed: int, jobs: int
) -> list[Sentence]:
    splits = fold_places(len(sentences), folds, seed)
    parsed = track(parallel_map(partial(_parse_fold, sentences, parser), splits, jobs), description, folds)
    by_place = {place: sentence for fold in parsed for place, sentence in fold}
    return [by_place[place] for place in range(len(sentences))]


def _parse_fold(
    sentences: Sequence[Sentence], parser: _Parser, split: tuple[list[int], list[int]]
) -> list[tuple[int, Sentence]]:
    kept, held_out = split
    parses = [sentences[place].copy() for place in held_out]
    parser([sentences[place] for place in kept], parses)
    return list(zip(held_out, parses, strict=True))


def _mst(seed: int, treebank: Sequence[Sentence], sentences: Sequence[Sentence]) -> None:
    finder = TreeFinder(train_mst(treebank, MstOptions(epochs=_MST_EPOCHS, seed=seed)))
    annotate_in_pieces(sentences, MAX_WORDS, finder.annotate)


def _transition(system: str, seed: int, treebank: Sequence[Sentence], sentences: Sequence[Sentence]) -> None:
    model = train_transition(treebank, TransitionOptions(system, epochs=_TRANSITION_EPOCHS, seed=seed))
    TreeBuilder(model).attach(sentences, Words.of(sentences))
