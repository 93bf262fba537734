"""Volokh's (2013) way to find wrong heads: two unlike parsers propose a change, and a third must confirm it.

Each parser parses the very trees that it was trained on. Where it still departs from them, the annotation
goes against the rest of the treebank. Training is short, or the parsers would learn the errors by heart.
"""

from collections.abc import Sequence
from functools import partial

from parsers.builtin.long_sentences import annotate_in_pieces
from parsers.builtin.mst.decoding import MAX_WORDS, MstDecoder
from parsers.builtin.mst.options import MstOptions
from parsers.builtin.mst.training import train as train_mst
from parsers.builtin.transition.decoding import TransitionDecoder
from parsers.builtin.transition.options import TransitionOptions
from parsers.builtin.transition.training import train as train_transition
from parsers.runtime.parallel import parallel_map
from parsers.sentence import Sentence
from rte.lab.corrections import Correction, corrected

METHOD = "parsers"

_MST = "mst"
_MST_EPOCHS = 2
_TRANSITION_EPOCHS = 4


def parser_errors(sentences: Sequence[Sentence], seed: int, jobs: int) -> list[Correction]:
    """The parsers read the treebank's own tags."""
    versions = parallel_map(partial(_reparse, sentences, seed), (_MST, "arc-eager"), min(jobs, 2))
    proposed = [
        Correction(index, gold.id, first.head, first.deprel, METHOD)
        for index, sentence in enumerate(zip(sentences, *versions, strict=True))
        for gold, first, second in zip(*sentence, strict=True)
        if gold.head != first.head == second.head
    ]
    third = _reparse(corrected(sentences, proposed), seed, "covington")
    return [change for change in proposed if third[change.sentence].heads[change.word - 1] == change.head]


def _reparse(sentences: Sequence[Sentence], seed: int, system: str) -> list[Sentence]:
    parses = [sentence.copy() for sentence in sentences]
    if system == _MST:
        decoder = MstDecoder(train_mst(sentences, MstOptions(epochs=_MST_EPOCHS, seed=seed)))
        annotate_in_pieces(parses, MAX_WORDS, decoder.annotate)
    else:
        model = train_transition(sentences, TransitionOptions(system, epochs=_TRANSITION_EPOCHS, seed=seed))
        TransitionDecoder(model).annotate(parses)
    return parses
