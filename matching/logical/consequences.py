"""Sentences that follow from a main clause of T, though their operators lie otherwise than its own.

No edge added to T's graph can say them, so each is written out as a tree and read like the rest of T.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from math import nan

from matching.lexicon.numbers import number_of
from matching.lexicon.relations import LexicalRelation, degree_of, entry_relation
from matching.logical.chaining import INSTANCE
from matching.logical.modifiers import is_exception, is_excluded, is_total
from matching.logical.operators import Kind, suspending
from matching.logical.reading import Reading, conjuncts_of
from matching.logical.rewording import (
    MAX_WORDS,
    Node,
    Phrase,
    copied,
    function_word,
    negated,
    opened_by,
    top_of,
    under,
)
from parsers.english.function_words import NEGATIONS
from parsers.english.lexical_relations import NAMING_PARTICIPLES
from parsers.graph import CommonGraph, Role, Word
from parsers.graph.words import is_nominal

_ARGUMENTS = ("nsubj", "obj", "iobj", "obl")
#: Of the consequences that may bear on H, the first so many are drawn.
_MAX_CONSEQUENCES = 6
_NEGATIVE_PREFIXES = ("il", "im", "in", "ir", "non", "un")
#: The endings of adjectives that a thing either has or has not.
_EITHER_OR = ("al", "ate", "ble", "ct", "ed", "ent", "ete", "id", "ive")


@dataclass(frozen=True, slots=True)
class Consequence:
    rule: str
    sentence: Phrase
    #: The index of the sentence that it follows from, whose place it takes.
    source: int


def consequences(premise: Reading, hypothesis: CommonGraph) -> list[Consequence]:
    """Those that have at least half of H's words."""
    wanted = {word.lemma for word in hypothesis.words}
    found = [
        Consequence(rule.__name__, sentence, clause.id[0])
        for clause in _main_clauses(premise, wanted)
        for rule in RULES
        for sentence in rule(premise, clause)
        if 2 * len(wanted & {node.token.lemma.lower() for node in sentence}) >= len(wanted)
    ]
    return found[:_MAX_CONSEQUENCES]


def _main_clauses(premise: Reading, wanted: set[str]) -> Iterator[Word]:
    for words in premise.graph.sentence_words:
        if len(words) <= MAX_WORDS and not wanted.isdisjoint(word.lemma for word in words):
            for root in (word for word in words if word.parent is None):
                yield from (clause for clause in conjuncts_of(root) if clause.has("nsubj", "expl"))


def _alone(clause: Word, omit: tuple[Word, ...] = (), put: dict[Word, Phrase] | None = None) -> Phrase:
    """A clause without what joins it to others."""
    others = [later for later in clause.dependents("conj") if later.has("nsubj", "expl")]
    return copied(clause, (*omit, *others, *clause.dependents("cc", "mark", "punct", "parataxis")), put)


def _in_place_of(word: Word, other: Word, omit: tuple[Word, ...] = ()) -> dict[Word, Phrase]:
    """The other's phrase, bare of what joins it, behind the first one's preposition."""
    joining = [w for w in other.children if w.relation in ("case", "cc", "fixed", "mark", "punct")]
    phrase = copied(other, (*omit, *joining, *(w for w in other.children if w.form in NEGATIONS)))
    return {word: opened_by(word.preposition, "case", phrase) if word.preposition else phrase}


def _is_under(premise: Reading, clause: Word, *kinds: Kind) -> bool:
    """Whether a clause is under no operator but these."""
    return all(operator.kind in kinds for operator in premise.scopes[clause])


def _is_about_known_things(premise: Reading, clause: Word) -> bool:
    """Whether negating a clause denies just what it says: no quantifier then changes its scope."""
    subjects = (premise.quantifiers.get(noun) for noun in clause.dependents("nsubj"))
    others = (premise.quantifiers.get(noun) for noun in clause.dependents(*_ARGUMENTS))
    return (
        all(quantifier and quantifier.definite for quantifier in subjects)
        and all(not quantifier or (quantifier.is_plain and not quantifier.clause) for quantifier in others)
        and all(modal == "will" for modal in clause.modals)
        and not any(word.has("conj") for word in clause.dependents(*_ARGUMENTS))
    )


def stripping(premise: Reading, clause: Word) -> Iterator[Phrase]:
    """'She ordered fish, not soup' gives 'She did not order soup', and 'Nobody but Ann left' 'Ann left'."""
    for argument in clause.dependents(*_ARGUMENTS):
        for other in argument.dependents("conj", "appos", "nmod"):
            is_left_out = other.negated or (is_excluded(other) and other.preposition != "without")
            if is_total(argument) and is_exception(other):
                operators = premise.scopes[clause]
                if not operators:
                    yield negated(_alone(clause, put=_in_place_of(argument, other)))
                elif operators == premise.scopes[argument] and _is_under(premise, clause, Kind.NEGATION):
                    yield _alone(clause, put=_in_place_of(argument, other))
            elif is_left_out and is_nominal(other) and not other.has("cop") and _is_under(premise, clause):
                yield negated(_alone(clause, put=_in_place_of(argument, other)))


def likeness(premise: Reading, clause: Word) -> Iterator[Phrase]:
    """'Unlike Ann, Bo eats meat' gives 'Ann does not eat meat'."""
    for subject in clause.dependents("nsubj"):
        for other in clause.dependents("obl"):
            is_compared = other.preposition in ("like", "unlike") and other.id < subject.id
            is_known = other in premise.quantifiers and premise.quantifiers[other].definite
            if is_compared and is_known and _is_under(premise, clause, Kind.NEGATION, Kind.ABLE):
                sentence = _alone(clause, (other,), _in_place_of(subject, other))
                yield sentence if other.preposition == "like" else negated(sentence)


def cleft(premise: Reading, clause: Word) -> Iterator[Phrase]:
    """'All he ate was a bun' and 'A bun is what he ate' give 'He ate a bun'."""
    if not clause.has("cop") or clause.preposition or clause.negated or clause.modals:
        return
    for subject in clause.dependents("nsubj") if _is_under(premise, clause, Kind.ATTITUDE) else ():
        pronoun, focus = (clause, subject) if clause.form == "what" else (subject, clause)
        for verb in (
            pronoun.dependents("acl") if pronoun.form in ("all", "what") and is_nominal(focus) else ()
        ):
            is_framed = any(operator.trigger is not pronoun for operator in premise.scopes[clause])
            if not is_framed and any(
                edge.dependent is pronoun for edge in premise.graph.outgoing(verb, Role.OBJECT)
            ):
                sentence = _alone(verb, tuple(verb.dependents("obj")))
                noun = copied(focus, focus.dependents("nsubj", "cop", "aux", "punct"))
                yield [*sentence, *under(top_of(sentence), "obj", noun)]


def contraposition(premise: Reading, clause: Word) -> Iterator[Phrase]:
    """'If A, B' gives 'If not B, not A', and 'B unless A' gives 'If not A, B'."""
    for condition in clause.dependents("advcl"):
        if (
            condition.marker in ("if", "unless")
            and all(word.form not in ("even", "only") for word in condition.children)
            and all(_is_about_known_things(premise, part) for part in (clause, condition))
            and _is_under(premise, clause, Kind.CONSEQUENCE, Kind.NEGATION)
            and len(clause.dependents("advcl")) == 1
            and not (clause.has("conj") or condition.has("conj"))
        ):
            main = _alone(clause, (condition, *(word for word in clause.children if word.form == "then")))
            unmet = negated(_alone(condition))
            yield (
                _conditional(negated(main), unmet) if condition.marker == "if" else _conditional(unmet, main)
            )


def _conditional(condition: Phrase, main: Phrase) -> Phrase:
    return [*under(top_of(main), "advcl", opened_by("if", "mark", condition)), *main]


def elimination(premise: Reading, clause: Word) -> Iterator[Phrase]:
    """'Ann or Bo lied' gives 'If Ann did not lie, Bo lied', and 'A or B' gives 'If not A, B'."""
    if not _is_under(premise, clause, Kind.ALTERNATIVE):
        return
    for first in (clause, *clause.dependents("nsubj", "obj")):
        row = conjuncts_of(first)
        if first.conjunction != "or" or len(row) != 2 or row[0] is not first:
            continue
        for one, other in (row, row[::-1]):
            if first is clause and all(w.has("nsubj") and _is_about_known_things(premise, w) for w in row):
                yield _conditional(negated(_alone(one)), _alone(other))
            elif first is not clause and all(
                w in premise.quantifiers and premise.quantifiers[w].definite for w in row
            ):
                unmet, main = (_alone(clause, put=_in_place_of(first, w, (row[1],))) for w in (one, other))
                yield _conditional(negated(unmet), main)


def free_choice(premise: Reading, clause: Word) -> Iterator[Phrase]:
    """'Guests can swim or sail' gives that they can do each; and what is known as A or B has both names."""
    if not _is_under(premise, clause, Kind.ABLE, Kind.ALTERNATIVE):
        return
    verbs = [
        clause,
        *(verb for noun in (clause, *clause.dependents("nsubj")) for verb in noun.dependents("acl")),
    ]
    choices = (
        [clause, *clause.dependents("obj", "obl")]
        if clause.modals == ("can",) and not clause.has("cop")
        else []
    )
    choices += (
        w for verb in verbs if verb.form in NAMING_PARTICIPLES for w in verb.dependents("obl", "xcomp")
    )
    conjunctions = {
        word.id
        for first in choices
        for later in first.dependents("conj")
        for word in later.dependents("cc")
        if word.form == "or" and not later.has("nsubj")
    }
    if conjunctions:
        sentence = _alone(clause)
        for node in sentence:
            if node.origin in conjunctions:
                node.token.form = node.token.lemma = "and"
        yield sentence


def comparison(premise: Reading, clause: Word) -> Iterator[Phrase]:
    """'Ann is as tall as Bo' gives 'Bo is not taller than Ann', and 'is taller' 'Bo is not as tall'."""
    degree = degree_of(clause) if clause.word_class == "ADJ" else ""
    if degree not in ("as", "more") or not _is_under(premise, clause, Kind.NEGATION):
        return
    others = [word for word in clause.children if word.is_content and word.form != degree]
    if len(others) != 2 or not _is_about_known_things(premise, clause):  # not 'twice as tall'
        return
    subject, standard = others
    if (
        standard.preposition in ("as", "than")
        and standard in premise.quantifiers
        and premise.quantifiers[standard].definite
    ):
        adverb, preposition = ("more", "than") if degree == "as" else ("as", "as")
        swapped = _in_place_of(subject, standard) | {
            standard: opened_by(preposition, "case", copied(subject))
        }
        sentence = negated(_alone(clause, tuple(w for w in clause.children if w.form == degree), swapped))
        adjective = top_of(sentence)
        sentence.insert(sentence.index(adjective), function_word(adverb, "ADV", "advmod", adjective))
        yield sentence


def compared_amount(premise: Reading, clause: Word) -> Iterator[Phrase]:
    """'Ann sold more cars than Bo. Bo sold ten cars.' gives 'Ann sold more than ten cars'."""
    for noun in clause.dependents("obj") if _is_under(premise, clause) else ():
        degrees = [word for word in noun.children if word.form in ("more", "fewer")]
        phrases = (*clause.children, *noun.children, *degrees[0].children) if degrees else ()
        for standard in (word for word in phrases if "than" in (word.preposition, word.marker)):
            rival = next(iter(standard.dependents("nsubj")), standard)
            lemma = (
                standard.lemma if standard.word_class == "VERB" and standard.lemma != "do" else clause.lemma
            )
            differences = [
                word for host in (noun, degrees[0]) for word in host.children if word.word_class == "NUM"
            ]
            if any(word is not standard and word not in differences for word in degrees[0].children):
                return  # 'many more'
            for numeral in _amounts(premise, rival, lemma, noun):
                amount = _amount_beyond(numeral, degrees[0], differences)
                top = top_of(amount)
                sentence = _alone(clause, (standard, *differences), {degrees[0]: amount})
                top.token.deprel = "nummod"
                yield sentence


def _amount_beyond(numeral: Word, degree: Word, differences: list[Word]) -> Phrase:
    """'More than ten'; or 'twelve', if it is 'two more'."""
    top = Node(numeral.id, replace(numeral.token))
    if not differences:
        amount = copied(numeral)
        return [
            *(function_word(form, "ADV", "advmod", top_of(amount)) for form in (degree.form, "than")),
            *amount,
        ]
    step = (number_of(differences[0]) or nan) * (1 if degree.form == "more" else -1)
    top.token.form = top.token.lemma = f"{(number_of(numeral) or 0) + step:.15g}"
    return [top]


def _amounts(premise: Reading, subject: Word, lemma: str, noun: Word) -> Iterator[Word]:
    """The exact numerals of such a noun in what the text says that a subject did."""
    for edge in premise.resolved.incoming(subject, Role.SUBJECT):
        if (
            edge.head.lemma == lemma
            and not suspending(premise.scopes[edge.head])
            and not edge.head.has("obl", "advmod")
        ):
            for other in edge.head.dependents("obj"):
                quantifier = premise.quantifiers.get(other)
                is_exact = quantifier is not None and quantifier.count[0] == quantifier.count[1]
                if other.lemma == noun.lemma and is_exact and not other.has("amod", "compound", "nmod"):
                    yield from other.dependents("nummod")


def negative_prefix(premise: Reading, clause: Word) -> Iterator[Phrase]:
    """'Is not legal' gives 'is illegal', and the reverse. Between 'happy' and 'unhappy' there is room."""
    is_plain = clause.word_class == "ADJ" and clause.negated and _is_about_known_things(premise, clause)
    if (
        is_plain
        and clause.lemma.endswith(_EITHER_OR)
        and all(w.form in NEGATIONS for w in clause.dependents("advmod"))
    ):
        for prefix in _NEGATIVE_PREFIXES:
            opposite = (
                clause.lemma.removeprefix(prefix)
                if clause.lemma.startswith(prefix)
                else prefix + clause.lemma
            )
            if entry_relation(f"{opposite}/a", f"{clause.lemma}/a") is LexicalRelation.ANTONYM:
                sentence = negated(_alone(clause))
                token = top_of(sentence).token
                token.form = token.lemma = opposite
                yield sentence


def denied_instance(premise: Reading, clause: Word) -> Iterator[Phrase]:
    """'No fish can walk. Nemo is a fish.' gives 'Nemo cannot walk'."""
    for subject in clause.dependents("nsubj"):
        is_framed = not _is_under(premise, clause, Kind.NEGATION, Kind.ABLE)
        for edge in (
            premise.resolved.outgoing(clause, Role.SUBJECT)
            if subject.determiner == "no" and not is_framed
            else ()
        ):
            if edge.rule == INSTANCE and edge.dependent.word_class == "PROPN":
                yield negated(_alone(clause, put=_in_place_of(subject, edge.dependent)))


#: All are paraphrases: none guesses at a wrong parse.
RULES: tuple[Callable[[Reading, Word], Iterator[Phrase]], ...] = (
    stripping,
    likeness,
    cleft,
    contraposition,
    elimination,
    free_choice,
    comparison,
    compared_amount,
    negative_prefix,
    denied_instance,
)
