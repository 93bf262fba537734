"""Matching rules that forgive a choice of structure which the wording leaves open to a parser."""

from matching.alignment.support import Finding, MatchingRule, Needs, Question, repair_rule
from matching.alignment.words import is_placeholder, same_stem
from matching.repair.confusions import CLAUSAL_ROLES, CONFUSION_RULES, is_clause, is_premodifier
from parsers.graph import CommonGraph, Role, Word
from parsers.graph.words import is_nominal

#: Both words are linked in T, so little is forgiven.
LIKELY = 0.9
#: Only the order of the words speaks for it.
PLAUSIBLE = 0.7

_ADJUNCTS = (Role.OBLIQUE, Role.MODIFIER, Role.CIRCUMSTANCE, Role.DESCRIPTION, Role.COMPLEMENT)
_LONGEST_COMPOUND = 6


@repair_rule(
    "H leaves open where the phrase belongs, and T has one reading.",
    *_ADJUNCTS,
    needs=Needs.DEPENDENT,
    strength=LIKELY,
)
def other_attachment(question: Question) -> Finding:
    """In 'He saw a man with a hat' the hat may go with the man or with the seeing."""
    claim, phrase = question.claim, question.dependent
    if not phrase or claim.dependent.parent is not claim.head or claim.dependent.id < claim.head.id:
        return None
    sites = set(_attachment_sites(question.hypothesis, claim.dependent)) - {claim.head}
    for edge in question.text.incoming(phrase) if sites else ():
        if claim.role is Role.OBLIQUE:
            is_alike = edge.role is Role.OBLIQUE and edge.marker == claim.marker
        else:
            is_alike = edge.role in (*CLAUSAL_ROLES, Role.MODIFIER)
        if is_alike and any(_stands_for(question, site, edge.head) for site in sites):
            return edge
    return None


def _attachment_sites(graph: CommonGraph, phrase: Word) -> list[Word]:
    """The content word before a phrase, and all above that one."""
    for word in reversed(graph.sentence_words[phrase.id[0]][: phrase.position - 1]):
        if word.is_content and not word.is_within(phrase):
            return [word, *word.ancestors()]
    return []


def _stands_for(question: Question, site: Word, found: Word) -> bool:
    if not is_placeholder(site):
        return same_stem(site, found) is not None
    return any(edge.head is question.head for edge in question.text.incoming(found, Role.OBJECT))


@repair_rule("T links the two clauses in another way.", needs=Needs.BOTH_ENDS, strength=LIKELY)
def clause_link(question: Question) -> Finding:
    """Parsers join clauses in many ways: 'It is odd if he left' and 'That he left is odd' share one link."""
    claim, head, clause = question.claim, question.head, question.dependent
    if not head or not clause or not is_clause(claim.dependent):
        return None
    if claim.head.has("cop") or (claim.dependent.has("cop") and is_nominal(claim.dependent)):
        edge = question.any_edge()
        return edge if edge and not (edge.marker and claim.marker) else None
    middle = clause.parent
    if claim.role is Role.COMPLEMENT and middle and middle.parent is head and clause.relation != "acl":
        return next(iter(question.text.between(head, middle)), None)
    return None


@repair_rule("T has the same words side by side.", needs=Needs.BOTH_ENDS, strength=PLAUSIBLE)
def same_phrase(question: Question) -> Finding:
    """However 'the new school bus fleet' is bracketed, the same words in T have the same structure."""
    claim, head, dependent = question.claim, question.head, question.dependent
    if not head or not dependent or head.id[0] != dependent.id[0]:
        return None
    distance = dependent.position - head.position
    wanted_distance = claim.dependent.position - claim.head.position
    if is_premodifier(claim) and distance * wanted_distance > 0 and abs(distance) < _LONGEST_COMPOUND:
        between = question.text.words_between(head, dependent)
        if all(word.word_class in ("ADJ", "NOUN", "PROPN", "NUM") or word.form == "-" for word in between):
            return True
    is_modifier = claim.role in (Role.MODIFIER, Role.POSSESSOR, Role.LINK, Role.CONJUNCT, Role.OBLIQUE)
    if distance != wanted_distance or not (
        is_modifier or is_premodifier(claim) or claim.rule == "apposition"
    ):
        return None
    if _has_genitive_ending(dependent) and not _has_genitive_ending(claim.dependent):
        return None  # "with the rebels' foes" is not "with the rebels"
    wanted = question.hypothesis.words_between(claim.head, claim.dependent)
    found = question.text.words_between(head, dependent)
    return [word.form for word in wanted] == [word.form for word in found]


def _has_genitive_ending(word: Word) -> bool:
    return any(marker.form in ("'s", "'") for marker in word.dependents("case"))


#: All the rules that forgive a parser, in the order in which they are tried.
FORGIVING_RULES: tuple[MatchingRule, ...] = (*CONFUSION_RULES, other_attachment, clause_link, same_phrase)
