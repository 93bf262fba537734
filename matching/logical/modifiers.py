"""Modals, adverbs, adjectives and conjunctions that do more than add a detail."""

from matching.logical.operators import Kind
from parsers.english.word_sets import word_set
from parsers.graph import Word


def _table(**classes: str) -> dict[str, Kind]:
    return {word: Kind[name] for name, words in classes.items() for word in word_set(words)}


#: 'Will' and 'shall' are tenses.
MODAL_KINDS = _table(
    POSSIBLE="may might", ABLE="can could", NECESSARY="must", ADVISABLE="ought should", HYPOTHETICAL="would"
)

ADVERB_KINDS = _table(
    NEGATION="almost nearly nowhere",
    POSSIBLE="conceivably maybe perchance perhaps possibly potentially",
    PROBABLE="apparently arguably likely presumably probably seemingly",
    ATTITUDE="""allegedly hopefully ideally nominally ostensibly purportedly putatively reportedly reputedly
    supposedly""",
    HYPOTHETICAL="hypothetically theoretically",
    DOUBT="doubtfully falsely questionably unlikely",
    SCARCE="barely hardly rarely scarcely seldom",
)
#: The adverbs among those that say no more than their operator does.
MERE_ADVERBS = word_set(
    "conceivably likely maybe nowhere perchance perhaps possibly potentially presumably probably"
)
#: Adverbs that comment on a whole sentence, and so stand outside its negation.
COMMENTS = word_set(
    """actually admittedly again also anymore certainly clearly definitely either even ever evidently
    fortunately frankly happily however indeed luckily moreover naturally nevertheless obviously plainly
    really sadly still surely surprisingly thankfully therefore thus too truly undeniably undoubtedly
    unfortunately unquestionably yet"""
)
#: Words that add nothing that could be true or false.
IDLE_ADVERBS = word_set("actually also currently either ever however indeed moreover neither nor too")

#: A fake gun is no gun, and a former judge no judge now.
PRIVATIVE = word_set(
    """artificial bogus counterfeit erstwhile ex fake false faux fictional fictitious former future imaginary
    imitation mock mythical onetime phony pretend pseudo replica sham simulated spurious toy would-be"""
)
#: An alleged thief may be none.
NON_COMMITTAL = word_set(
    """accused alleged apparent aspiring assistant assumed deputy disputed doubtful expected hypothetical
    likely planned possible potential predicted presumed probable proposed prospective purported putative
    questionable reputed rumored rumoured self-styled so-called supposed suspected unlikely vice virtual"""
)
#: The tallest Dane need not be the tallest person.
SELECTING = word_set("best first last least main next only second sole third worst")

#: Verbs that, without an object, are true of a group and not of each member.
COLLECTIVE = word_set(
    """alike assemble clash collaborate collide combine cooperate differ different divorce equal gather
    identical marry meet merge overlap quarrel similar total unite"""
)
#: Verbs whose meaning a particle changes.
LIGHT_VERBS = word_set("bring call give make pass set take turn work")
#: What happens once to a thing, so that two dates for it cannot both be right.
ONCE_ONLY = word_set(
    """assassinate bear build complete destroy die discover establish found graduate invent kill launch murder
    sink"""
)

_CONDITIONS = {
    **dict.fromkeys(
        ["if", "provided", "providing", "assuming", "supposing", "suppose", "as long as", "so long as"],
        Kind.CONDITION,
    ),
    **dict.fromkeys(["in case", "in the event", "on condition", "whenever"], Kind.CONDITION),
    **dict.fromkeys(["unless", "only if"], Kind.EXCEPTION),
}
#: The clause is open, but its main clause is asserted.
_CONCESSIONS = ("even if", "whether", "as if", "as though", "lest", "regardless", "no matter")
_PURPOSES = ("to", "in order to", "so as to", "so that", "in order that", "for to", "in order for to")
_PRESUPPOSING = word_set("after although as because before since though when whereas while whilst")
#: Clauses that stand outside the negation of their main clause.
ASIDES = word_set("although as because since so though whereas")
_EXCLUDING = ("without", "instead of", "rather than", "except", "except for")
_EXCEPTING = ("apart from", "but", "except", "except for", "other than")
_TOTALS = word_set(
    """all any anybody anyone anything each every everybody everyone everything no nobody none nothing"""
)
_VIEWPOINTS = word_set("dream estimation imagination opinion theory")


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
    return any(_begins(opening, phrase) for phrase in _CONDITIONS if phrase not in ("providing", "whenever"))


def condition_kind(clause: Word, opening: str) -> Kind | None:
    """The operator over a clause that sets a condition for its main clause."""
    if any(_begins(opening, phrase) for phrase in _CONCESSIONS):
        return None
    for phrase, kind in _CONDITIONS.items():
        if _begins(opening, phrase) or clause.marker.removesuffix(" that") == phrase:
            return kind
    if clause.parent and clause.parent.form == "whenever":  # UD makes it the head of its clause
        return Kind.CONDITION
    if clause.form in _CONDITIONS and clause.has("ccomp"):
        return Kind.EXCEPTION
    is_inverted = opening.partition(" ")[0] in ("had", "were", "should") and clause.has("nsubj")
    return Kind.CONDITION if is_inverted else None


def adverbial_kind(clause: Word, opening: str) -> Kind | None:
    """The operator over an adverbial clause, if it is not asserted."""
    if kind := condition_kind(clause, opening):
        return kind
    if any(_begins(opening, phrase) or _begins(clause.marker, phrase) for phrase in _CONCESSIONS):
        return Kind.EXCEPTION
    return Kind.ATTITUDE if clause.marker in _PURPOSES and not _begins(opening, "only to") else None


def is_presupposed_clause(clause: Word, opening: str) -> bool:
    return clause.has("nsubj") and not _PRESUPPOSING.isdisjoint(
        [*clause.marker.split(), *opening.split()[:1]]
    )


def is_excluded(word: Word) -> bool:
    """Whether a phrase stands behind 'without', 'instead of' or the like."""
    return (
        word.preposition in _EXCLUDING
        or word.marker in _EXCLUDING
        or (word.relation == "conj" and word.conjunction in _EXCLUDING)
        or (word.relation == "conj" and is_exception(word))
    )


def is_total(noun: Word) -> bool:
    """Whether a noun speaks of all or of none, and so can have exceptions."""
    return noun.form in _TOTALS or not _TOTALS.isdisjoint(noun.determiner.split())


def is_exception(word: Word) -> bool:
    """'Everyone but *Ann*', 'all left except *Ann*'."""
    if word.relation == "conj" and word.parent:
        first = word.parent
        is_contrast = is_total(word) or word.negated or (first.determiner == "no" and first.form != "one")
        return word.conjunction == "but" and is_total(first) and not is_contrast  # 'no car but a bike'
    return word.preposition in _EXCEPTING


def is_unasserting(word: Word, predicate: Word) -> bool:
    """Whether a word gives its clause as a view or a plan: 'according to *Ann*', '*was* to open'."""
    if word.relation == "cop":
        return predicate.marker == "to" and all(
            word.position < to.position for to in predicate.dependents("mark")
        )
    is_viewpoint = word.preposition == "in" and word.lemma in _VIEWPOINTS
    return word.preposition == "according to" or (is_viewpoint and word.position < predicate.position)


def sentence_adverb_kind(word: Word) -> Kind | None:
    """The operator that an adverb at the start of a sentence puts over all of it."""
    kind = ADVERB_KINDS.get(word.form) if word.position == 1 else None
    return None if kind in (Kind.NEGATION, Kind.SCARCE) else kind
