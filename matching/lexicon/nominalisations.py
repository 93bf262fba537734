"""Nouns that say what a verb would: 'the sale of the mill', 'its founder', 'a spokesman for the firm'."""

from collections.abc import Iterator
from functools import lru_cache

from matching.alignment.support import Finding, Question, matching_rule
from matching.lexicon.entities import derived
from matching.lexicon.implications import Implication, implied_word
from matching.lexicon.names import is_name
from matching.lexicon.wordnet import is_a, senses_of
from parsers.english import signatures
from parsers.english.lexical_relations import DEED_NOUNS, OFFICES, ROLE_NOUNS, SUPPORT_VERBS, WITNESSING_VERBS
from parsers.english.operators import NON_COMMITTAL, PRIVATIVE
from parsers.english.verb_classes import ERGATIVE_VERBS, INTRANSITIVE_VERBS
from parsers.graph import CommonGraph, Edge, Role, RuleKind, Word

_GENITIVES = ("oblique:of", "possessor", "compound")


def nominalisations(graph: CommonGraph, noun: Word) -> Iterator[Implication]:
    """The verbs that a noun implies. The caller sees to it that the noun is under no operator."""
    edges = [*graph.outgoing(noun, Role.OBLIQUE, Role.POSSESSOR, Role.COMPOUND), *_before_title(graph, noun)]
    if not edges or any(word.form in NON_COMMITTAL or word.form in PRIVATIVE for word in noun.children):
        return
    genitives = [edge for edge in edges if edge.label in _GENITIVES]
    is_officer = noun.lemma in OFFICES or is_a(f"{noun.lemma}/n", "employee/n", "administrator/n")
    if is_officer or is_a(f"{noun.lemma}/n", "professional/n", "scientist/n"):
        markers = ("at", "for", "with", *(("", "of") if is_officer else ()))  # not 'a critic of Acme'
        employers = [edge for edge in edges if edge.marker in markers and is_name(edge.dependent)]
        yield from _of_doer(noun, "work", "oblique:for", employers)
    if noun.lemma in ROLE_NOUNS:
        yield from _of_doer(noun, *ROLE_NOUNS[noun.lemma], genitives)
    elif is_agent_noun(noun.lemma):
        # A bike rider need not be riding.
        genitives = [edge for edge in genitives if edge.role is not Role.COMPOUND or is_name(edge.dependent)]
        for verb in _verbs_of(noun.lemma):
            yield from _of_doer(noun, verb, "object", genitives)
    elif _has_happened(noun) and (verbs := _verbs_of_event(noun.lemma)):
        for verb in verbs:
            word = implied_word(noun, verb)
            labels = ((edge, _label_of(edge, edges, verb)) for edge in edges)
            yield Implication(
                noun, word, [derived(e, word, e.dependent, "nominalisation", label) for e, label in labels]
            )


def light_verbs(graph: CommonGraph, noun: Word) -> Iterator[Implication]:
    """'Ann took a walk' and 'gave Bo a hug' give 'Ann walked' and 'hugged Bo'."""
    verb = noun.parent
    if not verb or noun.relation != "obj" or noun.lemma not in SUPPORT_VERBS.get(verb.lemma, "").split():
        return
    if verb.particle or any(word.form in NON_COMMITTAL | PRIVATIVE for word in noun.children):
        return
    edges = [edge for edge in graph.outgoing(verb) if edge.dependent is not noun]
    edges += graph.outgoing(noun, Role.OBLIQUE)
    for lemma in [DEED_NOUNS[noun.lemma]] if noun.lemma in DEED_NOUNS else _verbs_of(noun.lemma):
        word = implied_word(verb, lemma)
        labels = ((edge, "object" if edge.label in ("recipient", "oblique:of") else None) for edge in edges)
        yield Implication(verb, word, [derived(e, word, e.dependent, "light_verb", new) for e, new in labels])


def _before_title(graph: CommonGraph, title: Word) -> list[Edge]:
    """In 'Acme founder Ann Lee', 'Acme' may hang from the name."""
    name = title.parent
    if not name or not is_name(name) or title.id > name.id:
        return []
    return [
        edge for edge in graph.outgoing(name, Role.POSSESSOR, Role.COMPOUND) if edge.dependent.id < title.id
    ]


def _of_doer(noun: Word, verb: str, label: str, complements: list[Edge]) -> Iterator[Implication]:
    if complements:
        word = implied_word(noun, verb)
        subject = Edge(word, noun, Role.SUBJECT, "", (noun,), "nominalisation", RuleKind.PARAPHRASE)
        others = (derived(edge, word, edge.dependent, "nominalisation", label) for edge in complements)
        yield Implication(noun, word, [subject, *others])


def _label_of(edge: Edge, all_edges: list[Edge], verb: str) -> str:
    """'Rome's destruction of Carthage' has a subject and an object, and 'Rome's destruction' an object."""
    if edge.marker == "by":
        return "subject"
    if edge.label not in _GENITIVES:
        return edge.label
    has_of = any(other.marker == "of" for other in all_edges)
    if edge.role is Role.COMPOUND and (has_of or is_name(edge.dependent)):
        return "compound"
    has_doer = any(other.marker == "by" or (has_of and other.role is Role.POSSESSOR) for other in all_edges)
    is_undergone = verb in INTRANSITIVE_VERBS or (verb in ERGATIVE_VERBS and not has_doer)
    if edge.role is Role.POSSESSOR and not is_undergone:  # 'Ann's attack' and 'Ann's arrest' differ
        return (
            "object" if verb in DEED_NOUNS.values() and not has_of else "subject" if has_of else "possessor"
        )
    return "subject" if is_undergone else "object"


def _has_happened(event: Word) -> bool:
    """Whether an event is spoken of as known, and not as one that is sought, feared or called off."""
    is_definite = event.determiner in ("the", "this") or any(w.label == "nmod:poss" for w in event.children)
    if not is_definite:
        return False
    governor = event.parent
    if governor is None or event.preposition in ("after", "despite", "during", "following", "since"):
        return not (governor and governor.modals)
    if event.relation == "obj" or event.label == "nsubj:pass":
        return governor.lemma in WITNESSING_VERBS and not governor.negated
    if event.relation == "nsubj":  # only what has happened can have done something
        return (
            governor.has("obj")
            and governor.form != governor.lemma
            and governor.lemma not in signatures.WITH_OBJECT
        )
    return (
        event.relation == "obl"
        and governor.word_class == "VERB"
        and not governor.modals
        and event.preposition in ("at", "in", "with")
    )


def is_agent_noun(lemma: str) -> bool:
    senses = senses_of(f"{lemma}/n")
    kinds = (senses_of(kind).first for kind in ("person/n", "organization/n"))
    return lemma.endswith(("er", "or")) and any(kind & senses.broader for kind in kinds)


@lru_cache(maxsize=1 << 12)
def _verbs_of(noun: str) -> list[str]:
    """The verbs that a noun is made from."""
    verbs = (entry[:-2] for entry in senses_of(f"{noun}/n").derivations if entry.endswith("/v"))
    return sorted(verb for verb in verbs if verb[:3] == noun[:3] and len(verb) <= len(noun))[:3]


def _verbs_of_event(noun: str) -> list[str]:
    if noun in DEED_NOUNS:
        return [DEED_NOUNS[noun]]
    return _verbs_of(noun) if is_a(f"{noun}/n", "event/n", "act/n", "process/n") else []


@matching_rule(
    "T says with a verb what H says with the noun for its doer.",
    Role.OBLIQUE,
    Role.POSSESSOR,
    Role.COMPOUND,
    strength=0.9,
)
def agent_noun(question: Question) -> Finding:
    """'Ann founded the firm' supports 'Ann is the founder of the firm'."""
    claim, verb = question.claim, question.head
    is_verbal = verb is not None and verb.word_class == "VERB" and is_agent_noun(claim.head.lemma)
    return is_verbal and claim.label in _GENITIVES and question.edge(Role.OBJECT)
