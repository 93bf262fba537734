"""Parses as self-contained, escaped SVG, for the demo and for reports."""

from collections.abc import Mapping
from dataclasses import dataclass

from matching.verdict import Verdict, WordId
from parsers.graph import CommonGraph, Edge, Word
from parsers.sentence import ROOT, Sentence
from web.arc_diagram import Arrow, Column, Mark, arc_diagram

TEXT, HYPOTHESIS = "t", "h"


def word_key(side: str, word: WordId) -> str:
    """The name of a word of T or H in the attributes `data-word` and `data-arc`."""
    return f"{side}{word[0]}.{word[1]}"


@dataclass(frozen=True, slots=True)
class Marks:
    """What a verdict says about the arcs of one side, and about the edges of its common graph."""

    side: str
    arcs: Mapping[WordId, Mark]
    edges: Mapping[tuple[str, tuple[WordId, ...]], Mark]

    @classmethod
    def of(cls, verdict: Verdict | None, side: str) -> "Marks":
        """In H, what T supports and what it lacks. In T, what gives the support."""
        arcs, edges = {}, {}
        for item in sorted(() if verdict is None else verdict.evidence, key=lambda item: not item.supported):
            relation = item.hypothesis if side == HYPOTHESIS else item.text if item.supported else None
            if relation:
                mark = Mark.MATCHED if item.supported else Mark.MISSING
                arcs.update(dict.fromkeys(relation.arcs, mark))
                edges[relation.role, relation.words] = mark
        return cls(side, arcs, edges)


_UNMARKED = Marks(TEXT, {}, {})


def draw_arcs(sentence: Sentence, index: int = 0, marks: Marks = _UNMARKED) -> str:
    """The dependency tree of a text's sentence number `index`, without the arcs to punctuation."""
    columns = [Column(token.form, token.upos, word_key(marks.side, (index, token.id))) for token in sentence]
    arrows = [
        Arrow(
            (token.id if token.head == ROOT else token.head) - 1,
            token.id - 1,
            token.deprel,
            marks.arcs.get((index, token.id), Mark.PLAIN),
            column.key,
        )
        for token, column in zip(sentence, columns, strict=True)
        if token.deprel != "punct" and ROOT <= token.head <= len(sentence)
    ]
    return arc_diagram(columns, arrows, f"Dependency tree of: {' '.join(sentence.words)}")


def draw_side(graph: CommonGraph, verdict: Verdict | None, side: str) -> list[str]:
    """The tree of each sentence of T or H, with the matched and the missing arcs marked."""
    marks = Marks.of(verdict, side)
    return [draw_arcs(sentence, index, marks) for index, sentence in enumerate(graph.sentences)]


def draw_graph(graph: CommonGraph, marks: Marks = _UNMARKED) -> str:
    """A common graph: its content words in order, and the deep relations between them."""
    column_of = {word: column for column, word in enumerate(graph.words)}
    columns = [Column(word.lemma, _properties(word), word_key(marks.side, word.id)) for word in graph.words]
    arrows = [
        Arrow(column_of[edge.head], column_of[edge.dependent], edge.label, _mark_of(edge, marks))
        for edge in graph.relations
    ]
    return arc_diagram(columns, arrows, f"Common graph: {'; '.join(map(repr, graph.relations))}")


def _mark_of(edge: Edge, marks: Marks) -> Mark:
    return marks.edges.get((edge.label, (edge.head.id, edge.dependent.id)), Mark.PLAIN)


def _properties(word: Word) -> str:
    return " ".join(filter(None, [word.determiner, *word.modals, "not" * word.negated, word.particle]))
