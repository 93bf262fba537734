"""Matching rules for two words that T's parse links, but under a label that parsers confuse with H's."""

from matching.alignment.support import Finding, MatchingRule, Needs, Question, repair_rule
from matching.alignment.words import is_placeholder
from parsers.graph import Edge, Role, Word
from parsers.graph.words import is_predicate

CLAUSAL_ROLES = (Role.COMPLEMENT, Role.CIRCUMSTANCE, Role.DESCRIPTION, Role.LINK)

_RELABELLED = 0.9
_ADVERB_LIKE = {Role.MODIFIER, Role.COMPLEMENT, Role.OBLIQUE, Role.OBJECT, Role.LINK}


def is_premodifier(claim: Edge) -> bool:
    """Whether an edge joins a noun and a word before it in its phrase."""
    return claim.role in (Role.COMPOUND, Role.NUMBER) or claim.head.relation == "amod"


def is_clause(word: Word) -> bool:
    return is_predicate(word) and (word.has("nsubj", "obj", "cop", "acl") or bool(word.marker))


@repair_rule(
    "T links the same words under a label that parsers confuse with it.",
    needs=Needs.LINK,
    strength=_RELABELLED,
)
def similar_label(question: Question) -> Finding:
    """An object passes for a recipient, a complement for an adverbial, an adjective for a compound."""
    claim = question.claim
    if claim.role is Role.LINK:
        return question.any_edge()
    is_attribute = claim.role is Role.SUBJECT and claim.head.word_class in ("ADJ", "NUM")
    if is_premodifier(claim) or is_attribute:
        modifier, noun = question.head, question.dependent
        if claim.role in (Role.COMPOUND, Role.NUMBER):
            modifier, noun = noun, modifier
        if (
            modifier
            and modifier.parent is noun
            and modifier.relation in ("amod", "compound", "nummod", "advmod")
        ):
            return question.any_edge()
    return next((edge for edge in question.edges if _is_confusable(claim, edge)), None)


def _is_confusable(claim: Edge, edge: Edge) -> bool:
    wanted, found = claim.dependent, edge.dependent
    roles = {claim.role, edge.role}
    if is_predicate(wanted) and claim.role in CLAUSAL_ROLES:
        is_marked_alike = not claim.marker or claim.marker in (edge.marker, found.marker) or not found.marker
        return is_marked_alike and edge.role in (*CLAUSAL_ROLES, Role.OBLIQUE, Role.OBJECT, Role.MODIFIER)
    if claim.marker or edge.marker:
        return claim.marker == edge.marker and roles == {Role.OBLIQUE, Role.CIRCUMSTANCE}
    if roles == {Role.OBJECT, Role.COMPLEMENT}:
        return found.word_class != "VERB" and not found.auxiliaries
    if is_placeholder(wanted):
        return False
    if roles == {Role.OBJECT, Role.OBLIQUE}:
        return found.position > edge.head.position and wanted.position > claim.head.position
    return Role.MODIFIER in roles and roles <= _ADVERB_LIKE


@repair_rule(
    "One parse has a particle where the other has a preposition or an adverb.",
    Role.OBJECT,
    Role.OBLIQUE,
    Role.MODIFIER,
    needs=Needs.HEAD,
    strength=_RELABELLED,
)
def particle_or_preposition(question: Question) -> Finding:
    """'looked up the road' and 'looked up the word' have the same shape."""
    claim, verb = question.claim, question.head
    if not verb:
        return None
    if claim.role is Role.MODIFIER:
        nearby = (_small_words(verb, child, child.preposition) for child in verb.children)
        return not question.dependent and any(claim.dependent.form in words for words in nearby)
    for edge in question.edges:
        if edge.role in (Role.OBJECT, Role.OBLIQUE) and (claim.marker or edge.marker):
            wanted = _small_words(claim.head, claim.dependent, claim.marker)
            found = _small_words(verb, edge.dependent, edge.marker)
            if found.issuperset(claim.marker.split()) and wanted.issuperset(edge.marker.split()):
                return edge
    return claim.marker == "by" and verb.passive and question.edge(Role.SUBJECT)


def _small_words(verb: Word, noun: Word, marker: str) -> set[str]:
    adverbs = [child.form for child in verb.dependents("advmod") + noun.dependents("advmod")]
    return {*marker.split(), verb.particle, verb.stranded, *adverbs}


@repair_rule(
    "T's parse has the predicate as an object or an adverb.",
    Role.SUBJECT,
    needs=Needs.BOTH_ENDS,
    strength=_RELABELLED,
)
def secondary_predicate(question: Question) -> Finding:
    """'calls the place home' says 'home' of the place, whichever label it has."""
    predicate, noun = question.head, question.dependent
    if not predicate or not noun or not predicate.parent or question.claim.head.relation != "xcomp":
        return None
    is_small_clause = "small_clause" in question.claim.rules
    return is_small_clause and next(iter(question.text.between(predicate.parent, noun)), None)


@repair_rule("T's parse has 'it' as a dummy.", Role.SUBJECT, Role.OBJECT, Role.OBLIQUE, strength=_RELABELLED)
def dummy_it(question: Question) -> Finding:
    """In 'It is late' one parse has a subject and another an expletive; 'It is odd that…' needs neither."""
    claim = question.claim
    if claim.head.form == "it":
        return bool(
            question.dependent
            and question.dependent.expletive == "it"
            and question.dependent.preposition == claim.marker
        )
    if claim.dependent.form != "it" or not question.head:
        return None
    is_extraposed = (
        claim.role is Role.SUBJECT and claim.head.has("cop") and any(map(is_clause, claim.head.children))
    )
    return is_extraposed or question.head.expletive == "it"


#: In the order in which they are tried.
CONFUSION_RULES: tuple[MatchingRule, ...] = (
    similar_label,
    particle_or_preposition,
    secondary_predicate,
    dummy_it,
)
