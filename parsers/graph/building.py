"""Runs the rules over a text's sentences."""

from collections.abc import Iterable, Sequence

from parsers.graph import (
    arcs,
    clauses,
    coordination,
    ellipsis,
    fronting,
    nominals,
    relatives,
    subjects,
    voice,
)
from parsers.graph.draft import ARC_RULES, EDGE_RULES, Draft, Stage
from parsers.graph.model import CommonGraph, Edge, Role, Word
from parsers.graph.words import words_of
from parsers.sentence import Sentence

#: Importing a family registers its rules.
RULE_FAMILIES = (arcs, clauses, ellipsis, relatives, fronting, subjects, coordination, nominals, voice)


def build_graph(sentences: Sequence[Sentence], text: str = "") -> CommonGraph:
    """The common graph of a text, from its sentences as UD v2 trees."""
    graph = CommonGraph(sentences, text or " ".join(s.text or " ".join(s.words) for s in sentences))
    for index, sentence in enumerate(sentences):
        words, descent = words_of(sentence, index)
        draft = Draft(words)
        _apply(draft, "enhanced_arc", arcs.enhanced_arcs(draft))
        for stage in Stage:
            _run_stage(stage, draft, descent)
        graph.all_words += words
        graph.sentence_words.append(words)
        for word in (*words, *draft.copies):
            if word.is_content:
                graph.add_word(word)
        for edge in draft.edges.values():
            if edge.role is not Role.SURFACE_SUBJECT and edge.head.is_content and edge.dependent.is_content:
                graph.add_relation(edge)
    return graph


def _run_stage(stage: Stage, draft: Draft, descent: list[Word]) -> None:
    if arc_rules := ARC_RULES[stage]:
        for word in descent:
            if word.parent and word not in draft.detached:
                for rule in arc_rules.get(word.relation, ()):
                    _apply(draft, rule.__name__, rule(draft, word, word.parent))
    if edge_rules := EDGE_RULES[stage]:
        for edge in list(draft.edges.values()):
            for edge_rule in edge_rules.get(edge.role, ()):
                if draft.holds(edge):
                    _apply(draft, edge_rule.__name__, edge_rule(draft, edge))


def _apply(draft: Draft, rule: str, edges: Iterable[Edge]) -> None:
    for edge in edges:
        edge.rule = rule
        draft.add(edge)
