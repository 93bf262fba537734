"""Matching rules that rest on what prepositions mean."""

from matching.alignment.support import Finding, MatchingRule, Question, matching_rule
from matching.lexicon.wordnet import is_a
from parsers.english.prepositions import IMPLIED_BY, PLACE_PREPOSITIONS, are_opposite
from parsers.english.verb_classes import MOTION_VERBS
from parsers.graph import Role, Word

_GROUNDS = ("geographical area/n", "geological formation/n", "road/n", "soil/n", "grass/n", "body of water/n")
_MOVING = MOTION_VERBS | {"walk"}
_HAVING = {"in": ("wear",), "with": ("wear", "have", "hold", "carry"), "without": ("wear", "have")}


@matching_rule("T's preposition implies H's.", Role.OBLIQUE, Role.CIRCUMSTANCE, strength=0.95)
def implied_preposition(question: Question) -> Finding:
    """'inside the box' supports 'in the box', and 'in the street' supports 'on the street'."""
    claim = question.claim
    markers = IMPLIED_BY.get(claim.marker, ())
    if claim.marker in ("in", "on") and question.edges and _is_ground(claim.dependent):
        markers = (*markers, "in", "on", "at", "through", "across")
    if claim.marker in ("in", "with") and question.edges and _is_clothing(claim.dependent):
        markers = (*markers, "in", "with")
    if claim.marker in ("through", "across") and claim.head.lemma in _MOVING:
        markers = (*markers, "in", "through", "across")
    return question.edge(claim.role, markers=markers)


def _is_clothing(noun: Word) -> bool:
    return is_a(f"{noun.lemma}/n", "clothing/n", "footwear/n")


def _is_ground(noun: Word) -> bool:
    """Whether it is something that one can be in, on or at alike."""
    return is_a(f"{noun.lemma}/n", *_GROUNDS)


@matching_rule("T has the opposite preposition.", Role.OBLIQUE, Role.CIRCUMSTANCE, strength=0.5)
def opposite_preposition(question: Question) -> Finding:
    """'above the clouds' answers 'below the clouds', and stands against it."""
    return next((edge for edge in question.edges if are_opposite(edge.marker, question.claim.marker)), None)


@matching_rule("T says that it does something there.", Role.OBLIQUE, strength=0.9)
def located(question: Question) -> Finding:
    """'The cat sleeps on the mat' supports 'The cat is on the mat'."""
    claim, thing, place = question.claim, question.head, question.dependent
    if not thing or not place or claim.marker not in PLACE_PREPOSITIONS or claim.head.word_class == "VERB":
        return None
    markers = (claim.marker, *IMPLIED_BY.get(claim.marker, ()))
    for edge in question.text.incoming(place, Role.OBLIQUE):
        verb = edge.head
        if edge.marker in markers and verb.word_class == "VERB":
            roles = [link.role for link in question.text.between(verb, thing)]
            if Role.OBJECT in roles or (Role.SUBJECT in roles and not verb.has("obj")):
                return edge
    return None


@matching_rule(
    "To wear or have a thing is to be with it.", Role.OBLIQUE, Role.SUBJECT, Role.OBJECT, strength=0.9
)
def worn_or_held(question: Question) -> Finding:
    """'a man wearing a hat' and 'a man in a hat' support each other; 'has a hat' supports 'with a hat'."""
    claim, text, found = question.claim, question.text, question.dependent
    if not found:
        return None
    if claim.role is Role.OBLIQUE:
        verbs = _HAVING.get(claim.marker, ())
        edges = [edge for edge in text.incoming(found, Role.OBJECT) if edge.head.lemma in verbs]
        return next((e for e in edges if question.head and text.between(e.head, question.head)), None)
    if claim.head.lemma != "wear" or question.head:
        return None
    wearing = {edge.dependent.lemma for edge in question.hypothesis.outgoing(claim.head)}
    edges = text.outgoing(found) if claim.role is Role.SUBJECT else text.incoming(found)
    return next(
        (
            edge
            for edge in edges
            if edge.marker in _HAVING
            and {edge.head.lemma, edge.dependent.lemma} <= wearing
            and _is_clothing(edge.dependent)
        ),
        None,
    )


PREPOSITION_RULES: tuple[MatchingRule, ...] = (implied_preposition, located, worn_or_held)
