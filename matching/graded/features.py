"""What the graded model weighs. Models store these names, so none may change its meaning."""

from collections.abc import Callable
from heapq import heappop, heappush
from itertools import combinations, count, islice
from statistics import fmean

from matching.graded.findings import Findings
from matching.logical.operators import Kind, is_denied, suspending
from matching.overlap import overlap_evidence
from matching.repair.forgiving import PLAUSIBLE
from parsers.english.function_words import NEGATIONS
from parsers.english.verb_classes import REPORTING_VERBS
from parsers.graph import Role, Word

Feature = Callable[[Findings], float]

_MAX_DETOUR = 3.0
_MAX_DETOURS = 40
_CLASHES = frozenset(["antonym", "other_number", "quantifier", "non_intersective", "opposite_preposition"])


def word_overlap(findings: Findings) -> float:
    """The score of the `overlap` baseline."""
    evidence = overlap_evidence(findings.proof.premise.graph.text, findings.proof.goal.graph.text)
    return fmean([item.supported for item in evidence] or [0])


def word_coverage(findings: Findings) -> float:
    """How well T has H's words, given the lexicon."""
    return findings.coverage


def basic_coverage(findings: Findings) -> float:
    """The same up to 0.8, beyond which more words say little."""
    return min(findings.coverage, 0.8)


def missing_names(findings: Findings) -> float:
    """H's names of which T has no part, up to two."""
    return min(2, sum(max(map(findings.strength, name)) < 0.75 for name in findings.names))


def missing_name_parts(findings: Findings) -> float:
    """H's capitalised words that T lacks, up to two."""
    return min(2, sum(findings.strength(word) < 0.5 for name in findings.names for word in name))


def missing_number(findings: Findings) -> float:
    """Whether H has a number that T lacks."""
    meanings = findings.proof.goal.meanings
    return any(meanings[word].number is not None and findings.strength(word) < 0.5 for word in findings.best)


def new_negation(findings: Findings) -> float:
    """Whether H has 'not', 'no' or 'never', and T has none."""
    in_text, in_hypothesis = (
        any(word.form in NEGATIONS or word.form == "no" for word in reading.graph.all_words)
        for reading in (findings.proof.premise, findings.proof.goal)
    )
    return in_hypothesis and not in_text


def all_supported(findings: Findings) -> float:
    """Whether every claim of H has some support, and no logical objection."""
    return findings.proof.holds


def arguments_supported(findings: Findings) -> float:
    """The share of H's subjects and objects that T has as such."""
    arguments = [
        strength >= PLAUSIBLE
        for edge, strength in findings.supports.items()
        if edge.role in (Role.SUBJECT, Role.OBJECT) and edge.head.relation != "amod"
    ]
    return _stakes(findings) * fmean(arguments or [0.5])


def broken_relation(findings: Findings) -> float:
    """Whether T has both words of a relation of H, and nothing like the relation."""
    counterparts = findings.proof.alignment.counterparts
    return _stakes(findings) * any(
        not strength and edge.head in counterparts and edge.dependent in counterparts
        for edge, strength in findings.supports.items()
    )


def detour(findings: Findings) -> float:
    """The most other words that lie in T between two words that are neighbours in H."""
    counterparts, graph = findings.counterparts, findings.proof.goal.graph
    pairs = [
        (edge.head, edge.dependent)
        for edge, strength in findings.supports.items()
        if strength < PLAUSIBLE and edge.head in counterparts and edge.dependent in counterparts
    ]
    for missing in (word for word in graph.words if word not in counterparts):
        neighbours = [word for word in dict.fromkeys(graph.adjacent(missing)) if word in counterparts]
        pairs += islice(combinations(neighbours, 2), _MAX_DETOURS)
    return max(
        (_distance(findings, counterparts[a], counterparts[b]) for a, b in pairs[:_MAX_DETOURS]), default=0
    )


def polarity_mismatch(findings: Findings) -> float:
    """Whether a word is denied on one side only."""
    proof = findings.proof
    return _stakes(findings) * any(
        is_denied(proof.goal.scopes[word]) != is_denied(proof.premise.scopes[counterpart])
        for word, counterpart in proof.alignment.counterparts.items()
    )


def not_asserted(findings: Findings) -> float:
    """Whether T gives a verb of H only as possible, conditional or intended. What it reports counts as so."""
    proof = findings.proof
    return _stakes(findings) * any(
        operator.kind is not Kind.NEGATION
        and operator.trigger.lemma not in REPORTING_VERBS
        and operator.trigger.preposition != "according to"
        for word, counterpart in findings.counterparts.items()
        if word.word_class == "VERB" and not suspending(proof.goal.scopes[word])
        for operator in suspending(proof.premise.scopes[counterpart])
    )


def clash(findings: Findings) -> float:
    """Whether aligned words differ in quantity, or are opposites."""
    return any(step.evidence.rule in _CLASHES for step in findings.proof.failures)


def _stakes(findings: Findings) -> float:
    """From 0 to 1: structure matters only as far as T has H's words at all."""
    return max(0, findings.coverage - 0.6) / 0.4


def _distance(findings: Findings, start: Word, end: Word) -> float:
    """The cheapest path in T. Aligned words, appositions and parts of compounds are nearly free."""
    text, aligned = findings.proof.alignment.text, set(findings.counterparts.values())
    order = count()
    queue, seen = [(0.0, next(order), start)], set()
    while queue:
        cost, _, word = heappop(queue)
        if word is end or cost >= _MAX_DETOUR:
            return min(cost, _MAX_DETOUR)
        if word not in seen:
            seen.add(word)
            for edge in text.outgoing(word) + text.incoming(word):
                other = edge.head if edge.dependent is word else edge.dependent
                is_free = other in aligned or edge.role is Role.COMPOUND or edge.rule == "apposition"
                step = (0.1 if is_free else 1) + (edge.role is Role.CONJUNCT)
                heappush(queue, (cost + step, next(order), other))
    return _MAX_DETOUR


def _by_name(*features: Feature) -> dict[str, Feature]:
    return {feature.__name__: feature for feature in features}


#: These need words, lemmas and tags, but no relation between words.
WORD_FEATURES = _by_name(
    word_overlap,
    word_coverage,
    basic_coverage,
    missing_names,
    missing_name_parts,
    missing_number,
    new_negation,
)
FEATURES = WORD_FEATURES | _by_name(
    all_supported, arguments_supported, broken_relation, detour, polarity_mismatch, not_asserted, clash
)
