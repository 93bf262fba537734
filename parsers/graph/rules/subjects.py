"""Understood subjects: control, raising, 'easy to please', small clauses, participles and conjuncts."""

from collections.abc import Iterable, Iterator

from parsers.english.function_words import PERSONAL_PRONOUNS
from parsers.english.noun_classes import CONTROL_NOUNS, TOUGH_PREDICATES
from parsers.english.verb_classes import (
    OBJECT_CONTROL_VERBS,
    OBJECT_GERUND_VERBS,
    OBLIQUE_CONTROL_VERBS,
    PERCEPTION_VERBS,
    REGARDING_VERBS,
    SUBJECT_CONTROL_VERBS,
)
from parsers.graph.draft import Draft
from parsers.graph.gaps import fill_gaps, find_gap
from parsers.graph.model import Edge, Role, Word
from parsers.graph.register import Stage, graph_rule
from parsers.graph.words import is_finite, is_infinitive, is_nominal, is_predicate, is_tensed

_GERUND_MARKERS = ("of", "for", "from", "into", "with")
_INFINITIVE_AFTER_OBJECT = OBJECT_CONTROL_VERBS.union(OBLIQUE_CONTROL_VERBS) - PERCEPTION_VERBS - {"make"}


def _inherit(predicate: Word, controllers: Iterable[Edge]) -> Iterator[Edge]:
    for edge in controllers:
        yield Edge(predicate, edge.dependent, Role.SURFACE_SUBJECT, because=(edge, predicate))


def _needs_subject(draft: Draft, predicate: Word) -> bool:
    return not draft.subjects(predicate) and not predicate.expletive


def _controllers(draft: Draft, verb: Word) -> list[Edge]:
    """The verb's argument that its complement is said of: an object if there is one, but for 'promise'."""
    if verb.passive or verb.lemma in SUBJECT_CONTROL_VERBS:
        return draft.subjects(verb)
    preposition = OBLIQUE_CONTROL_VERBS.get(verb.lemma)
    obliques = [edge for edge in draft.outgoing(verb, Role.OBLIQUE) if edge.marker == preposition]
    return draft.outgoing(verb, Role.RECIPIENT) or draft.objects(verb) or obliques or draft.subjects(verb)


@graph_rule(Stage.SUBJECTS, "xcomp", "ccomp", "advcl", "acl")
def tough_movement(draft: Draft, infinitive: Word, predicate: Word) -> Iterator[Edge]:
    """'The book is easy to read' and 'too long to read' give read —object→ book."""
    if _is_tough(draft, infinitive, predicate):
        for subject in draft.subjects(predicate):
            yield from fill_gaps(infinitive, subject.dependent, subject, infinitive)


def _is_tough(draft: Draft, infinitive: Word, predicate: Word) -> bool:
    """Whether a predicate's subject is anything but the subject of its infinitive."""
    if predicate.lemma == "worth" or predicate.lemma in TOUGH_PREDICATES:
        return (is_infinitive(infinitive) or predicate.lemma == "worth") and not infinitive.passive
    if predicate.word_class != "ADJ" or not is_infinitive(infinitive):
        return False
    if all(degree.form not in ("too", "enough") for degree in predicate.children):
        return False
    is_person = any(
        e.dependent.lemma in PERSONAL_PRONOUNS - {"it", "they"} for e in draft.subjects(predicate)
    )
    gap = find_gap(infinitive)
    return gap is not None and gap.role is not Role.RECIPIENT and not is_person


@graph_rule(Stage.SUBJECTS, "xcomp", "ccomp")
def control(draft: Draft, predicate: Word, verb: Word) -> Iterator[Edge]:
    """'John tried, or seemed, to leave' and 'Mary told John to leave' give leave —subject→ John."""
    if not _needs_subject(draft, predicate) or not is_predicate(predicate) or predicate.word_class == "ADJ":
        return
    if predicate.relation == "ccomp" and not is_infinitive(predicate) and not predicate.form.endswith("ing"):
        return
    if not _is_tough(draft, predicate, verb):
        yield from _inherit(predicate, _controllers(draft, verb))


@graph_rule(Stage.SUBJECTS, "xcomp", "obl", "advcl")
def small_clause(draft: Draft, predicate: Word, verb: Word) -> Iterator[Edge]:
    """'found him guilty', 'regards him as guilty' and 'he seems guilty' give guilty —subject→ he."""
    if predicate.word_class in ("VERB", "AUX") or (predicate.auxiliaries and predicate.word_class != "ADJ"):
        return
    is_regarded = "as" in (predicate.preposition, predicate.marker) and verb.lemma in REGARDING_VERBS
    if (predicate.relation == "xcomp" or is_regarded) and _needs_subject(draft, predicate):
        yield from _inherit(predicate, _controllers(draft, verb))


@graph_rule(Stage.SUBJECTS, "advcl")
def adjunct_control(draft: Draft, clause: Word, verb: Word) -> Iterator[Edge]:
    """'Smiling, John left' and 'John paused to smile' give smile —subject→ John."""
    if not _needs_subject(draft, clause) or not is_predicate(clause) or _is_tough(draft, clause, verb):
        return
    if is_infinitive(clause):
        follows_object = verb.lemma in _INFINITIVE_AFTER_OBJECT or clause.auxiliaries == ("be",)
    else:
        follows_object = verb.lemma in OBJECT_GERUND_VERBS and clause.marker in _GERUND_MARKERS
    if follows_object and clause.position > verb.position:
        yield from _inherit(clause, _controllers(draft, verb))
    else:
        yield from _inherit(clause, draft.subjects(verb))


@graph_rule(Stage.SUBJECTS, "acl")
def reduced_relative(draft: Draft, clause: Word, noun: Word) -> Iterator[Edge]:
    """'the man sitting there' gives sit —subject→ man, and 'the man arrested' arrest —object→ man."""
    if not (clause.marker or clause.preposition or is_tensed(clause)) and _needs_subject(draft, clause):
        yield Edge(clause, noun, Role.SURFACE_SUBJECT, because=(clause,))


@graph_rule(Stage.SUBJECTS, "acl", is_guess=True)
def noun_control(draft: Draft, clause: Word, noun: Word) -> Iterator[Edge]:
    """'John's plan to leave' and 'John has no hope of leaving' give leave —subject→ John."""
    if not _needs_subject(draft, clause) or is_finite(clause):
        return
    owners = draft.outgoing(noun, Role.POSSESSOR) or [
        edge
        for edge in draft.outgoing(noun, Role.OBLIQUE)
        if edge.marker in ("by", "of") and noun.lemma in CONTROL_NOUNS
    ]
    is_spelt_out = noun.lemma in CONTROL_NOUNS or clause.marker == "of"  # 'left in an attempt to escape'
    if not owners and noun.parent and (noun.relation == "obj" or (noun.relation == "obl" and is_spelt_out)):
        owners = draft.outgoing(noun.parent, Role.RECIPIENT) or draft.subjects(noun.parent)
    yield from _inherit(clause, owners)


@graph_rule(Stage.SUBJECTS, "conj", "parataxis")
def shared_subject(draft: Draft, later: Word, first: Word) -> Iterator[Edge]:
    """'John came and left' gives leave —subject→ John."""
    if not _needs_subject(draft, later) or later.position < first.position or later.has("orphan"):
        return
    if later.relation != "conj" and not (later.word_class == "VERB" and later.form != later.lemma):
        return
    if (
        first.word_class == "VERB"
        and is_nominal(later)
        and not later.auxiliaries
        and first.relation != "amod"
    ):
        return
    if later.token.feature("Mood") == "Imp" and first.form != first.lemma and not first.auxiliaries:
        return
    nearer = [w for w in first.dependents("conj") if w.position < later.position and w.has("nsubj")]
    yield from _inherit(later, draft.subjects(nearer[-1] if nearer else first))
