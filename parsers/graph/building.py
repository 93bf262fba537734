"""Runs the rules over a text's sentences."""

import copyreg
from collections.abc import Sequence

from parsers.graph.draft import ARC_RULES, EDGE_RULES, KINDS, Draft, Stage
from parsers.graph.model import CommonGraph, Role, RuleKind, Word
from parsers.graph.rules import (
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
from parsers.graph.words import words_of
from parsers.sentence import Sentence

#: Importing a family registers its rules.
RULE_FAMILIES = (arcs, clauses, ellipsis, relatives, fronting, subjects, coordination, nominals, voice)


def build_graph(sentences: Sequence[Sentence], text: str = "", strict: bool = False) -> CommonGraph:
    """The common graph of a text, from its sentences as UD v2 trees. A strict one has no repairs."""
    graph = CommonGraph(sentences, text or " ".join(s.text or " ".join(s.words) for s in sentences), strict)
    for index, sentence in enumerate(sentences):
        words, descent = words_of(sentence, index)
        draft = Draft(words)
        for edge in arcs.enhanced_arcs(draft):
            draft.add(edge, "enhanced_arc")
        for stage in ARC_RULES:
            _run_stage(stage, draft, descent, strict)
        graph.all_words += words
        graph.sentence_words.append(words)
        for word in (*words, *draft.copies):
            if word.is_content:
                graph.add_word(word)
        for edge in draft.edges.values():
            if edge.role is not Role.SURFACE_SUBJECT and edge.head.is_content and edge.dependent.is_content:
                graph.add_relation(edge)
    return graph


# Only the trees are pickled: words link to each other more deeply than pickle can recurse.
copyreg.pickle(CommonGraph, lambda graph: (build_graph, (graph.sentences, graph.text, graph.strict)))


def _run_stage(stage: Stage, draft: Draft, descent: list[Word], strict: bool) -> None:
    arc_rules, edge_rules = ARC_RULES[stage], EDGE_RULES[stage]
    for word in descent:
        for rule in arc_rules.get(word.relation, ()):
            if (
                word.parent
                and word not in draft.detached
                and not (strict and KINDS[rule.__name__] is RuleKind.REPAIR)
            ):
                for edge in rule(draft, word, word.parent):
                    draft.add(edge, rule.__name__)
    for source in [edge for edge in draft.edges.values() if edge.role in edge_rules]:
        for edge_rule in edge_rules[source.role]:
            if draft.holds(source) and not (strict and KINDS[edge_rule.__name__] is RuleKind.REPAIR):
                for edge in edge_rule(draft, source):
                    draft.add(edge, edge_rule.__name__)
