"""The verdict: entailment if T establishes H, contradiction if they exclude each other, else unknown."""

from dataclasses import replace

from matching.logical.consequences import consequences
from matching.logical.contradiction import attempts_on_denials, is_about_the_same
from matching.logical.licences import licences
from matching.logical.normal_form import normal_form
from matching.logical.operators import Operator
from matching.logical.proof import Proof, prove
from matching.logical.reader import reading_of
from matching.logical.reading import Claim
from matching.logical.refutation import is_refuted
from matching.logical.rewording import Rewording, in_the_texts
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
        verdict = _reworded_verdict(normal_form(text), normal_form(hypothesis))
        if verdict.label is not Label.UNKNOWN:
            return verdict
        second = _by_consequences(text, hypothesis)
        if second is None and not self.strict:
            second = _by_shared_parse(text, hypothesis)
        return verdict if second is None else second


def _by_consequences(text: CommonGraph, hypothesis: CommonGraph) -> Verdict | None:
    premise, goal = normal_form(text), normal_form(hypothesis)
    reason = "It is judged by a sentence that follows from one of T."
    for drawn in consequences(reading_of(premise.graph), goal.graph):
        verdict = _reworded_verdict(premise.with_sentences({drawn.source: drawn.sentence}), goal)
        if (noted := _with_note(verdict, hypothesis, drawn.rule, reason, repair=False)) is not None:
            return noted
    return None


def _by_shared_parse(text: CommonGraph, hypothesis: CommonGraph) -> Verdict | None:
    if not (graphs := with_shared_parse(text, hypothesis)):
        return None
    reason = "The words that T and H share were given one parse, where the parser gave two."
    verdict = _reworded_verdict(*map(normal_form, graphs))
    return _with_note(verdict, hypothesis, "shared_parse", reason, repair=True)


def _with_note(
    verdict: Verdict, hypothesis: CommonGraph, rule: str, reason: str, repair: bool
) -> Verdict | None:
    """The verdict of a second attempt with the rule that led to it, unless it too is undecided."""
    if verdict.label is Label.UNKNOWN:
        return None
    note = Evidence(Relation(hypothesis.text, "", ""), verdict.entailed, None, rule, reason, repair)
    return replace(verdict, evidence=(*verdict.evidence, note))


def _reworded_verdict(text: Rewording, hypothesis: Rewording) -> Verdict:
    verdict = _verdict(text.graph, hypothesis.graph)
    if not text.origins and not hypothesis.origins:
        return verdict
    return replace(verdict, evidence=tuple(in_the_texts(item, text, hypothesis) for item in verdict.evidence))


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
