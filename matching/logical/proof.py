"""Whether a premise establishes each claim of a goal."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import takewhile

from matching.alignment.evidence import edge_evidence, mention_of, word_evidence
from matching.alignment.paraphrases import RULES, same_referent
from matching.alignment.search import Alignment, align
from matching.alignment.support import MatchingRule, without_repairs
from matching.lexicon.attributes import having
from matching.lexicon.nominalisations import agent_noun
from matching.lexicon.noun_phrases import NOUN_PHRASE_RULES
from matching.lexicon.prepositions import PREPOSITION_RULES, opposite_preposition
from matching.lexicon.relations import EXPLANATIONS, LexicalRelation
from matching.lexicon.settings import period, provenance, same_date
from matching.logical.chaining import INSTANCE
from matching.logical.conjunct_objections import CONJUNCT_CHECKS
from matching.logical.monotonicity import lost_restrictions, mere_restrictor, narrowing_operator
from matching.logical.objections import WORD_CHECKS
from matching.logical.operators import (
    Direction,
    Kind,
    Operator,
    Scope,
    scope_implies,
    suspending,
)
from matching.logical.pairing import Pairing
from matching.logical.quantity_objections import QUANTITY_CHECKS
from matching.logical.reading import Claim, Reading, conjuncts_of, ends_of
from matching.logical.substitution import substitutions
from matching.repair.wording import LOGICAL_REPAIRS
from matching.verdict import Evidence
from parsers.graph import Edge, Word

#: A reading knows which words name one thing, so it needs no `same_referent`.
PROOF_RULES = (
    *(rule for rule in RULES if rule is not same_referent),
    same_date,
    provenance,
    agent_noun,
    having,
    period,
    *PREPOSITION_RULES,
    *NOUN_PHRASE_RULES,
    opposite_preposition,
    *LOGICAL_REPAIRS,
)
_STRICT_RULES = without_repairs(PROOF_RULES)
CHECKS = (*WORD_CHECKS, *QUANTITY_CHECKS, *CONJUNCT_CHECKS)


@dataclass(frozen=True, slots=True)
class Step:
    """One finding of a proof."""

    evidence: Evidence
    #: The claim or word of the goal that it concerns.
    subject: Claim
    #: Whether premise and goal exclude each other here.
    excludes: bool = False


@dataclass(frozen=True, slots=True)
class Proof:
    """An attempt to derive a goal from a premise."""

    premise: Reading
    goal: Reading
    alignment: Alignment
    steps: list[Step]

    @property
    def failures(self) -> list[Step]:
        return [step for step in self.steps if not step.evidence.supported]

    @property
    def holds(self) -> bool:
        return bool(self.steps) and not self.failures

    @property
    def clashes(self) -> bool:
        """Whether the two agree in all but one asserted point, in which they exclude each other."""
        failures = self.failures
        return (
            len(failures) == 1
            and failures[0].excludes
            and not suspending(self.goal.scope(*ends_of(failures[0].subject)))
        )


def prove(premise: Reading, goal: Reading) -> Proof:
    """Align the two by substitutions that preserve truth, and examine the result."""
    alignment = align(premise.resolved, goal.graph, substitutions(premise, goal), _rules_for(goal))
    return examine(premise, goal, alignment)


def _rules_for(goal: Reading) -> tuple[MatchingRule, ...]:
    return _STRICT_RULES if goal.graph.strict else PROOF_RULES


def examine(premise: Reading, goal: Reading, alignment: Alignment) -> Proof:
    """Check each claim's operators, each pair of words, and what the goal leaves out."""
    steps = [_claim_step(premise, goal, alignment, claim) for claim in goal.claims]
    steps += _word_steps(premise, goal, alignment)
    steps = _with_one_alternative(premise, goal, alignment, steps)
    if all(step.evidence.supported for step in steps):
        steps += (Step(*lost) for lost in lost_restrictions(premise, goal, alignment, _rules_for(goal)))
    return Proof(premise, goal, alignment, steps)


def _claim_step(premise: Reading, goal: Reading, alignment: Alignment, claim: Claim) -> Step:
    evidence = edge_evidence(alignment, claim) if isinstance(claim, Edge) else word_evidence(alignment, claim)
    if not evidence.supported:
        if operator := narrowing_operator(premise, goal, alignment, claim):
            reason = f"Under '{operator.trigger.token.form}' H may add a detail to what T says."
            evidence = Evidence(evidence.hypothesis, True, None, "monotonicity", reason)
        return Step(evidence, claim)
    wanted, found = goal.scope(*ends_of(claim)), _found_scope(premise, alignment, claim)
    is_opposite = any(
        alignment.matches[w].rule == LexicalRelation.ANTONYM for w in ends_of(claim) if w in alignment.matches
    )
    if is_opposite:  # 'lacks money' excludes 'has money'
        found, wanted = (
            tuple(op for op in scope if op.kind is not Kind.ADVERSE) for scope in (found, wanted)
        )
    if not scope_implies(found, wanted):
        rule, reason = _difference(suspending(found), suspending(wanted))
        return Step(replace(evidence, supported=False, rule=rule, reason=reason), claim)
    if restrictor := mere_restrictor(goal, alignment, claim, found, wanted):
        reason = f"T only uses it to say which '{restrictor.trigger.token.form}' is about."
        return Step(replace(evidence, supported=False, rule="monotonicity", reason=reason), claim)
    if evidence.rule == opposite_preposition.name:
        return Step(replace(evidence, supported=False), claim, excludes=True)
    return Step(evidence, claim)


def _found_scope(premise: Reading, alignment: Alignment, claim: Claim) -> Scope:
    """The operators over a claim's counterparts, and over the relation of the text that it rests on."""
    words = [alignment.counterparts[word] for word in ends_of(claim) if word in alignment.counterparts]
    support = alignment.supports[claim] if isinstance(claim, Edge) else None
    edge = support.edge if support else None
    if edge is None:
        return premise.scope(*words)
    while edge not in premise.graph.between(edge.head, edge.dependent) and isinstance(edge.because[0], Edge):
        edge = edge.because[0]
    source = premise.scope(*ends_of(edge))
    return tuple(dict.fromkeys((*source, *premise.scope(*words)))) if len(words) == 2 else source


def _difference(found: Scope, wanted: Scope) -> tuple[str, str]:
    """The rule and the reason for the outermost operator that one side has and the other lacks."""
    shared = 0
    while shared < min(len(found), len(wanted)) and found[shared].kind is wanted[shared].kind:
        shared += 1
    side, operator = ("T", found[shared]) if shared < len(found) else ("H", wanted[shared])
    reason = f"{side} {operator.kind.effect} ('{operator.trigger.token.form}')"
    return operator.kind.rule, f"{reason}, and {'H' if side == 'T' else 'T'} does not."


def _word_steps(premise: Reading, goal: Reading, alignment: Alignment) -> Iterator[Step]:
    used = set(alignment.counterparts.values())
    for wanted, found in alignment.counterparts.items():
        pair = Pairing(premise, goal, alignment, used, wanted, found)
        objections = [(check.__name__, objection) for check in CHECKS if (objection := check(pair))]
        for rule, objection in objections:
            evidence = Evidence(mention_of(wanted), False, mention_of(found), rule, objection.reason)
            yield Step(evidence, wanted, objection.excludes)
        if not objections and (
            template := EXPLANATIONS.get(
                LexicalRelation.HYPERNYM if pair.relation == INSTANCE else pair.relation
            )
        ):
            reason = template.format(found.token.form, wanted.token.form)
            yield Step(Evidence(mention_of(wanted), True, mention_of(found), pair.relation, reason), wanted)


def _with_one_alternative(
    premise: Reading, goal: Reading, alignment: Alignment, steps: list[Step]
) -> list[Step]:
    """Of the goal's alternatives, one is enough if the premise asserts it."""

    def alternatives(step: Step) -> set[Word]:
        scope = goal.scope(*ends_of(step.subject))
        upward = takewhile(lambda operator: operator.kind.direction is Direction.UP, scope)
        return {operator.trigger for operator in upward if operator.kind is Kind.ALTERNATIVE}

    def is_asserted(word: Word) -> bool:
        counterpart = alignment.counterparts.get(word)
        return (
            counterpart is not None
            and Operator(Kind.ALTERNATIVE, counterpart) not in premise.scopes[counterpart]
        )

    failed = {word for step in steps if not step.evidence.supported for word in alternatives(step)}
    spare = {
        w for w in failed if any(other not in failed and is_asserted(other) for other in conjuncts_of(w))
    }
    reason = "T has another of H's alternatives."
    return [
        Step(Evidence(step.evidence.hypothesis, True, None, "disjunction", reason), step.subject)
        if spare and not step.evidence.supported and alternatives(step) & spare
        else step
        for step in steps
    ]
