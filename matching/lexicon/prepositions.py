"""Matching rules that rest on what prepositions mean."""

from matching.alignment.support import Finding, MatchingRule, Question, matching_rule
from matching.lexicon.wordnet import is_a
from parsers.english.vocabulary import MOTION_VERBS
from parsers.graph import Role, Word

_NEAR = ("near", "by", "beside", "next to", "close to", "alongside")
_PLACES = (*_NEAR, "in", "on", "at", "inside", "outside", "under", "above", "behind", "in front of")
_GROUNDS = ("geographical area/n", "geological formation/n", "road/n", "soil/n", "grass/n", "body of water/n")
_MOVING = MOTION_VERBS | {"walk"}
_HAVING = {"in": ("wear",), "with": ("wear", "have", "hold", "carry"), "without": ("wear", "have")}
#: For a preposition of H, those of T that imply it.
_IMPLIED_BY = {
    "in": ("inside", "inside of", "within", "into", "through", "throughout", "during"),
    "inside": ("in", "inside of", "within"),
    "into": ("in", "inside"),
    "on": ("onto", "on top of", "atop", "along", "across", "down", "up"),
    "onto": ("on",),
    "at": ("in", "on", "inside"),
    "to": ("into", "onto"),
    "toward": ("to",),
    "from": ("out of", "off", "off of"),
    "off": ("off of", "from"),
    "near": (*_NEAR, "in front of", "behind", "at", "along", "against"),
    "over": ("above", "across"),
    "above": ("over",),
    "across": ("over",),
    "during": ("in", "throughout"),
    "because": ("since", "as"),
    "although": ("though", "even though"),
    "though": ("although", "even though"),
    "if": ("provided", "provided that", "as long as", "whenever"),
    "when": ("while", "whenever"),
    # The negation in 'without' is an operator, which is compared apart.
    "with": ("without",),
    "without": ("with",),
}
for _group in (_NEAR[1:], ("under", "below", "beneath", "underneath")):
    _IMPLIED_BY |= dict.fromkeys(_group, _group)

_OPPOSITES = [
    (("in", "inside", "within"), ("outside", "outside of")),
    (("into",), ("out of", "out")),
    (("above", "over", "on", "on top of"), ("below", "under", "beneath", "underneath")),
    (("on", "onto"), ("off",)),
    (("up",), ("down",)),
    (("in",), ("out",)),
    (("before",), ("after",)),
    (("in front of",), ("behind",)),
    (("for",), ("against",)),
    (("toward", "towards"), ("away from",)),
    (("near", "close to"), ("far from",)),
]


def are_opposite(one: str, other: str) -> bool:
    """Whether two prepositions or particles exclude each other."""
    return any((one in a and other in b) or (one in b and other in a) for a, b in _OPPOSITES)


@matching_rule("T's preposition implies H's.", Role.OBLIQUE, Role.CIRCUMSTANCE, strength=0.95)
def implied_preposition(question: Question) -> Finding:
    """'inside the box' supports 'in the box', and 'in the street' supports 'on the street'."""
    claim = question.claim
    markers = _IMPLIED_BY.get(claim.marker, ())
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
    if not thing or not place or claim.marker not in _PLACES or claim.head.word_class == "VERB":
        return None
    markers = (claim.marker, *_IMPLIED_BY.get(claim.marker, ()))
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
