"""Runs the rules over a text's sentences."""

import copyreg
from collections.abc import Sequence

from parsers.graph.draft import Draft
from parsers.graph.model import CommonGraph, Edge, Role, RuleKind, Word
from parsers.graph.register import ARC_RULES, EDGE_RULES, Stage
from parsers.graph.repair import attachments, gapping, labels
from parsers.graph.repair.mending import mend
from parsers.graph.rules import arcs, clauses, coordination, ellipsis, nominals, relatives, subjects, voice
from parsers.graph.words import words_of
from parsers.sentence import Sentence

#: Rules look at a word's siblings. To keep that linear, a head's further dependents only get their own arcs.
MAX_DEPENDENTS = 128
#: Importing a family registers its rules.
READING_FAMILIES = (arcs, clauses, ellipsis, relatives, subjects, coordination, nominals, voice)
REPAIR_FAMILIES = (labels, attachments, gapping)


def build_graph(sentences: Sequence[Sentence], text: str = "", strict: bool = False) -> CommonGraph:
    """The common graph of a text, from its sentences as UD v2 trees. A strict one takes them as they are."""
    graph = CommonGraph(sentences, text or " ".join(s.text or " ".join(s.words) for s in sentences), strict)
    for index, sentence in enumerate(sentences):
        words, descent = words_of(sentence, index)
        mended, repairs = (sentence, ()) if strict else mend(sentence, words, _uncrowded(descent))
        draft = _read(words, descent)
        if repairs:
            unrepaired = set(map(_key, draft.edges.values()))
            draft = _read(*words_of(mended, index))
            for edge in draft.edges.values():
                if _key(edge) not in unrepaired:
                    edge.kind, edge.repairs = RuleKind.REPAIR, repairs
        _add_sentence(graph, draft)
    return graph


# Only the trees are pickled: words link to each other more deeply than pickle can recurse.
copyreg.pickle(CommonGraph, lambda graph: (build_graph, (graph.sentences, graph.text, graph.strict)))


def _read(words: list[Word], descent: list[Word]) -> Draft:
    draft = Draft(words)
    for edge in arcs.enhanced_arcs(draft):
        draft.add(edge, "enhanced_arc")
    uncrowded = _uncrowded(descent)
    for stage in Stage:
        _run_stage(stage, draft, descent if stage is Stage.ARCS else uncrowded)
    return draft


def _uncrowded(words: list[Word]) -> list[Word]:
    """The words that are among their parents' first `MAX_DEPENDENTS`."""
    crowds = (word.children[MAX_DEPENDENTS:] for word in words if len(word.children) > MAX_DEPENDENTS)
    beyond = {word for crowd in crowds for word in crowd}
    return [word for word in words if word not in beyond] if beyond else words


def _run_stage(stage: Stage, draft: Draft, descent: list[Word]) -> None:
    arc_rules, edge_rules = ARC_RULES[stage], EDGE_RULES[stage]
    for word in descent:
        for rule in arc_rules.get(word.relation, ()):
            if word.parent and word not in draft.detached:
                for edge in rule.apply(draft, word, word.parent):
                    draft.add(edge, rule.name, rule.is_guess)
    for source in [edge for edge in draft.edges.values() if edge.role in edge_rules]:
        for rule in edge_rules[source.role]:
            if draft.holds(source):
                for edge in rule.apply(draft, source):
                    draft.add(edge, rule.name, rule.is_guess)


def _key(edge: Edge) -> tuple[int, int, str]:
    return edge.head.position, edge.dependent.position, edge.label


def _add_sentence(graph: CommonGraph, draft: Draft) -> None:
    graph.all_words += draft.words
    graph.sentence_words.append(list(draft.words))
    for word in (*draft.words, *draft.copies):
        if word.is_content:
            graph.add_word(word)
    for edge in draft.edges.values():
        if edge.role is not Role.SURFACE_SUBJECT and edge.head.is_content and edge.dependent.is_content:
            graph.add_relation(edge)
