"""The `combined` matcher: what the rules prove or refute stands, and a pre-trained model decides the rest."""

from collections.abc import Sequence
from dataclasses import replace

from matching.logical.matcher import LogicalMatcher
from matching.pretrained.classifier import Classifier
from matching.pretrained.nli import NliMatcher, model_verdict
from matching.verdict import Label, Verdict
from parsers.graph import CommonGraph

_UNDECIDED = "The rules could neither prove H nor refute it; listed is what they did not find in T."


class CombinedMatcher:
    """Its score is the model's probability of entailment, and 1 or 0 where the rules decide."""

    needs_parse = True
    strict = False
    batch_size = NliMatcher.batch_size

    def __init__(self, name: str, use_cache: bool) -> None:
        self.name = name
        self._rules = LogicalMatcher()
        self._classifier = Classifier(name, use_cache)
        self.fingerprint = self._classifier.fingerprint

    def match(self, text: CommonGraph, hypothesis: CommonGraph) -> Verdict:
        return self.match_all([(text, hypothesis)])[0]

    def match_all(self, pairs: Sequence[tuple[CommonGraph, CommonGraph]]) -> list[Verdict]:
        verdicts = [_with_reason(self._rules.match(*pair)) for pair in pairs]
        undecided = [index for index, verdict in enumerate(verdicts) if verdict.reason is None]
        answers = self._classifier.probabilities([(pairs[i][0].text, pairs[i][1].text) for i in undecided])
        for index, answer in zip(undecided, answers, strict=True):
            not_found = tuple(item for item in verdicts[index].evidence if not item.supported)
            verdicts[index] = replace(model_verdict(answer, _UNDECIDED), evidence=not_found)
        return verdicts


def _with_reason(verdict: Verdict) -> Verdict:
    """A verdict of the rules, with the reason why it stands if it does."""
    if verdict.entailed:
        return replace(verdict, reason="They prove H from T.")
    if verdict.label is Label.CONTRADICTION:
        return replace(verdict, reason="They prove that T excludes H.")
    if verdict.refuted:
        return replace(verdict, score=0.0, reason="They refute H: T has its words, and does not say it.")
    return verdict
