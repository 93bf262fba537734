"""Eker's (2009) score: the entailments generated from a parser's trees, against those from the gold trees."""

from collections.abc import Sequence

from matching.generation import generate
from parsers.formats.brackets import sentence_from_tree
from parsers.sentence import BLANK, Sentence
from rte.evaluation.intrinsic.alignment import Side, align, plain_spelling
from rte.evaluation.intrinsic.counts import Counts
from rte.evaluation.intrinsic.sources import Parses, is_unparsed


class EntailmentScorer:
    def __init__(self, gold: Parses) -> None:
        self._gold = gold
        side = Side(gold.in_ud, plain_spelling)
        self._expected = _entailments(side, side)

    def score(self, system: Parses) -> Counts:
        alignment = align(self._gold.in_ud, system.in_ud, system.source)
        return Counts.of(self._expected, _entailments(alignment.system, alignment.gold))

    def ceilings(self) -> dict[str, Counts]:
        """What a parser that made no mistake would score, for each kind of output that parsers give."""
        perfect = {"gold dependencies": [_basic_tree(sentence) for sentence in self._gold.in_ud]}
        if all(sentence.tree for sentence in self._gold.sentences):
            perfect |= _as_parsers_bracket(self._gold.sentences)
        return {name: self.score(Parses(sentences)) for name, sentences in perfect.items()}


def _entailments(side: Side, gold: Side) -> set[tuple[int, str]]:
    """Each with the gold sentence in which its word stands, as a parser may split sentences otherwise."""
    return {
        (gold.sentence_at(words[entailment.word - 1].span[0]), plain_spelling(entailment.text))
        for sentence, words in zip(side.sentences, side.words_by_sentence, strict=True)
        if not is_unparsed(sentence)
        for entailment in generate(sentence)
    }


def _basic_tree(sentence: Sentence) -> Sentence:
    """Without what brackets, traces or an enhanced graph add."""
    basic = sentence.copy()
    basic.tree, basic.empty_nodes = None, []
    for token in basic:
        token.deps = token.misc = BLANK
    return basic


def _as_parsers_bracket(sentences: Sequence[Sentence]) -> dict[str, list[Sentence]]:
    from parsers.phrase.transforms import normalise, without_function_tags

    trees = [without_function_tags(normalise(sentence.tree)) for sentence in sentences]
    return {"gold brackets, no function tags": list(map(sentence_from_tree, trees))}
