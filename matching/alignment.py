"""The best consistent mapping of H's words to T's, by a beam search whose work is bounded."""

from collections.abc import Sequence
from dataclasses import dataclass
from heapq import nlargest
from operator import itemgetter

from matching.rules import RULES
from matching.support import MatchingRule, Question, Support, support_for
from matching.words import ANY_FILLER, WordComparison, WordMatch, is_placeholder, same_word
from parsers.graph import CommonGraph, Edge, Word

BEAM_WIDTH = 32
#: The words of T that are tried for a word of H, for each partial mapping.
MAX_CANDIDATES = 32
#: The beam narrows for a long H, so that about this many partial mappings are extended in all.
MAX_EXTENSIONS = 640
#: A word counts for less than a relation, but enough to be mapped when none of its relations holds.
WORD_WEIGHT = 0.4

#: The words of T for the first so many words of H, in the order of the search.
_Images = tuple[Word | None, ...]


@dataclass(frozen=True, slots=True)
class Alignment:
    """H's graph laid over T's."""

    text: CommonGraph
    hypothesis: CommonGraph
    #: For each word of H that has one, its word of T. Only two placeholders may share one.
    images: dict[Word, Word]
    #: Why, for the same words.
    matches: dict[Word, WordMatch]
    #: For each edge of H, what supports it, or None.
    supports: dict[Edge, Support | None]


def align(
    text: CommonGraph,
    hypothesis: CommonGraph,
    compare: WordComparison = same_word,
    rules: Sequence[MatchingRule] = RULES,
) -> Alignment:
    """The mapping under which most of H's relations, and then most of its words, are found in T."""
    return _Search(text, hypothesis, compare, rules).run()


class _Search:
    def __init__(
        self,
        text: CommonGraph,
        hypothesis: CommonGraph,
        compare: WordComparison,
        rules: Sequence[MatchingRule],
    ) -> None:
        self.text, self.hypothesis, self.rules = text, hypothesis, rules
        self.candidates = {
            word: {found: match for found in text.words if (match := compare(word, found))}
            for word in hypothesis.words
            if not is_placeholder(word)
        }
        self.order = self._search_order()
        self.step_of = {word: step for step, word in enumerate(self.order)}
        #: For each step, the edges of H whose second end is mapped in it.
        self.closed: list[list[Edge]] = [[] for _ in self.order]
        for edge in hypothesis.relations:
            self.closed[max(self.step_of[edge.head], self.step_of[edge.dependent])].append(edge)
        self.rankings: dict[Word, list[Word]] = {}
        self.answers: dict[tuple[Edge, Word | None, Word | None], Support | None] = {}

    def run(self) -> Alignment:
        width = max(1, min(BEAM_WIDTH, MAX_EXTENSIONS // max(1, len(self.order))))
        beam: list[tuple[float, _Images]] = [(0.0, ())]
        for word in self.order:
            extended = []
            for score, earlier in beam:
                for image in self._options(word, earlier):
                    images = (*earlier, image)
                    extended.append((score + self._gain(word, images), images))
            beam = nlargest(width, extended, key=itemgetter(0))
        best = beam[0][1]
        mapped = {word: image for word, image in zip(self.order, best, strict=True) if image}
        return Alignment(
            self.text,
            self.hypothesis,
            mapped,
            {
                w: self.candidates[w][image] if w in self.candidates else ANY_FILLER
                for w, image in mapped.items()
            },
            {edge: self._support(edge, best) for edge in self.hypothesis.relations},
        )

    def _search_order(self) -> list[Word]:
        """Outwards from the least ambiguous word, so that edges prune early; placeholders last."""
        order: dict[Word, None] = {}
        for seed in sorted(
            self.candidates, key=lambda word: len(self.candidates[word]) or len(self.text.words)
        ):
            reached = [seed]
            for word in reached:
                if word in self.candidates and word not in order:
                    order[word] = None
                    reached += self.hypothesis.adjacent(word)
        return [*order, *(word for word in self.hypothesis.words if word not in order)]

    def _options(self, word: Word, earlier: _Images) -> list[Word | None]:
        candidates = self.candidates.get(word)
        if candidates is None:
            anchors = self._anchors(word, earlier)
            options = self._near(anchors) if anchors else self.text.words
            taken = set(earlier[: len(self.candidates)])
            return [*[found for found in options if found not in taken][:MAX_CANDIDATES], None]
        options = list(candidates)
        if len(options) > MAX_CANDIDATES:
            near = [found for found in self._near(self._anchors(word, earlier)) if found in candidates]
            options = list(dict.fromkeys(near + self._most_promising(word)))
        taken = set(earlier)
        return [*[found for found in options if found not in taken][:MAX_CANDIDATES], None]

    def _anchors(self, word: Word, earlier: _Images) -> list[Word]:
        """The words of T that stand for the neighbours of a word of H."""
        steps = (self.step_of[other] for other in self.hypothesis.adjacent(word))
        return [image for step in steps if step < len(earlier) and (image := earlier[step])]

    def _near(self, anchors: list[Word]) -> list[Word]:
        return list(dict.fromkeys(found for anchor in anchors for found in self.text.adjacent(anchor)))

    def _most_promising(self, word: Word) -> list[Word]:
        """The candidates, those first that are next to candidates for most of the word's neighbours."""
        if word not in self.rankings:
            neighbours = [self.candidates.get(other, {}) for other in self.hypothesis.adjacent(word)]

            def promise(found: Word) -> float:
                adjacent = self.text.adjacent(found)
                shared = sum(not candidates.keys().isdisjoint(adjacent) for candidates in neighbours)
                return shared + self.candidates[word][found].strength

            self.rankings[word] = sorted(self.candidates[word], key=promise, reverse=True)
        return self.rankings[word]

    def _gain(self, word: Word, images: _Images) -> float:
        image = images[-1]
        gain = (
            WORD_WEIGHT * self.candidates[word][image].strength if image and word in self.candidates else 0.0
        )
        for edge in self.closed[len(images) - 1]:
            if support := self._support(edge, images):
                gain += support.rule.strength
        return gain

    def _support(self, edge: Edge, images: _Images) -> Support | None:
        head, dependent = images[self.step_of[edge.head]], images[self.step_of[edge.dependent]]
        key = (edge, head, dependent)
        if key not in self.answers:
            edges = self.text.between(head, dependent) if head and dependent else []
            self.answers[key] = support_for(Question(*key, self.text, self.hypothesis, edges), self.rules)
        return self.answers[key]
