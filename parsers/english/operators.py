"""Modals, adverbs, adjectives and conjunctions that do more than add a detail."""

from parsers.english import word_set


def _table(**classes: str) -> dict[str, str]:
    """For each word, the name of its kind of operator."""
    return {word: name for name, words in classes.items() for word in word_set(words)}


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


CONDITIONS = (
    "if", "provided", "providing", "assuming", "supposing", "suppose", "as long as", "so long as", "in case",
    "in the event", "on condition", "whenever", "unless", "only if",
)  # fmt: skip
#: The clause is open, but its main clause is asserted.
CONCESSIONS = ("even if", "whether", "as if", "as though", "lest", "regardless", "no matter")
PURPOSES = ("to", "in order to", "so as to", "so that", "in order that", "for to", "in order for to")
PRESUPPOSING = word_set("after although as because before since though when whereas while whilst")
#: Clauses that stand outside the negation of their main clause.
ASIDES = word_set("although as because since so though whereas")
EXCLUDING = ("without", "instead of", "rather than", "except", "except for")
EXCEPTING = ("apart from", "but", "except", "except for", "other than")
TOTALS = word_set(
    """all any anybody anyone anything each every everybody everyone everything no nobody none nothing"""
)
VIEWPOINTS = word_set("dream estimation imagination opinion theory")
