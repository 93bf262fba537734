"""The operators that a conjunction or a preposition puts over its phrase."""

from functools import lru_cache

from matching.lexicon.wordnet import senses_of
from matching.logical.operators import Kind
from matching.logical.tense import time_of
from parsers.english.operators import (
    ADVERB_KINDS,
    COMMENTS,
    CONCESSIONS,
    CONDITIONS,
    EXCEPTING,
    EXCLUDING,
    FRAMING_ADVERBS,
    NON_COMMITTAL,
    PRESUPPOSING,
    PURPOSES,
    TEMPORAL,
    TOTALS,
    VERIDICAL,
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
    if clause.relation == "acl" and clause.parent and clause.parent.form in ("time", "moment"):
        return clause.parent.relation == "obl" and clause.has("nsubj")  # 'by the time he comes'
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
    if clause.parent and (clause.parent.form, clause.marker) in (("whenever", ""), ("long", "as")):
        return Kind.CONDITION
    if _begins(opening, "when") and time_of(clause) == "present" and not clause.form.endswith("ing"):
        return Kind.CONDITION
    if clause.form == "barring" or (clause.form in CONDITIONS and clause.has("ccomp")):
        return Kind.EXCEPTION
    is_inverted = opening.partition(" ")[0] in ("had", "were", "should") and clause.has("nsubj")
    return Kind.CONDITION if is_inverted else None


def adverbial_kind(clause: Word, opening: str) -> Kind | None:
    """The operator over an adverbial clause, unless its conjunction is known to assert it."""
    if kind := condition_kind(clause, opening):
        return kind
    if any(_begins(opening, phrase) or _begins(clause.marker, phrase) for phrase in CONCESSIONS):
        return Kind.EXCEPTION
    if clause.marker in PURPOSES:
        return None if _begins(opening, "only to") else Kind.ATTITUDE
    conjunctions = {
        *(clause.marker or clause.preposition).split(),
        *TEMPORAL.intersection(opening.split()[:2]),
    }
    if clause.parent and clause.parent.form in ("soon", "time", "moment"):
        conjunctions.add("when")
    if not conjunctions or is_excluded(clause):
        return None
    if TEMPORAL.isdisjoint(conjunctions):
        return Kind.UNSETTLED if VERIDICAL.isdisjoint(conjunctions) else None
    if "before" in conjunctions and any(map(_needs_denial, clause.children)):  # 'before anyone spoke'
        return Kind.ADVERSE
    return None if _has_come_about(clause, conjunctions) else Kind.UNSETTLED


def _needs_denial(word: Word) -> bool:
    """Whether a word is a negative polarity item, which shows that its clause is downward."""
    return word.determiner == "any" or word.form in ("anybody", "anyone", "anything", "ever")


def _has_come_about(clause: Word, conjunctions: set[str]) -> bool:
    """'It closed before it made a profit' made none, but 'Before it closed, it made a profit' closed."""
    main = clause.parent
    if main is None or clause.modals or time_of(clause) in ("present", "future"):
        return time_of(clause) == "present" and clause.form.endswith("ing")
    if "before" in conjunctions:
        return clause.position < main.position and not main.modals
    return not main.modals or bool(conjunctions & {"after", "when"})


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
        return (
            word.conjunction == "but" and is_total(first) and not is_contrast and not is_all_but(word)
        )  # 'no car but a bike'
    is_named_so = word.preposition == "of" and word.parent is not None and word.parent.form == "exception"
    return is_named_so or word.preposition in EXCEPTING


def is_unasserting(word: Word, predicate: Word) -> bool:
    """Whether a word gives its clause as a view or a plan: 'according to *Ann*', '*was* to open'."""
    if word.relation == "cop":
        return predicate.marker == "to" and all(
            word.position < to.position for to in predicate.dependents("mark")
        )
    if word.preposition in ("in", "on") and word.lemma in VIEWPOINTS | {"case"}:
        is_open = word.lemma != "case" or (not word.determiner and word.has("nmod"))
        return is_open and (word.position < predicate.position or word.lemma in ("dream", "theory"))
    return word.preposition in ("according to", "in case of", "but for", "barring")


def is_all_but(word: Word) -> bool:
    """'All but *finished*' is almost finished."""
    first = word.parent
    is_bare = first is not None and first.form == "all" and first.position == word.position - 2
    return is_bare and word.conjunction == "but" and word.word_class in ("VERB", "ADJ")


def adverb_kind(adverb: Word) -> Kind | None:
    """The operator that an adverb is. One that is not known to leave its clause true counts as a hedge."""
    if name := ADVERB_KINDS.get(adverb.form):
        return Kind[name]
    if not adverb.form.endswith("ly") or adverb.form in COMMENTS or adverb.form in FRAMING_ADVERBS:
        return None
    return None if is_manner_adverb(adverb.form) else Kind.DOUBT


def sentence_adverb_kind(word: Word) -> Kind | None:
    """The operator that an adverb at the start of a sentence puts over all of it."""
    kind = adverb_kind(word) if word.position == 1 and word.word_class == "ADV" else None
    return None if kind in (Kind.NEGATION, Kind.ADVERSE, Kind.SCARCE, Kind.PARTIAL) else kind


@lru_cache(maxsize=1 << 12)
def is_manner_adverb(form: str) -> bool:
    """Whether the lexicon has it, or its adjective, and neither shares its main sense with a hedge."""
    adjectives = [
        f"{form.removesuffix(ending)}{stem}"
        for ending, stem in (("ly", ""), ("ily", "y"), ("ly", "le"), ("ally", ""))
    ]
    senses = senses_of(f"{form}/r").first
    is_known = senses or any(senses_of(f"{adjective}/a").first for adjective in adjectives)
    hedges = (hedge for hedge, kind in ADVERB_KINDS.items() if kind not in ("ADVERSE", "SCARCE"))
    is_hedge = any(senses & senses_of(f"{hedge}/r").first for hedge in hedges)
    return bool(is_known) and not is_hedge and NON_COMMITTAL.isdisjoint(adjectives)


def is_restrictive(word: Word, sentence: list[Word]) -> bool:
    """Whether a phrase can narrow down its head, unlike a part of a name or an aside."""
    if word.relation in ("appos", "flat", "parataxis", "discourse") or word.label == "nmod:desc":
        return False
    if word.relation in ("compound", "amod") and word.parent and word.parent.word_class == "PROPN":
        return word.word_class != "PROPN"
    if word.relation == "acl":
        start = min(other.position for other in (word, *word.children))
        return sentence[start - 1].form != "," and sentence[start - 2].form != ","
    return not (word.relation == "advcl" and word.has("nsubj"))
