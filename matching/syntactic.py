"""The `syntactic` matcher: H's relations are in T's graph, however deeply embedded."""

from matching.alignment import align
from matching.evidence import evidence_of
from matching.verdict import Label, Verdict
from parsers.graph import CommonGraph


class SyntacticMatcher:
    """Follows PETE's convention, under which 'denies that it rained' entails 'it rained'."""

    name = "syntactic"
    needs_parse = True

    def match(self, text: CommonGraph, hypothesis: CommonGraph) -> Verdict:
        evidence = evidence_of(align(text, hypothesis))
        score = sum(item.supported for item in evidence) / len(evidence) if evidence else 0.0
        return Verdict(Label.ENTAILMENT if score == 1 else Label.UNKNOWN, score, tuple(evidence))
