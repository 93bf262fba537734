"""The closed word classes, as forms in lower case."""

from parsers.english import word_set

# Pronouns

PERSONAL_PRONOUNS = word_set("i you he she it we they")
OBJECT_FORMS = {"i": "me", "he": "him", "she": "her", "we": "us", "they": "them", "who": "whom"}
POSSESSIVE_FORMS = {
    "i": "my", "you": "your", "he": "his", "she": "her", "it": "its", "we": "our", "they": "their",
}  # fmt: skip
#: From 'him' and 'his' to 'he'.
PRONOUN_LEMMAS = {form: lemma for lemma, form in (*OBJECT_FORMS.items(), *POSSESSIVE_FORMS.items())}
#: Those whose form shows that they are subjects.
SUBJECT_PRONOUNS = PERSONAL_PRONOUNS.intersection(OBJECT_FORMS)
REFLEXIVES = word_set("myself yourself himself herself itself ourselves yourselves themselves")
INDEFINITE_PERSONS = word_set("anybody anyone everybody everyone nobody noone somebody someone")
INDEFINITE_THINGS = word_set("anything everything nothing something")
INDEFINITE_PRONOUNS = INDEFINITE_PERSONS | INDEFINITE_THINGS | {"none"}
#: In a hypothesis these stand for any filler.
PLACEHOLDERS = word_set("somebody someone something somewhere sometime somehow")

RELATIVE_PRONOUNS = word_set("that which who whom whose")
RELATIVE_ADVERBS = word_set("when where whereby wherein why")
FREE_RELATIVES = word_set("what whatever whichever whoever whomever")
WH_WORDS = FREE_RELATIVES | word_set("how however which who whom whose")

# Determiners

ARTICLES = word_set("a an the")
DEMONSTRATIVES = word_set("that these this those")
POSSESSIVES = frozenset(POSSESSIVE_FORMS.values())
QUANTIFYING_DETERMINERS = word_set("all any both each either every neither no some")
DETERMINERS = ARTICLES | DEMONSTRATIVES | POSSESSIVES | QUANTIFYING_DETERMINERS

# Auxiliaries

BE = word_set("be am is are was were been being 's 're 'm s m re r ai art")
HAVE = word_set("have has had having 've 'd ve")
DO = word_set("do does did")
GET = word_set("get gets got gotten getting")
MODALS = word_set("can could may might must ought shall should will would")
#: Those that are written in full, and so are no other word.
PLAIN_AUXILIARIES = word_set("am are be been being is was were had has have") | DO | MODALS
CONTRACTIONS = {
    "n't": "not", "nt": "not", "ca": "can", "wo": "will", "sha": "shall", "'ll": "will", "&": "and",
}  # fmt: skip

# Negation

NOT = word_set("not n't nt")
#: The adverbs that negate a verb.
NEGATIONS = NOT | {"never"}
#: All that deny, or nearly.
NEGATIVE_WORDS = NEGATIONS | word_set(
    "cannot few hardly neither no nobody none nor nothing nowhere scarcely seldom without"
)

# Prepositions and conjunctions

#: Prepositions that are never particles or adverbs, so that one without a noun has been stranded.
TRUE_PREPOSITIONS = word_set("against among at during for from into of onto to toward towards upon with")
PARTICLES = word_set("about along apart around aside away back by down in off on out over through up")
#: Adverbs that go with a preposition: 'next to', 'away from'.
RELATIONAL_ADVERBS = word_set("ahead apart aside away close contrary far near next regardless together")
#: Participles that serve as prepositions.
VERBAL_PREPOSITIONS = word_set(
    "according based compared concerning considering following given including regarding using"
)
#: From a rarer spelling or wording of a preposition to the usual one.
PREPOSITION_VARIANTS = {
    "upon": "on",
    "towards": "toward",
    "amongst": "among",
    "till": "until",
    "out of": "out",
}
#: Adverbs that can be the predicate of 'be'.
PLACE_ADVERBS = word_set(
    """abroad ahead around away back down everywhere here home how in inside nearby nowhere off on out outside
    over somewhere there together up upstairs downstairs when where why so"""
)

COORDINATORS = word_set("and but nor or")
#: Words that open a complement clause rather than an adverbial one.
COMPLEMENTISERS = word_set("that whether")
#: Words that open a clause and are never prepositions.
SUBORDINATORS = COMPLEMENTISERS | word_set("although because if though unless whereas while")

QUOTATION_MARKS = word_set("\" ' `` ''")

#: What the word-overlap baseline leaves out. Its threshold was fitted with this list.
STOP_WORDS = word_set(
    """a an the of in on at to for from by with as and or but that which who whom whose this these those there
    am is are was were be been being has have had having do does did s
    it its he she they him his her them their"""
)
