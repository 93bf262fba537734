"""The verdict: entailment if T establishes H, contradiction if they exclude each other, else unknown."""

from dataclasses import replace

from matching.logical.contradiction import attempts_on_denials, is_about_the_same
from matching.logical.ellipsis import expansion_of, in_the_texts
from matching.logical.licences import licences
from matching.logical.operators import Operator
from matching.logical.proof import Proof, prove
from matching.logical.reader import reading_of
from matching.logical.reading import Claim
from matching.logical.refutation import is_refuted
from matching.repair.shared_parse import with_shared_parse
from matching.verdict import Evidence, Label, Relation, Verdict
from parsers.graph import CommonGraph


class LogicalMatcher:
    """Takes negation, modality, conditionals, embedding and quantifiers into account."""

    needs_parse = True

    def __init__(self, strict: bool = False) -> None:
        self.name = "logical:strict" if strict else "logical"
        self.strict = strict

    def match(self, text: CommonGraph, hypothesis: CommonGraph) -> Verdict:
        expansions = expansion_of(text), expansion_of(hypothesis)
        verdict = _verdict(*(expansion.graph for expansion in expansions))
        if any(expansion.origins for expansion in expansions):
            return replace(
                verdict, evidence=tuple(in_the_texts(item, *expansions) for item in verdict.evidence)
            )
        if (
            verdict.label is Label.UNKNOWN
            and not self.strict
            and (graphs := with_shared_parse(text, hypothesis))
        ):
            second = _verdict(*graphs)
            if second.label is not Label.UNKNOWN:
                reason = "The words that T and H share were given one parse, where the parser gave two."
                note = Evidence(
                    Relation(hypothesis.text, "", ""),
                    second.entailed,
                    None,
                    "shared_parse",
                    reason,
                    repair=True,
                )
                return replace(second, evidence=(*second.evidence, note))
        return verdict


def _verdict(text: CommonGraph, hypothesis: CommonGraph) -> Verdict:
    premise, goal = reading_of(text), reading_of(hypothesis)
    proof = prove(premise, goal)
    evidence = [step.evidence for step in proof.steps]
    if proof.holds:
        return Verdict(Label.ENTAILMENT, 1.0, (*evidence, *licences(proof)))
    parts = [prove(premise, part) for part in goal.conjunct_parts()] if len(text.sentences) > 1 else []
    if parts and all(part.holds for part in parts):
        return Verdict(Label.ENTAILMENT, 1.0, tuple(step.evidence for part in parts for step in part.steps))
    if proof.clashes and is_about_the_same(proof, goal, frozenset(goal.graph.words)):
        return Verdict(Label.CONTRADICTION, 0.0, tuple(evidence), refuted=True)
    excluded: dict[Claim, Evidence] = {}
    for negation, attempt in attempts_on_denials(goal, premise):
        if attempt.holds:
            return _contradiction(attempt, negation, denied_by_text=False)
        if attempt.clashes:  # 'is closed' gives 'is not open'
            clash = attempt.failures[0]
            excluded |= dict.fromkeys([*attempt.goal.claims, *attempt.goal.graph.words], clash.evidence)
    for negation, attempt in attempts_on_denials(premise, goal):
        if attempt.holds:
            return _contradiction(attempt, negation, denied_by_text=True)
    evidence = [
        replace(excluded[step.subject], hypothesis=step.evidence.hypothesis, supported=True)
        if step.subject in excluded
        else step.evidence
        for step in proof.steps
    ]
    score = sum(item.supported for item in evidence) / max(1, len(evidence))
    if score == 1:
        return Verdict(Label.ENTAILMENT, score, tuple(evidence))
    return Verdict(Label.UNKNOWN, score, tuple(evidence), refuted=is_refuted(proof))


def _contradiction(proof: Proof, negation: Operator, denied_by_text: bool) -> Verdict:
    """The relations that one side asserts and the other denies."""
    denier, asserter = "TH" if denied_by_text else "HT"
    reason = f"{denier} denies it ('{negation.trigger.token.form}'), and {asserter} asserts it."
    evidence = []
    for step in proof.steps:
        denied, asserted = step.evidence.hypothesis, step.evidence.text
        if not denied_by_text:
            evidence.append(Evidence(denied, False, asserted, "negation", reason))
        elif asserted:
            evidence.append(Evidence(asserted, False, denied, "negation", reason))
    return Verdict(Label.CONTRADICTION, 0.0, tuple(evidence), refuted=True)
