"""Reasons why a word of the premise, though aligned with a word of the goal, does not establish it."""

from collections.abc import Callable
from dataclasses import dataclass

from matching.alignment import Alignment
from matching.lexicon.implications import are_converses
from matching.lexicon.kinship import EXPLANATIONS, Kin, is_anybody, is_anything
from matching.lexicon.rules import are_opposite
from matching.lexicon.wordnet import is_a
from matching.logical.garden_paths import stolen_argument
from matching.logical.modifiers import COLLECTIVE, NON_COMMITTAL, ONCE_ONLY, PRIVATIVE
from matching.logical.operators import Direction, Kind, Operator, direction_of, suspending
from matching.logical.quantifiers import Quantifier, is_plural
from matching.logical.reading import Reading
from matching.words import is_placeholder
from parsers.graph import Role, Word
from parsers.graph.words import is_finite


@dataclass(frozen=True, slots=True)
class Pairing:
    """Two aligned words in their texts."""

    premise: Reading
    goal: Reading
    alignment: Alignment
    #: The words of the premise that stand for any word of the goal.
    used: set[Word]
    wanted: Word
    found: Word

    @property
    def kin(self) -> str:
        return self.alignment.matches[self.wanted].rule


@dataclass(frozen=True, slots=True)
class Objection:
    reason: str
    #: Whether the two cannot both be true of the same thing.
    excludes: bool = False


def antonym(pair: Pairing) -> Objection | None:
    """'is open' excludes 'is closed', but 'a large dog' may be another dog than 'a small dog'."""
    if pair.kin != Kin.ANTONYM:
        return None
    word = pair.wanted
    described = word.parent if word.relation == "amod" and word.parent else word
    excludes = (
        described.word_class in ("VERB", "ADV") or described.has("cop") or described.relation == "xcomp"
    )
    excludes = excludes and not are_converses(word.lemma, pair.found.lemma)
    return Objection(EXPLANATIONS[Kin.ANTONYM].format(pair.found.token.form, word.token.form), excludes)


def other_number(pair: Pairing) -> Objection | None:
    """'born in 1950' excludes 'born in 1960', but 'lived there in 1950' does not exclude another year."""
    if pair.kin != Kin.OTHER_NUMBER:
        return None
    word = pair.wanted
    verb = next((above for above in word.ancestors() if above.word_class == "VERB"), None)
    is_once = (
        verb and verb.lemma in ONCE_ONLY and all(noun.determiner != "a" for noun in verb.dependents("obj"))
    )
    excludes = word.relation in ("root", "obj") or bool(is_once)
    return Objection(EXPLANATIONS[Kin.OTHER_NUMBER].format(pair.found.token.form, word.token.form), excludes)


def quantifier(pair: Pairing) -> Objection | None:
    """'all' gives 'most' and 'some', and 'five' gives 'at least three'; under negation it is the reverse."""
    wanted, found = pair.goal.quantifiers.get(pair.wanted), pair.premise.quantifiers.get(pair.found)
    if not wanted or not found or is_placeholder(pair.wanted):
        return None
    wanted_is_denied, found_is_denied = (
        _is_denied(pair.goal, pair.wanted),
        _is_denied(pair.premise, pair.found),
    )
    if wanted_is_denied and found_is_denied:
        holds = wanted.implies(found)
    elif found_is_denied:  # 'saw no cat' gives 'did not see the cat'
        holds = found.is_plain or found.count == wanted.count
    elif wanted_is_denied:  # 'every cat did not' gives 'no cat did'
        holds = found.is_universal or (found.definite and pair.wanted.relation != "nsubj")
    else:
        is_single = wanted.count == (1, 1) and not wanted.clause and not is_plural(pair.found)
        holds = found.implies(wanted) or (is_single and found.is_plain)
    if holds:
        return None
    reason = f"'{_phrase(found, pair.found)}' does not amount to '{_phrase(wanted, pair.wanted)}'."
    return Objection(reason, found.excludes(wanted) and not (wanted_is_denied or found_is_denied))


def _is_denied(reading: Reading, noun: Word) -> bool:
    scope = suspending(reading.scopes[noun])
    return sum(operator.kind is Kind.NEGATION for operator in scope) % 2 == 1


def _phrase(quantity: Quantifier, noun: Word) -> str:
    words = [word.token.form for word in quantity.words if word is not noun] or noun.determiner.split()
    return " ".join([*words, noun.token.form])


def plural(pair: Pairing) -> Objection | None:
    """'a dog' does not give 'dogs'."""
    wanted, found = pair.wanted, pair.found
    if not is_plural(wanted) or is_plural(found) or wanted.form == found.form or found.conjunction == "and":
        return None
    is_one = found.determiner in ("a", "an", "the", "this", "that") and found.relation != "nmod"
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


def non_intersective(pair: Pairing) -> Objection | None:
    """'a fake gun' is no gun, and 'an alleged thief' may be no thief."""
    if direction_of(pair.premise.scopes[pair.found]) is Direction.DOWN or is_placeholder(pair.wanted):
        return None
    for modifier in pair.found.dependents("amod", "compound") if pair.found.relation != "compound" else ():
        if modifier not in pair.used and (modifier.form in PRIVATIVE or modifier.form in NON_COMMITTAL):
            phrase = f"'{modifier.token.form} {pair.found.token.form}'"
            excludes = modifier.form in PRIVATIVE and pair.found.has("cop")
            return Objection(f"{phrase} does not amount to '{pair.wanted.token.form}'.", excludes)
    return None


def degree(pair: Pairing) -> Objection | None:
    """'taller than Ann' and 'as tall as Ann' do not give 'tall', nor does 'tall' give 'tallest'."""
    if pair.wanted.word_class not in ("ADJ", "ADV") or pair.kin == Kin.ANTONYM:
        return None
    wanted, found = degree_of(pair.wanted), degree_of(pair.found)
    if wanted == found or (found, wanted) in (("most", ""), ("more", "as")):
        return None
    return Objection(f"T has '{pair.found.token.form}' in another degree.")


def degree_of(word: Word) -> str:
    """'more', 'most', 'less', 'least', 'as', or nothing."""
    for adverb in word.dependents("advmod"):
        if adverb.form in ("more", "most", "less", "least", "as"):
            return adverb.form
    return {"JJR": "more", "RBR": "more", "JJS": "most", "RBS": "most"}.get(word.token.xpos, "")


def tense(pair: Pairing) -> Objection | None:
    """'will leave' does not give 'left', nor 'was a judge' 'is a judge'."""
    wanted, found = _time_of(pair.wanted), _time_of(pair.found)
    if not wanted or not found or wanted == found:
        return None
    if pair.wanted.form == pair.found.form and not (pair.wanted.auxiliaries or pair.found.auxiliaries):
        return None  # 'read' and 'put' look the same in both tenses
    return Objection(f"T puts it in the {found}, and H in the {wanted}.")


def _time_of(predicate: Word) -> str | None:
    if predicate.modals:
        return "future" if predicate.modals[0] in ("will", "shall") else None
    if not is_finite(predicate) or predicate.relation in ("acl", "amod"):
        return None
    if predicate.auxiliaries[:1] == ("have",):
        return None if predicate.form.endswith("ing") or predicate.has("cop") else "past"
    token = next(iter(predicate.dependents("aux", "cop")), predicate).token
    return "past" if token.xpos == "VBD" or token.feature("Tense") == "Past" else "present"


def particle(pair: Pairing) -> Objection | None:
    """'turned on' excludes 'turned off', and 'gave' does not give 'gave up'."""
    wanted, found = pair.wanted.particle, pair.found.particle
    if not wanted or pair.kin != Kin.SAME_WORD:
        return None
    near = {found, pair.found.stranded}
    near.update(word for child in pair.found.children for word in (child.form, *child.preposition.split()))
    if wanted in near:
        return None
    return Objection(f"T has no '{wanted}' with '{pair.found.token.form}'.", are_opposite(wanted, found))


def collective(pair: Pairing) -> Objection | None:
    """'Ann and Bo met' does not give 'Ann met', nor 'between A and B' 'between A'."""
    found = pair.found
    if found.conjunction != "and" or pair.used.issuperset(conjuncts_of(found)):
        return None
    for edge in pair.premise.resolved.incoming(found, Role.SUBJECT, Role.OBLIQUE):
        verb = edge.head
        is_joint = edge.role is Role.SUBJECT and verb.lemma in COLLECTIVE and not verb.has("obj", "obl")
        if verb in pair.used and (is_joint or edge.marker == "between"):
            return Objection(f"T says it of '{found.token.form}' and others together.")
    return None


def disjunction(pair: Pairing) -> Objection | None:
    """'A, B or C' does not give 'A or B'."""
    is_open = Operator(Kind.ALTERNATIVE, pair.found) in pair.premise.scopes[pair.found]
    if is_open and Operator(Kind.ALTERNATIVE, pair.wanted) in pair.goal.scopes[pair.wanted]:
        for other in conjuncts_of(pair.found):
            if other not in pair.used:
                return Objection(f"T leaves '{other.token.form}' open as well.")
    return None


def garden_path(pair: Pairing) -> Objection | None:
    """'The horse raced past the barn fell' does not give 'The horse raced', even if it was parsed so."""
    found = pair.found
    stolen = stolen_argument(found, pair.premise.graph.sentence_words[found.id[0]])
    if not stolen or stolen[0] not in pair.used or stolen[1] in pair.used:
        return None
    noun, verb = (word.token.form for word in stolen)
    return Objection(f"The parse leaves '{verb}' without a subject, which must be '{noun}'.")


def conjuncts_of(word: Word) -> list[Word]:
    """A word and those that it is coordinated with."""
    first = word.parent if word.relation == "conj" and word.parent else word
    return [first, *first.dependents("conj")]


#: Each is a rule under its own name.
WORD_CHECKS: tuple[Callable[[Pairing], Objection | None], ...] = (
    antonym,
    other_number,
    quantifier,
    plural,
    placeholder,
    non_intersective,
    degree,
    tense,
    particle,
    collective,
    disjunction,
    garden_path,
)
