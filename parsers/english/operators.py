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
    POSSIBLE="conceivably imaginably maybe perchance perhaps possibly potentially",
    PROBABLE="apparently arguably likely outwardly plausibly presumably probably seemingly superficially",
    ATTITUDE="""allegedly assertedly avowedly hopefully ideally nominally notionally ostensibly preferably
    professedly purportedly putatively reportedly reputedly supposedly""",
    HYPOTHETICAL="figuratively hypothetically metaphorically theoretically",
    DOUBT="debatably doubtfully dubiously erroneously falsely questionably unlikely",
    PARTIAL="""half halfway incompletely largely mostly part partially partly practically semi virtually""",
    ADVERSE="hardly scarcely",
    SCARCE="barely infrequently rarely seldom",
)
#: What stands before an adjective or a verb that does not quite hold.
SHORT_OF = (
    "all but",
    "anything but",
    "close to",
    "far from",
    "good as",
    "half -",
    "less than",
    "part -",
    "semi -",
    "well nigh",
)
#: Adverbs of time, place and connection. With `COMMENTS`, those that may frame a sentence and leave it true.
FRAMING_ADVERBS = word_set(
    """abroad accordingly additionally afterward afterwards ago already also altogether always anyway back
    besides consequently currently earlier early elsewhere eventually everywhere finally first formerly
    further furthermore hence here immediately initially inside instead just last lastly late lately later
    likewise meanwhile nearby next nonetheless now nowadays occasionally often once only originally otherwise
    outside overall overnight previously recently second secondly similarly since so sometimes soon
    subsequently suddenly then there thereafter though today together tomorrow tonight twice ultimately well
    yesterday"""
)
#: The adverbs among those that say no more than their operator does.
MERE_ADVERBS = word_set(
    "conceivably likely maybe nowhere perchance perhaps possibly potentially presumably probably"
)
#: Adverbs that comment on a whole sentence, and so stand outside its negation.
COMMENTS = word_set(
    """actually admittedly again also amazingly anymore certainly clearly curiously definitely either even
    ever evidently fortunately frankly happily honestly however importantly indeed interestingly ironically
    luckily moreover naturally nevertheless notably obviously oddly plainly predictably really regrettably
    remarkably sadly still strangely surely surprisingly thankfully therefore thus too tragically truly
    undeniably undoubtedly unfortunately unquestionably unsurprisingly yet"""
)
#: Words that add nothing that could be true or false.
IDLE_ADVERBS = word_set("actually also currently either ever however indeed moreover neither nor too")

FORMER = word_set("erstwhile ex former onetime")
#: A fake gun is no gun, and a former judge no judge now.
PRIVATIVE = FORMER | word_set(
    """artificial bogus counterfeit fake false faux fictional fictitious future imaginary
    imitation mock mythical phony pretend pseudo replica sham simulated spurious toy would-be"""
)
#: A stone lion is no lion.
MODEL_MATERIALS = word_set("bronze cardboard china marble paper plastic plush rubber stone wax wooden")
#: An alleged thief may be none.
NON_COMMITTAL = word_set(
    """accused alleged apparent aspiring assistant assumed attempted deputy disputed doubtful expected
    hypothetical likely planned possible potential predicted presumed probable proposed prospective purported
    putative questionable reputed rumored rumoured self-styled so-called supposed suspected unlikely vice
    virtual"""
)
#: The tallest Dane need not be the tallest person.
SELECTING = word_set("best first last least main next only second sole third worst")


CONDITIONS = (
    "if", "provided", "providing", "assuming", "supposing", "suppose", "as long as", "so long as", "in case",
    "in the event", "on condition", "whenever", "in the case", "on the condition", "unless", "only if",
)  # fmt: skip
#: The clause is open, but its main clause is asserted.
CONCESSIONS = ("even if", "whether", "as if", "as though", "lest", "regardless", "no matter")
PURPOSES = ("to", "in order to", "so as to", "so that", "in order that", "for to", "in order for to")
#: Conjunctions and prepositions that are known to assert their clause. Any other leaves it open.
VERIDICAL = word_set(
    """after albeit although as at because besides by despite for given how in inasmuch now on since so
    spite thanks thereby though through upon when where whereas whereupon while whilst with why"""
)
#: Those whose clause stays true when the main clause is denied or left open.
PRESUPPOSING = word_set("after although as because before despite since though when whereas while whilst")
#: Those whose clause is still to come if it is in the present tense: 'We leave when the ferry arrives'.
TEMPORAL = word_set("after before once soon till time until when")
#: Clauses that say in which cases their main clause is meant.
OCCASIONS = word_set("if when whenever")
#: Clauses that stand outside the negation of their main clause.
ASIDES = word_set("although as because since so though whereas")
EXCLUDING = ("without", "instead of", "rather than", "except", "except for")
EXCEPTING = ("apart from", "aside from", "but", "except", "except for", "other than")
TOTALS = word_set(
    """all any anybody anyone anything each every everybody everyone everything no nobody none nothing"""
)
#: What is so 'in' or 'on' one of these need not be so.
VIEWPOINTS = word_set(
    """account dream estimation event fantasy fiction film imagination legend mind movie myth nightmare novel
    opinion paper principle scenario story theory version view"""
)
