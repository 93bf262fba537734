"""Checks on a word that T has as one of several conjuncts."""

from matching.lexicon.names import is_name
from matching.lexicon.numbers import is_plural
from matching.lexicon.wordnet import is_a, shipped_lexicon
from matching.logical.operators import Kind, Operator, is_denied
from matching.logical.pairing import Check, Objection, Pairing
from matching.logical.reading import conjuncts_of
from parsers.english.lexical_relations import COLLECTIVE, COMPOSING, GROUP_NOUNS, TOGETHER
from parsers.graph import Edge, Role, RuleKind, Word


def collective(pair: Pairing) -> Objection | None:
    """'Ann and Bo met' does not give 'Ann met', nor 'between A and B' 'between A'."""
    found, row = pair.found, conjuncts_of(pair.found)
    if found.conjunction != "and" or pair.used.issuperset(row):
        return None
    reason = f"T says it of '{found.token.form}' and others together."
    whole = row[0].parent
    if whole and whole in pair.used and _lists_all_of(row[0], whole, pair.used):
        return Objection(reason, excludes=True)
    if _share_a_count(row, pair.used) or _are_colours_of_one_thing(row):
        return Objection(reason)
    for edge in pair.premise.resolved.incoming(found, Role.SUBJECT, Role.OBLIQUE):
        if edge.head in pair.used and (edge.marker in ("among", "between") or _is_joint(edge, pair.used)):
            return Objection(reason)
    return None


def _lists_all_of(first: Word, whole: Word, used: set[Word]) -> bool:
    """'Two sons, Tom and Bo' and 'consists of tin and copper' leave nothing out."""
    is_counted = first.relation == "appos" and any(numeral in used for numeral in whole.dependents("nummod"))
    return is_counted or (whole.lemma in COMPOSING and first.relation in ("obj", "obl", "nmod"))


def _share_a_count(row: list[Word], used: set[Word]) -> bool:
    """'Forty men and women' are not forty men."""
    is_counted = any(numeral in used for numeral in row[0].dependents("nummod"))
    return (
        is_counted and len(row) == 2 and all(map(is_plural, row)) and not row[1].has("nummod", "det", "amod")
    )


def _are_colours_of_one_thing(row: list[Word]) -> bool:
    """A flag that is red and white is not red."""
    return row[0].has("cop") and all(is_a(f"{word.lemma}/n", "color/n") for word in row)


def _is_joint(edge: Edge, used: set[Word]) -> bool:
    verb = edge.head
    if edge.role is not Role.SUBJECT or verb.relation == "amod":
        return False
    has_amount = any(noun.has("nummod") for noun in verb.dependents("obj"))
    is_summed = any(word.lemma in TOGETHER and (has_amount or word in used) for word in verb.children)
    is_group = (
        is_plural(verb) and verb.has("cop") and any(numeral in used for numeral in verb.dependents("nummod"))
    )
    is_group = is_group or (verb.has("cop") and verb.form in GROUP_NOUNS)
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


def joint_name(pair: Pairing) -> Objection | None:
    """'The College of Arts and Sciences' is no College of Arts, and 'Smith & Sons' is not Smith."""
    row = conjuncts_of(pair.found)
    if (
        pair.found.conjunction != "and"
        or len(row) != 2
        or pair.used.issuperset(row)
        or not all(map(is_name, row))
    ):
        return None
    first, last = row
    whole = first.parent
    is_subject_of_singular = (
        whole is not None
        and first.relation == "nsubj"
        and any(
            verb.token.xpos == "VBZ" or verb.form == "was"
            for verb in (whole, *whole.dependents("aux", "cop"))
        )
    )
    is_in_title = (
        whole in pair.used
        and first.preposition == "of"
        and is_name(whole)
        and is_a(f"{whole.lemma}/n", "social group/n", "building/n", "facility/n")
        and not last.has("det", "case")
    )
    has_ampersand = any(word.form == "&" for word in last.children)
    if (
        has_ampersand
        or is_subject_of_singular
        or is_in_title
        or f"{first.form} and {last.form}/n" in shipped_lexicon()
    ):
        return Objection(f"'{first.token.form}' and '{last.token.form}' are parts of one name.")
    return None


def parallel_phrase(pair: Pairing) -> Objection | None:
    """'Gave a book to Tim and a pen to Joe' does not give 'gave a book to Joe', however it is parsed."""
    phrase, conjunct = pair.found, pair.found.parent
    if not phrase.preposition or not conjunct or conjunct.relation != "conj" or conjunct in pair.used:
        return None
    first = conjuncts_of(conjunct)[0]
    hosts = (first, first.parent) if first.parent and first.word_class != "VERB" else (first,)
    has_own = any(
        other.preposition == phrase.preposition and other.id < conjunct.id and other not in pair.used
        for host in hosts
        for other in host.dependents("obl", "nmod")
    )
    supports = (
        pair.alignment.supports.get(edge) for edge in pair.goal.graph.incoming(pair.wanted, Role.OBLIQUE)
    )
    if has_own and any(support and support.rule.kind is RuleKind.REPAIR for support in supports):
        return Objection(f"T says '{phrase.preposition} {phrase.token.form}' of '{conjunct.token.form}'.")
    return None


CONJUNCT_CHECKS: tuple[Check, ...] = (collective, joint_name, parallel_phrase, disjunction, respectively)
