"""When a word of the premise may stand for a word of the goal, given the direction of each."""

from collections import Counter
from dataclasses import replace

from matching.alignment.words import SAME_STEM, WordComparison, WordMatch, same_stem
from matching.lexicon.names import is_appended_place
from matching.lexicon.nominalisations import is_agent_noun
from matching.lexicon.relations import (
    LexicalRelation,
    degree_of,
    is_anything,
    is_in_usual_sense,
    meaning_of,
    relation_between,
)
from matching.logical.chaining import INSTANCE
from matching.logical.operators import Direction, suspending
from matching.logical.reading import Reading
from parsers.graph import Role, Word

#: Words that exclude each other are aligned too, weakly, so that the clash can be named.
_MATCHES = {
    relation: WordMatch(relation.value, strength)
    for relation, strength in {
        LexicalRelation.SAME_WORD: 1.0,
        LexicalRelation.SAME_NUMBER: 1.0,
        LexicalRelation.ACRONYM: 0.9,
        LexicalRelation.SYNONYM: 0.8,
        LexicalRelation.HYPERNYM: 0.7,
        LexicalRelation.HYPONYM: 0.7,
        LexicalRelation.REGION: 0.6,
        LexicalRelation.SUBREGION: 0.6,
        LexicalRelation.DERIVATION: 0.5,
        LexicalRelation.ANTONYM: 0.3,
        LexicalRelation.OTHER_NUMBER: 0.3,
    }.items()
} | {LexicalRelation.SAME_STEM: SAME_STEM}
#: Of two mentions, the one under other operators or in another degree is the worse.
_UNLIKE = 0.6


def substitutions(premise: Reading, goal: Reading) -> WordComparison:
    """The comparison of words for aligning the goal with the premise."""
    table = {word: _candidates(premise, goal, word) for word in goal.graph.words if word not in goal.silent}
    # The one word of the premise that a word of the goal repeats is not to be had for another.
    repeated = [
        [found for found, match in row.items() if match.rule == LexicalRelation.SAME_WORD]
        for row in table.values()
    ]
    taken = {words[0] for words in repeated if len(words) == 1}
    for row in table.values():
        for found in taken.intersection(row):
            if row[found].rule != LexicalRelation.SAME_WORD:
                del row[found]
    return lambda wanted, found: table[wanted].get(found) if wanted in table else None


def _candidates(premise: Reading, goal: Reading, wanted: Word) -> dict[Word, WordMatch]:
    meaning = goal.meanings[wanted]
    relations = {
        word: relation
        for word, other in premise.meanings.items()
        if (relation := relation_between(meaning, other))
    }
    # A sentence that has the very word means something else by another one.
    repeats = sum(word.lemma == wanted.lemma for word in goal.graph.words)
    same = [word for word, relation in relations.items() if relation is LexicalRelation.SAME_WORD]
    mentions = Counter(
        word.id[0] for word in same if word not in premise.implied and word.relation != "compound"
    )
    matches = {
        found: _MATCHES[relation]
        for found, relation in relations.items()
        if relation is LexicalRelation.SAME_WORD
        or (
            (mentions[found.id[0]] < repeats or found in premise.implied or is_anything(found))
            and _is_sound(relation, premise, found, goal, wanted)
        )
    }
    if goal.direction(wanted) is Direction.UP:  # 'a Swede', if every Swede is a Scandinavian
        edges = (
            edge
            for noun in same
            for edge in premise.resolved.outgoing(noun, Role.SUBJECT)
            if noun.word_class != "VERB"
        )
        instances = (edge.dependent for edge in edges if edge.rule == INSTANCE and edge.head.determiner)
        matches = dict.fromkeys(instances, WordMatch(INSTANCE, 0.7)) | matches
    if repeats > 1:
        pronouns = (
            word for word, first in premise.antecedents.items() if word.word_class == "PRON" and first in same
        )
        matches |= dict.fromkeys(pronouns, WordMatch("coreference", 0.9))
    if antecedent := goal.referents.get(wanted):
        matches |= {
            found: _MATCHES[LexicalRelation.SAME_WORD]
            for found in premise.meanings
            if same_stem(antecedent, found)
        }
    return {
        found: match
        if _are_alike(premise, found, goal, wanted)
        else replace(match, strength=match.strength * _UNLIKE)
        for found, match in matches.items()
    }


def _are_alike(premise: Reading, found: Word, goal: Reading, wanted: Word) -> bool:
    if wanted.word_class == "ADJ" and degree_of(wanted) != degree_of(found):
        return False
    found_scope, wanted_scope = premise.scopes[found], goal.scopes[wanted]
    return len(suspending(found_scope)) == len(suspending(wanted_scope))


def _is_sound(relation: LexicalRelation, premise: Reading, found: Word, goal: Reading, wanted: Word) -> bool:
    if relation in (LexicalRelation.SYNONYM, LexicalRelation.HYPERNYM, LexicalRelation.HYPONYM):
        meanings = premise.meanings[found], goal.meanings[wanted]
        is_narrowed = relation is LexicalRelation.HYPONYM or goal.direction(wanted) is Direction.DOWN
        if not is_in_usual_sense(*(meanings[::-1] if is_narrowed else meanings)):
            return False
    if relation is LexicalRelation.HYPERNYM:
        return goal.direction(wanted) is Direction.UP
    if relation is LexicalRelation.REGION:
        return goal.direction(wanted) is Direction.UP and _is_located(found, wanted)
    if relation is LexicalRelation.SUBREGION:
        return premise.direction(found) is Direction.DOWN and _is_located(wanted, found)
    if relation is LexicalRelation.HYPONYM:
        # 'The animal' may be the dog that the other text speaks of; 'an animal' as an object may be any.
        is_known = found.relation == "nsubj" or found.determiner == "the"
        is_same = wanted in goal.anchors and is_known and not is_anything(found)
        return is_same or premise.direction(found) is Direction.DOWN
    if relation is LexicalRelation.SAME_STEM:
        return not goal.graph.strict
    if relation is LexicalRelation.DERIVATION:
        # 'A wooden box' is a box of wood, and who paints it is its painter; but he need not be a painter.
        is_doer = (
            is_agent_noun(wanted.lemma) and found.word_class == "VERB" and wanted.has("nmod", "compound")
        )
        return is_doer or "ADJ" in (wanted.word_class, found.word_class)
    return True


def _is_located(inner: Word, outer: Word) -> bool:
    """Who lives in Paris lives in France, unless it is Paris, Texas; who likes Paris need not like France."""
    is_visited = outer.parent is not None and outer.parent.lemma in ("reach", "visit")
    is_setting = is_visited or outer.preposition in ("in", "to", "from", "into", "of")
    addresses = filter(is_appended_place, inner.children)
    return is_setting and all(relation_between(meaning_of(outer), meaning_of(place)) for place in addresses)
