"""Verbs that are left out of a later conjunct."""

from collections.abc import Iterator
from dataclasses import replace

from parsers.graph.draft import Draft, Stage, graph_rule
from parsers.graph.model import Edge, Role, Word
from parsers.graph.words import is_predicate

_SLOTS = (Role.SURFACE_SUBJECT, Role.OBJECT, Role.RECIPIENT, Role.COMPLEMENT, Role.OBLIQUE, Role.MODIFIER)


@graph_rule(Stage.CLAUSES, "conj")
def gapping(draft: Draft, remnant: Word, verb: Word) -> Iterator[Edge]:
    """'John ate rice and Mary beans' gives a second 'eat', with the subject Mary and the object bean."""
    if verb.word_class != "VERB" or is_predicate(remnant) or not (link := draft.arc_to(remnant)):
        return
    others = remnant.dependents("orphan", "nsubj") or [
        word for word in remnant.dependents("appos", "nmod", "obl", "dep") if _has_counterpart(word, verb)
    ]
    if not others:
        return
    copy = replace(verb, parent=verb, relation="conj", conjunction=remnant.conjunction, children=[remnant])
    draft.copies.append(copy)
    yield draft.replace(link, verb, copy, Role.CONJUNCT, link.marker)
    slots = draft.outgoing(verb, *_SLOTS)
    slots.sort(key=lambda slot: slot.dependent.position)
    remnants = sorted([remnant, *others], key=lambda word: word.position)
    for word, slot in _parallels(remnants, slots):
        if word is not remnant and (edge := draft.arc_to(word)):
            draft.remove(edge)
        role = slot.role if slot else Role.OBLIQUE if word.preposition else Role.OBJECT
        yield Edge(copy, word, role, word.preposition, (link, word))
    for slot in slots:
        if slot.role in (Role.SURFACE_SUBJECT, Role.OBJECT):
            yield Edge(copy, slot.dependent, slot.role, because=(link, slot))


def _has_counterpart(word: Word, verb: Word) -> bool:
    if not word.preposition:
        return word.label != "nmod:poss" and verb.has("obj")
    return any(phrase.preposition == word.preposition for phrase in verb.dependents("obl"))


def _parallels(remnants: list[Word], slots: list[Edge]) -> Iterator[tuple[Word, Edge | None]]:
    """Pairs each remnant with the first slot of its shape, and takes that slot off the list."""
    for word in remnants:
        is_adverb = word.word_class == "ADV"
        alike = (
            s
            for s in slots
            if bool(s.marker) == bool(word.preposition) and (s.role is Role.MODIFIER) == is_adverb
        )
        slot = next(alike, None)
        if slot:
            slots.remove(slot)
        yield word, slot
