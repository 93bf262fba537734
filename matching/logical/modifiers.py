"""The operators that a conjunction or a preposition puts over its phrase."""

from matching.logical.operators import Kind
from parsers.english.operators import (
    ADVERB_KINDS,
    CONCESSIONS,
    CONDITIONS,
    EXCEPTING,
    EXCLUDING,
    PRESUPPOSING,
    PURPOSES,
    TOTALS,
    VIEWPOINTS,
)
from parsers.graph import Word


def opening_of(clause: Word, sentence: list[Word]) -> str:
    """The first words of a clause, which tell its conjunction however the parser attached them."""
    first = clause
    while first.children and first.children[0].position < first.position:
        first = first.children[0]
    words = sentence[first.position - 1 : min(clause.position - 1, first.position + 4)]
    return " ".join(word.form for word in words if word.word_class not in ("PUNCT", "CCONJ"))


def _begins(opening: str, phrase: str) -> bool:
    return f"{opening} ".startswith(f"{phrase} ")


def is_adverbial(clause: Word) -> bool:
    return clause.relation == "advcl" or (clause.relation == "acl" and clause.marker in ("if", "unless"))


def starts_with_condition(sentence: list[Word]) -> bool:
    opening = " ".join(word.form for word in sentence[:4])
    return any(_begins(opening, phrase) for phrase in CONDITIONS if phrase not in ("providing", "whenever"))


def condition_kind(clause: Word, opening: str) -> Kind | None:
    """The operator over a clause that sets a condition for its main clause."""
    if any(_begins(opening, phrase) for phrase in CONCESSIONS):
        return None
    for phrase in CONDITIONS:
        if _begins(opening, phrase) or clause.marker.removesuffix(" that") == phrase:
            return Kind.EXCEPTION if phrase in ("unless", "only if") else Kind.CONDITION
    if clause.parent and clause.parent.form == "whenever":  # UD makes it the head of its clause
        return Kind.CONDITION
    if clause.form in CONDITIONS and clause.has("ccomp"):
        return Kind.EXCEPTION
    is_inverted = opening.partition(" ")[0] in ("had", "were", "should") and clause.has("nsubj")
    return Kind.CONDITION if is_inverted else None


def adverbial_kind(clause: Word, opening: str) -> Kind | None:
    """The operator over an adverbial clause, if it is not asserted."""
    if kind := condition_kind(clause, opening):
        return kind
    if any(_begins(opening, phrase) or _begins(clause.marker, phrase) for phrase in CONCESSIONS):
        return Kind.EXCEPTION
    return Kind.ATTITUDE if clause.marker in PURPOSES and not _begins(opening, "only to") else None


def is_presupposed_clause(clause: Word, opening: str) -> bool:
    return clause.has("nsubj") and not PRESUPPOSING.isdisjoint([*clause.marker.split(), *opening.split()[:1]])


def is_excluded(word: Word) -> bool:
    """Whether a phrase stands behind 'without', 'instead of' or the like."""
    return (
        word.preposition in EXCLUDING
        or word.marker in EXCLUDING
        or (word.relation == "conj" and word.conjunction in EXCLUDING)
        or (word.relation == "conj" and is_exception(word))
    )


def is_total(noun: Word) -> bool:
    """Whether a noun speaks of all or of none, and so can have exceptions."""
    return noun.form in TOTALS or not TOTALS.isdisjoint(noun.determiner.split())


def is_exception(word: Word) -> bool:
    """'Everyone but *Ann*', 'all left except *Ann*'."""
    if word.relation == "conj" and word.parent:
        first = word.parent
        is_contrast = is_total(word) or word.negated or (first.determiner == "no" and first.form != "one")
        return word.conjunction == "but" and is_total(first) and not is_contrast  # 'no car but a bike'
    return word.preposition in EXCEPTING


def is_unasserting(word: Word, predicate: Word) -> bool:
    """Whether a word gives its clause as a view or a plan: 'according to *Ann*', '*was* to open'."""
    if word.relation == "cop":
        return predicate.marker == "to" and all(
            word.position < to.position for to in predicate.dependents("mark")
        )
    is_viewpoint = word.preposition == "in" and word.lemma in VIEWPOINTS
    return word.preposition == "according to" or (is_viewpoint and word.position < predicate.position)


def sentence_adverb_kind(word: Word) -> Kind | None:
    """The operator that an adverb at the start of a sentence puts over all of it."""
    kind = Kind[ADVERB_KINDS[word.form]] if word.position == 1 and word.form in ADVERB_KINDS else None
    return None if kind in (Kind.NEGATION, Kind.SCARCE) else kind
