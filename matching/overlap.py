"""The `overlap` baseline: enough of H's words are in T. It uses no parse and no model."""

import re

from matching.verdict import Evidence, Label, Relation, Verdict
from parsers.english.function_words import STOP_WORDS
from parsers.graph import CommonGraph
from parsers.graph.words import fold

#: The most accurate share on the development sets of RTE-1, 2, 3 and 5.
THRESHOLD = 0.6

_STEM_LENGTH = 5
_ENDING = re.compile(r"(?<=...)(ies|ied|ing|ed|es|s|e|y)$")


class OverlapMatcher:
    """What can be had without syntax, and so the figure that every parser has to beat."""

    name = "overlap"
    needs_parse = False
    strict = False

    def match(self, text: CommonGraph, hypothesis: CommonGraph) -> Verdict:
        evidence = overlap_evidence(text.text, hypothesis.text)
        score = sum(item.supported for item in evidence) / len(evidence) if evidence else 0.0
        return Verdict(Label.ENTAILMENT if score >= THRESHOLD else Label.UNKNOWN, score, evidence)


def overlap_evidence(text: str, hypothesis: str) -> tuple[Evidence, ...]:
    """For each distinct content word of H (or each word, if it has none), whether T has it."""
    available, wanted = _words_by_stem(text), _words_by_stem(hypothesis)
    content = {stem: word for stem, word in wanted.items() if word not in STOP_WORDS}
    return tuple(_evidence(word, available.get(stem)) for stem, word in (content or wanted).items())


def stem_of(word: str) -> str:
    """A crude stem of a folded word. Numbers stay whole."""
    return _ENDING.sub("", word)[:_STEM_LENGTH] if word.isalpha() else word


def _words_by_stem(text: str) -> dict[str, str]:
    words = dict.fromkeys(re.findall(r"\w+", fold(text)))
    return {word if word in STOP_WORDS else stem_of(word): word for word in words}


def _evidence(word: str, found: str | None) -> Evidence:
    if found is None:
        return Evidence(Relation(word, "", ""), False, None, None, f"T has no word for '{word}'.")
    return Evidence(
        Relation(word, "", ""), True, Relation(found, "", ""), "same_stem", "T has a word with this stem."
    )
