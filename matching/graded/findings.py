"""A tolerant alignment of a pair, for texts that say roughly and not exactly what H does."""

from dataclasses import dataclass
from difflib import SequenceMatcher
from functools import cached_property, lru_cache
from itertools import groupby
from statistics import fmean

from matching.alignment.search import align
from matching.alignment.support import Finding, Question, matching_rule
from matching.alignment.words import WordMatch
from matching.lexicon.coreference import antecedents
from matching.lexicon.relations import LexicalRelation, Meaning, relation_between
from matching.lexicon.wordnet import senses_of
from matching.logical.proof import PROOF_RULES, Proof, examine
from matching.logical.reader import reading_of
from matching.overlap import stem_of
from parsers.english import word_set
from parsers.graph import CommonGraph, Edge, Role, Word

_MATCHES = {
    relation: WordMatch(relation.value, strength)
    for relation, strength in {
        LexicalRelation.SAME_WORD: 1.0,
        LexicalRelation.SAME_STEM: 1.0,
        LexicalRelation.SAME_NUMBER: 1.0,
        LexicalRelation.ACRONYM: 1.0,
        LexicalRelation.SYNONYM: 0.9,
        LexicalRelation.DERIVATION: 0.9,
        LexicalRelation.REGION: 0.8,
        LexicalRelation.HYPERNYM: 0.7,
        LexicalRelation.HYPONYM: 0.4,
        LexicalRelation.SUBREGION: 0.1,
        LexicalRelation.ANTONYM: 0.1,
        LexicalRelation.OTHER_NUMBER: 0.1,
    }.items()
}
SIMILAR_SPELLING = WordMatch("similar_spelling", 0.8)
RELATED_WORD = WordMatch("related_word", 0.6)
#: Words that H needs to make a sentence of a relation, which T may well give by a preposition or a comma.
_LIGHT_WORDS = word_set(
    """base be become call come do get go have hold know live locate make member name part place situate take
    use work"""
)


@dataclass(frozen=True)
class Findings:
    """All that the features are computed from."""

    proof: Proof
    #: For each content word of H its best match anywhere in T, whatever the structure.
    best: dict[Word, WordMatch | None]

    def strength(self, word: Word) -> float:
        match = self.best.get(word)
        return match.strength if match else 0.0

    @cached_property
    def names(self) -> list[list[Word]]:
        """H's runs of capitalised words."""
        runs = groupby(
            self.proof.goal.graph.all_words, lambda word: word in self.best and _is_capitalised(word)
        )
        return [list(run) for is_name, run in runs if is_name]

    @cached_property
    def coverage(self) -> float:
        """How well T has H's words, from 0 to 1. A name counts once, by its best part."""
        in_names = {word for name in self.names for word in name}
        strengths = [max(map(self.strength, name)) for name in self.names] + [
            self.strength(word)
            for word in self.best
            if word not in in_names and word.word_class != "PRON" and word.lemma not in _LIGHT_WORDS
        ]
        return fmean(strengths or [self.strength(word) for word in self.best] or [0])

    @cached_property
    def supports(self) -> dict[Edge, float]:
        """For each relation that H claims, the strength of the rule that supports it, or 0."""
        supports = self.proof.alignment.supports
        edges = (claim for claim in self.proof.goal.claims if isinstance(claim, Edge))
        return {edge: support.rule.strength if (support := supports[edge]) else 0.0 for edge in edges}

    @cached_property
    def counterparts(self) -> dict[Word, Word]:
        """The aligned words, without those that are only distantly related, or opposites."""
        alignment = self.proof.alignment
        return {
            w: counterpart
            for w, counterpart in alignment.counterparts.items()
            if alignment.matches[w].strength > 0.5
        }


def _is_capitalised(word: Word) -> bool:
    return word.word_class == "PROPN" or (word.position > 1 and word.token.form[:1].isupper())


@matching_rule("T says it with a noun for the verb, or a verb for the noun.", strength=0.8)
def nominalisation(question: Question) -> Finding:
    """'the invention of the lamp by Swan' supports 'Swan invented the lamp', and the reverse."""
    claim, found = question.claim, question.head
    if not found or {claim.head.word_class, found.word_class} != {"VERB", "NOUN"}:
        return None
    return question.edge(Role.SUBJECT, Role.OBJECT, Role.POSSESSOR, Role.COMPOUND, Role.OBLIQUE)


@matching_rule("T links the same words, though in another way.", strength=0.6)
def other_link(question: Question) -> Finding:
    """'a meeting in Rome' comes close to 'a Rome meeting'; an object is never close to a subject."""
    edge = question.edges[0] if question.edges else question.reverse_edge()
    if edge and question.edges and {edge.role, question.claim.role} == {Role.SUBJECT, Role.OBJECT}:
        return None
    return edge


@matching_rule("T links the same words through a third.", strength=0.4)
def indirect_link(question: Question) -> Finding:
    """'bought shares in the firm' comes close to 'bought the firm'."""
    head, dependent, text = question.head, question.dependent, question.text
    if not head or not dependent or question.edges:
        return None
    return not set(text.adjacent(head)).isdisjoint(text.adjacent(dependent))


TOLERANT_RULES = (nominalisation, other_link, indirect_link)


def findings_of(text: CommonGraph, hypothesis: CommonGraph) -> Findings:
    premise, goal = reading_of(text), reading_of(hypothesis)
    table = {
        wanted: {
            found: match for found, other in premise.meanings.items() if (match := _match(meaning, other))
        }
        for wanted, meaning in goal.meanings.items()
        if wanted not in goal.implied
    }
    graph = premise.enriched(antecedents(premise.graph, guess=True))
    alignment = align(graph, goal.graph, lambda w, f: table[w].get(f), (*PROOF_RULES, *TOLERANT_RULES))
    best = {word: max(row.values(), key=lambda m: m.strength, default=None) for word, row in table.items()}
    return Findings(examine(premise, goal, alignment), best)


def _match(wanted: Meaning, found: Meaning) -> WordMatch | None:
    if relation := relation_between(wanted, found):
        return _MATCHES[relation]
    one, other = wanted.word.form, found.word.form
    if one[:1] == other[:1] and _are_spelt_alike(one, other):
        return SIMILAR_SPELLING
    return None if _family(wanted.entries[-1]).isdisjoint(_family(found.entries[-1])) else RELATED_WORD


@lru_cache(maxsize=1 << 16)
def _are_spelt_alike(one: str, other: str) -> bool:
    """'Yeltsin' and 'Yeltsyn', 'organise' and 'organization'."""
    if min(len(one), len(other)) < 4 or not one.isalpha():
        return False
    matcher = SequenceMatcher(None, one, other)
    return stem_of(one) == stem_of(other) or (matcher.quick_ratio() > 0.8 and matcher.ratio() > 0.8)


@lru_cache(maxsize=1 << 14)
def _family(entry: str) -> frozenset[int]:
    """The common senses of an entry and of its derivations, which 'buy' and 'acquisition' have in common."""
    senses = senses_of(entry)
    return senses.common.union(*(senses_of(derived).common for derived in senses.derivations))
