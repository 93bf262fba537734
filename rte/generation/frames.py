"""The frames of hypotheses, in the manner of PETE (Yuret et al. 2010): two content words and placeholders.

A frame states a relation between two words whether or not it holds, so true and false hypotheses look alike.
"""

from dataclasses import dataclass
from enum import StrEnum

from matching.lexicon.wordnet import is_a, shipped_lexicon
from parsers.english.function_words import INDEFINITE_PERSONS, PERSONAL_PRONOUNS
from parsers.english.usage import ONLY_PASSIVE, WITHOUT_PASSIVE
from parsers.graph import CommonGraph, Role, Word
from parsers.graph.words import is_infinitive
from rte.generation.clauses import Tense, copular_clause, tense_of, verb_clause
from rte.generation.nodes import Node
from rte.generation.phrases import new_word, phrase, with_preposition

_PEOPLE = (PERSONAL_PRONOUNS - {"it"}) | INDEFINITE_PERSONS | {"who", "people"}


class Frame(StrEnum):
    SUBJECT = "subject"
    OBJECT = "object"
    OBLIQUE = "oblique"
    PREDICATE = "predicate"


@dataclass(frozen=True, slots=True)
class Claim:
    """That a noun is the subject, object or prepositional object of a verb, or that a word is said of it."""

    frame: Frame
    head: Word
    noun: Word
    preposition: str = ""


def hypothesis_tree(claim: Claim, graph: CommonGraph) -> Node | None:
    """The claim as a clause, in the other voice where there is one; None if it would not be good English."""
    if claim.frame is Frame.PREDICATE:
        return _predication(claim)
    verb = claim.head
    rest = _placeholders_after(verb, graph)
    if rest is None:
        return None
    stays_passive = verb.passive and verb.lemma in ONLY_PASSIVE
    objects = graph.outgoing(verb, Role.OBJECT)
    patient = [_placeholder(edge.dependent, "obj") for edge in objects[:1]]
    agents = graph.outgoing(verb, Role.SUBJECT)
    agent = _placeholder(agents[0].dependent if agents else None, "nsubj")
    if claim.frame is Frame.SUBJECT:
        rest = rest or ([] if patient else _needed_phrase(verb, graph))
        return None if stays_passive else verb_clause(verb, _noun(claim.noun, "nsubj"), *patient, *rest)
    if claim.frame is Frame.OBJECT:
        if stays_passive or (rest and objects):
            return None
        if verb.passive or verb.lemma in WITHOUT_PASSIVE:
            return verb_clause(verb, agent, _noun(claim.noun, "obj"))
        return verb_clause(verb, _noun(claim.noun, "nsubj"), passive=True)
    oblique = with_preposition(claim.preposition, _noun(claim.noun, "obl"))
    if verb.passive and patient:
        return verb_clause(verb, patient[0], *rest, oblique, passive=True)
    return None if verb.passive else verb_clause(verb, agent, *patient, *rest, oblique)


def is_person(noun: Word) -> bool:
    if noun.word_class == "PRON" or noun.form in _PEOPLE:
        return noun.lemma in _PEOPLE or noun.form in _PEOPLE
    entry = f"{noun.lemma}/n"
    if entry not in shipped_lexicon():
        return noun.word_class == "PROPN"
    return is_a(entry, "person/n")


def _predication(claim: Claim) -> Node:
    word, subject = claim.head, _noun(claim.noun, "nsubj")
    if word.relation != "amod":
        return copular_clause(subject, phrase(word, "root"), tense_of(word))
    if claim.noun.word_class == "NOUN" and not subject.child("nmod:poss"):
        subject = subject.without("det", "det:predet").after(new_word("the", "DT", "det"))
    return copular_clause(subject, phrase(word, "root"), Tense(past=tense_of(claim.noun).past))


def _noun(word: Word, label: str) -> Node:
    """A noun from inside a compound has no determiner of its own, and the lack would give it away."""
    node = phrase(word, label, adjectives=False)
    is_bare = word.token.xpos == "NN" or (
        word.word_class == "NOUN" and word.token.feature("Number") == "Sing"
    )
    if is_bare and not node.child("det", "nmod:poss", "nummod"):
        return node.after(new_word("the", "DT", "det"))
    return node


def _placeholders_after(verb: Word, graph: CommonGraph) -> list[Node] | None:
    """What stands for a verb's clause; None if it has a complement that no placeholder can stand for."""
    complements = [edge.dependent for edge in graph.outgoing(verb, Role.COMPLEMENT)]
    recipients = graph.outgoing(verb, Role.RECIPIENT)
    if not complements:
        return None if recipients else []
    if recipients or verb.passive or verb.has("obj"):
        return None
    if is_infinitive(complements[0]):
        action = new_word("do", "VB", "xcomp").after(new_word("to", "TO", "mark"))
        return [action.before(new_word("something", "NN", "obj"))]
    return None if complements[0].relation == "xcomp" else [new_word("something", "NN", "obj")]


def _needed_phrase(verb: Word, graph: CommonGraph) -> list[Node]:
    """'It depends' is no sentence without 'on something'."""
    phrases = [edge for edge in graph.outgoing(verb, Role.OBLIQUE) if edge.marker]
    following = [edge for edge in phrases if edge.dependent.position > verb.position]
    return [with_preposition(edge.marker, _placeholder(edge.dependent, "obl")) for edge in following[:1]]


def _placeholder(noun: Word | None, label: str) -> Node:
    return new_word("somebody" if noun is None or is_person(noun) else "something", "NN", label)
