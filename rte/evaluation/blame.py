"""Whose fault a wrong verdict is.

If gold trees give the same wrong verdict, it is the matcher's. Otherwise it is the parser's, and the arc to
blame is one whose correction alone puts the verdict right.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from difflib import SequenceMatcher
from typing import NamedTuple

from matching.judging import Judgement
from matching.registry import Matcher
from matching.verdict import WordId
from parsers.graph import CommonGraph, build_graph
from parsers.learning.trees import tree_fault
from parsers.sentence import BLANK, ROOT, Sentence, Token

PARSER = "parser"
MATCHER = "matcher"

_MAX_CORRECTIONS_TRIED = 30


@dataclass(frozen=True, slots=True)
class Fault:
    culprit: str
    #: The parser's arc and the gold one, each as `label(head, word)`, and whether in "text" or "hypothesis".
    arc: str | None = None
    gold_arc: str | None = None
    side: str | None = None
    #: Whether correcting this arc is enough; if not, it is the likeliest of several errors.
    decisive: bool = False


class _Difference(NamedTuple):
    side: str
    word: WordId
    gold_word: WordId
    #: The parser's token as it should be; None if its gold head is not in its sentence.
    corrected: Token | None


def assign_fault(wrong: Judgement, on_gold: Judgement, answer: bool, matcher: Matcher) -> Fault | None:
    """The fault behind a judgement that missed `answer`; None if the pair has no gold parse."""
    if on_gold.verdict is None:
        return None
    if wrong.verdict is None:
        return Fault(PARSER)
    if on_gold.verdict.entailed != answer:
        return Fault(MATCHER)
    graphs, gold_graphs = _graphs(wrong), _graphs(on_gold)
    cited, gold_cited = _cited_arcs(wrong), _cited_arcs(on_gold)
    differences = sorted(
        (difference for side in graphs for difference in _differences(side, graphs[side], gold_graphs[side])),
        key=lambda d: (d.side, d.word) not in cited and (d.side, d.gold_word) not in gold_cited,
    )
    if not differences:
        return Fault(PARSER)
    tried = differences[:_MAX_CORRECTIONS_TRIED]
    decisive = next((d for d in tried if _verdict_once_corrected(graphs, d, matcher) == answer), None)
    side, word, gold_word, _ = decisive or differences[0]
    arc, gold_arc = _describe(graphs[side], word), _describe(gold_graphs[side], gold_word)
    if arc == gold_arc:  # the arc is right, but not the word's class or lemma
        arc, gold_arc = _describe(graphs[side], word, True), _describe(gold_graphs[side], gold_word, True)
    return Fault(PARSER, arc, gold_arc, side, decisive is not None)


def _graphs(judgement: Judgement) -> dict[str, CommonGraph]:
    return {"hypothesis": judgement.hypothesis_graph, "text": judgement.text_graph}


def _cited_arcs(judgement: Judgement) -> set[tuple[str, WordId]]:
    """The arcs that a verdict's reasons rest on."""
    return {
        (side, word)
        for evidence in (judgement.verdict.evidence if judgement.verdict is not None else ())
        for side, relation in (("hypothesis", evidence.hypothesis), ("text", evidence.text))
        if relation
        for word in (*relation.arcs, *relation.words)
    }


def _tokens(graph: CommonGraph) -> dict[WordId, Token]:
    return {(index, token.id): token for index, sentence in enumerate(graph.sentences) for token in sentence}


def _differences(side: str, graph: CommonGraph, gold_graph: CommonGraph) -> Iterator[_Difference]:
    """The words, of those that both tokenise alike, which the parser analyses otherwise."""
    tokens, gold_tokens = _tokens(graph), _tokens(gold_graph)
    ids, gold_ids = list(tokens), list(gold_tokens)
    forms, gold_forms = ([token.form.lower() for token in found.values()] for found in (tokens, gold_tokens))
    same_word = {
        gold_ids[gold_start + offset]: ids[start + offset]
        for start, gold_start, size in SequenceMatcher(None, forms, gold_forms).get_matching_blocks()
        for offset in range(size)
    }
    for gold_word, word in same_word.items():
        token, gold = tokens[word], gold_tokens[gold_word]
        if gold.relation == "punct":
            continue
        head = (word[0], ROOT) if gold.head == ROOT else same_word.get((gold_word[0], gold.head))
        if head is None or head[0] != word[0]:
            yield _Difference(side, word, gold_word, None)
        elif (head[1], *_labelling(gold)) != (token.head, *_labelling(token)):
            yield _Difference(side, word, gold_word, replace(gold, id=token.id, head=head[1], deps=BLANK))


def _labelling(token: Token) -> tuple[str, str, str]:
    return token.deprel, token.upos, token.lemma.lower()


def _verdict_once_corrected(
    graphs: dict[str, CommonGraph], wrong: _Difference, matcher: Matcher
) -> bool | None:
    if wrong.corrected is None:
        return None
    sentences: list[Sentence] = list(graphs[wrong.side].sentences)
    index, position = wrong.word
    sentences[index] = sentences[index].copy()
    sentences[index].tokens[position - 1] = wrong.corrected
    if tree_fault(sentences[index].heads):
        return None
    corrected = graphs | {wrong.side: build_graph(sentences, graphs[wrong.side].text)}
    return matcher.match(corrected["text"], corrected["hypothesis"]).entailed


def _describe(graph: CommonGraph, word: WordId, with_class: bool = False) -> str:
    tokens = graph.sentences[word[0]].tokens
    token = tokens[word[1] - 1]
    head = "ROOT" if token.head == ROOT else tokens[token.head - 1].form
    return f"{token.deprel}({head}, {token.form}{f'/{token.lemma}/{token.upos}' if with_class else ''})"
