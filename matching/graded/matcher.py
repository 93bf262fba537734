"""The verdict: entailment if the model's probability reaches its threshold."""

from pathlib import Path

from matching.graded.features import FEATURES
from matching.graded.findings import findings_of
from matching.graded.model import KIND, load_weights
from matching.lexicon.wordnet import SHIPPED_MODELS
from matching.logical.matcher import LogicalMatcher
from matching.verdict import Evidence, Label, Relation, Verdict
from parsers.graph import CommonGraph
from parsers.learning.model_files import model_checksum

#: Contributions to the log odds that are smaller than this are not worth a mention.
_NOTABLE = 0.1


class GradedMatcher:
    """For texts that entail H only roughly, as in the RTE challenges. Its score is a probability."""

    needs_parse = True
    strict = False

    def __init__(self, folder: Path | None = None) -> None:
        self.name = f"{KIND}:{folder}" if folder else KIND
        folder = folder or SHIPPED_MODELS / KIND
        self._weights = load_weights(folder)
        self.fingerprint = model_checksum(folder)

    def match(self, text: CommonGraph, hypothesis: CommonGraph) -> Verdict:
        findings = findings_of(text, hypothesis)
        features = {name: FEATURES[name](findings) for name in self._weights.weights}
        probability = self._weights.probability(features)
        label = Label.ENTAILMENT if probability >= self._weights.threshold else Label.UNKNOWN
        evidence = [step.evidence for step in findings.proof.steps]
        may_contradict = any(
            step.excludes or step.evidence.rule == "negation" for step in findings.proof.steps
        )
        if may_contradict and "polarity_mismatch" in features:
            strict = LogicalMatcher().match(text, hypothesis)
            if strict.label is Label.CONTRADICTION:
                return strict
        return Verdict(label, probability, (*evidence, self._weighing(features, probability)))

    def _weighing(self, features: dict[str, float], probability: float) -> Evidence:
        threshold = self._weights.threshold
        ranked = sorted(self._weights.contributions(features).items(), key=lambda item: -abs(item[1]))
        notable = ", ".join(f"{name} {amount:+.1f}" for name, amount in ranked[:5] if abs(amount) >= _NOTABLE)
        reason = f"The probability is {probability:.2f}, and {threshold:.2f} is needed."
        reason += f" Log odds by feature: {notable}." if notable else ""
        return Evidence(Relation("H as a whole", "", ""), probability >= threshold, None, "weighing", reason)
