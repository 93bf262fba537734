"""The `combined` matcher: what the rules prove or refute stands, and a pre-trained model decides the rest."""

from collections.abc import Sequence
from dataclasses import replace

from matching.logical.matcher import LogicalMatcher
from matching.pretrained.classifier import Classifier
from matching.pretrained.nli import NliMatcher, model_verdict
from matching.verdict import Label, Verdict
from parsers.english import word_set
from parsers.english.function_words import NEGATIVE_WORDS, PLACEHOLDERS
from parsers.graph import CommonGraph, Word
from parsers.graph.words import fold

_UNDECIDED = "The rules could neither prove H nor refute it; listed is what they did not find in T."
_ANOTHER = "The model's contradiction counts as unknown, as H's subject need not be one that T speaks of."
_EXISTENTIAL_DETERMINERS = word_set("a an another several some")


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
            verdict = replace(model_verdict(answer, _UNDECIDED), evidence=not_found)
            if verdict.label is Label.CONTRADICTION and _may_be_about_another(*pairs[index]):
                verdict = replace(verdict, label=Label.UNKNOWN, reason=f"{_UNDECIDED} {_ANOTHER}")
            verdicts[index] = verdict
        return verdicts


def _with_reason(verdict: Verdict) -> Verdict:
    """A verdict of the rules, with the reason why it stands if it does."""
    if verdict.entailed:
        return replace(verdict, reason="They prove H from T.")
    if verdict.label is Label.CONTRADICTION:
        return replace(verdict, reason="They prove that T excludes H.")
    if verdict.refuted:
        return replace(
            verdict, score=0.0, reason="They refute H: T has nearly the same words, and does not say it."
        )
    return verdict


def _may_be_about_another(text: CommonGraph, hypothesis: CommonGraph) -> bool:
    """NLI models learn that T and H describe one scene, so that 'A dog barks' contradicts 'A man cooks'.

    But only a denial can contradict a claim about something indefinite, or about what T does not mention.
    """
    tokens = (token for sentence in text.sentences for token in sentence)
    if any(fold(token.form) in NEGATIVE_WORDS for token in tokens):
        return False
    roots = (word for word in hypothesis.words if word.parent is None)
    subjects = (noun for root in roots for noun in root.dependents("nsubj") or [root])
    mentioned = {word.lemma for word in text.words}
    return any(
        _is_indefinite(noun) or (noun.word_class == "NOUN" and noun.lemma not in mentioned)
        for noun in subjects
    )


def _is_indefinite(noun: Word) -> bool:
    is_counted = noun.has("nummod") and not noun.determiner
    return is_counted or noun.determiner in _EXISTENTIAL_DETERMINERS or noun.lemma in PLACEHOLDERS
