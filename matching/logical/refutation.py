"""Tells a hypothesis that T speaks against from one that the rules merely failed to find in it.

A refutation rests on the parse being right, so it is trusted only for a short T, or one that is nearly H.
"""

from matching.logical.operators import Direction, Kind
from matching.logical.proof import Proof, Step
from matching.logical.reading import Reading, ends_of
from parsers.graph import Edge, Role, Word

#: In tokens, of the sentences that H is found in.
_SHORT = 18
#: The share of the content words that is aligned on each side of a nearly identical pair.
_NEARLY_ALL = 0.5
#: How many more content words than H such a T may have.
_FEW_MORE = 3

_REFUTING_RULES = frozenset([*(kind.rule for kind in Kind), "agent", "exception", "portion", "respectively"])
#: That a step is not valid under these does not make it wrong.
_MILD = (Kind.GENERIC, Kind.QUESTION, Kind.DOUBT, Kind.EXCEPTION)


def is_refuted(proof: Proof) -> bool:
    """Whether a failed proof shows that H does not follow."""
    premise, goal, counterparts = proof.premise, proof.goal, proof.alignment.counterparts
    if _goes_against_polarity(proof):
        return True
    if any(word not in counterparts for claim in goal.claims for word in ends_of(claim)):
        return False
    sentences = {word.id[0] for word in counterparts.values()}
    if sum(len(premise.graph.sentence_words[index]) for index in sentences) > _SHORT:
        return False
    failures = proof.failures
    if any(step.evidence.rule is None for step in failures):
        return any(_has_other_role(proof, step) for step in failures)
    return any(step.evidence.rule in _REFUTING_RULES or _has_other_count(proof, step) for step in failures)


def _has_other_count(proof: Proof, step: Step) -> bool:
    """'3-5 days' speaks against '5 days', where 'some days' only falls short of 'a few days'."""
    noun = step.subject
    if step.evidence.rule != "quantifier" or not isinstance(noun, Word):
        return False
    return noun.has("nummod") and proof.alignment.counterparts[noun].has("nummod")


def _goes_against_polarity(proof: Proof) -> bool:
    """Whether H is T but for a change in a place where no broader phrase will do."""
    premise, goal, counterparts = proof.premise, proof.goal, proof.alignment.counterparts
    sizes = [len(set(reading.graph.words) - reading.silent) for reading in (premise, goal)]
    if sizes[0] > sizes[1] + _FEW_MORE:
        return False
    if sizes[1] > sizes[0] and any(step.evidence.rule != "monotonicity" for step in proof.failures):
        return False  # an addition that failed there is more often misattached than wrong
    if len(premise.graph.sentences) > 1 or len(counterparts) < _NEARLY_ALL * max(sizes):
        return False
    if not any(_is_restricted(premise, word) for word in counterparts.values()):
        return False
    return all(
        step.evidence.rule == "monotonicity"
        or any(_is_restricted(goal, word) for word in ends_of(step.subject))
        for step in proof.failures
    )


def _is_restricted(reading: Reading, word: Word) -> bool:
    return any(
        op.kind.direction is not Direction.UP and op.kind not in _MILD for op in reading.polarity(word)
    )


def _has_other_role(proof: Proof, step: Step) -> bool:
    """Whether T has a verb of H and its argument, but not as that argument."""
    claim, counterparts = step.subject, proof.alignment.counterparts
    if not isinstance(claim, Edge) or claim.role not in (Role.SUBJECT, Role.OBJECT):
        return False
    verb, noun = counterparts[claim.head], counterparts[claim.dependent]
    is_same = all(
        counterparts[word].lemma == word.lemma for word in proof.goal.graph.words if word in counterparts
    )
    is_clause = (
        claim.head.word_class == verb.word_class == "VERB"
        and claim.head.relation != "amod"
        and verb.lemma != "have"
    )
    # 'Climbed down the wall' may be climbing it, and 'danced with Ann' has Ann dance.
    is_oblique = (
        noun.relation == "obl"
        and noun.parent is verb
        and (
            claim.role is Role.OBJECT
            or noun.preposition == "with"
            or (noun.preposition == "by" and bool(noun.determiner))
        )
    )
    is_oblique = is_oblique and not verb.has("obj")
    has_pronoun = any(
        word.word_class == "PRON" for word in verb.dependents("nsubj", "obj") if word.is_content
    )
    return is_same and is_clause and not (is_oblique or has_pronoun or verb.relation == "amod")
