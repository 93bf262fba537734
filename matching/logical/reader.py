"""From a common graph to its reading: the quantifiers, the scopes, and the words that follow."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from matching.lexicon.attributes import attributes
from matching.lexicon.implications import Implication, implications
from matching.lexicon.nominalisations import light_verbs, nominalisations
from matching.lexicon.numbers import numeral_words
from matching.logical.enrichment import graph_of, settings_of
from matching.logical.operators import Direction, Kind, Scope, direction_of, suspending
from matching.logical.quantifiers import Quantifier, quantifier_of
from matching.logical.reading import Reading, ends_of
from matching.logical.scopes import ScopeFinder
from parsers.english.lexical_relations import LOCATING_VERBS
from parsers.english.operators import COMMENTS, IDLE_ADVERBS
from parsers.graph import CommonGraph, Edge, Role, Word
from parsers.graph.words import is_nominal

#: A clause under one of these counts as asserted if the text asserts it elsewhere.
_SETTLED_ELSEWHERE = (Kind.CONDITION, Kind.UNSETTLED)
#: Adverbs that narrow nothing down. Degrees are compared apart.
_ASIDE = COMMENTS | {"as", "more"}


@lru_cache(maxsize=256)
def reading_of(graph: CommonGraph) -> Reading:
    """The logic of a graph. A conditional whose condition the text asserts elsewhere counts as asserted."""
    reading = _read(graph, frozenset())
    fulfilled = _fulfilled_conditions(reading)
    return _read(graph, fulfilled) if fulfilled else reading


def _read(graph: CommonGraph, fulfilled: frozenset[Word]) -> Reading:
    quantifiers: dict[Word, Quantifier] = {}
    silent: set[Word] = set()
    for word in graph.words:
        if _is_quantifiable(word) and not _is_idle(word):
            quantifier = quantifiers[word] = quantifier_of(word, graph.sentence_words[word.id[0]])
            silent.update(other for other in quantifier.words if other is not word)
        silent.update(part for part in numeral_words(word) if part is not word)
        if _is_idle(word):
            silent.add(word)
    for noun, quantifier in list(quantifiers.items()):
        if noun.parent and noun.parent in quantifier.words:  # 'none of the men' is one phrase
            quantifiers[noun.parent] = quantifier
    finder = ScopeFinder(graph, quantifiers, silent, fulfilled)
    scopes = {word: finder.scope_of(word) for word in graph.words}
    around = {word: operators for word in graph.words if (operators := finder.around(word))}
    comments = {word for word in graph.words if word.relation == "advmod" and word.form in _ASIDE}
    settled = {word for word in graph.words if any(map(word.is_within, fulfilled))}
    implied = {
        found.word: found for word in graph.words for found in _implications(graph, word, scopes[word])
    }
    scopes |= {word: scopes[found.source] for word, found in implied.items()}
    locating = [
        w
        for w in graph.words
        if w.lemma in LOCATING_VERBS and w.has("obl") and not scopes[w] and not w.has("obj")
    ]
    if locations := [
        edge for verb in locating if not verb.modals for edge in settings_of(graph, verb, Role.OBJECT)
    ]:
        graph = graph_of(graph, graph.words, [*graph.relations, *locations])
        silent.update(edge.because[0].head for edge in locations if isinstance(edge.because[0], Edge))
    return Reading(graph, scopes, quantifiers, silent, finder.light | comments | settled, implied, around)


def _implications(graph: CommonGraph, word: Word, scope: Scope) -> Iterator[Implication]:
    if word.word_class in ("NOUN", "PROPN"):
        if not word.children or suspending(scope):
            return
        yield from attributes(graph, word) if not scope else ()
        yield from light_verbs(graph, word) if not scope else ()
        for verb in nominalisations(graph, word):
            yield verb
            yield from (replace(found, source=word) for found in implications(verb.word, verb.edges))
    else:
        is_upward = direction_of(scope) is Direction.UP
        yield from (
            found for found in implications(word, graph.outgoing(word)) if is_upward or found.is_equivalent
        )


def _is_quantifiable(word: Word) -> bool:
    if word.relation in ("nummod", "compound", "flat", "advmod", "amod"):
        return False
    return is_nominal(word) or (word.word_class != "VERB" and word.relation in ("nsubj", "obj"))


def _is_idle(word: Word) -> bool:
    """'There *is* a cat' claims only the cat."""
    if word.lemma == "be":
        return word.has("nsubj", "obj")
    if word.form == "own":
        return word.relation == "amod"
    if word.form == "all":
        return word.preposition == "at" and not word.has("nmod", "acl")
    return (
        word.relation == "advmod"
        and word.form in IDLE_ADVERBS
        and not (word.form == "too" and word.parent and word.position < word.parent.position)
    )


def _fulfilled_conditions(reading: Reading) -> frozenset[Word]:
    conditions: dict[Word, set[tuple[object, ...]]] = {}
    asserted = set()
    if not any(op.kind in _SETTLED_ELSEWHERE for scope in reading.scopes.values() for op in scope):
        return frozenset()
    for claim in reading.claims:
        ends = ends_of(claim)
        scope = suspending(reading.scope(*ends))
        label = claim.label if isinstance(claim, Edge) else ""
        words = (label, *(reading.antecedents.get(word, word).lemma for word in ends))
        kinds = [operator.kind for operator in scope]
        if kinds and kinds[0] in _SETTLED_ELSEWHERE and Kind.CONSEQUENCE not in kinds:
            if all(scope[0] in reading.scopes[word] or word.is_within(scope[0].trigger) for word in ends):
                conditions.setdefault(scope[0].trigger, set()).add((*words, *kinds[1:]))
        else:
            asserted.add((*words, *kinds))
    return frozenset(clause for clause, parts in conditions.items() if parts <= asserted)
