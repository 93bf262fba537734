"""Which words go with which tags, and with which of a tag's latent states.

An entry is a tag with a word, with a word's signature, or alone. Each kind is smoothed towards the next, and
an unknown word takes the first that exists.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable

import numpy as np

from parsers.learning.kernels import Floats, Ints
from parsers.text.spelling import normal_form, signature

#: How many observations the next kind of entry is worth.
_SIGNATURE_PRIOR = 1.0
_TAG_PRIOR = 8.0
#: The share of each emission that ignores the state.
_SMOOTHING = 0.1


class Lexicon:
    """The entries: first the words', then the signatures', then one for each symbol."""

    def __init__(self, keys: list[str], tags: Ints, counts: Ints, symbol_count: int) -> None:
        self.keys, self.tags, self.counts = keys, tags, counts
        self._by_word: dict[str, dict[int, int]] = defaultdict(dict)
        self._by_signature: dict[tuple[str, int], int] = {}
        signatures = []
        for entry, (key, tag) in enumerate(zip(keys, tags.tolist(), strict=True)):
            self._by_word[key][tag] = entry
            signatures.append(
                self._by_signature.setdefault((signature(key, digits=True), tag), len(self._by_signature))
            )
        self._signatures = np.array(signatures)
        self._signature_tags = np.array([tag for _, tag in self._by_signature])
        self.tag_counts = np.bincount(tags, counts, symbol_count)

    @classmethod
    def collect(cls, tagged_words: Iterable[tuple[str, int]], symbol_count: int) -> "Lexicon":
        """The lexicon of a treebank's words, each with its tag's symbol."""
        seen = sorted(Counter((normal_form(word), tag) for word, tag in tagged_words).items())
        tags, counts = np.array([(tag, count) for (_, tag), count in seen], np.int32).T
        return cls([key for (key, _), _ in seen], tags, counts, symbol_count)

    def entry(self, key: str, tag: int) -> int:
        """The most specific entry for a word under a tag."""
        if tag in self._by_word.get(key, ()):
            return self._by_word[key][tag]
        return len(self.keys) + self._by_signature.get(
            (signature(key, digits=True), tag), len(self._by_signature) + tag
        )

    def tags_of(self, key: str) -> dict[int, int]:
        """How often a word was seen with each tag."""
        return {tag: int(self.counts[entry]) for tag, entry in self._by_word.get(key, {}).items()}

    def emissions(self, state_counts: Floats) -> Floats:
        """A grammar's emissions for all entries, from the word entries' expected counts by state."""
        symbols = len(self.tag_counts)
        # Unknown words behave like the average word type, not like the average token.
        types = _shares(state_counts)
        by_tag = _shares(sum_rows(types, self.tags, symbols))
        pooled = sum_rows(types, self._signatures, len(self._signature_tags))
        by_signature = _shares(pooled + _TAG_PRIOR * by_tag[self._signature_tags])
        by_word = _shares(state_counts + _SIGNATURE_PRIOR * by_signature[self._signatures])
        tags = np.concatenate([self.tags, self._signature_tags, np.arange(symbols)])
        priors = _shares(sum_rows(state_counts, self.tags, symbols))[tags]
        ratios = np.concatenate([by_word, by_signature, by_tag]) / np.maximum(priors, 1e-30)
        smoothed: Floats = (1 - _SMOOTHING) * ratios + _SMOOTHING
        return smoothed


def _shares(rows: Floats) -> Floats:
    shares: Floats = rows / np.maximum(rows.sum(axis=1, keepdims=True), 1e-30)
    return shares


def sum_rows(rows: Floats, groups: Ints, group_count: int) -> Floats:
    """The sum of the rows in each group."""
    return np.stack([np.bincount(groups, column, group_count) for column in rows.T], axis=1)
