"""Attachment scores by kind of word, arc and sentence."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Sequence

from parsers.learning.trees import non_projective_words
from parsers.sentence import ROOT
from rte.evaluation.intrinsic.alignment import Alignment, Side, Word
from rte.evaluation.intrinsic.attachment import scored_words
from rte.evaluation.intrinsic.counts import share

#: A group's place in the table, and its name.
Group = tuple[int, str]

#: A system's word is grouped by its own arc in these, and elsewhere goes where its gold partner does.
_BY_OWN_ARC = ("label", "distance")
_ARC_LENGTHS = (1, 2, 6, 14)
_SENTENCE_LENGTHS = (10, 20, 30, 40)


def break_down(alignment: Alignment, by: str, punctuation: bool = True) -> dict[str, dict[str, float]]:
    """For each group: its gold `words`, their `uas`, and labelled `precision`, `recall` and `f1`."""
    group_of = _grouping(by, alignment.gold)
    gold: dict[Group, list[Word]] = defaultdict(list)
    system: dict[Group, list[Word]] = defaultdict(list)
    for word in scored_words(alignment.gold.words, punctuation, is_gold=True):
        gold[group_of(word)].append(word)
    for word in scored_words(alignment.system.words, punctuation, is_gold=False):
        system[group_of(word if by in _BY_OWN_ARC else word.partner or word)].append(word)
    groups = sorted(gold | system, key=lambda group: (group[0], -len(gold[group]), group[1]))
    return {group[1]: _scores(gold[group], system[group]) for group in groups}


def _grouping(by: str, gold: Side) -> Callable[[Word], Group]:
    match by:
        case "label":
            return lambda word: (0, word.token.relation.lower())
        case "class":
            return lambda word: (0, word.token.upos)
        case "distance":
            return _arc_length
        case "length":
            return lambda word: _bin(len(gold.sentences[gold.sentence_at(word.span[0])]), _SENTENCE_LENGTHS)
    crossing = {
        words[number - 1]
        for sentence, words in zip(gold.sentences, gold.words_by_sentence, strict=True)
        for number in non_projective_words(sentence.heads)
    }
    return lambda word: (1, "non-projective") if word in crossing else (0, "projective")


def _arc_length(word: Word) -> Group:
    head = word.token.head
    return (-1, "root") if head == ROOT else _bin(abs(head - word.token.id), _ARC_LENGTHS)


def _scores(gold: Sequence[Word], system: Sequence[Word]) -> dict[str, float]:
    precision, recall = (
        share(sum(word.has_right_arc for word in side), len(side)) for side in (system, gold)
    )
    return {
        "words": len(gold),
        "uas": share(sum(word.has_right_head for word in gold), len(gold)),
        "precision": precision,
        "recall": recall,
        "f1": share(2 * precision * recall, precision + recall),
    }


def _bin(value: int, limits: Sequence[int]) -> Group:
    index = bisect_left(limits, value)
    lowest = limits[index - 1] + 1 if index else 1
    if index == len(limits):
        return index, f"{lowest}+"
    return index, str(lowest) if lowest == limits[index] else f"{lowest}-{limits[index]}"
