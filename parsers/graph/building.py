"""Runs the rules over a text's sentences."""

import copyreg
from collections import defaultdict
from collections.abc import Container, Sequence

from parsers.graph.draft import Draft
from parsers.graph.model import CommonGraph, Edge, Role, RuleKind, Word
from parsers.graph.register import ARC_RULES, EDGE_RULES, Rule, Stage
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
        mended, repairs = (sentence, ()) if strict else mend(sentence, words, descent, _crowded(words))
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
    draft.add(arcs.enhanced_arcs(draft), "enhanced_arc")
    agenda = _agenda(descent, _crowded(words))
    for stage, edge_rules in EDGE_RULES.items():
        for rule, word in agenda.get(stage, ()):
            if word not in draft.detached:
                draft.add(rule.apply(draft, word, word.parent), rule.name, rule.is_guess)
        if edge_rules:
            _run_on_edges(edge_rules, draft)
    return draft


def _agenda(descent: list[Word], crowded: Container[Word]) -> dict[Stage | None, list[tuple[Rule, Word]]]:
    """For each stage, the rules that the words' labels call for."""
    agenda = defaultdict(list)
    for word in descent:
        for rule in ARC_RULES.get(word.relation, ()) if word.parent else ():
            if word not in crowded or rule.stage is Stage.ARCS:
                agenda[rule.stage].append((rule, word))
    return agenda


def _crowded(words: list[Word]) -> Container[Word]:
    """The words that are not among their parents' first `MAX_DEPENDENTS`."""
    if len(words) <= MAX_DEPENDENTS:
        return ()
    return {child for word in words for child in word.children[MAX_DEPENDENTS:]}


def _run_on_edges(rules: dict[str, list[Rule]], draft: Draft) -> None:
    for edge in [*draft.edges.values()]:
        for rule in rules.get(edge.role, ()):
            if rule.markers and edge.marker not in rule.markers:
                continue
            if (not rule.heads or edge.head.lemma in rule.heads) and draft.holds(edge):
                draft.add(rule.apply(draft, edge), rule.name, rule.is_guess)


def _key(edge: Edge) -> tuple[int, int, str]:
    return edge.head.position, edge.dependent.position, edge.label


def _add_sentence(graph: CommonGraph, draft: Draft) -> None:
    graph.all_words += draft.words
    graph.sentence_words.append(list(draft.words))
    graph.words += [word for word in (*draft.words, *draft.copies) if word.is_content]
    surface_subject = Role.SURFACE_SUBJECT
    for edge in draft.edges.values():
        if edge.role is not surface_subject and edge.head.is_content and edge.dependent.is_content:
            graph.add_relation(edge)
