"""Matching rules for the ways of wording a noun's modifiers."""

from matching.alignment.support import Finding, MatchingRule, Question, matching_rule
from matching.lexicon.names import acronym_of, initials_of, is_name, name_words
from matching.lexicon.relations import LexicalRelation, entry_relation, meaning_of, phrases_of
from matching.lexicon.wordnet import is_a
from parsers.graph import Role

_MATERIAL = ("", "of", "out of", "from", "for", "in", "with", "by")


@matching_rule("T has one word for the whole phrase.", Role.COMPOUND, Role.SUBJECT, Role.OBLIQUE)
def set_phrase(question: Question) -> Finding:
    """'flute' supports 'musical instrument', and 'UN' supports 'United Nations'."""
    claim = question.claim
    head, part, found = claim.head, claim.dependent, question.head
    if claim.role is Role.SUBJECT:
        head, part, found = part, head, question.dependent
    if not found or part.parent is not head or found.lemma == head.lemma:
        return None
    if is_name(head) and is_name(found) and not acronym_of(found):
        return None  # WordNet's John Smith is not the text's
    if acronym_of(found) and acronym_of(found) == initials_of(head):
        return part in name_words(head)
    return any(
        entry_relation(phrase, entry) in (LexicalRelation.SYNONYM, LexicalRelation.HYPERNYM)
        for phrase, parts in phrases_of(head)
        if part in parts
        for entry in meaning_of(found).entries
    )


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


@matching_rule("T says it with a compound or a possessive.", Role.OBLIQUE, strength=0.9)
def compressed_modifier(question: Question) -> Finding:
    """'a fishing rod' supports 'a rod for fishing', and 'Verdi's opera' 'an opera by Verdi'."""
    claim = question.claim
    if claim.marker == "by" and is_a(f"{claim.head.lemma}/n", "communication/n", "creation/n"):
        return question.edge(Role.POSSESSOR)
    return claim.marker in ("for", "from", "with") and question.edge(Role.COMPOUND)


@matching_rule("T says it of a portion or a group of them.", Role.SUBJECT, Role.OBJECT, strength=0.9)
def contents(question: Question) -> Finding:
    """'drank a flask of tea' supports 'drank tea', and 'a flock of geese flew' 'geese flew'."""
    verb, noun = question.head, question.dependent
    if not verb or not noun or noun.preposition != "of" or not noun.parent or not noun.parent.is_content:
        return None
    holder = noun.parent
    if noun.determiner or not is_a(
        f"{holder.lemma}/n",
        "container/n",
        "containerful/n",
        "dish/n",
        "group/n",
        "slice/n",
        "unit of measurement/n",
    ):
        return None
    return next((e for e in question.text.between(verb, holder) if e.role is question.claim.role), None)


NOUN_PHRASE_RULES: tuple[MatchingRule, ...] = (
    set_phrase,
    spelt_out_modifier,
    compressed_modifier,
    contents,
)
