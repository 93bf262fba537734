"""Volokh's (2013) score: attachment on just those words that matter to a task."""

import logging
from collections.abc import Callable, Collection, Iterator, Sequence
from pathlib import Path

from matching.judging import Judgement
from parsers.formats.wording import letters
from parsers.graph import CommonGraph
from parsers.registry import DEFAULT_PARSER, load_parser
from parsers.runtime.errors import RteError, unknown_name
from parsers.sentence import Sentence, Token
from rte.corpora import Pair
from rte.evaluation.intrinsic.alignment import Alignment
from rte.evaluation.intrinsic.counts import share
from rte.evaluation.systems import System
from rte.portable import PortableParser

#: Gold words, each as the index of its sentence, from 0, and its ID there.
Selection = set[tuple[int, int]]

MARK = "Relevant"

_log = logging.getLogger(__name__)


def relevant_scores(alignment: Alignment, selection: Selection) -> dict[str, float]:
    """The number of selected words, and the shares of them with the right head and the right arc."""
    words = [word for word in alignment.gold.words if (word.sentence, word.token.id) in selection]
    return {
        "words": len(words),
        "uas": share(sum(word.has_right_head for word in words), len(words)),
        "las": share(sum(word.has_right_arc for word in words), len(words)),
    }


def with_relations(gold: Sequence[Sentence], relations: Collection[str]) -> Selection:
    """`nsubj` selects its subtypes too; `nsubj:pass` selects only itself."""
    known = {label for sentence in gold for token in sentence for label in (token.relation, token.deprel)}
    if known.isdisjoint(relations):
        raise unknown_name("relation", next(iter(relations), ""), sorted(known))
    for relation in relations:
        if relation not in known:
            _log.warning("no gold word has the relation '%s'", relation)
    return _words_where(gold, lambda token: token.relation in relations or token.deprel in relations)


def marked(gold: Sequence[Sentence], source: str | None) -> Selection:
    """The words with `Relevant=Yes` in their MISC column."""
    selection = _words_where(gold, lambda token: token.note(MARK) == "Yes")
    if not selection:
        raise RteError(
            "no word is marked", f"Write {MARK}=Yes in the MISC column of those that matter.", source
        )
    return selection


def behind_verdicts(
    gold: Sequence[Sentence], gold_file: Path, pairs: Sequence[Pair], matcher: str
) -> Selection:
    """The words whose arcs the matcher reads when it judges the pairs from their gold trees."""
    stand_in = System(DEFAULT_PARSER, matcher, PortableParser(load_parser(DEFAULT_PARSER)))
    ceiling = System("gold", matcher, PortableParser(load_parser(f"file:{gold_file}")), stand_in=stand_in)
    judgements = ceiling.judge(pairs)
    places = {_key(sentence): index for index, sentence in enumerate(gold)}
    selection = {
        (places[_key(sentence)], word)
        for judgement in judgements
        for sentence, word in _cited_words(judgement)
        if _key(sentence) in places
    }
    if not selection:
        raise RteError(
            "no verdict rests on a word of this file", "Name the pairs that it has the trees of.", gold_file
        )
    if lacking := sum(judgement.verdict is None for judgement in judgements):
        _log.warning("%s has no tree for the text of %d of the %d pairs", gold_file, lacking, len(pairs))
    return selection


def _words_where(gold: Sequence[Sentence], holds: Callable[[Token], bool]) -> Selection:
    return {(index, token.id) for index, sentence in enumerate(gold) for token in sentence if holds(token)}


def _key(sentence: Sentence) -> tuple[str, ...]:
    return tuple(map(letters, sentence.words))


def _cited_words(judgement: Judgement) -> Iterator[tuple[Sentence, int]]:
    text, hypothesis = judgement.text_graph, judgement.hypothesis_graph
    for evidence in judgement.verdict.evidence if judgement.verdict is not None else ():
        yield from ((hypothesis.sentences[index], word) for index, word in evidence.hypothesis.arcs)
        # Where T lacks the relation, it matters where T's words for its two ends do attach.
        cited = (
            evidence.text.arcs if evidence.text else _same_words(evidence.hypothesis.words, hypothesis, text)
        )
        yield from ((text.sentences[index], word) for index, word in cited)


def _same_words(
    ids: Collection[tuple[int, int]], graph: CommonGraph, other: CommonGraph
) -> list[tuple[int, int]]:
    lemmas = {word.lemma for word in graph.words if word.id in ids}
    return [word.id for word in other.words if word.lemma in lemmas]
