"""The best consistent mapping of H's words to T's, by a search whose work is bounded.

Mostly no word has a choice, and there is nothing to search. Otherwise a greedy pass comes first, and finds a
perfect mapping or all but. A beam search then follows only the partial mappings that could still beat it.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, islice
from operator import itemgetter

from matching.alignment.paraphrases import RULES
from matching.alignment.support import MatchingRule, Question, Support, index_of
from matching.alignment.words import ANY_FILLER, WordComparison, WordMatch, is_placeholder, same_word
from parsers.graph import CommonGraph, Edge, Word

BEAM_WIDTH = 32
#: The words of T that are tried for a word of H, for each partial mapping.
MAX_CANDIDATES = 32
#: The beam narrows for a long H, so that about this many partial mappings are extended in all.
MAX_EXTENSIONS = 640
#: An H with more words than this is compared with T by lemmas alone, and has no beam search.
LONG_HYPOTHESIS = 200
#: A word counts for less than a relation, but enough to be mapped when none of its relations holds.
WORD_WEIGHT = 0.4

_ROUNDING = 1e-9
#: The words of T for the first so many words of H, in the order of the search.
_Mapping = Sequence[Word | None]


@dataclass(slots=True)
class Alignment:
    """H's graph laid over T's."""

    text: CommonGraph
    hypothesis: CommonGraph
    #: For each word of H that has one, its word of T. Only two placeholders may share one.
    counterparts: dict[Word, Word]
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
    choices = _Choices(text, hypothesis, compare, rules)
    return choices.obvious() or choices.alignment(_Search(choices).run())


def _words_to_compare(text: CommonGraph, hypothesis: CommonGraph) -> Iterator[tuple[Word, list[Word]]]:
    """Each word of H with all of T's. In a long H, a lemma's nth occurrence with those about its nth in T."""
    if len(hypothesis.words) <= LONG_HYPOTHESIS:
        yield from ((word, text.words) for word in hypothesis.words)
        return
    occurrences = defaultdict(list)
    for found in text.words:
        occurrences[found.lemma].append(found)
    seen: Counter[str] = Counter()
    for word in hypothesis.words:
        first = max(0, seen[word.lemma] - MAX_CANDIDATES // 2)
        seen[word.lemma] += 1
        yield word, occurrences[word.lemma][first : first + MAX_CANDIDATES]


class _Choices:
    """The words of T that each word of H may take, and what would support its relations if it did."""

    def __init__(
        self,
        text: CommonGraph,
        hypothesis: CommonGraph,
        compare: WordComparison,
        rules: Sequence[MatchingRule],
    ) -> None:
        self.text, self.hypothesis = text, hypothesis
        #: Placeholders have no entry, as any word may do for them.
        self.candidates = {
            word: {found: match for found in others if (match := compare(word, found))}
            for word, others in _words_to_compare(text, hypothesis)
            if not is_placeholder(word)
        }
        self.order = self._search_order()
        self._rules = index_of(tuple(rules))
        self._answers: dict[tuple[Edge, Word | None, Word | None], Support | None] = {}

    def support(self, edge: Edge, head: Word | None, dependent: Word | None) -> Support | None:
        key = (edge, head, dependent)
        if key not in self._answers:
            edges = self.text.between(head, dependent) if head and dependent else []
            question = Question(edge, head, dependent, self.text, self.hypothesis, edges)
            self._answers[key] = self._rules.support_for(question)
        return self._answers[key]

    def alignment(self, counterparts: dict[Word, Word]) -> Alignment:
        matches, supports = {}, {}
        for word, counterpart in counterparts.items():
            matches[word] = self.candidates[word][counterpart] if word in self.candidates else ANY_FILLER
        for edge in self.hypothesis.relations:
            supports[edge] = self.support(edge, counterparts.get(edge.head), counterparts.get(edge.dependent))
        return Alignment(self.text, self.hypothesis, counterparts, matches, supports)

    def obvious(self) -> Alignment | None:
        """Each word with its only candidate, unless a relation would do better with an end left out."""
        counterparts = {}
        for word in self.order:
            if word not in self.candidates or len(self.candidates[word]) > 1:
                return None
            for only in self.candidates[word]:
                counterparts[word] = only
        if len(set(counterparts.values())) < len(counterparts):
            return None
        alignment = self.alignment(counterparts)
        for edge, support in alignment.supports.items():
            if (strength := support.rule.strength if support else 0) < 1:
                head, dependent = counterparts.get(edge.head), counterparts.get(edge.dependent)
                for ends in ((head, None), (None, dependent), (None, None)):
                    if (other := self.support(edge, *ends)) and other.rule.strength > strength:
                        return None
        return alignment

    def _search_order(self) -> list[Word]:
        """Outwards from the least ambiguous word, so that edges prune early; placeholders last."""
        order: dict[Word, None] = {}
        candidates = self.candidates
        for seed in sorted(candidates, key=lambda word: len(candidates[word]) or len(self.text.words)):
            reached = [seed]
            for word in reached:
                if word in candidates and word not in order:
                    order[word] = None
                    if len(order) == len(self.hypothesis.words):
                        return [*order]
                    reached += self.hypothesis.adjacent(word)
        placeholders = [word for word in self.hypothesis.words if word not in order]
        return [*order, *sorted(placeholders, key=lambda word: word.lemma != "do")]


class _Search:
    def __init__(self, choices: _Choices) -> None:
        self.text, self.hypothesis = choices.text, choices.hypothesis
        self.candidates, self.order, self.support = choices.candidates, choices.order, choices.support
        self.step_of = {word: step for step, word in enumerate(self.order)}
        #: For each step, the edges of H whose second end is mapped in it.
        self.closed: list[list[Edge]] = [[] for _ in self.order]
        for edge in self.hypothesis.relations:
            self.closed[max(self.step_of[edge.head], self.step_of[edge.dependent])].append(edge)
        #: For each step, the most that it can gain.
        self.ceilings = [
            len(edges)
            + WORD_WEIGHT * max([m.strength for m in self.candidates.get(word, {}).values()] or [0])
            for word, edges in zip(self.order, self.closed, strict=True)
        ]
        self.rankings: dict[Word, list[Word]] = {}

    def run(self) -> dict[Word, Word]:
        score, best = self._greedy()
        if score < sum(self.ceilings) - _ROUNDING and len(self.order) <= LONG_HYPOTHESIS:
            best = self._beam(score) or best
        return {word: counterpart for word, counterpart in zip(self.order, best, strict=True) if counterpart}

    def _greedy(self) -> tuple[float, _Mapping]:
        score = 0.0
        mapping: list[Word | None] = []
        taken: set[Word | None] = set()
        for word, ceiling in zip(self.order, self.ceilings, strict=True):
            options = self._options(word, mapping, taken)
            best_gain, best = -1.0, None
            mapping.append(None)
            for option in options:
                mapping[-1] = option
                if (gain := self._gain(word, mapping)) > best_gain:
                    best_gain, best = gain, option
                    if gain > ceiling - _ROUNDING:
                        break
            score, mapping[-1] = score + best_gain, best
            if word in self.candidates:
                taken.add(best)
        return score, mapping

    def _beam(self, to_beat: float) -> _Mapping | None:
        width = min(BEAM_WIDTH, MAX_EXTENSIONS // len(self.order))
        allowed_loss = sum(self.ceilings) - to_beat - _ROUNDING
        beam: list[tuple[float, _Mapping]] = [(0.0, ())]
        for word, possible in zip(self.order, accumulate(self.ceilings), strict=True):
            extended: list[tuple[float, _Mapping]] = []
            for score, earlier in beam:
                taken = set(earlier[: len(self.candidates)])
                for counterpart in self._options(word, earlier, taken):
                    counterparts = (*earlier, counterpart)
                    if possible - (total := score + self._gain(word, counterparts)) < allowed_loss:
                        extended.append((total, counterparts))
            beam = sorted(extended, key=itemgetter(0), reverse=True)[:width]
        return beam[0][1] if beam else None

    def _options(self, word: Word, earlier: _Mapping, taken: set[Word | None]) -> list[Word | None]:
        candidates = self.candidates.get(word)
        if candidates is None:
            options = self._neighbours(word, earlier) or self.text.words
        elif len(candidates) > MAX_CANDIDATES:
            near = [found for found in self._neighbours(word, earlier) if found in candidates]
            options = list(dict.fromkeys([*near, *candidates])) if near else self._most_promising(word)
        else:
            return [*[found for found in candidates if found not in taken], None]
        return [*islice((found for found in options if found not in taken), MAX_CANDIDATES), None]

    def _neighbours(self, word: Word, earlier: _Mapping) -> list[Word]:
        """The words of T next to those that stand for a word's neighbours, first those in the same role."""
        alike: list[Word] = []
        others: list[Word] = []
        for claim in self.closed[len(earlier)]:
            is_dependent = claim.dependent is word
            if anchor := earlier[self.step_of[claim.head if is_dependent else claim.dependent]]:
                for edge in self.text.outgoing(anchor) if is_dependent else self.text.incoming(anchor):
                    found = edge.dependent if is_dependent else edge.head
                    (alike if edge.role is claim.role else others).append(found)
        return list(dict.fromkeys(alike + others))

    def _most_promising(self, word: Word) -> list[Word]:
        """The candidates, those first that have most of the word's relations with other candidates."""
        if word not in self.rankings:
            claims = (self.hypothesis.outgoing(word) + self.hypothesis.incoming(word))[:MAX_CANDIDATES]

            def promise(found: Word) -> float:
                edges = (self.text.outgoing(found) + self.text.incoming(found))[:MAX_CANDIDATES]
                met = sum(any(self._could_support(edge, claim) for edge in edges) for claim in claims)
                return met + self.candidates[word][found].strength

            self.rankings[word] = sorted(self.candidates[word], key=promise, reverse=True)
        return self.rankings[word]

    def _could_support(self, edge: Edge, claim: Edge) -> bool:
        ends = ((claim.head, edge.head), (claim.dependent, edge.dependent))
        return edge.role is claim.role and all(
            found in self.candidates.get(word, (found,)) for word, found in ends
        )

    def _gain(self, word: Word, counterparts: _Mapping) -> float:
        counterpart = counterparts[-1]
        gain = (
            WORD_WEIGHT * self.candidates[word][counterpart].strength
            if counterpart and word in self.candidates
            else 0.0
        )
        for edge in self.closed[len(counterparts) - 1]:
            head, dependent = (
                counterparts[self.step_of[edge.head]],
                counterparts[self.step_of[edge.dependent]],
            )
            if support := self.support(edge, head, dependent):
                gain += support.rule.strength
        return gain
