"""A premise's graph with all that follows from it by the meanings of its words."""

from collections.abc import Iterable, Iterator, Mapping

from matching.lexicon.entities import Entities, derived
from matching.lexicon.implications import Implication
from matching.lexicon.numbers import is_plural
from matching.lexicon.settings import addresses, event_settings, wider_settings
from matching.logical.chaining import Generalisations, orderings
from matching.logical.operators import Direction, Scope, direction_of
from parsers.english.lexical_relations import (
    COLLECTIVE,
    OCCURRING_VERBS,
    SPONSORING_VERBS,
    SYMMETRIC_NOUNS,
    SYMMETRIC_VERBS,
    SYMMETRIC_WITH,
)
from parsers.graph import CommonGraph, Edge, Role, Word

#: How many generalisations may be applied one after another.
_MAX_ROUNDS = 3


def enriched(
    graph: CommonGraph,
    implied: Mapping[Word, Implication],
    entities: Entities,
    generalisations: Generalisations,
    polarities: Mapping[Word, Scope],
) -> CommonGraph:
    """The graph itself if nothing follows."""
    edges = [edge for found in implied.values() for edge in found.edges]
    edges += (*addresses(graph), *_constructions(graph))
    shared = [*entities.identities(), *entities.shared([*graph.relations, *edges])]
    result = graph

    def add(new: Iterable[Edge]) -> list[Edge]:
        nonlocal result
        added = []
        for edge in list(new):
            is_between_nodes = edge.head in polarities and edge.dependent in polarities
            if is_between_nodes and edge.head is not edge.dependent and not _has(result, edge):
                if result is graph:
                    result = graph_of(graph, [*graph.words, *implied], graph.relations)
                result.add_relation(edge)
                added.append(edge)
        return added

    add([*edges, *shared])
    upward = (
        e
        for e in result.relations
        if e.role is Role.OBLIQUE and direction_of(polarities[e.dependent]) is Direction.UP
    )
    add(entities.shared(add(wider for edge in upward for wider in wider_settings(result, edge))))
    for _ in range(_MAX_ROUNDS):
        if not (new := add([*generalisations.instances(result), *orderings(result, polarities)])):
            break
        add(entities.shared(new))
    return result


def graph_of(source: CommonGraph, words: Iterable[Word], edges: Iterable[Edge]) -> CommonGraph:
    """Another graph over the same text."""
    graph = CommonGraph(source.sentences, source.text, source.strict)
    graph.all_words, graph.sentence_words = source.all_words, source.sentence_words
    for word in words:
        graph.add_word(word)
    for edge in edges:
        graph.add_relation(edge)
    return graph


def _has(graph: CommonGraph, edge: Edge) -> bool:
    return any(
        e.role is edge.role and e.marker == edge.marker for e in graph.between(edge.head, edge.dependent)
    )


def _constructions(graph: CommonGraph) -> Iterator[Edge]:
    for edge in graph.relations:
        if _gives_example(edge):
            roles = graph.incoming(edge.head, Role.SUBJECT, Role.OBJECT)
            yield from (
                derived(role, role.head, edge.dependent, "example")
                for role in roles
                if not role.head.is_within(edge.head)
            )
    for word in graph.words:
        yield from event_settings(graph, word)
        yield from _compound_participle(graph, word)
    for verb in graph.words:
        if verb.has("nsubj"):
            yield from _reciprocal(graph, verb)
        if verb.word_class == "VERB":
            yield from _pseudo_cleft(graph, verb)
            if verb.lemma in OCCURRING_VERBS or (
                verb.lemma == "take" and any(w.form == "place" for w in verb.children)
            ):
                yield from settings_of(graph, verb, Role.SUBJECT)


def _compound_participle(graph: CommonGraph, verb: Word) -> Iterator[Edge]:
    """'A prize-winning poet' wins a prize, and the state owns 'a state-owned firm'."""
    if verb.relation == "amod" and verb.word_class == "VERB":
        role = (
            "object" if verb.form.endswith("ing") else "subject" if verb.lemma in SPONSORING_VERBS else None
        )
        for edge in graph.outgoing(verb, Role.COMPOUND, Role.OBLIQUE) if role else ():
            if not edge.marker and edge.dependent.id < verb.id:
                yield derived(edge, verb, edge.dependent, "compound_participle", role)


def _gives_example(edge: Edge) -> bool:
    """'Keeps cats like *lions*', 'such poets as *Keats*'."""
    if edge.marker == "as":
        return any(word.form == "such" for word in edge.head.children)
    return edge.marker == "like" and is_plural(edge.head) and not edge.head.determiner


def settings_of(graph: CommonGraph, verb: Word, role: Role) -> Iterator[Edge]:
    """'A quake occurred in Peru' is of a quake in Peru, and 'Ely is located in Kent' of Ely in Kent."""
    for argument in graph.outgoing(verb, role):
        for setting in graph.outgoing(verb, Role.OBLIQUE):
            yield derived(setting, argument.dependent, setting.dependent, "light_verb")


def _reciprocal(graph: CommonGraph, verb: Word) -> Iterator[Edge]:
    """'Ann and Bo thanked each other' gives that each is thanked; so does 'Ann and Bo married'."""
    subjects = graph.outgoing(verb, Role.SUBJECT)
    if len(subjects) == 1 and is_plural(subjects[0].dependent):  # 'the firms sued each other' were sued
        places = (edge for edge in graph.outgoing(verb, Role.OBJECT) if is_reciprocal(graph, edge.dependent))
        yield from (derived(edge, verb, subjects[0].dependent, "reciprocal") for edge in places)
    if len(subjects) != 2 or any(edge.dependent.conjunction != "and" for edge in subjects):
        return
    labels = [edge.label for edge in graph.outgoing(verb) if is_reciprocal(graph, edge.dependent)]
    if verb.lemma in SYMMETRIC_VERBS and not verb.has("obj"):
        labels.append("object")
    preposition = SYMMETRIC_WITH.get(verb.lemma)
    if (
        preposition
        and verb.lemma in COLLECTIVE
        and not any(w.preposition == preposition for w in verb.children)
    ):
        labels.append(f"oblique:{preposition}")
    if verb.lemma in SYMMETRIC_NOUNS and not verb.has("nmod", "amod", "compound"):
        labels.append("possessor")
    for label in labels:
        yield from (derived(subject, verb, subject.dependent, "reciprocal", label) for subject in subjects)


def is_reciprocal(graph: CommonGraph, word: Word) -> bool:
    around = graph.sentence_words[word.id[0]][max(0, word.position - 2) : word.position + 1]
    phrase = " ".join(other.form for other in around)
    return word.form in ("each", "other", "one", "another") and (
        "each other" in phrase or "one another" in phrase
    )


def _pseudo_cleft(graph: CommonGraph, verb: Word) -> Iterator[Edge]:
    """'What Ann did was leave' and 'All that Ann did was leave' give leave —subject→ Ann."""
    for pronoun in verb.dependents("nsubj"):
        for clause in pronoun.dependents("acl") if pronoun.lemma in ("what", "all", "thing") else ():
            for edge in (
                graph.outgoing(clause, Role.SUBJECT) if clause.lemma == "do" and not clause.negated else ()
            ):
                yield derived(edge, verb, edge.dependent, "pseudo_cleft")
