"""Labelled brackets, by the conventions of EVALB (Sekine and Collins 1997) with its COLLINS.prm."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import accumulate

from parsers.english.penn_treebank import TRACE_TAG, is_preterminal, split_label, subtrees
from rte.evaluation.intrinsic.alignment import Alignment, Side, Span
from rte.evaluation.intrinsic.attachment import PUNCTUATION_TAGS
from rte.evaluation.intrinsic.counts import Counts, share

Bracket = tuple[int, int, str]

_SAME_LABEL = {"PRT": "ADVP"}


def bracket_scores(alignment: Alignment) -> dict[str, float] | None:
    """Precision, recall, F, complete match and crossing brackets; None unless both sides have brackets."""
    if not all(any(s.tree for s in side.sentences) for side in (alignment.gold, alignment.system)):
        return None
    gold, system = (_by_gold_sentence(side, alignment.gold) for side in (alignment.gold, alignment.system))
    sentences = range(len(alignment.gold.sentences))
    counts = [Counts.of(gold[index], system[index]) for index in sentences]
    crossings = [sum(_crosses(found, gold[index]) for found in system[index]) for index in sentences]
    total = Counts(*(sum(getattr(c, part) for c in counts) for part in ("correct", "gold", "system")))
    return total.to_json() | {
        "complete_match": share(sum(c.correct == c.gold == c.system for c in counts), len(counts)),
        "crossing": share(sum(crossings), len(counts)),
        "no_crossing": share(crossings.count(0), len(counts)),
    }


def _by_gold_sentence(side: Side, gold: Side) -> dict[int, list[Bracket]]:
    """Spans count characters, so that words may differ, and skip what the gold tags call punctuation."""
    counted = [True] * len(gold.characters)
    for word in gold.words:
        if word.token.xpos in PUNCTUATION_TAGS:
            start, end = word.span
            counted[start:end] = [False] * (end - start)
    before = [0, *accumulate(counted)]
    brackets = defaultdict(list)
    for label, (start, end) in _phrases(side):
        if before[start] < before[end]:
            brackets[gold.sentence_at(start)].append(
                (before[start], before[end], _SAME_LABEL.get(label, label))
            )
    return brackets


def _phrases(side: Side) -> Iterator[tuple[str, Span]]:
    """Every phrase over some word, apart from the root."""
    for sentence, words in zip(side.sentences, side.words_by_sentence, strict=True):
        if not sentence.tree:
            continue
        spans: dict[int, Span] = {}
        unread = list(words)
        for node in reversed(list(subtrees(sentence.tree))[1:]):
            if is_preterminal(node):
                if node.label() != TRACE_TAG and unread:
                    spans[id(node)] = unread.pop().span
            elif below := [spans[id(child)] for child in node if id(child) in spans]:
                spans[id(node)] = below[0][0], below[-1][1]
                yield split_label(node.label())[0], spans[id(node)]


def _crosses(bracket: Bracket, others: Sequence[Bracket]) -> bool:
    start, end, _ = bracket
    return any(left < start < right < end or start < left < end < right for left, right, _ in others)
