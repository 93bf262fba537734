"""Matching rules that rest on what words mean."""

from matching.lexicon.kinship import Kin, entry_kinship, meaning_of, phrases_of
from matching.lexicon.names import acronym_of, initials_of, name_words
from matching.lexicon.wordnet import is_a
from matching.support import Finding, MatchingRule, Question, matching_rule
from parsers.graph import Role, Word
from parsers.graph.vocabulary import word_set

_NEAR = ("near", "by", "beside", "next to", "close to", "alongside")
_PLACES = (*_NEAR, "in", "on", "at", "inside", "outside", "under", "above", "behind", "in front of")
#: Adjectives that judge a thing as one of its kind.
_RELATIVE = word_set(
    """able bad big brilliant clever competent excellent fine former good great heavy large little mediocre new
    poor skilful skilled skillful small talented terrible typical"""
)
_MATERIAL = ("", "of", "out of", "from", "for", "in", "with")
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
    return question.edge(claim.role, markers=markers)


def _is_ground(noun: Word) -> bool:
    """Whether it is something that one can be in, on or at alike."""
    kinds = (
        "geographical area/n",
        "geological formation/n",
        "road/n",
        "soil/n",
        "grass/n",
        "body of water/n",
    )
    return is_a(f"{noun.lemma}/n", *kinds)


@matching_rule("T has the opposite preposition.", Role.OBLIQUE, Role.CIRCUMSTANCE, strength=0.5)
def opposite_preposition(question: Question) -> Finding:
    """'above the clouds' answers 'below the clouds', and stands against it."""
    return next((edge for edge in question.edges if are_opposite(edge.marker, question.claim.marker)), None)


@matching_rule("T has one word for the whole phrase.", Role.COMPOUND, Role.SUBJECT, Role.OBLIQUE)
def set_phrase(question: Question) -> Finding:
    """'flute' supports 'musical instrument', and 'UN' supports 'United Nations'."""
    claim = question.claim
    head, part, found = claim.head, claim.dependent, question.head
    if claim.role is Role.SUBJECT:
        head, part, found = part, head, question.dependent
    if not found or part.parent is not head or found.lemma == head.lemma:
        return None
    if acronym_of(found) and acronym_of(found) == initials_of(head):
        return part in name_words(head)
    return any(
        entry_kinship(phrase, entry) in (Kin.SYNONYM, Kin.HYPERNYM)
        for phrase, parts in phrases_of(head)
        if part in parts
        for entry in meaning_of(found).entries
    )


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
    "One has a participle where the other has an adjective.", Role.SUBJECT, Role.OBJECT, strength=0.9
)
def resulting_state(question: Question) -> Finding:
    """'is shut' and 'is closed' are both said of the door, though only one is tagged as a passive."""
    wanted, found = question.claim.head, question.head
    if not found or wanted.lemma == found.lemma or wanted.has("obl"):
        return None
    if wanted.passive and found.word_class == "ADJ":
        return question.edge(Role.SUBJECT)
    return found.passive and wanted.word_class == "ADJ" and question.edge(Role.OBJECT)


@matching_rule("T spells the modifier out.", Role.COMPOUND, Role.SUBJECT, strength=0.9)
def spelt_out_modifier(question: Question) -> Finding:
    """'a wall made of stone' supports 'a stone wall', and 'a door painted red' 'a red door'."""
    noun, modifier = question.head, question.dependent
    if question.claim.role is Role.SUBJECT:
        noun, modifier = (modifier, noun) if question.claim.head.relation == "amod" else (None, None)
    if not noun or not modifier:
        return None
    for edge in question.text.incoming(modifier, Role.OBLIQUE, Role.COMPLEMENT, Role.CIRCUMSTANCE):
        link = edge.head
        if edge.marker in _MATERIAL and (link is noun or (link.passive and link.parent is noun)):
            return edge
    return None


@matching_rule("T says it of a portion or a group of them.", Role.SUBJECT, Role.OBJECT, strength=0.9)
def contents(question: Question) -> Finding:
    """'drank a cup of tea' supports 'drank tea', and 'a flock of geese flew' 'geese flew'."""
    verb, noun = question.head, question.dependent
    if not verb or not noun or noun.preposition != "of" or not noun.parent or not noun.parent.is_content:
        return None
    holder = noun.parent
    if noun.determiner or not is_a(f"{holder.lemma}/n", "container/n", "dish/n", "group/n", "slice/n"):
        return None
    return next((e for e in question.text.between(verb, holder) if e.role is question.claim.role), None)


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
            and is_a(f"{edge.dependent.lemma}/n", "clothing/n", "footwear/n")
        ),
        None,
    )


@matching_rule("T says it of what it is.", Role.SUBJECT, strength=0.9)
def predicate_adjective(question: Question) -> Finding:
    """'Rex is a black dog' supports 'Rex is black'; but a good thief need not be good."""
    adjective, thing = question.head, question.dependent
    noun = adjective.parent if adjective and adjective.relation == "amod" else None
    if not adjective or not thing or not noun or not noun.has("cop") or noun.negated:
        return None
    if adjective.lemma in _RELATIVE and noun.lemma not in ("person", "man", "woman", "thing", "one"):
        return None
    return next((edge for edge in question.text.between(noun, thing) if edge.role is Role.SUBJECT), None)


LEXICAL_RULES: tuple[MatchingRule, ...] = (
    implied_preposition,
    set_phrase,
    located,
    resulting_state,
    spelt_out_modifier,
    contents,
    predicate_adjective,
    worn_or_held,
)
