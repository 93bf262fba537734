"""The `overlap` baseline: enough of H's words are in T. It uses no parse and no model."""

import re
from dataclasses import replace
from functools import lru_cache

from matching.verdict import Evidence, Label, Relation, Verdict
from parsers.english.function_words import STOP_WORDS
from parsers.graph import CommonGraph
from parsers.graph.words import fold

#: The most accurate share on the development sets of RTE-1, 2, 3 and 5.
THRESHOLD = 0.6

_STEM_LENGTH = 5
_WORD = re.compile(r"\w+")
_ENDING = re.compile(r"(?<=...)(ies|ied|ing|ed|es|s|e|y)$")


class OverlapMatcher:
    """What can be had without syntax, and so the figure that every parser has to beat."""

    name = "overlap"
    needs_parse = False
    strict = False

    def match(self, text: CommonGraph, hypothesis: CommonGraph) -> Verdict:
        return replace(self.decide(text, hypothesis), evidence=overlap_evidence(text.text, hypothesis.text))

    def decide(self, text: CommonGraph, hypothesis: CommonGraph) -> Verdict:
        wanted = _wanted(hypothesis.text)
        found = wanted.keys() & map(_key_of, _words(text.text))
        score = len(found) / len(wanted) if wanted else 0.0
        return Verdict(Label.ENTAILMENT if score >= THRESHOLD else Label.UNKNOWN, score)


def overlap_evidence(text: str, hypothesis: str) -> tuple[Evidence, ...]:
    """For each distinct content word of H (or each word, if it has none), whether T has it."""
    available = _words_by_stem(text)
    return tuple(_evidence(word, available.get(stem)) for stem, word in _wanted(hypothesis).items())


def stem_of(word: str) -> str:
    """A crude stem of a folded word. Numbers stay whole."""
    return _ENDING.sub("", word)[:_STEM_LENGTH] if word.isalpha() else word


@lru_cache(maxsize=1 << 14)
def _key_of(word: str) -> str:
    return word if word in STOP_WORDS else stem_of(word)


def _words(text: str) -> list[str]:
    return _WORD.findall(fold(text))


def _words_by_stem(text: str) -> dict[str, str]:
    return {_key_of(word): word for word in dict.fromkeys(_words(text))}


def _wanted(hypothesis: str) -> dict[str, str]:
    words = _words_by_stem(hypothesis)
    return {stem: word for stem, word in words.items() if word not in STOP_WORDS} or words


def _evidence(word: str, found: str | None) -> Evidence:
    if found is None:
        return Evidence(Relation(word, "", ""), False, None, None, f"T has no word for '{word}'.")
    return Evidence(
        Relation(word, "", ""), True, Relation(found, "", ""), "same_stem", "T has a word with this stem."
    )
