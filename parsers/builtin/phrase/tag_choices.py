"""Which tags the chart may give a word: the tagger's, and at a cost those that the word could also have."""

import numpy as np

from parsers.builtin.phrase.chart import Leaves
from parsers.builtin.phrase.grammar import Backbone
from parsers.builtin.phrase.lexicon import Lexicon
from parsers.sentence import Sentence
from parsers.text.memo import memoised
from parsers.text.spelling import normal_form

#: The chance that the tagger's answer is set aside for the lexicon's.
_LEXICON_WEIGHT = 0.1
#: How many sightings of a word the tags that are confused with the tagger's are worth.
_CONFUSION_PRIOR = 1.0
_LEAST_CHANCE = 4e-3


class TagChoices:
    """Turns tagged words into a chart's leaves."""

    def __init__(self, backbone: Backbone, lexicon: Lexicon) -> None:
        self._lexicon, self._tags = lexicon, backbone.tags
        self._priors = np.maximum(lexicon.tag_counts, 1) / lexicon.tag_counts.sum()
        _, word_numbers = np.unique(lexicon.keys, return_inverse=True)
        has_tag = np.zeros((word_numbers.max() + 1, len(backbone.symbols)), np.float32)
        has_tag[word_numbers, lexicon.tags] = 1
        # Tags are confused as often as they share a word. Row 0 serves for a tag that the grammar lacks.
        shared = (has_tag.T @ has_tag).astype(float)
        shared[0] = shared.diagonal()
        np.fill_diagonal(shared, 0)
        self._confusions = shared / np.maximum(shared.sum(axis=1, keepdims=True), 1)
        self._choices = memoised(self._choices_for)

    def leaves(self, sentence: Sentence, any_tag: bool = False) -> Leaves:
        """A sentence's leaves; with `any_tag`, every word may have every tag."""
        rows, weights = [], []
        for position, token in enumerate(sentence):
            for symbol, entry, weight in self._choices((token.form, token.xpos, any_tag)):
                rows.append((position, symbol, entry))
                weights.append(weight)
        return Leaves(np.array(rows), np.array(weights))

    def _choices_for(self, tagged: tuple[str, str, bool]) -> list[tuple[int, int, float]]:
        word, tag, any_tag = tagged
        key, symbol = normal_form(word), self._tags.get(tag, 0)
        seen = _CONFUSION_PRIOR * self._confusions[symbol]
        for other, count in self._lexicon.tags_of(key).items():
            seen[other] += count
        chances = seen / max(seen.sum(), 1)
        if symbol:
            chances *= _LEXICON_WEIGHT
            chances[symbol] += 1 - _LEXICON_WEIGHT
        likely = self._tags.values() if any_tag else np.flatnonzero(chances >= _LEAST_CHANCE).tolist()
        weights = np.maximum(chances, _LEAST_CHANCE) / self._priors
        return [(other, self._lexicon.entry(key, other), weights.item(other)) for other in likely]
