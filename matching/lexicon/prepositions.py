"""Matching rules that rest on what prepositions mean."""

from matching.alignment.support import Finding, MatchingRule, Needs, Question, matching_rule
from parsers.english.lexical_relations import AIMING_VERBS, ASSERTING_VERBS, PLACING_VERBS
from parsers.english.prepositions import GOAL_VARIANTS, IMPLIED_BY, PLACE_PREPOSITIONS, are_opposite
from parsers.graph import Role


@matching_rule("T's preposition implies H's.", Role.OBLIQUE, Role.CIRCUMSTANCE, strength=0.95)
def implied_preposition(question: Question) -> Finding:
    """'inside the box' supports 'in the box', and 'put it into the box' 'put it in the box'."""
    claim = question.claim
    if claim.marker == "at" and claim.head.lemma in AIMING_VERBS:
        return None
    goals = GOAL_VARIANTS.get(claim.marker, ()) if claim.head.lemma in PLACING_VERBS else ()
    return question.edge(claim.role, markers=(*IMPLIED_BY.get(claim.marker, ()), *goals))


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


@matching_rule("T has it as what they say.", Role.OBLIQUE, needs=Needs.BOTH_ENDS)
def source(question: Question) -> Finding:
    """'Ann says that it works' supports 'According to Ann, it works'."""
    if question.claim.marker != "according to" or not question.head or not question.dependent:
        return None
    for edge in question.text.incoming(question.head, Role.COMPLEMENT):
        speakers = (link.dependent for link in question.text.outgoing(edge.head, Role.SUBJECT))
        if edge.head.lemma in ASSERTING_VERBS and question.dependent in speakers:
            return edge
    return None


PREPOSITION_RULES: tuple[MatchingRule, ...] = (implied_preposition, located, source)
