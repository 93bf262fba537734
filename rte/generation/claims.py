"""What a gold tree says of its words, and the plausible misreadings that it rules out."""

from collections.abc import Iterator
from itertools import takewhile

from parsers.english import word_set
from parsers.english.function_words import (
    QUANTIFYING_DETERMINERS,
    RELATIVE_ADVERBS,
    VERBAL_PREPOSITIONS,
    WH_WORDS,
)
from parsers.english.noun_classes import PARTITIVES
from parsers.english.usage import (
    CLASSIFYING_ENDINGS,
    CONDITIONAL_MARKERS,
    IDIOMATIC_OBJECTS,
    ONLY_ATTRIBUTIVE,
    PLACE_PREPOSITIONS,
    PREPOSITIONS,
    SELECTED_PREPOSITIONS,
    SYMMETRIC_VERBS,
)
from parsers.english.verb_classes import INTRANSITIVE_VERBS, PERCEPTION_VERBS
from parsers.graph import CommonGraph, Edge, Role, Word
from rte.generation.frames import Claim, Frame, is_person

_FRAMES = {Role.SUBJECT: Frame.SUBJECT, Role.OBJECT: Frame.OBJECT, Role.OBLIQUE: Frame.OBLIQUE}
#: Graph rules that are right more often than not, which is too seldom for a gold label.
_UNSURE_RULES = word_set(
    """adjunct_control clause_as_predicate gapping infinitival_relative noun_control partitive
    right_node_raising shared_dependent shared_modifier small_clause"""
)
_QUANTIFIERS = (QUANTIFYING_DETERMINERS | WH_WORDS) - {"both", "some"}
#: Seeing someone leave is seeing them.
_TRANSPARENT_VERBS = PERCEPTION_VERBS | {"find", "mention", "note", "remember", "say", "show"}
#: The most words between a wrong attachment's two ends.
_REACH = 12

_CONSTRUCTIONS = {
    "acl:relcl": "relative clause",
    "acl": "participle or infinitive on a noun",
    "xcomp": "control",
    "conj": "coordination",
    "appos": "apposition",
    "ccomp": "complement clause",
    "advcl": "adverbial clause",
}


def true_claims(graph: CommonGraph) -> Iterator[Claim]:
    for edge in graph.relations:
        head, noun = edge.head, edge.dependent
        if not (_is_plain_noun(noun) and _is_certain(edge)):
            continue
        if _is_plain_verb(head) and edge.role in _FRAMES:
            if edge.role is not Role.OBLIQUE or (edge.marker and edge.marker not in RELATIVE_ADVERBS):
                yield Claim(_FRAMES[edge.role], head, noun, edge.marker)
        elif edge.role is Role.SUBJECT and _is_plain_adjective(head):
            yield Claim(Frame.PREDICATE, head, noun)


def false_claims(graph: CommonGraph) -> Iterator[Claim]:
    """Each joins two words that a parser might join so, and that the graph does not."""
    nouns = [word for word in graph.words if _is_plain_noun(word)]
    for head in graph.words:
        near = [noun for noun in nouns if 0 < abs(noun.position - head.position) <= _REACH]
        if _is_plain_verb(head):
            unrelated = [noun for noun in near if not _are_related(graph, head, noun)]
            yield from _wrong_subjects(graph, head, unrelated)
            yield from _wrong_objects(graph, head, unrelated)
            yield from _wrong_phrases(head, unrelated)
            yield from _wrong_prepositional_objects(graph, head, unrelated)
            yield from _reversed_roles(graph, head, nouns)
        elif _is_plain_adjective(head):
            yield from _wrong_nouns_of_adjective(
                graph, head, [noun for noun in near if not _are_related(graph, head, noun)]
            )


def construction_of(claim: Claim) -> str:
    """The hardest construction on the path between the two words in the tree."""
    above_noun, above_head = [claim.noun, *claim.noun.ancestors()], [claim.head, *claim.head.ancestors()]
    path = [word for word in above_noun + above_head if not (word in above_noun and word in above_head)]
    labels = {"acl:relcl" if word.label.endswith(":relcl") else word.relation for word in path}
    if found := next((name for label, name in _CONSTRUCTIONS.items() if label in labels), None):
        return found
    if claim.frame is Frame.OBLIQUE:
        return "prepositional phrase"
    if claim.frame is Frame.PREDICATE:
        return "adjective"
    return "passive" if claim.head.passive else claim.frame.value


def _wrong_subjects(graph: CommonGraph, verb: Word, nouns: list[Word]) -> Iterator[Claim]:
    """'The jar on the shelf broke' does not say that the shelf broke."""
    subjects = _fillers(graph, verb, Role.SUBJECT)
    for noun in nouns:
        if subjects and noun.position < verb.position and not any(_may_be(graph, noun, s) for s in subjects):
            yield Claim(Frame.SUBJECT, verb, noun)


def _wrong_objects(graph: CommonGraph, verb: Word, nouns: list[Word]) -> Iterator[Claim]:
    """'She read the letter from the bank' does not say that the bank was read."""
    objects = _fillers(graph, verb, Role.OBJECT)
    for noun in nouns:
        if objects:
            is_on_their_side = (noun.position < verb.position) == (objects[0].position < verb.position)
            if is_on_their_side and not any(_may_be(graph, noun, other) for other in objects):
                yield Claim(Frame.OBJECT, verb, noun)
        elif _opens_clause_after(noun, verb):
            yield Claim(Frame.OBJECT, verb, noun)


def _wrong_phrases(verb: Word, nouns: list[Word]) -> Iterator[Claim]:
    """'She sat by a book about birds' does not say that she sat about birds."""
    for noun in nouns:
        host = noun.parent
        if not (host and noun.position > verb.position and noun.preposition in SELECTED_PREPOSITIONS):
            continue
        is_far_down = host.relation in ("nmod", "obl") and noun.preposition not in ("from", "into", "to")
        has_other_verb = noun.relation == "obl" and host.relation in ("acl", "advcl", "ccomp", "conj")
        if (is_far_down or has_other_verb) and verb in host.ancestors():
            yield Claim(Frame.OBLIQUE, verb, noun, noun.preposition)


def _wrong_prepositional_objects(graph: CommonGraph, verb: Word, nouns: list[Word]) -> Iterator[Claim]:
    """'She spoke to a man with a dog' does not say that she spoke to the dog.

    What is in a place is in all that holds it, so a noun of place is never taken as the wrong one.
    """
    for edge in graph.outgoing(verb, Role.OBLIQUE):
        if (
            edge.marker not in PREPOSITIONS
            or edge.dependent.position < verb.position
            or not _is_certain(edge)
        ):
            continue
        for noun in (noun for noun in nouns if noun.label != "nmod:poss"):
            markers = {
                word.preposition
                for word in (noun, *noun.ancestors())
                if word.position > edge.dependent.position
            }
            may_hold_too = markers & (PLACE_PREPOSITIONS | {"on", "of", edge.marker})
            if (
                noun.position > verb.position
                and not may_hold_too
                and not _may_be(graph, noun, edge.dependent)
            ):
                yield Claim(Frame.OBLIQUE, verb, noun, edge.marker)


def _reversed_roles(graph: CommonGraph, verb: Word, nouns: list[Word]) -> Iterator[Claim]:
    """'The man arrested there' and 'the man they arrested' do not say that the man arrested anybody."""
    namesakes = [word for word in graph.words if word.lemma == verb.lemma]
    if len(namesakes) > 1 or verb.lemma in SYMMETRIC_VERBS:
        return
    for noun in _fillers(graph, verb, Role.OBJECT):
        if noun in nouns and noun.position < verb.position and len(graph.between(verb, noun)) == 1:
            yield Claim(Frame.SUBJECT, verb, noun)


def _wrong_nouns_of_adjective(graph: CommonGraph, adjective: Word, nouns: list[Word]) -> Iterator[Claim]:
    """'A new house by the lake' does not say that the lake is new."""
    bearers = _fillers(graph, adjective, Role.SUBJECT)
    for noun in nouns:
        is_below = any(bearer in noun.ancestors() for bearer in bearers)
        if is_below and not any(_may_be(graph, noun, bearer) for bearer in bearers):
            yield Claim(Frame.PREDICATE, adjective, noun)


def _opens_clause_after(noun: Word, verb: Word) -> bool:
    """'She knew the answer was wrong' does not say that she knew the answer."""
    clause = noun.parent
    return (
        clause is not None
        and (noun.relation, clause.relation, clause.parent) == ("nsubj", "ccomp", verb)
        and noun.position > verb.position
        and verb.lemma not in _TRANSPARENT_VERBS | INTRANSITIVE_VERBS
    )


def _fillers(graph: CommonGraph, head: Word, role: Role) -> list[Word]:
    edges = graph.outgoing(head, role)
    return [edge.dependent for edge in edges] if any(map(_is_certain, edges)) else []


def _are_related(graph: CommonGraph, head: Word, noun: Word) -> bool:
    """By lemma, as a sentence may use a word twice."""
    ends = {head.lemma, noun.lemma}
    return len(ends) == 1 or any({edge.head.lemma, edge.dependent.lemma} == ends for edge in graph.relations)


def _may_be(graph: CommonGraph, noun: Word, filler: Word) -> bool:
    """Whether a noun may stand for the same thing as a true argument, or for a part or a kind of it."""
    if filler.word_class not in ("NOUN", "PROPN"):
        return filler.lemma not in ("i", "you") or is_person(noun)
    if noun.lemma == filler.lemma or (
        is_person(noun) and is_person(filler) and "PROPN" in (noun.word_class, filler.word_class)
    ):
        return True
    if any(edge.role is Role.SUBJECT for edge in graph.between(noun, filler) + graph.between(filler, noun)):
        return True
    return _spells_out(noun, filler) or _spells_out(filler, noun)


def _spells_out(noun: Word, upper: Word) -> bool:
    """Whether a noun hangs below another as its example, its whole, its other name or its fellow conjunct."""
    if upper not in noun.ancestors():
        return False
    link = [noun, *takewhile(lambda word: word is not upper, noun.ancestors())][-1]
    is_example = link.preposition in ("such as", "including", "like", "as") or link.lemma == "include"
    is_whole = link.preposition == "of" and (
        link is noun or noun.relation != "nmod" or upper.lemma in PARTITIVES
    )
    return is_example or is_whole or link.relation in ("appos", "conj")


def _is_certain(edge: Edge) -> bool:
    words = (edge.head, edge.dependent)
    is_alternative = any(word.conjunction in ("or", "nor") for word in words)
    return not is_alternative and _UNSURE_RULES.isdisjoint(edge.rules)


def _is_plain_noun(word: Word) -> bool:
    is_part_of_name = word.relation in ("compound", "flat") or word.label == "nmod:desc"
    is_noun = (
        word.word_class in ("NOUN", "PROPN")
        and word.form[0].isalpha()
        and word.form != "etc."
        and not is_part_of_name
    )
    return is_noun and _QUANTIFIERS.isdisjoint(word.determiner.split()) and not word.token.feature("Typo")


def _is_plain_verb(word: Word) -> bool:
    is_verb = (
        word.word_class == "VERB"
        and word.lemma not in ("be", "do")
        and word.form not in VERBAL_PREPOSITIONS
        and word.lemma.isalpha()
    )
    if word.stranded or any(o.form in IDIOMATIC_OBJECTS and not o.determiner for o in word.dependents("obj")):
        return False
    return is_verb and word.relation not in ("amod", "compound") and not word.expletive and _is_asserted(word)


def _is_plain_adjective(word: Word) -> bool:
    is_positive = word.token.xpos not in ("JJR", "JJS") and word.token.feature("Degree") in (None, "Pos")
    is_bare = not word.has("xcomp", "ccomp", "obl", "csubj", "compound", "advcl") and not word.preposition
    if not (word.word_class == "ADJ" and is_positive and is_bare and word.token.lemma.islower()):
        return False
    in_name = word.parent is not None and word.parent.word_class == "PROPN"
    if word.relation == "amod" and (in_name or word.form.endswith(CLASSIFYING_ENDINGS)):
        return False
    return word.form not in ONLY_ATTRIBUTIVE and _is_asserted(word)


def _is_asserted(word: Word) -> bool:
    """Not under a negation or a condition, where readers would disagree about what follows."""
    above = list(word.ancestors())
    denied = any(other.negated or other.determiner == "no" for other in above)
    denied = denied or any(child.determiner == "no" for other in (word, *above) for child in other.children)
    return not denied and not any(other.marker in CONDITIONAL_MARKERS for other in (word, *above))
