"""Eker's (2009) generator: for each content word, a minimal sentence about its relation to its head."""

from collections.abc import Iterator
from dataclasses import dataclass

from parsers.english.function_words import RELATIVE_ADVERBS, WH_WORDS
from parsers.english.inflection import inflect
from parsers.graph import CommonGraph, Edge, Role, Word, build_graph
from parsers.graph.words import is_finite, is_infinitive, is_nominal
from parsers.sentence import Sentence
from rte.generation.clauses import Tense, copular_clause, existential, tense_of, verb_clause
from rte.generation.nodes import Node
from rte.generation.phrases import new_word, phrase, realise, with_preposition

_PREMODIFIERS = (Role.COMPOUND, Role.NUMBER, Role.POSSESSOR)
_SILENT = (Role.CONJUNCT, Role.DESCRIPTION, Role.LINK)


@dataclass(frozen=True, slots=True)
class Entailment:
    text: str
    #: The IDs of the word in focus and of its head in the common graph.
    word: int
    head: int
    role: str


def entailments(sentence: Sentence) -> list[str]:
    """The minimal sentences of a UD tree, in the order of its words."""
    return [entailment.text for entailment in generate(sentence)]


def generate(sentence: Sentence) -> list[Entailment]:
    """The same, each with the relation that it states."""
    graph = build_graph([sentence])
    found: dict[str, Entailment] = {}
    for edge in sorted(graph.relations, key=lambda edge: (edge.dependent.position, edge.head.position)):
        if tree := _statement(graph, edge):
            text = realise(tree).text
            found.setdefault(text, Entailment(text, edge.dependent.position, edge.head.position, edge.label))
    return list(found.values())


def _statement(graph: CommonGraph, edge: Edge) -> Node | None:
    head, word = edge.head, edge.dependent
    if _is_silent(edge):
        return None
    if head.relation == "amod" and edge.role is not Role.OBLIQUE:
        # An attributive adjective shows in its noun's phrase, unless brackets spread it over a coordination.
        return _spread(head, word) if "bracket_scope" in edge.rules else None
    if edge.role in _PREMODIFIERS:
        if head.word_class in ("VERB", "ADJ"):
            return None
        return existential(phrase(head, "nsubj")) if word.parent is head else _spread(word, head)
    if _is_verb(head):
        return _about_verb(graph, head, edge)
    if edge.role is Role.SUBJECT:
        return copular_clause(_argument(word, "nsubj"), _predicate(head), _tense_of_predicate(head))
    if is_nominal(head) and edge.role is Role.OBLIQUE:
        return existential(phrase(head, "nsubj").before(_dependent(graph, edge).called("nmod")))
    if head.word_class == "ADJ" or head.auxiliaries:
        modifier, predicate = _dependent(graph, edge), _predicate(head)
        is_degree = edge.role is Role.MODIFIER and word.position < head.position
        predicate = predicate.after(modifier) if is_degree else predicate.before(modifier)
        return copular_clause(_unknown("nsubj"), predicate, _tense_of_predicate(head))
    return None


def _is_silent(edge: Edge) -> bool:
    """Whether a relation is a guess, or has nothing to say in a sentence of its own."""
    word = edge.dependent
    return (
        edge.role in _SILENT
        or edge.head.word_class == "NUM"
        or word.form in WH_WORDS | RELATIVE_ADVERBS
        or (_is_verb(word) and edge.role in (Role.SUBJECT, Role.OBJECT) and is_finite(word))
        or (edge.is_guess and "apposition_shares_relations" not in edge.rules)
    )


def _about_verb(graph: CommonGraph, verb: Word, focus: Edge | None) -> Node:
    """Subject, verb, object and adverbial, with X for the arguments out of focus."""
    if (
        verb.expletive == "there"
        and focus
        and focus.role is Role.SUBJECT
        and verb.lemma == "be"
        and not verb.negated
    ):
        return existential(phrase(focus.dependent, "nsubj"))
    role = focus.role if focus else None
    roles = {edge.role for edge in graph.outgoing(verb)}
    promoted = next((found for found in (Role.RECIPIENT, Role.OBJECT) if found in roles), None)
    subject_role = promoted if verb.passive else Role.SUBJECT
    subject = _argument(focus.dependent, "nsubj") if focus and role is subject_role else _unknown("nsubj")
    rest = list(_complements(graph, verb, focus, roles - {subject_role}))
    if focus and role is Role.SUBJECT and verb.passive:
        rest.append(with_preposition("by", _argument(focus.dependent, "obl:agent")))
    elif focus and role in (Role.OBLIQUE, Role.MODIFIER, Role.CIRCUMSTANCE):
        rest.append(_dependent(graph, focus))
    return verb_clause(verb, subject, *rest, passive=verb.passive)


def _complements(graph: CommonGraph, verb: Word, focus: Edge | None, roles: set[Role]) -> Iterator[Node]:
    for role, label in ((Role.RECIPIENT, "iobj"), (Role.OBJECT, "obj"), (Role.COMPLEMENT, "obj")):
        if role not in roles:
            continue
        if focus and focus.role is role:
            yield _dependent(graph, focus) if role is Role.COMPLEMENT else _argument(focus.dependent, label)
        elif role is Role.COMPLEMENT and is_infinitive(graph.outgoing(verb, role)[0].dependent):
            yield new_word("do", "VB", "xcomp").after(new_word("to", "TO", "mark")).before(_unknown("obj"))
        else:
            yield _unknown(label)


def _dependent(graph: CommonGraph, edge: Edge) -> Node:
    """A prepositional phrase, an adverb, a predicate or a clause."""
    word = edge.dependent
    if edge.role is Role.OBLIQUE:
        return with_preposition(edge.marker, phrase(word, "obl"))
    if edge.role is Role.MODIFIER or not (_is_verb(word) or word.auxiliaries):
        return with_preposition(word.preposition or word.marker, phrase(word, word.relation))
    label = "ccomp" if edge.role is Role.COMPLEMENT else "advcl"
    markers = [new_word(marker, "IN", "mark") for marker in word.marker.split()]
    if _is_verb(word):
        clause = _about_verb(graph, word, None)
    else:
        clause = copular_clause(_unknown("nsubj"), _predicate(word), tense_of(word))
    if not is_finite(word):  # 'to leave X', 'by leaving X'
        helpers = [new_word(w.form, w.token.xpos, w.label, w.lemma) for w in word.dependents("aux", "cop")]
        bare = Node(new_word(word.form, word.token.xpos, label, word.lemma).token, label, (), clause.right)
        return (bare if _is_verb(word) else _predicate(word)).after(*markers, *helpers).called(label)
    return clause.after(*markers).called(label)


def _spread(modifier: Word, noun: Word) -> Node:
    """[red [cars and apples]] gives 'There are red apples.'"""
    node = phrase(noun, "nsubj")
    if modifier.label == "nmod:poss":  # a later conjunct's phrase borrows that anyway
        return existential(node)
    determiners = tuple(part for part in node.left if part.label in ("det", "nmod:poss"))
    return existential(node.without("det", "nmod:poss").after(*determiners, phrase(modifier, modifier.label)))


def _argument(word: Word, label: str) -> Node:
    """A clause cannot stand where a noun does, so a gerund stands for it: 'Leaving is hard.'"""
    if _is_verb(word):
        return new_word(inflect(word.lemma, "VBG"), "VBG", label, word.lemma)
    return phrase(word, label)


def _predicate(word: Word) -> Node:
    preposition = word.preposition if word.auxiliaries else ""
    return with_preposition(preposition, phrase(word, "root"))


def _tense_of_predicate(word: Word) -> Tense:
    return Tense() if word.relation == "appos" else tense_of(word)


def _is_verb(word: Word) -> bool:
    return word.word_class in ("VERB", "AUX")


def _unknown(label: str) -> Node:
    return new_word("X", "NNP", label)
