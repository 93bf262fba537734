"""Checks on what two aligned words mean where they stand."""

from matching.alignment.words import is_placeholder
from matching.lexicon.implications import are_converses
from matching.lexicon.names import is_name
from matching.lexicon.relations import EXPLANATIONS, LexicalRelation, degree_of, entry_relation, phrases_of
from matching.lexicon.wordnet import is_a
from matching.logical.operators import Direction
from matching.logical.pairing import Check, Objection, Pairing
from matching.logical.tense import time_of
from parsers.english.function_words import DETERMINERS
from parsers.english.lexical_relations import (
    GRIPPING_VERBS,
    LIGHT_VERBS,
    PLACING_VERBS,
    SITING_VERBS,
    SMALL_CLAUSE_VERBS,
    SUBSECTIVE,
    TELIC_VERBS,
)
from parsers.english.operators import FORMER, MODEL_MATERIALS, NON_COMMITTAL, PRIVATIVE
from parsers.english.prepositions import are_opposite
from parsers.english.quantities import SCALES
from parsers.english.verb_classes import NEED_BOTH_OBJECTS
from parsers.graph import RuleKind, Word

#: Function words that the relations and the quantifiers account for.
_MERE_GRAMMAR = DETERMINERS | {"'s", "'", "by", "of", "to", "which", "whose"}


def antonym(pair: Pairing) -> Objection | None:
    """'is open' excludes 'is closed', but 'a large dog' may be another dog than 'a small dog'."""
    if pair.relation != LexicalRelation.ANTONYM:
        return None
    word = pair.wanted
    described = word.parent if word.relation == "amod" and word.parent else word
    excludes = (
        described.word_class in ("VERB", "ADV") or described.has("cop") or described.relation == "xcomp"
    )
    excludes = excludes and not are_converses(word.lemma, pair.found.lemma)
    excludes = excludes and (degree_of(word) == "more") == (degree_of(pair.found) in ("more", "as"))
    return Objection(
        EXPLANATIONS[LexicalRelation.ANTONYM].format(pair.found.token.form, word.token.form), excludes
    )


def non_intersective(pair: Pairing) -> Objection | None:
    """'a fake gun' is no gun, and 'an alleged thief' may be no thief."""
    if pair.premise.direction(pair.found) is Direction.DOWN or is_placeholder(pair.wanted):
        return None
    for modifier in (
        pair.found.dependents("amod", "compound")
        if pair.found.relation != "compound" and not is_name(pair.found)
        else ()
    ):
        is_model = modifier.form in MODEL_MATERIALS and is_a(
            pair.premise.meanings[pair.found].entries[0], "organism/n"
        )
        is_model = is_model and not phrases_of(pair.found) and not is_a(f"{pair.found.lemma}/n", "person/n")
        forms = {modifier.form, whole := _hyphenated(pair, modifier)}
        if modifier not in pair.used and (forms & (PRIVATIVE | NON_COMMITTAL) or is_model):
            if modifier.form in FORMER and time_of(pair.wanted) == "past":
                continue
            phrase = f"'{whole} {pair.found.token.form}'"
            excludes = bool(forms & PRIVATIVE) and pair.found.has("cop")
            return Objection(f"{phrase} does not amount to '{pair.wanted.token.form}'.", excludes)
    return None


def _hyphenated(pair: Pairing, word: Word) -> str:
    """A word of the premise with the part before its hyphen, since UD splits 'so-called' in three."""
    before = pair.premise.graph.sentence_words[word.id[0]][: word.position - 1][-2:]
    return f"{before[0].form}-{word.form}" if len(before) == 2 and before[1].form == "-" else word.form


def comparison_class(pair: Pairing) -> Objection | None:
    """'is a large mouse' does not give 'is a large animal'."""
    if pair.relation == LexicalRelation.HYPERNYM and not pair.goal.scopes[pair.wanted]:
        for adjective in pair.wanted.dependents("amod"):
            is_judged = pair.wanted.has("cop") or is_a(f"{pair.found.lemma}/n", "animal/n")
            if is_judged and adjective.lemma in SUBSECTIVE and adjective in pair.alignment.counterparts:
                return Objection(f"T has it as {adjective.token.form} for a {pair.found.token.form}.")
    return None


def idiom(pair: Pairing) -> Objection | None:
    """'New York' is not York, and to 'give up' is not to give."""
    found = pair.found
    if pair.relation != LexicalRelation.SAME_WORD or pair.wanted.particle or found in pair.premise.implied:
        return None
    for phrase, parts in phrases_of(found):
        is_fixed = (
            is_a(phrase, "location/n")
            if is_name(found)
            else phrase.endswith("/v") and found.lemma in LIGHT_VERBS
        )
        is_part = entry_relation(f"{pair.wanted.lemma}/n", phrase) is LexicalRelation.REGION
        if is_fixed and not is_part and pair.used.isdisjoint(parts):
            return Objection(f"'{phrase[:-2]}' does not amount to '{pair.wanted.token.form}'.")
    return None


def small_clause(pair: Pairing) -> Objection | None:
    """'made Ann a judge' does not give 'made Ann', nor 'offered Ann a job' 'offered Ann'."""
    verb = pair.found
    if len(pair.wanted.dependents("obj", "iobj", "ccomp", "xcomp", "advcl")) + pair.wanted.passive > 1:
        return None
    frames = ((SMALL_CLAUSE_VERBS, "obj", "xcomp"), (NEED_BOTH_OBJECTS, "iobj", "obj"))
    for verbs, first, second in frames:
        if verb.lemma in verbs and not pair.used.isdisjoint(verb.dependents(first)):
            for word in verb.dependents(second):
                if word not in pair.used:
                    return Objection(f"T's '{verb.token.form}' needs '{word.token.form}' as well.")
    return None


def degree(pair: Pairing) -> Objection | None:
    """'taller than Ann' and 'as tall as Ann' do not give 'tall', nor does 'tall' give 'tallest'."""
    if pair.wanted.word_class not in ("ADJ", "ADV") or pair.relation == LexicalRelation.ANTONYM:
        return None
    wanted, found = degree_of(pair.wanted), degree_of(pair.found)
    if wanted == found or (found, wanted) in (("most", ""), ("more", "as")):
        return None
    return Objection(f"T has '{pair.found.token.form}' in another degree.")


def tense(pair: Pairing) -> Objection | None:
    """'will leave' does not give 'left', nor 'was a judge' 'is a judge', nor 'was winning' 'won'."""
    wanted, found = time_of(pair.wanted), time_of(pair.found)
    if wanted == "past" and pair.found.lemma in TELIC_VERBS and _is_progressive(pair.found):
        return None if _is_progressive(pair.wanted) else Objection("T has it under way, and H as done.")
    if not wanted or not found or wanted == found:
        return None
    if found == "past" and pair.wanted.word_class == "NOUN" and pair.found.word_class == "VERB":
        return None  # who founded it is its founder still
    is_tensed_alone = not (pair.wanted.auxiliaries or pair.found.auxiliaries or pair.found.marker == "to")
    if pair.wanted.form == pair.found.form and is_tensed_alone:
        return None  # 'read' and 'put' look the same in both tenses
    if pair.wanted.passive and pair.found.auxiliaries == ("have", "be") and wanted == "present":
        return None  # what has been sold is sold
    return Objection(f"T puts it in the {found}, and H in the {wanted}.")


def _is_progressive(verb: Word) -> bool:
    return verb.form.endswith("ing") and "be" in verb.auxiliaries


def function_word(pair: Pairing) -> Objection | None:
    """'left, smiling' does not give 'left because he smiled', nor 'a cake' 'another cake'."""
    wanted = pair.wanted
    sentence = pair.premise.graph.sentence_words[pair.found.id[0]]
    quantifier = pair.goal.quantifiers.get(wanted)
    is_linked = wanted.parent is None or bool(pair.goal.graph.incoming(wanted))
    for word in wanted.dependents("det", *(("case", "mark") if is_linked else ())):
        if word.form in _MERE_GRAMMAR or (quantifier and word in quantifier.words):
            continue
        if any(other.form == word.form for other in sentence):
            continue
        edges = [edge for edge in pair.goal.graph.incoming(wanted) if word.form in edge.marker.split()]
        supports = [pair.alignment.supports.get(edge) for edge in edges]
        if pair.found.relation == "iobj" and word.form == "for":  # 'made Ann a hat' needs no 'for'
            continue
        if not edges or all(support and support.rule.kind is RuleKind.REPAIR for support in supports):
            return Objection(f"T has no word for '{word.token.form}'.")
    return None


def agent(pair: Pairing) -> Objection | None:
    """'was pitched by the lake' does not give 'The lake pitched it', nor 'was cut by 5%' '5% cut it'."""
    found, verb = pair.found, pair.found.parent
    if found.preposition != "by" or pair.wanted.label != "nsubj" or not verb:
        return None
    entry = pair.premise.meanings[found].entries[-1]
    is_unit = is_a(entry, "percent/n", "unit of measurement/n", "time period/n", "time unit/n")
    is_measure = (is_unit and (found.has("nummod") or found.determiner == "the")) or (
        found.form in SCALES and not found.has("nmod")
    )
    is_place = is_a(
        entry,
        "body of water/n",
        "geological formation/n",
        "structure/n",
        "road/n",
        "tree/n",
        "door/n",
        "window/n",
    )
    is_means = found.token.xpos == "NN" and not found.children[1:] and bool(pair.wanted.determiner)
    is_grip = verb.lemma in GRIPPING_VERBS and is_a(entry, "body part/n", "clothing/n", "handle/n")
    if is_measure or is_means or is_grip or (is_place and verb.lemma in SITING_VERBS | PLACING_VERBS):
        return Objection("T's 'by' does not say who did it.")
    return None


def particle(pair: Pairing) -> Objection | None:
    """'turned on' excludes 'turned off', and 'gave' does not give 'gave up'."""
    wanted, found = pair.wanted.particle, pair.found.particle
    if not wanted or pair.relation != LexicalRelation.SAME_WORD:
        return None
    near = {found, pair.found.stranded}
    near.update(word for child in pair.found.children for word in (child.form, *child.preposition.split()))
    if wanted in near:
        return None
    return Objection(f"T has no '{wanted}' with '{pair.found.token.form}'.", are_opposite(wanted, found))


WORD_CHECKS: tuple[Check, ...] = (
    antonym,
    non_intersective,
    comparison_class,
    idiom,
    small_clause,
    degree,
    tense,
    agent,
    particle,
    function_word,
)
