"""The matching rules that preserve meaning: other ways of saying what a relation of H says."""

from matching.alignment.placeholders import any_filler, implicit_filler
from matching.alignment.support import Finding, MatchingRule, Needs, Question, matching_rule
from matching.alignment.words import is_placeholder, same_word
from parsers.english.function_words import PREPOSITION_VARIANTS, WH_WORDS
from parsers.english.noun_classes import TOUGH_PREDICATES
from parsers.english.verb_classes import BENEFACTIVE_VERBS, NEED_BOTH_OBJECTS
from parsers.graph import Edge, Role, Word
from parsers.graph.words import is_infinitive, is_nominal

_NOUN_ROLES = (Role.SUBJECT, Role.OBJECT, Role.RECIPIENT, Role.OBLIQUE, Role.POSSESSOR)
_PLACE_AND_TIME = ("in", "at", "on", "during")


@matching_rule("T has the same relation.", needs=Needs.LINK)
def same_relation(question: Question) -> Finding:
    """'Mary was kissed by John' supports 'John kissed Mary'."""
    claim = question.claim
    wanted = PREPOSITION_VARIANTS.get(claim.marker, claim.marker)
    for edge in question.edges:
        if edge.role is claim.role and PREPOSITION_VARIANTS.get(edge.marker, edge.marker) == wanted:
            return edge
    return None


@matching_rule("T has the phrase on the verb, which H's wording allows.", Role.OBLIQUE, needs=Needs.DEPENDENT)
def phrase_after_object(question: Question) -> Finding:
    """'In the attic she found the deeds' supports 'She found the deeds in the attic', however that is parsed.

    Where T too has the phrase behind the noun, the choice between noun and verb was the parser's to make.
    """
    claim, noun, phrase = question.claim, question.head, question.dependent
    if not phrase or claim.head.relation != "obj" or not claim.head.parent or claim.marker in ("", "of"):
        return None
    for edge in question.text.incoming(phrase, Role.OBLIQUE, Role.CIRCUMSTANCE):
        is_unambiguous = is_placeholder(claim.head) or (noun and not edge.head.id < noun.id < phrase.id)
        if is_unambiguous and edge.marker == claim.marker and same_word(claim.head.parent, edge.head):
            return edge
    return None


@matching_rule("T says it with the clause's object as its subject.", Role.SUBJECT, needs=Needs.LINK)
def tough_subject(question: Question) -> Finding:
    """'The path is hard to follow' supports 'Following the path is hard'."""
    edge = question.edge(Role.COMPLEMENT, Role.CIRCUMSTANCE)
    return edge and edge.head.lemma in TOUGH_PREDICATES and is_infinitive(edge.dependent) and edge


@matching_rule("T says it with the other order of objects.", Role.RECIPIENT, Role.OBLIQUE, needs=Needs.LINK)
def dative_shift(question: Question) -> Finding:
    """'gave Mary a book' and 'gave a book to Mary' support each other; 'bought' takes 'for'."""
    preposition = "for" if question.claim.head.lemma in BENEFACTIVE_VERBS else "to"
    if question.claim.role is Role.RECIPIENT:
        return question.edge(Role.OBLIQUE, markers=(preposition,))
    return question.claim.marker == preposition and question.edge(Role.RECIPIENT)


@matching_rule("T has it as the verb's one object.", Role.OBJECT, Role.RECIPIENT, needs=Needs.LINK)
def sole_object(question: Question) -> Finding:
    """'told Bob a story' supports 'Bob was told': a verb's only object may be called direct or indirect."""
    verb, edge = question.claim.head, question.edge(Role.OBJECT, Role.RECIPIENT)
    objects = question.hypothesis.outgoing(verb, Role.OBJECT, Role.RECIPIENT)
    if not edge or len(objects) > 1 or any(word.preposition in ("to", "for") for word in verb.children):
        return None
    is_alone = not question.text.outgoing(edge.head, question.claim.role)
    return (is_alone or (edge.role is Role.RECIPIENT and verb.lemma not in NEED_BOTH_OBJECTS)) and edge


@matching_rule("One has the participle as an adjective.", Role.SUBJECT, Role.OBJECT, needs=Needs.LINK)
def adjectival_passive(question: Question) -> Finding:
    """'The door was closed' is said of the door, whether 'closed' is a verb or an adjective."""
    wanted, found = question.claim.head, question.head
    if not found or (wanted.lemma == found.lemma and wanted.form != found.form):
        return None  # what is open need not have been opened
    if question.claim.role is Role.SUBJECT:
        return wanted.word_class == "ADJ" and found.passive and question.edge(Role.OBJECT)
    is_participle = wanted.passive or wanted.form.endswith("ed")
    return is_participle and found.word_class == "ADJ" and question.edge(Role.SUBJECT)


@matching_rule("T says it of another name for the same thing.", *_NOUN_ROLES, needs=Needs.BOTH_ENDS)
def same_referent(question: Question) -> Finding:
    """'Tom is the man who left' supports 'Tom left', and 'Mr. Smith left' supports 'Smith left'."""
    head, noun = question.head, question.dependent
    if not head or not noun or is_placeholder(question.claim.dependent):
        return None
    for edge in question.text.outgoing(head, question.claim.role):
        if edge.marker == question.claim.marker and _are_equated(question, edge, noun):
            return edge
    return None


def _are_equated(question: Question, edge: Edge, noun: Word) -> bool:
    text, other = question.text, edge.dependent
    for link in text.between(other, noun) + text.between(noun, other):
        if link.role is Role.COMPOUND and _is_name(link):
            return True
        # What describes the predicate describes the subject; 'Tom is a fool and left' needs no rule.
        is_shared = _describes(edge) or _is_definite(link.head)
        if link.role is Role.SUBJECT and _is_identity(link) and is_shared:
            return True
    return False


def _is_definite(noun: Word) -> bool:
    return noun.determiner == "the" or noun.word_class == "PROPN"


def _is_name(link: Edge) -> bool:
    part = link.dependent
    return part.relation in ("flat", "nmod") or (link.head.word_class == "PROPN" and is_nominal(part))


def _is_identity(link: Edge) -> bool:
    predicate = link.head
    is_denied = predicate.negated or bool(predicate.modals) or predicate.determiner == "no"
    return is_nominal(predicate) and is_nominal(link.dependent) and not is_denied


def _describes(edge: Edge) -> bool:
    """Whether an edge comes from a clause or an adjective that hangs from its dependent."""
    if edge.head.relation == "amod":
        return False
    return edge.head.is_within(edge.dependent) or edge.dependent.form in WH_WORDS


@matching_rule("T says that the two are the same.", Role.SUBJECT, Role.COMPOUND, needs=Needs.LINK)
def identity(question: Question) -> Finding:
    """'the doctor, Mary' and 'Doctor Mary' support 'Mary is a doctor'."""
    claim = question.claim
    if not question.head or not question.dependent or not is_nominal(claim.head):
        return None
    if claim.role is Role.COMPOUND:
        reverse = question.reverse_edge(Role.COMPOUND, Role.SUBJECT)
        return claim.head.word_class == "PROPN" and (reverse or question.edge(Role.SUBJECT))
    edge = question.reverse_edge(Role.SUBJECT)
    if edge and _is_identity(edge) and (_is_definite(edge.head) or "apposition" in (edge.rule, claim.rule)):
        return edge
    title = question.reverse_edge(Role.COMPOUND) or question.edge(Role.COMPOUND)
    if title and title.head.word_class == "PROPN" and claim.dependent.word_class == "PROPN":
        return title
    return title if title and title.dependent.relation == "flat" else None


@matching_rule(
    "T says it with a possessive, a compound or 'of'.",
    Role.POSSESSOR,
    Role.COMPOUND,
    Role.OBLIQUE,
    needs=Needs.LINK,
)
def genitive(question: Question) -> Finding:
    """'the city's walls', 'the city walls' and 'the walls of the city' support each other."""
    claim = question.claim
    if claim.role is Role.OBLIQUE and (claim.marker != "of" or not is_nominal(claim.head)):
        return None
    return question.edge(Role.POSSESSOR, Role.COMPOUND) or question.edge(Role.OBLIQUE, markers=("of",))


@matching_rule("T says it with a possessive.", Role.SUBJECT, Role.OBJECT, needs=Needs.DEPENDENT)
def possession(question: Question) -> Finding:
    """'John's dog' supports 'John has a dog', and 'John's singing' supports 'John sings'."""
    claim, found = question.claim, question.dependent
    if claim.role is Role.SUBJECT and question.head and question.head.form.endswith("ing"):
        return claim.head.word_class == "VERB" and question.edge(Role.POSSESSOR)
    if claim.head.lemma != "have" or question.head or not found:
        return None
    if any(child.has("nmod") for child in claim.head.dependents("obj")):  # 'has his dog' says more
        return None
    is_owner = claim.role is Role.SUBJECT
    others = question.hypothesis.outgoing(claim.head, Role.OBJECT if is_owner else Role.SUBJECT)
    edges = (
        question.text.incoming(found, Role.POSSESSOR)
        if is_owner
        else question.text.outgoing(found, Role.POSSESSOR)
    )
    for edge in edges:
        partner = edge.head if is_owner else edge.dependent
        if any(is_placeholder(o.dependent) or o.dependent.lemma == partner.lemma for o in others):
            return edge
    return None


@matching_rule("T speaks of it, so there is one.", Role.SUBJECT, Role.OBLIQUE, needs=Needs.DEPENDENT)
def existence(question: Question) -> Finding:
    """'A cat sat on the mat' supports 'There is a cat'."""
    verb = question.claim.head
    if verb.lemma != "be" or question.head or not (verb.expletive == "there" or verb.has("obl")):
        return None
    return question.dependent is not None and question.dependent.word_class != "VERB"


@matching_rule("T says it with 'where' or 'when'.", Role.OBLIQUE, needs=Needs.LINK)
def relative_adverb(question: Question) -> Finding:
    """'the town where he lives' supports 'He lives in the town', and 'the day he left' 'on the day'."""
    marker = question.claim.marker
    if marker in ("where", "when"):
        return question.edge(Role.OBLIQUE, markers=_PLACE_AND_TIME)
    if marker == "for":
        return question.edge(Role.OBLIQUE, markers=("why",))
    return (not marker or marker in _PLACE_AND_TIME) and question.edge(
        Role.OBLIQUE, markers=("where", "when", "", *(() if marker else _PLACE_AND_TIME))
    )


@matching_rule("T relates the noun and the clause.", Role.DESCRIPTION, needs=Needs.DEPENDENT)
def description(question: Question) -> Finding:
    """'The man left' supports 'the man who left', as the noun's role in the clause is checked apart."""
    claim = question.claim
    has_gap = any(edge.head.is_within(claim.dependent) for edge in question.hypothesis.incoming(claim.head))
    return has_gap and question.dependent is not None and (question.reverse_edge() or True)


@matching_rule("T has both conjuncts.", Role.CONJUNCT, needs=Needs.BOTH_ENDS)
def both_conjuncts(question: Question) -> Finding:
    """'Mary and John left' supports 'John and Mary left': each conjunct's relations are checked apart."""
    if question.claim.marker not in ("and", "but", "") or not question.head or not question.dependent:
        return None
    edge = question.edge(Role.CONJUNCT) or question.reverse_edge(Role.CONJUNCT)
    if edge:
        return edge.marker in ("and", "but", "") and edge
    graph = question.hypothesis
    return any(other.role is not Role.CONJUNCT for other in graph.incoming(question.claim.dependent)) or bool(
        graph.outgoing(question.claim.dependent, Role.SUBJECT, Role.OBJECT)
    )


#: In the order in which they are tried.
RULES: tuple[MatchingRule, ...] = (
    same_relation,
    any_filler,
    implicit_filler,
    phrase_after_object,
    tough_subject,
    dative_shift,
    sole_object,
    adjectival_passive,
    same_referent,
    identity,
    genitive,
    possession,
    existence,
    relative_adverb,
    description,
    both_conjuncts,
)
