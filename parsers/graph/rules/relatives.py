"""Relative clauses and clefts: the noun takes the place of the pronoun or the gap."""

from collections.abc import Iterator

from parsers.english.function_words import RELATIVE_ADVERBS
from parsers.english.noun_classes import ADVERBIAL_NOUNS, CONTROL_NOUNS
from parsers.english.verb_classes import MOTION_VERBS, SPENDING_VERBS
from parsers.graph.draft import Draft
from parsers.graph.gaps import fill_conjuncts, fill_gaps, find_gap
from parsers.graph.model import Edge, Role, Word
from parsers.graph.register import Stage, graph_rule
from parsers.graph.words import has_subject, is_cleft, is_infinitive, is_nominal, relative_word


def _antecedent(clause: Word) -> Word | None:
    """The word that a clause is said of, or that the first of its conjuncts is."""
    if clause.relation == "conj" and clause.parent and clause.has("nsubj"):
        clause = clause.parent
        return clause.parent if clause.label.endswith(":relcl") else None
    return clause.parent if clause.relation == "acl" or clause.label == "advcl:relcl" else None


def _is_filled(draft: Draft, clause: Word, noun: Word) -> bool:
    """Whether the parser's own enhanced arcs have put the noun into the clause."""
    return any(edge.rule == "enhanced_arc" and edge.head.is_within(clause) for edge in draft.incoming(noun))


@graph_rule(Stage.GAPS, "acl", "advcl", "conj")
def relative_pronoun(draft: Draft, clause: Word, head: Word) -> Iterator[Edge]:
    """'the man who left' gives leave —subject→ man, and 'the box in which it lay' lie —oblique:in→ box."""
    noun = _antecedent(clause)
    pronoun = noun and relative_word(draft.words, clause, noun)
    if not noun or not pronoun or not pronoun.parent or (pronoun.form == "that" and not pronoun.is_content):
        return
    if pronoun.form in RELATIVE_ADVERBS:
        if is_nominal(noun) and clause.relation == "acl":
            pronoun.is_content = False
            yield Edge(clause, noun, Role.OBLIQUE, pronoun.form, (pronoun, clause))
        return
    edges = draft.incoming(pronoun)
    if not edges and pronoun.form != "whose":
        return
    pronoun.is_content = False
    for edge in edges:
        draft.remove(edge)
    if pronoun.form == "whose":
        yield Edge(pronoun.parent, noun, Role.POSSESSOR, because=(pronoun, clause))
    elif edges[-1].marker or not _is_filled(draft, clause, noun):
        yield from _in_place_of(draft, edges[-1], clause, noun)


def _in_place_of(draft: Draft, edge: Edge, clause: Word, noun: Word) -> Iterator[Edge]:
    for bare in draft.incoming(noun, Role.OBLIQUE):  # an enhanced arc need not name its preposition
        if bare.head is edge.head and not bare.marker:
            draft.remove(bare)
    yield Edge(edge.head, noun, edge.role, edge.marker, (edge, clause))
    if edge.role is Role.OBJECT:
        yield from fill_conjuncts(edge.head, noun, edge, clause)


@graph_rule(Stage.GAPS, "acl", "advcl", "conj")
def relative_gap(draft: Draft, clause: Word, head: Word) -> Iterator[Edge]:
    """'the book (that) I want to read' gives read —object→ book, and 'what I read' read —object→ what."""
    noun = _antecedent(clause)
    if not noun or not _has_gap(draft, clause, noun):
        return
    if not has_subject(clause):
        yield Edge(clause, noun, Role.SURFACE_SUBJECT, because=(clause,))
    elif noun.form in RELATIVE_ADVERBS or noun.form == "how":
        yield Edge(clause, noun, Role.MODIFIER, because=(clause,))
    elif noun.preposition and is_cleft(noun, clause):
        yield Edge(clause, noun, Role.OBLIQUE, noun.preposition, (clause,))
    elif _is_adverbial(clause, noun):
        yield Edge(clause, noun, Role.OBLIQUE, because=(clause,))
    elif is_nominal(noun) or noun.word_class == "ADJ":
        yield from fill_gaps(clause, noun, clause)


def _has_gap(draft: Draft, clause: Word, noun: Word) -> bool:
    """Whether a clause is relative, and nothing in it stands for the noun yet."""
    if clause.marker not in ("", "that") or _is_filled(draft, clause, noun):
        return False
    if (pronoun := relative_word(draft.words, clause, noun)) and pronoun.relation != "mark":
        return False
    return clause.label.endswith(":relcl") or clause.relation == "conj"


def _is_adverbial(clause: Word, noun: Word) -> bool:
    if noun.lemma not in ADVERBIAL_NOUNS:
        return False
    gap = find_gap(clause)
    if not gap or gap.role is Role.RECIPIENT:
        return True
    is_visited = noun.lemma == "place" and not is_infinitive(clause) and gap.head.lemma not in MOTION_VERBS
    return not (gap.marker or is_visited or gap.head.lemma in SPENDING_VERBS)


@graph_rule(Stage.GAPS, "acl")
def infinitival_relative(draft: Draft, clause: Word, noun: Word) -> Iterator[Edge]:
    """'a book to read' gives read —object→ book, and 'the first man to arrive' arrive —subject→ man."""
    if not is_infinitive(clause) or _is_filled(draft, clause, noun):
        return
    if noun.lemma in CONTROL_NOUNS and (clause.lemma not in ("make", "take") or clause.has("obj", "xcomp")):
        return  # 'a decision to leave' has no gap, but 'a decision to make' has
    if relative_word(draft.words, clause, noun) or _is_adverbial(clause, noun):
        return
    if noun.form == "how" or noun.form in RELATIVE_ADVERBS:
        yield Edge(clause, noun, Role.MODIFIER, because=(clause,))
        return
    gap = find_gap(clause)
    is_ranked = noun.word_class == "ADJ" or any(_is_ranking(word) for word in noun.dependents("amod"))
    if gap and not clause.passive and gap.role is not Role.RECIPIENT and not (is_ranked and not gap.marker):
        yield from fill_gaps(clause, noun, clause)
    elif not draft.subjects(clause):
        yield Edge(clause, noun, Role.SURFACE_SUBJECT, because=(clause,))


def _is_ranking(adjective: Word) -> bool:
    return adjective.form in ("first", "second", "third", "last", "next", "only", "latest")
