"""The `nli` matcher: a pre-trained model reads the two texts. It uses no parse."""

from collections.abc import Sequence

from matching.pretrained.classifier import Classifier, Probabilities
from matching.pretrained.labels import likeliest
from matching.verdict import Decider, Label, Verdict
from parsers.graph import CommonGraph


class NliMatcher:
    """Its score is the probability of entailment."""

    needs_parse = False
    strict = False
    batch_size = 100

    def __init__(self, name: str, use_cache: bool) -> None:
        self.name = name
        self._classifier = Classifier(name, use_cache)
        self.fingerprint = self._classifier.fingerprint

    def match(self, text: CommonGraph, hypothesis: CommonGraph) -> Verdict:
        return self.match_all([(text, hypothesis)])[0]

    def match_all(self, pairs: Sequence[tuple[CommonGraph, CommonGraph]]) -> list[Verdict]:
        answers = self._classifier.probabilities([(text.text, hypothesis.text) for text, hypothesis in pairs])
        return [model_verdict(answer, "It reads the two texts, and gives no reasons.") for answer in answers]


def model_verdict(probabilities: Probabilities, reason: str) -> Verdict:
    label, score = likeliest(probabilities), probabilities[Label.ENTAILMENT]
    return Verdict(label, score, decided_by=Decider.MODEL, reason=reason, probabilities=probabilities)
