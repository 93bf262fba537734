"""Verbs that are left out of a later conjunct."""

from collections.abc import Iterator
from dataclasses import replace

from parsers.graph.draft import Draft, Stage, graph_rule
from parsers.graph.model import Edge, Role, Word
from parsers.graph.words import is_predicate

_SLOTS = (Role.SURFACE_SUBJECT, Role.OBJECT, Role.RECIPIENT, Role.COMPLEMENT, Role.OBLIQUE, Role.MODIFIER)


@graph_rule(Stage.CLAUSES, "conj")
def gapping(draft: Draft, remnant: Word, first: Word) -> Iterator[Edge]:
    """'John ate rice and Mary beans' gives a second 'eat', with the subject Mary and the object bean."""
    verb = first.parent if first.relation == "obj" else first  # parsers often join 'Mary' to 'rice'
    if not verb or verb.word_class != "VERB" or is_predicate(remnant):
        return
    others = remnant.dependents("orphan", "nsubj") or [
        word for word in remnant.children if _is_remnant(draft, word, remnant, verb)
    ]
    if not others or not (link := draft.detach(remnant)):
        return
    copy = replace(verb, parent=verb, relation="conj", conjunction=remnant.conjunction, children=[remnant])
    draft.copies.append(copy)
    yield Edge(verb, copy, Role.CONJUNCT, link.marker, (link,))
    slots = draft.outgoing(verb, *_SLOTS)
    slots.sort(key=lambda slot: slot.dependent.position)
    remnants = sorted([remnant, *others], key=lambda word: word.position)
    for word, slot in _parallels(remnants, slots):
        draft.detach(word)
        role = slot.role if slot else Role.OBLIQUE if word.preposition else Role.OBJECT
        yield Edge(copy, word, role, word.preposition, (link, word))
    for slot in slots:
        if slot.role in (Role.SURFACE_SUBJECT, Role.OBJECT):
            yield Edge(copy, slot.dependent, slot.role, because=(link, slot))


def _is_remnant(draft: Draft, word: Word, conjunct: Word, verb: Word) -> bool:
    """Whether a dependent that is not labelled as an orphan mirrors one of the verb's."""
    if word.relation in ("appos", "dep") and not word.preposition:
        between = draft.words[conjunct.position : word.position]
        return verb.has("obj") and bool(word.determiner) and all(w.word_class != "PUNCT" for w in between)
    if word.relation == "compound" and word.token.xpos == "NNS" and conjunct.determiner:
        return verb.has("obj") and conjunct.token.xpos != "NNS"  # 'and the girls geometry'
    if conjunct.parent is not verb or not word.is_content:
        return False
    if word.relation == "compound":
        return verb.has("obj") and word.word_class != conjunct.word_class
    return bool(word.preposition) and any(w.preposition == word.preposition for w in verb.dependents("obl"))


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
