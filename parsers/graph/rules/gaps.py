"""Finds the place in a clause where a phrase that stands outside it is understood."""

from collections.abc import Iterator
from dataclasses import dataclass

from parsers.english.verb_classes import (
    CLAUSE_TAKING_VERBS,
    DITRANSITIVE_VERBS,
    INTRANSITIVE_VERBS,
    LINKING_VERBS,
    NAMING_VERBS,
    OBJECT_CONTROL_VERBS,
    OPTIONAL_OBJECT_VERBS,
    THAT_CLAUSE_VERBS,
)
from parsers.graph.draft import Draft
from parsers.graph.model import Edge, Role, Word
from parsers.graph.words import is_finite, is_infinitive, is_set_off

#: How many clauses deep a gap is looked for.
MAX_DEPTH = 6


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
        return Gap(self.head, self.role, self.marker, (word, *self.path))


def find_gap(draft: Draft, clause: Word, depth: int = 0) -> Gap | None:
    """The likeliest gap in a clause with a subject: behind a lone preposition, lower down, or its object."""
    if gap := _stranded_preposition(draft, clause):
        return gap
    complement = _complement_of(draft, clause)
    if complement and depth < MAX_DEPTH:
        return _gap_with_complement(draft, clause, complement, depth)
    if gap := _missing_object(draft, clause):
        return gap
    for infinitive in _loose_complements(clause) if depth < MAX_DEPTH else ():
        if gap := find_gap(draft, infinitive, depth + 1):
            return gap.below(infinitive)
    return None


def lacks_object(draft: Draft, verb: Word) -> bool:
    """Whether a word is an active verb that could have an object and has none."""
    return (
        verb.word_class in ("VERB", "AUX")
        and not verb.passive
        and (verb.lemma not in INTRANSITIVE_VERBS or bool(verb.particle))
        and all(is_set_off(draft.words, edge.dependent, verb) for edge in draft.objects(verb))
    )


def _complement_of(draft: Draft, verb: Word) -> Word | None:
    """The clause or predicate that a word takes, and so where its gap may be."""
    takes_clause = (
        verb.word_class != "VERB" or verb.lemma in CLAUSE_TAKING_VERBS or verb.lemma in LINKING_VERBS
    )
    for word in verb.dependents("xcomp", "ccomp"):
        if word.position > verb.position and (takes_clause or not is_finite(word)):
            return word
    if verb.lemma in THAT_CLAUSE_VERBS and not verb.has("obj") and verb.position < len(draft.words):
        following = draft.words[verb.position]  # 'the plan he says *failed*', wherever that was attached
        predicate = following if following.is_content else following.parent
        if (
            predicate
            and predicate is not verb
            and is_finite(predicate)
            and not predicate.has("nsubj", "mark", "cc")
        ):
            return predicate
    return None


def _stranded_preposition(draft: Draft, clause: Word) -> Gap | None:
    if clause.word_class == "ADP" and (subjects := draft.subjects(clause)):  # 'the town he is *in*'
        return Gap(subjects[0].dependent, Role.OBLIQUE, clause.form, (subjects[0].dependent,))
    for host in (clause, *clause.dependents("obj", "obl", "advmod")):
        if host.stranded and all(e.marker != host.stranded for e in draft.outgoing(host, Role.OBLIQUE)):
            return Gap(host, Role.OBLIQUE, host.stranded, () if host is clause else (host,))
    if clause.particle and clause.lemma in INTRANSITIVE_VERBS and clause.particle in ("in", "on", "about"):
        return Gap(clause, Role.OBLIQUE, clause.particle)
    return None


def _gap_with_complement(draft: Draft, verb: Word, complement: Word, depth: int) -> Gap | None:
    is_clause = complement.relation == "ccomp" or is_finite(complement)
    if is_clause and not draft.subjects(complement) and not complement.marker and not complement.expletive:
        return Gap(complement, Role.SURFACE_SUBJECT, path=(complement,))  # 'who he said *had left*'
    free = not is_clause and lacks_object(draft, verb) and not verb.has("iobj")
    is_verbal = complement.word_class in ("VERB", "AUX") or is_infinitive(complement)
    if free and (verb.lemma in OBJECT_CONTROL_VERBS or not (is_verbal or verb.lemma in LINKING_VERBS)):
        return Gap(verb, Role.OBJECT)  # 'who he *told* to leave', 'which he *calls* home'
    if (
        free
        and is_infinitive(complement)
        and verb.lemma not in CLAUSE_TAKING_VERBS
        and complement.has("obj", "cop")
    ):
        return Gap(verb, Role.OBJECT)  # 'which he *borrowed* to pay the rent'
    if gap := find_gap(draft, complement, depth + 1):
        return gap.below(complement)
    if free and verb.lemma not in LINKING_VERBS - OPTIONAL_OBJECT_VERBS:
        return Gap(verb, Role.OBJECT)  # 'who he *wanted* to come'
    return None


def _missing_object(draft: Draft, verb: Word) -> Gap | None:
    if verb.lemma in NAMING_VERBS and (verb.passive or draft.objects(verb)):
        return Gap(verb, Role.COMPLEMENT)
    if verb.lemma in ("be", "become", "seem"):
        return None if verb.has("obj") else Gap(verb, Role.OBJECT)
    if lacks_object(draft, verb) or verb.lemma == "worth":
        return Gap(verb, Role.OBJECT)
    if verb.lemma in DITRANSITIVE_VERBS and not verb.has("iobj"):
        objects = draft.objects(verb)
        if not objects or objects[0].dependent.word_class in ("PRON", "PROPN"):
            return Gap(verb, Role.OBJECT)  # 'the sum he was *paid*', 'the book I *gave* him'
        if all(phrase.preposition not in ("to", "for") for phrase in verb.dependents("obl")):
            return Gap(verb, Role.RECIPIENT)
    return None


def _loose_complements(clause: Word) -> Iterator[Word]:
    """Infinitives and gerunds that are attached as modifiers, of the verb or of its object."""
    for host in (clause, *clause.dependents("obj")):
        for word in host.dependents("advcl", "acl"):
            if word.position > host.position and not is_finite(word) and not word.passive:
                yield word


def fill_gaps(draft: Draft, clause: Word, filler: Word, *because: Word | Edge) -> Iterator[Edge]:
    """The filler in the gap of a clause, and in those of the verbs coordinated with the gap's."""
    if gap := find_gap(draft, clause):
        yield gap.filled_by(filler, *because)
        yield from fill_conjuncts(draft, gap.head, filler, *because)


def fill_conjuncts(draft: Draft, first: Word, filler: Word, *because: Word | Edge) -> Iterator[Edge]:
    """'the book he wrote and *sold*': a phrase is taken out of all conjuncts alike."""
    for later in first.dependents("conj"):
        if later.word_class == "VERB" and not later.has("nsubj") and (gap := find_gap(draft, later)):
            yield gap.filled_by(filler, later, *because)
