"""From surface subjects to deep relations."""

from collections.abc import Iterator

from parsers.english import word_set
from parsers.english.names import MONTHS
from parsers.english.noun_classes import MEANS_NOUNS, TIME_NOUNS
from parsers.graph.draft import Draft
from parsers.graph.model import Edge, Role, Word
from parsers.graph.register import Stage, edge_rule

_DEADLINES = TIME_NOUNS | MONTHS | word_set("a.m. p.m. o'clock dawn dusk midday midnight noon now then")


def _is_prepositional(predicate: Word) -> bool:
    return predicate.preposition not in ("", "as") and predicate.word_class not in ("VERB", "ADJ")


@edge_rule(Stage.VOICE, Role.SURFACE_SUBJECT)
def active_subject(draft: Draft, subject: Edge) -> Iterator[Edge]:
    """'John left' gives leave —subject→ John, and 'John is tall' tall —subject→ John."""
    if not subject.head.passive and not _is_prepositional(subject.head):
        yield Edge(subject.head, subject.dependent, Role.SUBJECT, because=(subject,))


@edge_rule(Stage.VOICE, Role.SURFACE_SUBJECT)
def passive_subject_is_object(draft: Draft, subject: Edge) -> Iterator[Edge]:
    """'Mary was kissed' gives kiss —object→ Mary; in 'Mary was given a book' she is the recipient."""
    verb = subject.head
    if verb.passive and not _strands_subject(draft, verb):
        is_second = any(edge.rule != "passive_subject_is_object" for edge in draft.objects(verb))
        yield Edge(verb, subject.dependent, Role.RECIPIENT if is_second else Role.OBJECT, because=(subject,))


@edge_rule(Stage.VOICE, Role.SURFACE_SUBJECT)
def prepositional_passive(draft: Draft, subject: Edge) -> Iterator[Edge]:
    """'Mary was laughed at' gives laugh —oblique:at→ Mary."""
    verb = subject.head
    if verb.passive and _strands_subject(draft, verb):
        yield Edge(verb, subject.dependent, Role.OBLIQUE, verb.stranded, (subject,))


def _strands_subject(draft: Draft, verb: Word) -> bool:
    """Whether a verb has a lone preposition that no relative clause or question has accounted for."""
    return bool(verb.stranded) and all(
        edge.marker != verb.stranded or edge.rule == "prepositional_passive"
        for edge in draft.outgoing(verb, Role.OBLIQUE)
    )


@edge_rule(Stage.VOICE, Role.SURFACE_SUBJECT)
def prepositional_predicate(draft: Draft, subject: Edge) -> Iterator[Edge]:
    """'The cat is on the mat' gives cat —oblique:on→ mat, as 'the cat on the mat' does."""
    if _is_prepositional(subject.head):
        yield Edge(subject.dependent, subject.head, Role.OBLIQUE, subject.head.preposition, (subject,))


@edge_rule(Stage.VOICE, Role.OBLIQUE, markers=("by",))
def agent_is_subject(draft: Draft, phrase: Edge) -> Iterator[Edge]:
    """'was kissed by John' gives kiss —subject→ John."""
    if phrase.head.passive and not _is_means_or_deadline(phrase.dependent):
        draft.remove(phrase)
        yield Edge(phrase.head, phrase.dependent, Role.SUBJECT, because=(phrase,))


def _is_means_or_deadline(noun: Word) -> bool:
    """'by train' and 'by Friday', but not 'by a train' or 'by the winter'."""
    if noun.determiner or noun.has("nmod"):
        return noun.lemma in ("end", "time", "deadline") or noun.form in MONTHS
    is_clock_or_year = noun.word_class == "NUM" and noun.form[0].isdigit() and len(noun.form) > 3
    return is_clock_or_year or noun.form in MEANS_NOUNS or noun.form in _DEADLINES
