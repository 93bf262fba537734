"""The lemmatiser: rules that swap a word's ending, chosen by its tag and suffix, and a list of exceptions."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import takewhile
from operator import itemgetter
from typing import Self

from parsers.english.inflection import doubles_its_last_letter
from parsers.learning.model_files import Model, pack_json, unpack_json
from parsers.sentence import BLANK, Sentence
from parsers.text.dictionary import Dictionary
from parsers.text.spelling import lower, plain

#: A word's ending, and what its lemma has instead.
Rule = tuple[str, str]

_LONGEST_SUFFIX = 5
_RULES_PER_SUFFIX = 4
_LEAST_SHARE_OF_A_RULE = 0.05
_longest_suffixes_first = itemgetter(*(slice(-n, None) for n in range(_LONGEST_SUFFIX, 0, -1)), slice(0))
_NONE: dict[str, str] = {}


@dataclass(slots=True)
class Lemmatiser:
    """Tables are by tag: the UPOS and XPOS together, or the UPOS alone for any XPOS."""

    dictionary: Dictionary
    #: By tag and suffix, the likeliest first.
    rules: dict[str, dict[str, list[Rule]]] = field(default_factory=dict)
    #: By tag and word in lower case.
    exceptions: dict[str, dict[str, str]] = field(default_factory=dict)
    #: The treebank's lemmas by UPOS, in lower case.
    known: dict[str, set[str]] = field(default_factory=dict)
    #: The UPOS whose lemmas keep their capitals.
    capitalised: list[str] = field(default_factory=list)

    @classmethod
    def train(cls, sentences: Sequence[Sentence], dictionary: Dictionary) -> Self:
        seen = Counter(
            (plain(token.form), token.upos, token.xpos, plain(token.lemma))
            for sentence in sentences
            for token in sentence
            if token.lemma != BLANK and not token.feature("Typo")
        )
        lemmatiser = cls(dictionary, _learn_rules(list(seen)), capitalised=_capitalised_classes(list(seen)))
        for _, upos, _, lemma in seen:
            lemmatiser.known.setdefault(upos, set()).add(lower(lemma))
        lemmatiser._learn_exceptions(seen)
        return lemmatiser

    def lemma(self, form: str, upos: str, xpos: str) -> str:
        """The lemma of a word in `plain` spelling."""
        word, tag = lower(form), f"{upos} {xpos}"
        if lemma := self.exceptions.get(tag, _NONE).get(word) or self.exceptions.get(upos, _NONE).get(word):
            return lemma
        by_suffix = self.rules.get(tag) or self.rules.get(upos, {})
        irregular = self.dictionary.irregular.get(upos, _NONE).get(word)
        if irregular and (_is_inflected(by_suffix) or not self._is_lemma(word, upos)):
            return irregular
        ending, replacement = self._best_rule(word, upos, by_suffix)
        if ending in ("ed", "ing") and not replacement and self._lost_an_e(word.removesuffix(ending), upos):
            replacement = "e"
        spelling = form if upos in self.capitalised else word
        return spelling[: len(spelling) - len(ending)] + replacement

    def to_model(self) -> Model:
        tables = pack_json([self.rules, self.exceptions, self.known])
        return Model("lemmatiser", {"capitalised": self.capitalised}, {"tables": tables})

    @classmethod
    def from_model(cls, model: Model, dictionary: Dictionary) -> Self:
        rules, exceptions, known = unpack_json(model.arrays["tables"])
        lemmas = {upos: set(words) for upos, words in known.items()}
        return cls(dictionary, rules, exceptions, lemmas, model.settings["capitalised"])

    def _is_lemma(self, word: str, upos: str) -> bool:
        return word in self.known.get(upos, ()) or word in self.dictionary.lemmas.get(upos, ())

    def _lost_an_e(self, stem: str, upos: str) -> bool:
        """'stared' is of 'stare', since 'star' would give 'starred'."""
        return doubles_its_last_letter(stem) and f"{stem}e" in self.dictionary.lemmas.get(upos, ())

    def _best_rule(self, word: str, upos: str, by_suffix: dict[str, list[Rule]]) -> Rule:
        """From the longest suffix down, the first rule that gives a known lemma, or else the first of all."""
        first = None
        for rules in filter(None, map(by_suffix.get, _longest_suffixes_first(word))):
            for rule in rules:
                ending, replacement = rule
                if word.endswith(ending) and len(ending) < len(word):
                    if self._is_lemma(word.removesuffix(ending) + replacement, upos):
                        return rule
                    first = first or rule
        return first or ("", "")

    def _learn_exceptions(self, seen: Counter[tuple[str, str, str, str]]) -> None:
        """List each word whose usual lemma the rules miss: first for any XPOS, then for each."""
        for by_xpos in (False, True):
            readings: dict[tuple[str, str], tuple[str, str, str, str]] = {}
            for (form, upos, xpos, lemma), _ in seen.most_common():
                readings.setdefault(
                    (f"{upos} {xpos}" if by_xpos else upos, lower(form)), (form, upos, xpos, lemma)
                )
            for (tag, word), (form, upos, xpos, lemma) in readings.items():
                if self.lemma(form, upos, xpos) != lemma:
                    self.exceptions.setdefault(tag, {})[word] = lemma


def _is_inflected(by_suffix: dict[str, list[Rule]]) -> bool:
    """Whether a tag's words are seldom lemmas, so that "slew" with it is a form of "slay"."""
    return all(any(rule) for rule in by_suffix.get("", [])[:2])


def _suffixes(word: str) -> list[str]:
    return [word[len(word) - length :] for length in range(min(len(word), _LONGEST_SUFFIX) + 1)]


def _learn_rules(entries: Sequence[tuple[str, str, str, str]]) -> dict[str, dict[str, list[Rule]]]:
    votes: dict[tuple[str, str], Counter[Rule]] = defaultdict(Counter)
    for word, upos, xpos, lemma in dict.fromkeys((lower(f), u, x, lower(m)) for f, u, x, m in entries):
        if stem := sum(takewhile(bool, map(str.__eq__, word, lemma))):
            for suffix in _suffixes(word):
                for tag in (f"{upos} {xpos}", upos):
                    votes[tag, suffix][word[stem:], lemma[stem:]] += 1
    ranked = {
        context: [
            rule
            for rule, count in seen.most_common(_RULES_PER_SUFFIX)
            if count >= _LEAST_SHARE_OF_A_RULE * seen.total()
        ]
        for context, seen in votes.items()
        if seen.total() > 1
    }
    rules: dict[str, dict[str, list[Rule]]] = defaultdict(dict)
    for (tag, suffix), best in ranked.items():
        if not suffix or best != ranked[tag, suffix[1:]][: len(best)]:
            rules[tag][suffix] = best
    return dict(rules)


def _capitalised_classes(entries: Sequence[tuple[str, str, str, str]]) -> list[str]:
    kept = Counter((upos, lemma[0].isupper()) for form, upos, _, lemma in entries if form[0].isupper())
    return sorted({upos for upos, _ in kept if kept[upos, True] > kept[upos, False]})
