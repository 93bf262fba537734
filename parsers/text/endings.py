"""Rules that swap a word's ending, applied to many words at once."""

from collections.abc import Sequence

import numpy as np

from parsers.learning.hashing import hash_text
from parsers.learning.kernels import Flags, Ints
from parsers.text.dictionary import Dictionary, Rule
from parsers.text.lookup import Lookup, distinct
from parsers.text.memo import memoised
from parsers.text.spans import Spans, group_keys, grouped_keys


class Endings:
    """Numbered rules. The methods take one for each word."""

    def __init__(self, rules: Sequence[Rule]) -> None:
        self.endings, self._replacements = (Spans.of([rule[side] for rule in rules]) for side in (0, 1))
        self.lengths, self._keys = self.endings.lengths, self.endings.keys()

    def fit(self, words: Spans, rules: Ints) -> Flags:
        """Whether each word has its rule's ending."""
        fits: Flags = words.suffixes(self.lengths[rules]).keys() == self._keys[rules]
        return fits

    def swapped_keys(self, words: Spans, rules: Ints, groups: Ints) -> Ints:
        """The keys, in some groups, of what the rules make of the words."""
        stems = words.prefixes(words.lengths - self.lengths[rules])
        return self._replacements[rules].keys(stems.keys(groups))


class Readings:
    """What a dictionary says that a word could be, as one value: `NOUN-s VERB-s` for "walks"."""

    def __init__(self, dictionary: Dictionary) -> None:
        self._classes = list(dictionary.lemmas)
        self._groups = group_keys(self._classes)
        self._lemmas, self._irregular = (
            Lookup(grouped_keys(words)) for words in (dictionary.lemmas, dictionary.irregular)
        )
        rules = [dictionary.endings[upos] for upos in self._classes]
        self._rules = Endings([rule for own in rules for rule in own])
        self._class_of_rule = np.arange(len(rules)).repeat([len(own) for own in rules])
        self._hash = memoised(self._hash_of)

    def hashes(self, words: Spans) -> Ints:
        """The `hash_text` of the readings of each word, which is in lower case."""
        #: By word and class: whether it is a lemma, an irregular form, a regular form.
        found = np.zeros((len(words), len(self._classes), 3), np.bool_)
        for number, group in enumerate(self._groups):
            keys = words.keys(group)
            found[:, number, 0], found[:, number, 1] = self._lemmas.has(keys), self._irregular.has(keys)
        letters, endings = words.points[words.ends - 1], self._rules.endings
        rows, rules = np.nonzero(letters[:, None] == endings.points[endings.ends - 1])
        tried, classes = words[rows], self._class_of_rule[rules]
        is_regular = self._lemmas.has(self._rules.swapped_keys(tried, rules, self._groups[classes]))
        is_regular &= self._rules.fit(tried, rules)
        found[rows[is_regular], classes[is_regular], 2] = True
        width = 3 * len(self._classes)
        bits = found.reshape(len(words), width) @ (1 << np.arange(width))
        summaries = bits | letters.astype(np.int64) << width
        firsts, codes = distinct(summaries)
        return np.array(list(map(self._hash, summaries[firsts].tolist())), np.uint32)[codes]

    def _hash_of(self, summary: int) -> int:
        """A summary has three bits for each class, and then the word's last letter."""
        letter, readings = chr(summary >> 3 * len(self._classes)), []
        for number, upos in enumerate(self._classes):
            is_lemma, is_irregular, is_regular = (summary >> 3 * number + bit & 1 for bit in range(3))
            readings += [upos] * is_lemma
            readings += [f"{upos}-irregular"] if is_irregular else [f"{upos}-{letter}"] * is_regular
        return hash_text(" ".join(readings))
