"""Clauses whose shape hides their relations: quotations, inversion, extraposition, and 'be' as a verb."""

from collections.abc import Iterator

from parsers.english.function_words import RELATIVE_ADVERBS
from parsers.english.noun_classes import CONTENT_NOUNS, SUMMARY_NOUNS, TOUGH_PREDICATES
from parsers.english.verb_classes import (
    DITRANSITIVE_VERBS,
    FEELING_VERBS,
    INTRANSITIVE_VERBS,
    NAMING_VERBS,
    REPORTING_VERBS,
)
from parsers.graph.draft import Draft, Stage, edge_rule, graph_rule
from parsers.graph.model import Edge, Role, RuleKind, Word
from parsers.graph.words import is_finite, is_infinitive, is_nominal

_QUOTES = frozenset(['"', "''", "'"])
_QUOTATION_ENDS = _QUOTES | {",", "?", "!"}


@graph_rule(Stage.CLAUSES, "parataxis", "advcl", "dep")
def quotation(draft: Draft, verb: Word, quoted: Word) -> Iterator[Edge]:
    """'It rained, he said' gives say —complement→ rain."""
    if verb.lemma in REPORTING_VERBS and not verb.marker and not verb.has("ccomp", "xcomp"):
        is_clause = verb.has("nsubj") != verb.has("obj") and (verb.has("nsubj") or is_finite(verb))
        is_adverbial = any(word.form in RELATIVE_ADVERBS for word in verb.dependents("advmod"))
        if is_clause and not is_adverbial and (edge := draft.detach(verb)):
            yield Edge(verb, quoted, Role.COMPLEMENT, because=(edge,))


@graph_rule(Stage.CLAUSES, "advcl", "parataxis", "dep", "conj", "discourse", "obl", kind=RuleKind.REPAIR)
def fronted_quotation(draft: Draft, quoted: Word, verb: Word) -> Iterator[Edge]:
    """'"Go," he said' gives say —complement→ go, whichever label the parser found for it."""
    if verb.lemma not in REPORTING_VERBS or verb.has("ccomp", "xcomp") or quoted.position > verb.position:
        return
    is_quoted = any(word.form in _QUOTES for word in draft.words[quoted.position : verb.position])
    if is_quoted and not quoted.marker and not quoted.preposition and (edge := draft.detach(quoted)):
        yield Edge(verb, quoted, Role.COMPLEMENT, because=(edge,))


@edge_rule(Stage.CLAUSES, Role.OBJECT, Role.RECIPIENT, kind=RuleKind.REPAIR)
def quotative_inversion(draft: Draft, speaker: Edge) -> Iterator[Edge]:
    """'"No," said John' gives say —subject→ John, though he stands where an object would."""
    verb = speaker.head
    previous = draft.before(verb)
    if verb.lemma not in REPORTING_VERBS or not previous or previous.form not in _QUOTATION_ENDS:
        return
    if verb.form.endswith("ing") or verb.form == verb.lemma or speaker.dependent.position < verb.position:
        return
    subjects = draft.subjects(verb)
    if verb.relation in ("conj", "acl"):  # 'he rose, told a joke and left' is a list
        is_inverted = verb.lemma == "say" and speaker.dependent.word_class == "PROPN"
        is_inverted |= previous.form in _QUOTES or not (verb.conjunction or verb.relation == "acl")
    else:  # one comma does not part a subject from its verb
        is_inverted = all(
            _marks_between(draft, edge.dependent, verb) in ([","], [",", '"']) for edge in subjects
        )
    if is_inverted and all(edge.dependent.position < verb.position for edge in subjects):
        for quoted in subjects:
            yield draft.replace(quoted, verb, quoted.dependent, Role.COMPLEMENT)
        yield draft.replace(speaker, verb, speaker.dependent, Role.SURFACE_SUBJECT)


def _marks_between(draft: Draft, first: Word, last: Word) -> list[str]:
    return [word.form for word in draft.words[first.position : last.position] if word.word_class == "PUNCT"]


@edge_rule(Stage.CLAUSES, Role.OBJECT, kind=RuleKind.REPAIR)
def locative_inversion(draft: Draft, edge: Edge) -> Iterator[Edge]:
    """'In the yard stood a tree' gives stand —subject→ tree."""
    verb = edge.head
    if verb.lemma in INTRANSITIVE_VERBS and not draft.subjects(verb) and verb.relation != "conj":
        fronted = any(place.position < verb.position for place in verb.dependents("obl", "advmod", "expl"))
        if fronted and is_finite(verb) and verb.token.feature("Mood") != "Imp":
            yield draft.replace(edge, verb, edge.dependent, Role.SURFACE_SUBJECT)


@edge_rule(Stage.CLAUSES, Role.OBJECT, kind=RuleKind.REPAIR)
def named_object(draft: Draft, name: Edge) -> Iterator[Edge]:
    """'He is called Tom' and 'They call him Tom' give call —complement→ Tom, however it is labelled."""
    verb = name.head
    if verb.lemma in NAMING_VERBS:
        earlier = [e for e in draft.outgoing(verb, Role.OBJECT, Role.RECIPIENT) if e is not name]
        earlier = [e for e in earlier if verb.position < e.dependent.position < name.dependent.position]
        if earlier or verb.passive:
            yield draft.replace(name, verb, name.dependent, Role.COMPLEMENT)
        for edge in earlier:
            yield draft.replace(edge, verb, edge.dependent, Role.OBJECT)


@edge_rule(Stage.CLAUSES, Role.OBJECT, kind=RuleKind.REPAIR)
def double_object(draft: Draft, first: Edge) -> Iterator[Edge]:
    """'gave Bob a fig' gives give —recipient→ Bob, also where both nouns are labelled as objects."""
    verb, noun = first.head, first.dependent
    is_followed = any(other.dependent.position > noun.position for other in draft.objects(verb))
    if (
        verb.lemma in DITRANSITIVE_VERBS
        and is_followed
        and noun.position > verb.position
        and not verb.has("iobj")
    ):
        yield draft.replace(first, verb, noun, Role.RECIPIENT)


@graph_rule(Stage.CLAUSES, "nsubj", "csubj")
def clause_as_predicate(draft: Draft, subject: Word, clause: Word) -> Iterator[Edge]:
    """'The trouble is that he left' gives trouble —subject→ leave, as 'That he left is the trouble' does."""
    if _is_outer_subject(subject, clause) and (edge := draft.detach(subject)):
        yield Edge(subject, clause, Role.SUBJECT, because=(edge,))


def _is_outer_subject(subject: Word, clause: Word) -> bool:
    copula = next((child for child in clause.children if child.lemma == "be" and not child.is_content), None)
    if copula is None or subject.position > copula.position:
        return False
    if any(copula.position < inner.position < clause.position for inner in clause.dependents("nsubj")):
        return True
    if (
        clause.word_class != "VERB"
        or copula.relation != "cop"
        or not (subject.label.endswith(":outer") or clause.marker)
    ):
        return False
    return subject.lemma in SUMMARY_NOUNS or subject.lemma in CONTENT_NOUNS or subject.relation == "csubj"


@graph_rule(Stage.SHARED_DEPENDENTS, "csubj")
def pseudo_cleft(draft: Draft, clause: Word, focus: Word) -> Iterator[Edge]:
    """'What he feared was a flood' gives fear —object→ flood."""
    if is_nominal(focus) and focus.has("cop") and not focus.negated and not focus.preposition:
        for word in draft.words[: clause.position]:
            if word.form == "what" and clause in word.ancestors():
                for edge in draft.incoming(word):
                    yield Edge(edge.head, focus, edge.role, edge.marker, (edge, clause))


@graph_rule(Stage.CLAUSES, "ccomp", "xcomp", "advcl", "acl", kind=RuleKind.REPAIR)
def extraposition(draft: Draft, clause: Word, predicate: Word) -> Iterator[Edge]:
    """'It is odd that he left' gives odd —subject→ leave, where the parser took 'it' for the subject."""
    if clause.position < predicate.position or clause.label.endswith(":relcl"):
        return
    dummy = predicate.expletive == "it" or any(e.dependent.form == "it" for e in draft.subjects(predicate))
    takes_clause = (
        predicate.word_class == "ADJ" and predicate.has("cop")
    ) or predicate.lemma in FEELING_VERBS
    if not dummy or predicate.has("csubj") or not takes_clause:
        return
    if is_infinitive(clause):
        extraposed = predicate.lemma in TOUGH_PREDICATES and clause.has("obj", "ccomp", "nsubj")
    else:
        extraposed = clause.relation == "ccomp" or clause.marker in ("that", "whether")
    if (extraposed or predicate.expletive) and (edge := draft.detach(clause)):
        for subject in draft.subjects(predicate):
            draft.remove(subject)
            subject.dependent.is_content = subject.dependent.form != "it"
        predicate.expletive = "it"
        yield Edge(predicate, clause, Role.SURFACE_SUBJECT, because=(edge,))


@edge_rule(Stage.CLAUSES, Role.OBJECT, Role.COMPLEMENT, kind=RuleKind.REPAIR)
def existential(draft: Draft, edge: Edge) -> Iterator[Edge]:
    """'There is a cat' gives be —subject→ cat, also where the parser took the cat for an object."""
    if edge.head.expletive == "there" and is_nominal(edge.dependent) and not draft.subjects(edge.head):
        yield draft.replace(edge, edge.head, edge.dependent, Role.SURFACE_SUBJECT)


@edge_rule(Stage.SHARED_DEPENDENTS, Role.SURFACE_SUBJECT)
def be_as_verb(draft: Draft, subject: Edge) -> Iterator[Edge]:
    """'There is a cat on the mat' gives cat —oblique:on→ mat: what follows 'be' is said of its subject."""
    verb, noun = subject.head, subject.dependent
    if verb.lemma != "be":
        return
    for edge in draft.outgoing(verb, Role.OBLIQUE, Role.OBJECT, Role.COMPLEMENT):
        other = edge.dependent
        if edge.role is Role.OBLIQUE:
            yield Edge(noun, other, Role.OBLIQUE, edge.marker, (subject, edge))
        elif edge.role is Role.OBJECT and is_nominal(other):
            yield Edge(other, noun, Role.SUBJECT, because=(subject, edge))
        elif other.relation == "ccomp":
            yield Edge(noun, other, Role.SUBJECT, because=(subject, edge))
