"""Subjects that are understood: control, raising, small clauses, participles, gerunds and conjuncts."""

from collections.abc import Iterable, Iterator

from parsers.english.noun_classes import CONTROL_NOUNS
from parsers.english.verb_classes import (
    NAMING_VERBS,
    OBJECT_CONTROL_VERBS,
    OBJECT_GERUND_VERBS,
    REGARDING_VERBS,
    SUBJECT_CONTROL_VERBS,
)
from parsers.graph.draft import Draft, Stage, graph_rule
from parsers.graph.model import Edge, Role, RuleKind, Word
from parsers.graph.rules.fronting import is_tough
from parsers.graph.words import is_finite, is_infinitive, is_nominal, is_predicate, is_tensed

_GERUND_MARKERS = ("of", "for", "from", "into", "with")
_INFINITIVE_AFTER_OBJECT = OBJECT_CONTROL_VERBS - {"make", "see", "hear", "watch"}


def _inherit(predicate: Word, controllers: Iterable[Edge]) -> Iterator[Edge]:
    for edge in controllers:
        yield Edge(predicate, edge.dependent, Role.SURFACE_SUBJECT, because=(edge, predicate))


def _needs_subject(draft: Draft, predicate: Word) -> bool:
    return not draft.subjects(predicate) and not predicate.expletive


def _object_or_subject(draft: Draft, verb: Word) -> list[Edge]:
    if verb.passive:
        return draft.subjects(verb)
    return draft.outgoing(verb, Role.RECIPIENT) or draft.objects(verb) or draft.subjects(verb)


@graph_rule(Stage.SUBJECTS, "xcomp", "ccomp")
def control(draft: Draft, predicate: Word, verb: Word) -> Iterator[Edge]:
    """'John tried, or seemed, to leave' and 'Mary told John to leave' give leave —subject→ John."""
    if not _needs_subject(draft, predicate) or not is_predicate(predicate) or predicate.word_class == "ADJ":
        return
    if predicate.relation == "ccomp" and not is_infinitive(predicate) and not predicate.form.endswith("ing"):
        return
    if not is_tough(draft, predicate, verb):
        keeps_subject = verb.lemma in SUBJECT_CONTROL_VERBS
        yield from _inherit(
            predicate, draft.subjects(verb) if keeps_subject else _object_or_subject(draft, verb)
        )


@graph_rule(Stage.SUBJECTS, "xcomp", "obj", "obl", "advcl")
def small_clause(draft: Draft, predicate: Word, verb: Word) -> Iterator[Edge]:
    """'found him guilty', 'regards him as guilty' and 'he seems guilty' give guilty —subject→ he."""
    if predicate.word_class in ("VERB", "AUX") or (predicate.auxiliaries and predicate.word_class != "ADJ"):
        return
    if predicate.relation == "obj":
        is_small = verb.lemma == "become" or (
            verb.lemma in NAMING_VERBS and all(e.dependent is not predicate for e in draft.objects(verb))
        )
    else:
        is_small = predicate.relation == "xcomp" or (
            "as" in (predicate.preposition, predicate.marker) and verb.lemma in REGARDING_VERBS
        )
    if is_small and _needs_subject(draft, predicate):
        keeps_subject = verb.lemma in SUBJECT_CONTROL_VERBS or verb.lemma == "become"
        yield from _inherit(
            predicate, draft.subjects(verb) if keeps_subject else _object_or_subject(draft, verb)
        )


@graph_rule(Stage.SUBJECTS, "advcl")
def adjunct_control(draft: Draft, clause: Word, verb: Word) -> Iterator[Edge]:
    """'Smiling, John left' and 'John paused to smile' give smile —subject→ John."""
    if not _needs_subject(draft, clause) or not is_predicate(clause) or is_tough(draft, clause, verb):
        return
    if clause.modals and not clause.marker:  # such a clause has a subject of its own, which the parser missed
        return
    if is_infinitive(clause):
        follows_object = verb.lemma in _INFINITIVE_AFTER_OBJECT or clause.auxiliaries == ("be",)
    else:
        follows_object = verb.lemma in OBJECT_GERUND_VERBS and clause.marker in _GERUND_MARKERS
    if follows_object and clause.position > verb.position:
        yield from _inherit(clause, _object_or_subject(draft, verb))
    else:
        yield from _inherit(clause, draft.subjects(verb))


@graph_rule(Stage.SUBJECTS, "acl")
def reduced_relative(draft: Draft, clause: Word, noun: Word) -> Iterator[Edge]:
    """'the man sitting there' gives sit —subject→ man, and 'the man arrested' arrest —object→ man."""
    if not (clause.marker or clause.preposition or is_tensed(clause)) and _needs_subject(draft, clause):
        yield Edge(clause, noun, Role.SURFACE_SUBJECT, because=(clause,))


@graph_rule(Stage.SUBJECTS, "acl", kind=RuleKind.REPAIR)
def gerund_after_object(draft: Draft, clause: Word, noun: Word) -> Iterator[Edge]:
    """'accused him of lying' gives lie —subject→ he, where the parser hung 'lying' under 'him'."""
    is_blamed = noun.relation == "obj" and noun.parent and noun.parent.lemma in OBJECT_GERUND_VERBS
    if (
        is_blamed
        and clause.marker in _GERUND_MARKERS
        and _needs_subject(draft, clause)
        and not is_finite(clause)
    ):
        yield Edge(clause, noun, Role.SURFACE_SUBJECT, because=(clause,))


@graph_rule(Stage.SUBJECTS, "acl")
def noun_control(draft: Draft, clause: Word, noun: Word) -> Iterator[Edge]:
    """'John's plan to leave' and 'John has no hope of leaving' give leave —subject→ John."""
    if not _needs_subject(draft, clause) or is_finite(clause):
        return
    owners = draft.outgoing(noun, Role.POSSESSOR) or [
        edge
        for edge in draft.outgoing(noun, Role.OBLIQUE)
        if edge.marker in ("by", "of") and noun.lemma in CONTROL_NOUNS
    ]
    if not owners and noun.relation == "obj" and noun.parent:
        owners = draft.outgoing(noun.parent, Role.RECIPIENT) or draft.subjects(noun.parent)
    yield from _inherit(clause, owners)


@graph_rule(Stage.SUBJECTS, "conj", "parataxis", "dep")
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
