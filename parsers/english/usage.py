"""What one must know of single words to write a sentence that is good English, and surely true or false."""

from parsers.english import word_set

#: Adjectives that cannot be said of their noun with 'be', nor left out: 'the former king'.
ONLY_ATTRIBUTIVE = word_set(
    """additional alleged certain chief enough entire few fewer first following former further future last
    late latter least less little main many mere more most much next numerous only other own possible
    potential previous prime principal same second several sole such third various very whole"""
)
#: Before a noun these mostly name its kind, as in 'political leader', and do not go with 'be'.
CLASSIFYING_ENDINGS = ("al", "ic", "ary", "ory", "an", "ese", "lar")

WITHOUT_PASSIVE = word_set(
    """average become comprise cost equal feature feel fit get have include involve lack last like mean
    measure need number resemble suit total want weigh"""
)
#: Passives that have no active of the same meaning.
ONLY_PASSIVE = word_set("base bear compose concern know locate marry situate suppose")
#: Verbs that may hold in both directions: whoever is met also meets.
SYMMETRIC_VERBS = word_set(
    "accompany associate border combine compare connect contact face join link marry match meet relate touch"
)
#: With its verb, each is an idiom and no object: 'take place'.
IDIOMATIC_OBJECTS = word_set("advantage attention birth care hold part place rise sense sight use way")

#: Plurals without an -s.
PLURAL_WORDS = word_set(
    """both cattle children feet few many men people personnel police several teeth these they those we women
    you"""
)
#: Nouns whose form does not show their number.
INVARIANT_NOUNS = word_set("criteria data fish means media news phenomena series species staff")

PREPOSITIONS = word_set(
    """about above across after against along alongside amid among around as at before behind below beneath
    beside between beyond by despite during for from in inside into like near of off on onto outside over per
    since than through throughout to toward towards under until upon via with within without"""
)
PLACE_PREPOSITIONS = word_set("across around at in inside into near onto through throughout to within")
#: A phrase with another preposition, of place above all, is often as true of the verb as of its object.
SELECTED_PREPOSITIONS = word_set("about against between for from into like to with")
#: What they open is not asserted.
CONDITIONAL_MARKERS = word_set("if unless whether without")
