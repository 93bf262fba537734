"""Relative clauses and clefts: the noun takes the place of the pronoun or the gap."""

from collections.abc import Iterator
from itertools import islice

from parsers.english.function_words import RELATIVE_ADVERBS, RELATIVE_PRONOUNS, WH_WORDS
from parsers.english.noun_classes import ADVERBIAL_NOUNS, CONTENT_NOUNS, CONTROL_NOUNS
from parsers.english.verb_classes import MOTION_VERBS, SPENDING_VERBS, THAT_CLAUSE_VERBS
from parsers.graph.draft import Draft, Stage, graph_rule
from parsers.graph.model import Edge, Role, RuleKind, Word
from parsers.graph.rules.gaps import fill_conjuncts, fill_gaps, find_gap
from parsers.graph.words import is_finite, is_infinitive, is_nominal, is_predicate

#: How far below its clause's head a pronoun may be: 'the colour of the cover of which'.
_MAX_PIED_PIPING = 4
_CLAUSES = ("acl", "advcl", "ccomp", "csubj", "parataxis", "conj", "dep", "appos")


def _antecedent(draft: Draft, clause: Word) -> Word | None:
    """The word that a clause is relative to, if it is a relative clause."""
    head = clause.parent
    if head is None or not (is_predicate(clause) or clause.relation == "acl"):
        return None
    if head.position < clause.position:
        if clause.relation != "conj" and _modifies(clause, head):
            return head
        if clause.relation == "conj" and clause.has("nsubj") and head.label.endswith(":relcl"):
            return _antecedent(draft, head) if head.relation != "conj" else None
    return _noun_before_pronoun(draft, clause)


def _modifies(clause: Word, head: Word) -> bool:
    if clause.relation == "acl" or clause.label == "advcl:relcl" or _is_cleft(head, clause):
        return True
    return is_nominal(head) and not head.has("cop") and clause.word_class == "VERB"


def _noun_before_pronoun(draft: Draft, clause: Word) -> Word | None:
    """A clause that opens with a relative pronoun is relative to the noun before it, wherever it hangs."""
    opener = next((child for child in clause.children if child.word_class != "PUNCT"), clause)
    if opener.form not in RELATIVE_PRONOUNS or opener.position > clause.position:
        return None
    if opener.relation == "mark" and clause.parent and clause.parent.lemma in THAT_CLAUSE_VERBS:
        return None
    noun = draft.before(min([opener, *opener.dependents("case")], key=lambda word: word.position))
    if noun and noun.form in (",", "--"):
        noun = draft.before(noun)
    if not noun or noun.word_class not in ("NOUN", "PROPN"):
        return None
    return noun.parent if noun.relation == "flat" else noun


def _is_cleft(focus: Word, clause: Word) -> bool:
    dummy = focus.expletive == "it" or any(word.form == "it" for word in focus.dependents("nsubj"))
    return dummy and is_nominal(focus) and focus.has("cop") and is_finite(clause)


def _pronoun_of(draft: Draft, clause: Word, noun: Word) -> Word | None:
    """The relative word that opens a clause."""
    for word in draft.words[noun.position : clause.position]:
        if (word.form in RELATIVE_PRONOUNS or word.form in RELATIVE_ADVERBS) and _opens(draft, word, clause):
            return word
    return None


def _opens(draft: Draft, pronoun: Word, clause: Word) -> bool:
    if pronoun.form == "that":  # further in, it is a demonstrative or opens a lower clause
        own = clause.dependents("nsubj", "aux", "mark")
        if pronoun.relation == "det" or any(word.position < pronoun.position for word in own):
            return False
    for word in (pronoun, *islice(pronoun.ancestors(), _MAX_PIED_PIPING)):
        if word is clause:
            return True
        if word.relation in ("acl", "conj") or word.label == "advcl:relcl":
            return False
    return False


def _is_filled(draft: Draft, clause: Word, noun: Word) -> bool:
    """Whether the parser's own enhanced arcs have put the noun into the clause."""
    return any(
        edge.rule == "enhanced_arc" and (edge.head is clause or clause in edge.head.ancestors())
        for edge in draft.incoming(noun)
    )


@graph_rule(Stage.GAPS, *_CLAUSES)
def relative_pronoun(draft: Draft, clause: Word, head: Word) -> Iterator[Edge]:
    """'the man who left' gives leave —subject→ man, and 'the box in which it lay' lie —oblique:in→ box."""
    noun = _antecedent(draft, clause)
    pronoun = noun and _pronoun_of(draft, clause, noun)
    if not noun or not pronoun or not pronoun.parent or (pronoun.form == "that" and not pronoun.is_content):
        return
    if pronoun.form in RELATIVE_ADVERBS:
        if is_nominal(noun) and clause.relation == "acl":
            pronoun.is_content = False
            yield Edge(clause, noun, Role.OBLIQUE, pronoun.form, (pronoun, clause))
        return
    edges = draft.incoming(pronoun)
    if pronoun is clause or (not edges and pronoun.form != "whose"):
        return
    pronoun.is_content = False
    for edge in edges:
        draft.remove(edge)
    if pronoun.form == "whose":
        yield Edge(pronoun.parent, noun, Role.POSSESSOR, because=(pronoun, clause))
    elif edges[-1].marker or not _is_filled(draft, clause, noun):
        for bare in draft.incoming(noun, Role.OBLIQUE):  # an enhanced arc need not name its preposition
            if bare.head is edges[-1].head and not bare.marker:
                draft.remove(bare)
        yield from _in_place_of(draft, edges[-1], clause, noun)


def _in_place_of(draft: Draft, edge: Edge, clause: Word, noun: Word) -> Iterator[Edge]:
    """A pronoun that is not the subject and has no preposition belongs wherever the gap is."""
    is_placed = bool(edge.marker) or (edge.role is Role.SURFACE_SUBJECT and not draft.subjects(edge.head))
    if not is_placed and find_gap(draft, edge.head):
        yield from fill_gaps(draft, edge.head, noun, edge, clause)
        return
    yield Edge(edge.head, noun, edge.role, edge.marker, (edge, clause))
    if edge.role is Role.OBJECT:
        yield from fill_conjuncts(draft, edge.head, noun, edge, clause)


@graph_rule(Stage.GAPS, "acl", kind=RuleKind.REPAIR)
def contact_relative(draft: Draft, clause: Word, head: Word) -> Iterator[Edge]:
    """'the goat Ann fed' gives feed —subject→ Ann, where the parser took 'the goat Ann' for one phrase.

    A relative clause cannot lack both a pronoun and a subject, so the second noun must be its subject.
    """
    if clause.label != "acl:relcl" or clause.marker or clause.has("nsubj", "expl") or not is_finite(clause):
        return
    if _pronoun_of(draft, clause, head) or not (nouns := _two_nouns(draft, head, clause)):
        return
    noun, subject = nouns
    if find_gap(draft, clause):
        draft.detach(subject if subject.parent is noun else noun)
        draft.detached.add(clause)
        yield Edge(clause, subject, Role.SURFACE_SUBJECT, because=(clause,))
        yield from fill_gaps(draft, clause, noun, clause)


def _two_nouns(draft: Draft, head: Word, clause: Word) -> tuple[Word, Word] | None:
    """Two nouns that the parser joined, with no preposition or comma from the first to the clause."""
    pairs = [(head, word) for word in head.dependents("appos") if word.position < clause.position]
    if head.relation == "appos" and head.parent:
        pairs.append((head.parent, head))
    pairs += [(word, head) for word in head.dependents("compound") if word.word_class == "NOUN"][-1:]
    for noun, subject in pairs:
        if all(
            word.word_class not in ("PUNCT", "ADP") for word in draft.words[noun.position : clause.position]
        ):
            return noun, subject
    return None


@graph_rule(Stage.GAPS, *_CLAUSES)
def relative_gap(draft: Draft, clause: Word, head: Word) -> Iterator[Edge]:
    """'the book (that) I want to read' gives read —object→ book, and 'what I read' read —object→ what."""
    noun = _antecedent(draft, clause)
    if not noun or not _has_gap(draft, clause, noun):
        return
    is_labelled = clause.label.endswith(":relcl")
    if not draft.subjects(clause) and not clause.expletive:
        # A pronoun after the noun may have been taken for some other function word.
        has_pronoun = any(w.form in RELATIVE_PRONOUNS for w in draft.words[noun.position : noun.position + 1])
        if is_finite(clause) and (clause.marker or has_pronoun or noun.form in WH_WORDS):
            yield Edge(clause, noun, Role.SURFACE_SUBJECT, because=(clause,))
    elif noun.form in RELATIVE_ADVERBS or noun.form == "how":
        yield Edge(clause, noun, Role.MODIFIER, because=(clause,))
    elif noun.preposition and _is_cleft(noun, clause):
        yield Edge(clause, noun, Role.OBLIQUE, noun.preposition, (clause,))
    elif _is_adverbial(draft, clause, noun):
        yield Edge(clause, noun, Role.OBLIQUE, because=(clause,))
    elif not is_labelled and clause.marker and (gap := find_gap(draft, clause)) and gap.head.has("xcomp"):
        return  # 'a note that he wants to leave' is complete
    elif is_nominal(noun) or noun.word_class == "ADJ":
        yield from fill_gaps(draft, clause, noun, clause)


def _has_gap(draft: Draft, clause: Word, noun: Word) -> bool:
    """Unless it is labelled as relative, a clause must open with 'that' or follow the noun unbroken."""
    if clause.marker not in ("", "that") or _is_filled(draft, clause, noun):
        return False
    if (pronoun := _pronoun_of(draft, clause, noun)) and pronoun.relation != "mark":
        return False
    if clause.label.endswith(":relcl") or noun.lemma in CONTENT_NOUNS:
        return clause.label.endswith(":relcl")
    if clause.marker or clause.relation == "acl" or noun.form in WH_WORDS:
        return True
    between = draft.words[noun.position : clause.position]
    return clause.relation != "conj" and all(word.word_class != "PUNCT" for word in between)


def _is_adverbial(draft: Draft, clause: Word, noun: Word) -> bool:
    if noun.lemma not in ADVERBIAL_NOUNS:
        return False
    gap = find_gap(draft, clause)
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
    if _pronoun_of(draft, clause, noun) or _is_adverbial(draft, clause, noun):
        return
    gap = find_gap(draft, clause)
    is_ranked = noun.word_class == "ADJ" or any(_is_ranking(word) for word in noun.dependents("amod"))
    if gap and not clause.passive and gap.role is not Role.RECIPIENT and not (is_ranked and not gap.marker):
        yield from fill_gaps(draft, clause, noun, clause)
    elif not draft.subjects(clause):
        yield Edge(clause, noun, Role.SURFACE_SUBJECT, because=(clause,))


def _is_ranking(adjective: Word) -> bool:
    return adjective.form in ("first", "second", "third", "last", "next", "only", "latest")
