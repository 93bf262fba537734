"""Checks on how many of a thing two aligned words speak of."""

from matching.alignment.words import is_placeholder
from matching.lexicon.numbers import is_plural
from matching.lexicon.relations import EXPLANATIONS, LexicalRelation, is_anybody, is_anything
from matching.lexicon.wordnet import is_a
from matching.logical.modifiers import is_exception, is_total
from matching.logical.operators import Direction, Kind, Operator, direction_of, is_denied
from matching.logical.pairing import Check, Objection, Pairing
from matching.logical.quantifiers import Quantifier
from matching.logical.reading import conjuncts_of
from parsers.english.lexical_relations import COLLECTIVE, COMPOSING, ONCE_ONLY, TOGETHER
from parsers.english.quantities import PORTIONS
from parsers.graph import Edge, Role, Word


def other_number(pair: Pairing) -> Objection | None:
    """'born in 1950' excludes 'born in 1960', but 'lived there in 1950' does not exclude another year."""
    if pair.relation != LexicalRelation.OTHER_NUMBER:
        return None
    word = pair.wanted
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
    elif pair.premise.direction(pair.found) is Direction.DOWN and not (
        found.clause or found.restrictor or wanted.restrictor
    ):
        holds = wanted.implies(found)
    else:
        is_one = not is_plural(pair.found) or any(word.form == "one" for word in found.words)
        is_single = wanted.count == (1, 1) and not wanted.clause and is_one
        holds = found.implies(wanted) or (is_single and found.is_plain)
        if found.count[1] < 1 and wanted.is_plain and pair.wanted.determiner in ("a", "an", "the"):
            holds = False  # half a mile is not a mile
    if holds:
        return None
    reason = f"'{_phrase(found, pair.found)}' does not amount to '{_phrase(wanted, pair.wanted)}'."
    return Objection(reason, found.excludes(wanted) and not (wanted_is_denied or found_is_denied))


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
    is_one = is_one and found.relation != "nmod"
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


def collective(pair: Pairing) -> Objection | None:
    """'Ann and Bo met' does not give 'Ann met', nor 'between A and B' 'between A'."""
    found, row = pair.found, conjuncts_of(pair.found)
    if found.conjunction != "and" or pair.used.issuperset(row):
        return None
    reason = f"T says it of '{found.token.form}' and others together."
    whole = row[0].parent
    if whole and whole in pair.used and _lists_all_of(row[0], whole, pair.used):
        return Objection(reason, excludes=True)
    for edge in pair.premise.resolved.incoming(found, Role.SUBJECT, Role.OBLIQUE):
        if edge.head in pair.used and (edge.marker in ("among", "between") or _is_joint(edge, pair.used)):
            return Objection(reason)
    return None


def _lists_all_of(first: Word, whole: Word, used: set[Word]) -> bool:
    """'Two sons, Tom and Bo' and 'consists of tin and copper' leave nothing out."""
    is_counted = first.relation == "appos" and any(numeral in used for numeral in whole.dependents("nummod"))
    return is_counted or (whole.lemma in COMPOSING and first.relation in ("obj", "obl", "nmod"))


def _is_joint(edge: Edge, used: set[Word]) -> bool:
    verb = edge.head
    if edge.role is not Role.SUBJECT:
        return False
    is_summed = any(word.lemma in TOGETHER and word in used for word in verb.children)
    is_group = (
        is_plural(verb) and verb.has("cop") and any(numeral in used for numeral in verb.dependents("nummod"))
    )
    return is_summed or is_group or (verb.lemma in COLLECTIVE and not verb.has("obj", "obl"))


def disjunction(pair: Pairing) -> Objection | None:
    """'A, B or C' does not give 'A or B', nor does 'not A and B' give 'not A or B'."""
    is_split = (
        pair.found.conjunction == "and" and pair.wanted.conjunction == "or" and pair.found.relation == "obj"
    )
    if is_split and is_denied(pair.premise.scopes.get(pair.found.parent or pair.found, ())):
        return Objection("T denies only the two together.")
    is_open = Operator(Kind.ALTERNATIVE, pair.found) in pair.premise.scopes[pair.found]
    if is_open and Operator(Kind.ALTERNATIVE, pair.wanted) in pair.goal.scopes[pair.wanted]:
        for other in conjuncts_of(pair.found):
            if other not in pair.used:
                return Objection(f"T leaves '{other.token.form}' open as well.")
    return None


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
    if part.word_class == "NUM" and found.preposition == "out of" and wanted.has("nummod"):
        return Objection(f"T says it of {part.token.form} of them alone.")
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


def respectively(pair: Pairing) -> Objection | None:
    """'Ann and Bo chose tea and rum respectively' does not give 'Ann chose rum'."""
    if pair.found.conjunction != "and":
        return None
    row = conjuncts_of(pair.found)
    sentence = pair.premise.graph.sentence_words[pair.found.id[0]]
    if pair.found not in row or all(word.form != "respectively" for word in sentence):
        return None
    for other in sentence[: row[0].position - 1]:
        if other in pair.used and len(parallel := conjuncts_of(other)) == len(row):
            partner = parallel[row.index(pair.found)]
            if partner not in pair.used:
                return Objection(f"T pairs '{pair.found.token.form}' with '{partner.token.form}'.")
    return None


QUANTITY_CHECKS: tuple[Check, ...] = (
    other_number,
    quantifier,
    plural,
    placeholder,
    collective,
    disjunction,
    portion,
    exception,
    respectively,
)
