"""Tells a hypothesis that T speaks against from one that the rules merely failed to find in it.

A refutation rests on the parse being right, so it is trusted only where T's sentence is short.
"""

from matching.logical.operators import Kind
from matching.logical.proof import Proof, Step, prove
from matching.logical.reading import ends_of
from parsers.graph import Edge, Role

MAX_WORDS = 20

_OPERATOR_RULES = frozenset(kind.rule for kind in Kind)
_ROLES = (Role.SUBJECT, Role.OBJECT, Role.RECIPIENT)


def is_refuted(proof: Proof) -> bool:
    """Whether a failed proof shows that H does not follow."""
    premise, goal = proof.premise, proof.goal
    if _is_more_specific(proof):
        return True
    counterparts = proof.alignment.counterparts
    if any(word not in counterparts for claim in goal.claims for word in ends_of(claim)):
        return False
    sentences = {word.id[0] for word in counterparts.values()}
    if sum(len(premise.graph.sentence_words[index]) for index in sentences) > MAX_WORDS:
        return False
    return any(_speaks_against(proof, step) for step in proof.failures)


def _is_more_specific(proof: Proof) -> bool:
    """Whether the step is valid only the other way round."""
    premise, goal = proof.premise, proof.goal
    return len(premise.graph.words) <= len(goal.graph.words) + 6 and prove(goal, premise).holds


def _speaks_against(proof: Proof, step: Step) -> bool:
    if step.evidence.rule in _OPERATOR_RULES:
        return True
    claim = step.subject
    if not isinstance(claim, Edge) or claim.role not in _ROLES or claim.head.word_class != "VERB":
        return False
    return proof.alignment.counterparts[claim.head].lemma == claim.head.lemma
