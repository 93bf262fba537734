"""Variation detection (Boyd, Dickinson and Meurers 2008): the same words, analysed two ways."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from parsers.sentence import ROOT, Sentence
from parsers.text.spelling import lower, plain_forms
from rte.lab.corrections import Correction

METHOD = "variation"

_LONGEST_ARC = 4

#: The words from a dependent to its head with one more on each side, and the head's offset.
_Nucleus = tuple[tuple[str, ...], int]


def variation_errors(sentences: Sequence[Sentence]) -> list[Correction]:
    """Where most occurrences of a word pair in one context have the same arc, that arc for the others."""
    padded = [["", *map(lower, plain_forms(sentence)), ""] for sentence in sentences]
    labels: dict[_Nucleus, Counter[str]] = defaultdict(Counter)
    for sentence, words in zip(sentences, padded, strict=True):
        for token in sentence:
            if token.head != ROOT and abs(token.head - token.id) <= _LONGEST_ARC:
                labels[_nucleus(words, token.id, token.head)][token.deprel] += 1
    occurrences: dict[_Nucleus, list[tuple[int, int]]] = defaultdict(list)
    for index, words in enumerate(padded):
        for word, head in _near_pairs(len(words) - 2):
            if (nucleus := _nucleus(words, word, head)) in labels:
                occurrences[nucleus].append((index, word))
    found: dict[tuple[int, int], Correction] = {}
    for nucleus, indices in occurrences.items():
        label, count = labels[nucleus].most_common(1)[0]
        if 2 * count > len(indices):
            for index, word in indices:
                token = sentences[index].tokens[word - 1]
                if (token.head, token.deprel) != (word + nucleus[1], label):
                    found.setdefault((index, word), Correction(index, word, word + nucleus[1], label, METHOD))
    return sorted(found.values())


def _nucleus(words: Sequence[str], word: int, head: int) -> _Nucleus:
    return tuple(words[min(word, head) - 1 : max(word, head) + 2]), head - word


def _near_pairs(length: int) -> Iterator[tuple[int, int]]:
    for word in range(1, length + 1):
        for head in range(max(1, word - _LONGEST_ARC), min(length, word + _LONGEST_ARC) + 1):
            if head != word:
                yield word, head
