"""What follows from several statements together."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import product

from matching.lexicon.entities import derived
from matching.lexicon.relations import COVERING, Meaning, relation_between
from matching.logical.operators import Direction, Kind, Operator, Scope, direction_of, suspending
from matching.logical.quantifiers import Quantifier
from matching.logical.tense import time_of
from parsers.graph import CommonGraph, Edge, Role, Word

INSTANCE = "instance"

_CONVERSE_TIMES = {"before": "after", "after": "before"}
#: Bounds on the work for a long text.
_MAX_GENERALISATIONS = 8
_MAX_DEPTH = 6


class Generalisations:
    """'Every man is mortal', 'no cat barks' and 'owls hunt', to be applied to whatever is of the kind."""

    def __init__(
        self,
        scopes: Mapping[Word, Scope],
        quantifiers: Mapping[Word, Quantifier],
        meanings: Mapping[Word, Meaning],
    ) -> None:
        self._scopes, self._meanings = scopes, meanings
        self._things = [noun for noun in quantifiers if not noun.has("cop")]
        self._kinds = [noun for noun in self._things if _is_general(noun, scopes[noun])][
            :_MAX_GENERALISATIONS
        ]

    def instances(self, graph: CommonGraph) -> Iterator[Edge]:
        """What is said of a kind, said of each thing that the graph shows to be of it."""
        for kind, thing in product(self._kinds, self._things) if len(graph.sentences) > 1 else ():
            if kind.id[0] != thing.id[0] and (grounds := self._is_of_kind(graph, thing, kind)) is not None:
                for edge, other in _neighbours(graph, kind):
                    if not other.is_within(kind) and edge.rule != INSTANCE and other.id[0] == kind.id[0]:
                        ends = (thing, other) if edge.head is kind else (other, thing)
                        yield replace(derived(edge, *ends, INSTANCE), because=(edge, *grounds))

    def _is_of_kind(self, graph: CommonGraph, thing: Word, kind: Word) -> list[Edge] | None:
        """The edges that define the kind, if the thing has them all."""
        predicates = [
            edge.head
            for edge in graph.incoming(thing, Role.SUBJECT)
            if edge.head.has("cop") and self._is_fact(edge.head, thing)
        ]
        nouns = (noun for noun in (thing, *predicates) if self._covers(kind, noun))
        found = (self._has_all(graph, kind, [thing, noun], thing, _MAX_DEPTH) for noun in nouns)
        return next((grounds for grounds in found if grounds is not None), None)

    def _has_all(
        self, graph: CommonGraph, pattern: Word, words: list[Word], thing: Word, depth: int
    ) -> list[Edge] | None:
        """The edges from a word of a kind's phrase to its modifiers, if one of the words has the like."""
        grounds: list[Edge] = []
        for edge, modifier in _neighbours(graph, pattern):
            if modifier.parent is not pattern or edge.is_guess:
                continue
            alike = (
                other
                for word in words
                for link, other in _neighbours(graph, word)
                if _is_alike(edge, pattern, link, word)
                and self._covers(modifier, other)
                and self._is_fact(other, thing, modifier)
            )
            found = (self._has_all(graph, modifier, [other], thing, depth - 1) for other in alike if depth)
            below = next((edges for edges in found if edges is not None), None)
            if below is None:
                return None
            grounds += (edge, *below)
        return grounds

    def _covers(self, general: Word, word: Word) -> bool:
        return relation_between(self._meanings[general], self._meanings[word]) in COVERING

    def _is_fact(self, word: Word, thing: Word, pattern: Word | None = None) -> bool:
        """Whether a word is said of a thing under no other operators than the pattern has."""
        scope = tuple(
            op for op in self._scopes[word] if not (word.is_within(thing) and op in self._scopes[thing])
        )
        wanted = (
            [op.kind for op in suspending(self._scopes[pattern]) if op.trigger.is_within(pattern)]
            if pattern
            else []
        )
        return [op.kind for op in suspending(scope)] == wanted and (
            bool(wanted) or direction_of(scope) is Direction.UP
        )


def _is_general(noun: Word, scope: Scope) -> bool:
    if len(scope) != 1 or not (scope[0].trigger is noun or scope[0].trigger.parent is noun):
        return False
    kind = scope[0].kind
    is_denied = kind is Kind.NEGATION and noun.relation == "nsubj" and noun.determiner == "no"
    return is_denied or kind in (Kind.UNIVERSAL, Kind.GENERIC)


def _neighbours(graph: CommonGraph, word: Word) -> Iterator[tuple[Edge, Word]]:
    yield from ((edge, edge.dependent) for edge in graph.outgoing(word) if edge.role is not Role.DESCRIPTION)
    yield from ((edge, edge.head) for edge in graph.incoming(word))


def _is_alike(edge: Edge, pattern: Word, link: Edge, word: Word) -> bool:
    return edge.label == link.label and (edge.head is pattern) == (link.head is word)


def orderings(graph: CommonGraph, scopes: Mapping[Word, Scope]) -> Iterator[Edge]:
    """'Before' and 'taller than' are transitive; and whoever is taller than a tall man is tall."""
    steps = [
        edge
        for edge in graph.relations
        if edge.marker in ("than", "as", *_CONVERSE_TIMES)
        and not scopes[edge.head]
        and all(op == Operator(Kind.UNSETTLED, edge.dependent) for op in scopes[edge.dependent])
    ][:_MAX_GENERALISATIONS]
    yield from _sequences(graph, scopes)
    for step in steps:
        if step.role is Role.CIRCUMSTANCE and step.marker in _CONVERSE_TIMES:
            yield from _in_time(graph, step, steps) if not scopes[step.dependent] else ()
        elif step.head.word_class == "ADJ" and not step.head.has("obl:npmod") and not _is_lesser(step.head):
            for quality in graph.incoming(step.dependent, Role.SUBJECT):
                adjective = quality.head
                if (
                    adjective.lemma == step.head.lemma
                    and adjective.relation != "amod"
                    and not scopes[adjective]
                ):
                    for subject in (
                        graph.outgoing(step.head, Role.SUBJECT) if not _is_lesser(adjective) else ()
                    ):
                        yield derived(quality, adjective, subject.dependent, "ordering")


def _in_time(graph: CommonGraph, step: Edge, steps: list[Edge]) -> Iterator[Edge]:
    if _is_event(step.head) and _is_event(step.dependent):
        converse = f"circumstance:{_CONVERSE_TIMES[step.marker]}"
        yield derived(step, step.dependent, step.head, "ordering", converse)
        for other in steps:
            if other.label == step.label and _subjects(graph, other.head) == _subjects(graph, step.dependent):
                yield derived(step, step.head, other.dependent, "ordering")


def _sequences(graph: CommonGraph, scopes: Mapping[Word, Scope]) -> Iterator[Edge]:
    """'She ate, and then she slept' gives that she ate before she slept."""
    for edge in graph.relations:
        later, index = edge.head, edge.head.id[0]
        if edge.dependent.form in ("afterwards", "later", "then") and edge.role is Role.MODIFIER:
            before = graph.sentence_words[index - 1] if index and later.parent is None else ()
            roots = [word for word in before if word.parent is None]
            for earlier in [later.parent] if later.parent and later.relation == "conj" else roots:
                if all(
                    _is_event(verb) and time_of(verb) == "past" and not scopes[verb]
                    for verb in (earlier, later)
                ):
                    yield derived(edge, earlier, later, "ordering", "circumstance:before")


def _is_event(predicate: Word) -> bool:
    """States and activities overlap: who was there after another may have been there before too."""
    return predicate.word_class == "VERB" and not (predicate.form.endswith("ing") and predicate.auxiliaries)


def _is_lesser(adjective: Word) -> bool:
    return any(word.form in ("less", "half") for word in adjective.children)


def _subjects(graph: CommonGraph, verb: Word) -> set[str]:
    """A clause, as its verb and its arguments."""
    return {verb.lemma, *(edge.dependent.lemma for edge in graph.outgoing(verb, Role.SUBJECT, Role.OBJECT))}
