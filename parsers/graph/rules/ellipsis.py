"""Verbs that are left out of a later conjunct."""

from collections.abc import Iterator
from dataclasses import replace

from parsers.graph.draft import Draft
from parsers.graph.model import Edge, Role, Word
from parsers.graph.register import Stage, graph_rule
from parsers.graph.words import is_predicate

_SLOTS = (Role.SURFACE_SUBJECT, Role.OBJECT, Role.RECIPIENT, Role.COMPLEMENT, Role.OBLIQUE, Role.MODIFIER)


@graph_rule(Stage.CLAUSES, "conj")
def gapping(draft: Draft, remnant: Word, verb: Word) -> Iterator[Edge]:
    """'John ate rice and Mary beans' gives a second 'eat', with the subject Mary and the object bean."""
    orphans = remnant.dependents("orphan")
    if not orphans or not is_predicate(verb) or not (link := draft.detach(remnant)):
        return
    copy = replace(verb, parent=verb, relation="conj", conjunction=remnant.conjunction, children=[remnant])
    draft.copies.append(copy)
    yield Edge(verb, copy, Role.CONJUNCT, link.marker, (link,))
    slots = draft.outgoing(verb, *_SLOTS)
    slots.sort(key=lambda slot: slot.dependent.position)
    remnants = sorted([remnant, *orphans], key=lambda word: word.position)
    for word, slot in _parallels(remnants, slots):
        draft.detach(word)
        role = slot.role if slot else Role.OBLIQUE if word.preposition else Role.OBJECT
        yield Edge(copy, word, role, word.preposition, (link, word))
    for slot in slots:
        if slot.role in (Role.SURFACE_SUBJECT, Role.OBJECT):
            yield Edge(copy, slot.dependent, slot.role, because=(link, slot))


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
