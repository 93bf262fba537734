"""The paraphrase rules for an H with 'somebody', 'something' or the like."""

from matching.alignment.support import Finding, Needs, Question, matching_rule
from matching.alignment.words import is_placeholder
from parsers.english.verb_classes import (
    ERGATIVE_VERBS,
    INTRANSITIVE_VERBS,
    LINKING_VERBS,
    NOMINAL_LINKING_VERBS,
)
from parsers.graph import Role
from parsers.graph.words import is_predicate

_CLAUSAL = (Role.COMPLEMENT, Role.CIRCUMSTANCE, Role.DESCRIPTION)


@matching_rule(
    "T fills the place with something of another shape.",
    Role.OBJECT,
    Role.MODIFIER,
    Role.COMPLEMENT,
    Role.OBLIQUE,
    needs=Needs.LINK,
)
def any_filler(question: Question) -> Finding:
    """'said that it rained' supports 'said something', and 'went to Rome' supports 'went somewhere'."""
    claim, verb = question.claim, question.head
    if not verb or not is_placeholder(claim.dependent):
        return None
    if claim.role is Role.COMPLEMENT:
        return question.edge(Role.CIRCUMSTANCE, Role.DESCRIPTION, markers=("to", ""))
    if claim.role is Role.MODIFIER or claim.dependent.form in ("somewhere", "sometime", "somehow"):
        return question.edge(Role.OBLIQUE, Role.CIRCUMSTANCE, Role.MODIFIER)
    if claim.role is Role.OBLIQUE:  # 'charged with lying', 'agreed to go'
        edge = question.edge(*_CLAUSAL)
        return edge and claim.marker in (edge.dependent.marker, edge.dependent.preposition) and edge
    if claim.dependent.form != "something":
        return question.edge(Role.RECIPIENT)
    is_other_sense = verb.lemma in LINKING_VERBS - NOMINAL_LINKING_VERBS  # 'got angry' is not 'got something'
    return not is_other_sense and question.edge(Role.COMPLEMENT)


@matching_rule("T leaves it unsaid, but implies one.", Role.SUBJECT, Role.OBJECT)
def implicit_filler(question: Question) -> Finding:
    """'Mary was kissed' supports 'Somebody kissed Mary', and 'The man ate' 'The man ate something'."""
    claim, verb = question.claim, question.head
    if claim.role is Role.SUBJECT and is_placeholder(claim.head) and claim.head.word_class != "VERB":
        return "small_clause" in claim.rules  # 'was known as something' says no more than its oblique
    if not verb or question.dependent or not is_placeholder(claim.dependent):
        return None
    if claim.role is Role.SUBJECT:
        return is_predicate(verb) or verb.form.endswith("ing")
    if verb.word_class != "VERB":
        return None
    if verb.passive or is_placeholder(claim.head):
        return True
    return not (verb.lemma in INTRANSITIVE_VERBS or verb.lemma in ERGATIVE_VERBS or verb.has("xcomp"))
