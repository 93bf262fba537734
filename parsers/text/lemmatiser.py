"""The lemmatiser: rules that swap a word's ending, chosen by its tag and suffix, and a list of exceptions."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from copy import deepcopy
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import takewhile
from operator import itemgetter
from typing import Self

import numpy as np
from numpy.typing import NDArray

from parsers.english.inflection import doubles_its_last_letter
from parsers.learning.kernels import Ints
from parsers.learning.model_files import Model, pack_json, unpack_json
from parsers.sentence import BLANK, Sentence
from parsers.text.batch import Tags
from parsers.text.column import Column
from parsers.text.dictionary import Dictionary, Rule
from parsers.text.endings import Endings
from parsers.text.lookup import MISSING, Lookup, distinct
from parsers.text.spans import Spans, group_keys, grouped_keys
from parsers.text.spelling import lower, plain

Strings = NDArray[np.object_]

_NO_KEY = -1
_LONGEST_SUFFIX = 5
_RULES_PER_SUFFIX = 4
_LEAST_SHARE_OF_A_RULE = 0.05


@dataclass
class Lemmatiser:
    """Tables are by tag: the UPOS and XPOS together, or the UPOS alone for any XPOS."""

    dictionary: Dictionary
    #: By tag and suffix, the likeliest first.
    rules: dict[str, dict[str, list[Rule]]]
    #: By tag and word in lower case.
    exceptions: dict[str, dict[str, str]]
    #: The treebank's lemmas by UPOS, in lower case.
    known: dict[str, set[str]]
    #: The UPOS whose lemmas keep their capitals.
    capitalised: list[str]

    @classmethod
    def train(cls, sentences: Sequence[Sentence], dictionary: Dictionary) -> Self:
        seen = Counter(
            (plain(token.form), token.upos, token.xpos, plain(token.lemma))
            for sentence in sentences
            for token in sentence
            if token.lemma != BLANK and not token.feature("Typo")
        )
        known: dict[str, set[str]] = {}
        for _, upos, _, lemma in seen:
            known.setdefault(upos, set()).add(lower(lemma))
        lemmatiser = cls(dictionary, _learn_rules(list(seen)), {}, known, _capitalised_classes(list(seen)))
        return lemmatiser._with_exceptions(seen, by_xpos=False)._with_exceptions(seen, by_xpos=True)

    def lemmas(self, forms: Column[str], tags: Column[Tags]) -> Column[str]:
        """The lemmas of words in `plain` spelling."""
        firsts, codes = distinct(forms.codes * len(tags.values) + tags.codes)
        forms, tags = forms[firsts], tags[firsts].compact()
        words = Spans.of(forms.values).lower()[forms.codes]
        classes, fine_tags = tags.map(itemgetter(0)), tags.map(lambda own: f"{own[0]} {own[1]}")
        tables = tags.map(self._table_name)
        lemmas = self._by_rules(forms, words, classes, tables)
        irregular, exceptions = self._lists
        keys = words.keys(_groups(classes))
        is_open = tables.where(self._is_inflected) | ~self._ranked_rules.lemmas.has(keys)
        lemmas = irregular.override(lemmas, np.where(is_open, keys, _NO_KEY))
        lemmas = exceptions.override(exceptions.override(lemmas, keys), words.keys(_groups(fine_tags)))
        return Column(lemmas.tolist(), codes)

    def to_model(self) -> Model:
        tables = pack_json([self.rules, self.exceptions, self.known])
        return Model("lemmatiser", {"capitalised": self.capitalised}, {"tables": tables})

    @classmethod
    def from_model(cls, model: Model, dictionary: Dictionary) -> Self:
        rules, exceptions, known = unpack_json(model.arrays["tables"])
        lemmas = {upos: set(words) for upos, words in known.items()}
        return cls(dictionary, rules, exceptions, lemmas, model.settings["capitalised"])

    @cached_property
    def _ranked_rules(self) -> "_RankedRules":
        lemmas = np.concatenate([grouped_keys(self.known), grouped_keys(self.dictionary.lemmas)])
        return _RankedRules(self.rules, Lookup(lemmas))

    @cached_property
    def _lists(self) -> tuple["_ListedLemmas", "_ListedLemmas"]:
        return _ListedLemmas(self.dictionary.irregular), _ListedLemmas(self.exceptions)

    def _table_name(self, tags: Tags) -> str:
        upos, xpos, _ = tags
        return f"{upos} {xpos}" if f"{upos} {xpos}" in self.rules else upos

    def _is_inflected(self, table: str) -> bool:
        """Whether a tag's words are seldom lemmas, so that "slew" with it is a form of "slay"."""
        return all(map(any, self.rules.get(table, {}).get("", [])[:2]))

    def _by_rules(
        self, forms: Column[str], words: Spans, classes: Column[str], tables: Column[str]
    ) -> Strings:
        rules = self._ranked_rules.best(words, _groups(tables), _groups(classes))
        lemmas = np.array(forms.values, object)[forms.codes]
        is_kept = classes.where(self.capitalised.__contains__)
        for row in np.flatnonzero(~is_kept & ~forms.where(str.islower)).tolist():
            lemmas[row] = lower(lemmas[row])
        rows = np.flatnonzero(rules.where(any))
        lemmas[rows] = list(map(self._swapped, lemmas[rows], rules[rows], classes[rows]))
        return lemmas

    def _swapped(self, word: str, rule: Rule, upos: str) -> str:
        ending, replacement = rule
        stem = word[: len(word) - len(ending)]
        if ending in ("ed", "ing") and not replacement and self._lost_an_e(lower(word)[: len(stem)], upos):
            replacement = "e"
        return stem + replacement

    def _lost_an_e(self, stem: str, upos: str) -> bool:
        """'stared' is of 'stare', since 'star' would give 'starred'."""
        return f"{stem}e" in self.dictionary.lemmas.get(upos, ()) and doubles_its_last_letter(stem)

    def _with_exceptions(self, seen: Counter[tuple[str, str, str, str]], by_xpos: bool) -> Self:
        """With each word listed whose usual lemma is missed, for any XPOS or for each."""
        usual: dict[tuple[str, str], tuple[str, Tags, str]] = {}
        for (form, upos, xpos, lemma), _ in seen.most_common():
            tag = f"{upos} {xpos}" if by_xpos else upos
            usual.setdefault((tag, lower(form)), (form, (upos, xpos, BLANK), lemma))
        forms = Column.of(form for form, _, _ in usual.values())
        tags = Column.of(tags for _, tags, _ in usual.values())
        exceptions = deepcopy(self.exceptions)
        for ((tag, word), (_, _, lemma)), found in zip(usual.items(), self.lemmas(forms, tags), strict=True):
            if found != lemma:
                exceptions.setdefault(tag, {})[word] = lemma
        return replace(self, exceptions=exceptions)


class _RankedRules:
    """The rules of all tags and suffixes, and the lemmas by which to choose among them."""

    def __init__(self, tables: dict[str, dict[str, list[Rule]]], lemmas: Lookup) -> None:
        self.lemmas, self._suffixes = lemmas, Lookup(grouped_keys(tables))
        rankings = [ranking for table in tables.values() for ranking in table.values()]
        rules = Column.of((ending, new) for ranking in rankings for ending, new in ranking)
        self._rules, self._endings = [*rules.values, ("", "")], Endings(rules.values)
        #: The numbers of each suffix's rules. The last row is for a suffix that is missing.
        self._rankings = np.full((len(rankings) + 1, _RULES_PER_SUFFIX), MISSING)
        counts = np.array([*map(len, rankings), 0])
        self._rankings[np.arange(_RULES_PER_SUFFIX) < counts[:, None]] = rules.codes

    def best(self, words: Spans, tables: Ints, classes: Ints) -> Column[Rule]:
        """From the longest suffix down, the first rule that gives a known lemma, or else the first of all."""
        suffixes = [words.suffixes(length).keys(tables) for length in range(_LONGEST_SUFFIX, -1, -1)]
        places = self._suffixes.find(np.stack(suffixes, axis=1).ravel())
        listed = np.flatnonzero(places != MISSING)
        rankings = self._rankings[places[listed]].ravel()
        offered = np.flatnonzero(rankings != MISSING)
        rows, rules = listed[offered // _RULES_PER_SUFFIX] // len(suffixes), rankings[offered]
        tried = words[rows]
        fits = self._endings.fit(tried, rules) & (self._endings.lengths[rules] < tried.lengths)
        is_known = self.lemmas.has(self._endings.swapped_keys(tried, rules, classes[rows]))
        best = np.full(len(words), MISSING)
        for passing in (np.flatnonzero(fits), np.flatnonzero(fits & is_known)):
            firsts = passing[np.diff(rows[passing], prepend=-1) > 0]
            best[rows[firsts]] = rules[firsts]
        return Column(self._rules, best)


class _ListedLemmas:
    def __init__(self, by_tag: dict[str, dict[str, str]]) -> None:
        self._words = Lookup(grouped_keys(by_tag))
        self._lemmas = np.array([lemma for listed in by_tag.values() for lemma in listed.values()], object)

    def override(self, lemmas: Strings, keys: Ints) -> Strings:
        """Put in the lemma of each word that is listed."""
        places = self._words.find(keys)
        lemmas[places != MISSING] = self._lemmas[places[places != MISSING]]
        return lemmas


def _groups(names: Column[str]) -> Ints:
    return group_keys(names.values)[names.codes]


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
