"""Checks on how many of a thing two aligned words speak of."""

from matching.alignment.words import is_placeholder
from matching.lexicon.numbers import is_plural
from matching.lexicon.relations import (
    COVERING,
    EXPLANATIONS,
    LexicalRelation,
    is_anybody,
    is_anything,
    relation_between,
)
from matching.lexicon.settings import period
from matching.lexicon.wordnet import is_a
from matching.logical.modifiers import is_exception, is_total
from matching.logical.operators import Direction, direction_of, is_denied
from matching.logical.pairing import Check, Objection, Pairing
from matching.logical.quantifiers import Quantifier
from matching.logical.reading import conjuncts_of
from parsers.english.lexical_relations import ONCE_ONLY
from parsers.english.quantities import PORTIONS
from parsers.graph import Word


def other_number(pair: Pairing) -> Objection | None:
    """'born in 1950' excludes 'born in 1960', but 'lived there in 1950' does not exclude another year."""
    if pair.relation != LexicalRelation.OTHER_NUMBER:
        return None
    word = pair.wanted
    supports = (pair.alignment.supports.get(edge) for edge in pair.goal.graph.incoming(word))
    if (
        any(support and support.rule is period for support in supports)
        and pair.goal.direction(word) is Direction.UP
    ):
        return None
    verb = next((above for above in word.ancestors() if above.word_class == "VERB"), None)
    is_once = (
        verb and verb.lemma in ONCE_ONLY and all(noun.determiner != "a" for noun in verb.dependents("obj"))
    )
    excludes = word.relation in ("root", "obj") or bool(is_once)
    return Objection(
        EXPLANATIONS[LexicalRelation.OTHER_NUMBER].format(pair.found.token.form, word.token.form), excludes
    )


def quantifier(pair: Pairing) -> Objection | None:
    """'all' gives 'most' and 'some', and 'five' gives 'at least three'; under negation it is the reverse."""
    wanted, found = pair.goal.quantifiers.get(pair.wanted), pair.premise.quantifiers.get(pair.found)
    if not wanted or not found or is_placeholder(pair.wanted):
        return None
    wanted_is_denied = is_denied(pair.goal.scopes[pair.wanted])
    found_is_denied = is_denied(pair.premise.scopes[pair.found])
    if wanted_is_denied and found_is_denied:
        holds = wanted.implies(found)
    elif found_is_denied:  # 'saw no cat' gives 'did not see the cat'
        holds = found.is_plain or found.count == wanted.count
    elif wanted_is_denied:  # 'every cat did not' gives 'no cat did'
        holds = found.is_universal
    elif _is_in_downward_place(pair, found, wanted):
        holds = wanted.implies(found)
    else:
        is_one = not is_plural(pair.found) or any(word.form == "one" for word in found.words)
        is_single = wanted.count == (1, 1) and not wanted.clause and is_one
        holds = found.implies(wanted) or (is_single and found.is_plain)
        if counted := _conjuncts_counted(pair):
            holds = holds or counted.implies(wanted)
        if found.count[1] < 1 and wanted.is_plain and pair.wanted.determiner in ("a", "an", "the"):
            holds = False  # half a mile is not a mile
    if holds:
        return None
    reason = f"'{_phrase(found, pair.found)}' does not amount to '{_phrase(wanted, pair.wanted)}'."
    return Objection(reason, found.excludes(wanted) and not (wanted_is_denied or found_is_denied))


def _is_in_downward_place(pair: Pairing, found: Quantifier, wanted: Quantifier) -> bool:
    """'Few eat cake' gives 'Few eat a lot of cake'. The noun's own operators do not count."""
    around = tuple(op for op in pair.premise.polarity(pair.found) if op.trigger not in found.words)
    is_special = found.clause or found.is_universal or wanted.is_universal
    return direction_of(around) is Direction.DOWN and not is_special


def _conjuncts_counted(pair: Pairing) -> Quantifier | None:
    """'A man and two women' are three people."""
    if pair.found.conjunction != "and" or pair.wanted.has("amod", "compound", "nmod", "acl", "conj"):
        return None
    total = 0.0
    for noun in conjuncts_of(pair.found):
        quantity, meaning = pair.premise.quantifiers.get(noun), pair.premise.meanings.get(noun)
        if (
            not quantity
            or not meaning
            or relation_between(pair.goal.meanings[pair.wanted], meaning) not in COVERING
        ):
            return None
        least, most = (
            (1, 1) if quantity.is_plain and noun.determiner and not is_plural(noun) else quantity.count
        )
        if least != most:
            return None
        total += least
    return Quantifier((total, total))


def _phrase(quantity: Quantifier, noun: Word) -> str:
    words = [word.token.form for word in quantity.words if word is not noun] or noun.determiner.split()
    return " ".join([*words, noun.token.form])


def plural(pair: Pairing) -> Objection | None:
    """'a dog' does not give 'dogs'."""
    wanted, found = pair.wanted, pair.found
    if not is_plural(wanted) or is_plural(found) or wanted.form == found.form or found.conjunction == "and":
        return None
    quantity = pair.premise.quantifiers.get(found)
    is_one = found.determiner in ("a", "an", "the", "this", "that") or (quantity and quantity.count == (1, 1))
    # What 'no dogs barked' denies is true of one dog too.
    is_one = is_one and found.relation != "nmod" and (not pair.goal.is_denial or wanted in pair.goal.anchors)
    if is_one and wanted.relation == "nsubj" and direction_of(pair.goal.scopes[wanted]) is Direction.UP:
        return Objection(f"T speaks of one {found.token.form}, and H of several.")
    return None


def placeholder(pair: Pairing) -> Objection | None:
    """'somebody' is no stone; and in a condition or under negation it means anybody, and not just John."""
    wanted, found = pair.wanted, pair.found
    if not is_placeholder(wanted) or is_anything(found):
        return None
    if direction_of(pair.goal.scopes[wanted]) is not Direction.UP:
        return Objection(f"T says it of '{found.token.form}' alone.")
    entry = pair.premise.meanings[found].entries[0]
    is_no_person = found.word_class == "NOUN" and is_a(
        entry, "animal/n", "artifact/n", "matter/n", "natural object/n", "plant life/n"
    )
    return Objection(f"'{found.token.form}' is no person.") if is_no_person and is_anybody(wanted) else None


def portion(pair: Pairing) -> Objection | None:
    """'Half of the voters agreed' does not give 'The voters agreed'."""
    found, wanted, part = pair.found, pair.wanted, pair.found.parent
    if (
        not part
        or not found.preposition.endswith("of")
        or part in pair.used
        or wanted.preposition.endswith("of")
    ):
        return None
    is_portion = part.word_class == "NUM" or part.form in PORTIONS
    is_whole = found.determiner == wanted.determiner == "the" and not wanted.has("nummod")
    if (
        is_portion
        and is_whole
        and wanted.relation in ("nsubj", "obj")
        and not is_denied(pair.goal.scopes[wanted])
    ):
        return Objection(f"T says it of a part of '{found.token.form}' alone.")
    return None


def exception(pair: Pairing) -> Objection | None:
    """'Everyone but Ann left' excludes 'Everyone left' and 'Ann left'."""
    found, wanted = pair.found, pair.wanted
    if not is_total(found):
        return None
    phrases = (*found.children, *(found.parent.dependents("obl") if found.parent else ()))
    for word in (
        *phrases,
        *(child for phrase in phrases if phrase.form == "exception" for child in phrase.children),
    ):
        if is_exception(word) and word not in pair.used and (is_total(wanted) or wanted.lemma == word.lemma):
            excludes = pair.relation == LexicalRelation.SAME_WORD or wanted.lemma == word.lemma
            return Objection(f"T makes an exception of '{word.token.form}'.", excludes)
    return None


QUANTITY_CHECKS: tuple[Check, ...] = (
    other_number,
    quantifier,
    plural,
    placeholder,
    portion,
    exception,
)
