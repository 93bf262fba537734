"""Why two parses of a pair give different verdicts: the arc whose exchange alone turns one into the other."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from difflib import SequenceMatcher
from typing import NamedTuple

from matching.verdict import Verdict, WordId
from parsers.graph import CommonGraph, build_graph
from parsers.learning.trees import tree_fault
from parsers.sentence import BLANK, ROOT, Token

_MAX_CORRECTIONS_TRIED = 30


class Parsed(NamedTuple):
    """A pair's graphs by one parser, and the verdict on them."""

    text: CommonGraph
    hypothesis: CommonGraph
    verdict: Verdict

    @property
    def graphs(self) -> dict[str, CommonGraph]:
        return {"hypothesis": self.hypothesis, "text": self.text}


@dataclass(frozen=True, slots=True)
class BlamedArc:
    """An arc, named by its dependent, of the "text" or the "hypothesis"."""

    side: str
    word: WordId
    #: It and its counterpart in the reference, each as `label(head, word)`.
    arc: str
    reference_arc: str
    #: Whether correcting it is enough; if not, it is the likeliest of several differences.
    decisive: bool


class _Difference(NamedTuple):
    side: str
    word: WordId
    reference_word: WordId
    #: The token as the reference has it; None if its head there is not in its sentence.
    corrected: Token | None


def blame_arc(
    own: Parsed, reference: Parsed, is_right: Callable[[CommonGraph, CommonGraph], bool], strict: bool
) -> BlamedArc | None:
    """None if no arc differs. `is_right` tells whether graphs of T and H give the reference's answer."""
    graphs, references = own.graphs, reference.graphs
    cited, cited_there = _cited_arcs(own.verdict), _cited_arcs(reference.verdict)
    differences = sorted(
        (difference for side in graphs for difference in _differences(side, graphs[side], references[side])),
        key=lambda d: (d.side, d.word) not in cited and (d.side, d.reference_word) not in cited_there,
    )
    if not differences:
        return None

    def is_decisive(difference: _Difference) -> bool:
        graph = _corrected(graphs[difference.side], difference, strict)
        if graph is None:
            return False
        return is_right(graph, own.hypothesis) if difference.side == "text" else is_right(own.text, graph)

    decisive = next(filter(is_decisive, differences[:_MAX_CORRECTIONS_TRIED]), None)
    side, word, reference_word, _ = decisive or differences[0]
    ends = ((graphs[side], word), (references[side], reference_word))
    arc, reference_arc = (_describe(*end) for end in ends)
    if arc == reference_arc:  # the arc is right, but not the word's class or lemma
        arc, reference_arc = (_describe(*end, with_class=True) for end in ends)
    return BlamedArc(side, word, arc, reference_arc, decisive is not None)


def _cited_arcs(verdict: Verdict) -> set[tuple[str, WordId]]:
    """The arcs that a verdict's reasons rest on."""
    return {
        (side, word)
        for evidence in verdict.evidence
        for side, relation in (("hypothesis", evidence.hypothesis), ("text", evidence.text))
        if relation
        for word in (*relation.arcs, *relation.words)
    }


def _tokens(graph: CommonGraph) -> dict[WordId, Token]:
    return {(index, token.id): token for index, sentence in enumerate(graph.sentences) for token in sentence}


def _differences(side: str, graph: CommonGraph, reference: CommonGraph) -> Iterator[_Difference]:
    """The words, of those that both tokenise alike, which the two analyse otherwise."""
    tokens, references = _tokens(graph), _tokens(reference)
    ids, reference_ids = list(tokens), list(references)
    forms, reference_forms = ([t.form.lower() for t in found.values()] for found in (tokens, references))
    same_word = {
        reference_ids[there + offset]: ids[here + offset]
        for here, there, size in SequenceMatcher(None, forms, reference_forms).get_matching_blocks()
        for offset in range(size)
    }
    for reference_word, word in same_word.items():
        token, wanted = tokens[word], references[reference_word]
        if wanted.relation == "punct":
            continue
        head = (word[0], ROOT) if wanted.head == ROOT else same_word.get((reference_word[0], wanted.head))
        if head is None or head[0] != word[0]:
            yield _Difference(side, word, reference_word, None)
        elif (head[1], *_labelling(wanted)) != (token.head, *_labelling(token)):
            corrected = replace(wanted, id=token.id, head=head[1], deps=BLANK)
            yield _Difference(side, word, reference_word, corrected)


def _labelling(token: Token) -> tuple[str, str, str]:
    return token.deprel, token.upos, token.lemma.lower()


def _corrected(graph: CommonGraph, difference: _Difference, strict: bool) -> CommonGraph | None:
    """None if the correction alone leaves no tree."""
    if difference.corrected is None:
        return None
    sentences = list(graph.sentences)
    index, position = difference.word
    sentences[index] = sentences[index].copy()
    sentences[index].tokens[position - 1] = difference.corrected
    return None if tree_fault(sentences[index].heads) else build_graph(sentences, graph.text, strict)


def _describe(graph: CommonGraph, word: WordId, with_class: bool = False) -> str:
    tokens = graph.sentences[word[0]].tokens
    token = tokens[word[1] - 1]
    head = "ROOT" if token.head == ROOT else tokens[token.head - 1].form
    return f"{token.deprel}({head}, {token.form}{f'/{token.lemma}/{token.upos}' if with_class else ''})"
