"""Clauses whose verbs agree with their subject, in the tense of the clause that they come from."""

from dataclasses import dataclass, replace

from parsers.english.inflection import inflect
from parsers.graph import Word
from parsers.graph.words import is_finite, is_participle
from rte.generation.nodes import Node
from rte.generation.phrases import is_plural, new_word


@dataclass(frozen=True, slots=True)
class Tense:
    """All that auxiliaries say, apart from voice."""

    past: bool = False
    modal: str = ""
    perfect: bool = False
    progressive: bool = False
    negated: bool = False


def tense_of(predicate: Word) -> Tense:
    """A predicate without a tense borrows that of the clause above it."""
    source = next((word for word in (predicate, *predicate.ancestors()) if is_finite(word)), predicate)
    first = next((child for child in source.children if child.relation in ("aux", "cop")), source)
    past = first.token.xpos == "VBD" or first.token.feature("Tense") == "Past"
    modal = next((modal for modal in source.modals if modal != "ought"), "should" if source.modals else "")
    if source is predicate:
        perfect = "have" in predicate.auxiliaries
        progressive = (
            "be" in predicate.auxiliaries
            and predicate.word_class == "VERB"
            and predicate.form.endswith("ing")
        )
        return Tense(past and not modal, modal, perfect, progressive, predicate.negated)
    if predicate.relation == "conj" and predicate.parent is source:
        perfect = "have" in source.auxiliaries and is_participle(predicate)
        negated = predicate.negated or (source.negated and predicate.conjunction != "but")
        return Tense(past and not modal, modal, perfect, negated=negated)
    if predicate.relation in ("xcomp", "advcl"):
        return Tense(past or "have" in source.auxiliaries, modal, negated=predicate.negated)
    return Tense(past or (predicate.passive and not predicate.auxiliaries), negated=predicate.negated)


def verb_clause(verb: Word, subject: Node, *rest: Node, passive: bool = False) -> Node:
    """'The book was not given back to her', where `rest` is what follows the verb and its particle."""
    lemma = verb.lemma.split()[0]
    *helpers, main = _verb_group(lemma, tense_of(verb), subject, passive)
    if passive and verb.passive:  # 'born', not 'borne'
        main = replace(main, token=replace(main.token, form=verb.form))
    particles = [new_word(particle, "RP", "compound:prt") for particle in verb.particle.split()]
    pronouns = [node for node in rest[:1] if node.label == "obj" and node.token.xpos == "PRP"]
    subject = subject.called("nsubj:pass" if passive else "nsubj")
    if lemma == "be" and tense_of(verb).negated and not helpers:
        particles.insert(0, _not())
    return main.after(subject, *helpers).before(*pronouns, *particles, *rest[len(pronouns) :])


def copular_clause(subject: Node, predicate: Node, tense: Tense) -> Node:
    """'The car is red.'"""
    *helpers, copula = _verb_group("be", replace(tense, progressive=False), subject, passive=False)
    negation = [_not()] if tense.negated and not helpers else []
    copula = new_word(copula.token.form, copula.token.xpos, "cop", "be")
    return predicate.after(subject.called("nsubj"), *helpers, copula, *negation)


def existential(noun: Node) -> Node:
    """'There are red cars.'"""
    (verb,) = _verb_group("be", Tense(), noun, passive=False)
    return verb.after(new_word("there", "EX", "expl")).before(noun.called("nsubj"))


def _verb_group(lemma: str, tense: Tense, subject: Node, passive: bool) -> list[Node]:
    """The auxiliaries, 'not' after the first of them, and the main verb. Each sets the form of the next."""
    chain = [
        *[(tense.modal, "aux", "VB")] * bool(tense.modal),
        *[("have", "aux", "VBN")] * tense.perfect,
        *[("be", "aux", "VBG")] * tense.progressive,
        *[("be", "aux:pass", "VBN")] * passive,
    ]
    if tense.negated and not chain and lemma != "be":
        chain = [("do", "aux", "VB")]
    is_third_singular = not is_plural(subject) and subject.token.form != "I"
    tag = "MD" if tense.modal else "VBD" if tense.past else "VBZ" if is_third_singular else "VBP"
    group = []
    for verb, label, next_tag in [*chain, (lemma, "root", "")]:
        group.append(new_word(_form_of(verb, tag, subject), tag, label, verb))
        tag = next_tag
    if tense.negated and chain:
        group.insert(1, _not())
    return group


def _form_of(lemma: str, tag: str, subject: Node) -> str:
    if lemma != "be":
        return inflect(lemma, tag)
    if is_plural(subject):
        return {"VBD": "were", "VBP": "are"}.get(tag) or inflect(lemma, tag)
    return {"VBZ": "is", "VBP": "am"}.get(tag) or inflect(lemma, tag)


def _not() -> Node:
    return new_word("not", "RB", "advmod")
