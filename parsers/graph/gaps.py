"""Finds the place in a clause where a phrase that stands outside it is understood."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from parsers.english.verb_classes import (
    DITRANSITIVE_VERBS,
    INTRANSITIVE_VERBS,
    LINKING_VERBS,
    NAMING_VERBS,
    OBJECT_CONTROL_VERBS,
    OPTIONAL_OBJECT_VERBS,
)
from parsers.graph.model import Edge, Role, Word
from parsers.graph.words import has_subject, is_finite, is_infinitive

#: How many clauses deep a gap is looked for.
MAX_CLAUSES = 6


@dataclass(frozen=True, slots=True)
class Gap:
    """An empty place under a word; `path` holds the arcs that lead down to it."""

    head: Word
    role: Role
    marker: str = ""
    path: tuple[Word, ...] = ()

    def filled_by(self, filler: Word, *because: Word | Edge) -> Edge:
        return Edge(self.head, filler, self.role, self.marker, (*because, *self.path))

    def below(self, word: Word) -> "Gap":
        return replace(self, path=(word, *self.path))


def find_gap(clause: Word, depth: int = 0) -> Gap | None:
    """The likeliest gap in a clause with a subject: behind a lone preposition, lower down, or its object."""
    if gap := _stranded_preposition(clause):
        return gap
    complement = _complement_of(clause)
    if complement and depth < MAX_CLAUSES:
        return _gap_with_complement(clause, complement, depth)
    if gap := _missing_object(clause):
        return gap
    for adjunct in _nonfinite_adjuncts(clause)[:2] if depth < MAX_CLAUSES else ():
        if gap := find_gap(adjunct, depth + 1):
            return gap.below(adjunct)
    return None


def find_gap_of(filler: Word, clause: Word) -> Gap | None:
    """The gap for a phrase that hangs from the clause's own head, as if it did not."""
    rest = replace(clause, children=[child for child in clause.children if child is not filler])
    gap = find_gap(rest)
    return replace(gap, head=clause) if gap and gap.head is rest else gap


def fill_gaps(clause: Word, filler: Word, *because: Word | Edge) -> Iterator[Edge]:
    """The filler in the gap of a clause, and in those of the verbs coordinated with the gap's."""
    if gap := find_gap(clause):
        yield gap.filled_by(filler, *because)
        for first in dict.fromkeys((clause, *gap.path)):
            yield from fill_conjuncts(first, filler, *because)


def fill_conjuncts(first: Word, filler: Word, *because: Word | Edge) -> Iterator[Edge]:
    """'the book he wrote and *sold*': a phrase is taken out of all conjuncts alike."""
    for later in first.dependents("conj"):
        if later.word_class == "VERB" and not later.has("nsubj") and (gap := find_gap(later)):
            yield gap.filled_by(filler, later, *because)


def _lacks_object(verb: Word) -> bool:
    """Whether a word is an active verb that could have an object and has none."""
    is_transitive = verb.lemma not in INTRANSITIVE_VERBS or bool(verb.particle)
    return verb.word_class in ("VERB", "AUX") and is_transitive and not verb.passive and not verb.has("obj")


def _complement_of(verb: Word) -> Word | None:
    """The clause or predicate that a word takes, and so where its gap may be."""
    return next((word for word in verb.dependents("xcomp", "ccomp") if word.position > verb.position), None)


def _stranded_preposition(clause: Word) -> Gap | None:
    if clause.word_class == "ADP" and (subjects := clause.dependents("nsubj")):  # 'the town he is *in*'
        return Gap(subjects[0], Role.OBLIQUE, clause.form, (subjects[0],))
    for host in (clause, *clause.dependents("obj", "obl", "advmod")):
        if host.stranded:
            return Gap(host, Role.OBLIQUE, host.stranded, () if host is clause else (host,))
    return None


def _gap_with_complement(verb: Word, complement: Word, depth: int) -> Gap | None:
    is_clause = complement.relation == "ccomp" or is_finite(complement)
    if is_clause and not has_subject(complement) and not complement.marker:
        return Gap(complement, Role.SURFACE_SUBJECT, path=(complement,))  # 'who he said *had left*'
    free = not is_clause and _lacks_object(verb) and not verb.has("iobj")
    is_verbal = complement.word_class in ("VERB", "AUX") or is_infinitive(complement)
    if free and (verb.lemma in OBJECT_CONTROL_VERBS or not (is_verbal or verb.lemma in LINKING_VERBS)):
        return Gap(verb, Role.OBJECT)  # 'who he *told* to leave', 'which he *calls* home'
    if gap := find_gap(complement, depth + 1):
        return gap.below(complement)
    if free and verb.lemma not in LINKING_VERBS - OPTIONAL_OBJECT_VERBS:
        return Gap(verb, Role.OBJECT)  # 'who he *wanted* to come'
    return None


def _missing_object(verb: Word) -> Gap | None:
    if verb.lemma in NAMING_VERBS and (verb.passive or verb.has("obj")):
        return Gap(verb, Role.COMPLEMENT)
    if verb.lemma in ("be", "become", "seem"):
        return None if verb.has("obj") else Gap(verb, Role.OBJECT)
    if _lacks_object(verb) or verb.lemma == "worth":
        return Gap(verb, Role.OBJECT)
    if verb.lemma in DITRANSITIVE_VERBS and not verb.has("iobj"):
        objects = verb.dependents("obj")
        if not objects or objects[0].word_class in ("PRON", "PROPN"):
            return Gap(verb, Role.OBJECT)  # 'the sum he was *paid*', 'the book I *gave* him'
        if all(phrase.preposition not in ("to", "for") for phrase in verb.dependents("obl")):
            return Gap(verb, Role.RECIPIENT)
    return None


def _nonfinite_adjuncts(clause: Word) -> list[Word]:
    """Infinitives and gerunds on a verb or on its object: 'the book I went there to *buy*'."""
    return [
        word
        for host in (clause, *clause.dependents("obj"))
        for word in host.dependents("advcl", "acl")
        if word.position > host.position and not is_finite(word) and not word.passive
    ]
