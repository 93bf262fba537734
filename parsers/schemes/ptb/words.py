"""The classes of tags and of English words that the conversion rules name."""

from parsers.english.word_sets import FINITE_TAGS, word_set


def plain_form(form: str) -> str:
    """A word as the lists below spell it."""
    return form.lower().replace("’", "'")


PUNCTUATION_TAGS = word_set(", . : `` '' -LRB- -RRB- -LSB- -RSB- -LCB- -RCB- HYPH NFP SU")
PROPER_TAGS = word_set("NNP NNPS")
NOUN_TAGS = word_set("NN NNS") | PROPER_TAGS
ADJECTIVE_TAGS = word_set("JJ JJR JJS")
ADVERB_TAGS = word_set("RB RBR RBS")
VERB_TAGS = word_set("VB VBG VBN") | FINITE_TAGS
CLAUSES = word_set("S SQ SINV SBAR SBARQ")
WH_PHRASES = word_set("WHNP WHPP WHADVP WHADJP")

BE = word_set("be am is are was were been being 's 're 'm s m re r ai art")
HAVE = word_set("have has had having 've 'd ve")
DO = word_set("do does did")
GET = word_set("get gets got gotten getting")
NEGATIONS = word_set("not n't nt")
RELATIVE_PRONOUNS = word_set("that which who whom")
FREE_RELATIVES = word_set("what whatever whoever whichever")
#: Adverbs that can be the predicate of "be".
PLACE_ADVERBS = word_set("""
    here there where how away out up down back off over in on home abroad outside inside ahead around nearby
    everywhere somewhere nowhere upstairs downstairs together so why when""")
#: Words that open a complement clause rather than an adverbial one.
COMPLEMENTISERS = word_set("that whether")
INDEFINITE_PRONOUNS = frozenset(
    first + second for first in ("some", "any", "every", "no") for second in ("one", "body", "thing")
) | {"none"}

TIME_NOUNS = word_set("""
    today yesterday tomorrow tonight morning afternoon evening night day week weekend month year decade
    century hour minute moment time spring summer autumn winter season monday tuesday wednesday thursday
    friday saturday sunday mornings evenings nights days weeks months years decades hours minutes times""")
#: Words that make a point or span of time of a noun: "last week".
TIME_POINTERS = word_set("last next this that every each all one")
LARGE_NUMBERS = word_set("hundred thousand million billion trillion")
MONTHS = word_set("""
    january february march april may june july august september october november december
    jan. feb. mar. apr. aug. sep. sept. oct. nov. dec.""")
#: Nouns whose relative clause needs no gap: "the way (that) she sings".
ADVERBIAL_NOUNS = TIME_NOUNS | word_set("way ways reason reasons place")
#: Nouns that a clause can spell out: "the fact that it rains".
CONTENT_NOUNS = word_set("""
    fact idea claim belief news doubt evidence hope sign signs impression feeling notion assumption view
    possibility chance conclusion argument assertion suggestion rumour rumor concern fear proof reminder
    indication theory hypothesis likelihood guarantee sense grounds condition realisation realization
    speculation opinion knowledge risk assurance allegation allegations""")
TITLES = word_set("""
    mr. mr mrs. mrs ms. ms miss dr. dr doctor prof. professor president senator sen. rep. governor gov.
    general gen. judge justice king queen prince princess lord lady sir saint st. st pope bishop rev.
    minister chairman secretary captain capt. colonel col. lt. sgt. mayor ambassador emperor uncle aunt""")
#: Common nouns that head a name, which then is a compound and not flat.
NAME_HEADS = word_set("""
    academy act agency airlines airport army association avenue award awards bank bay beach board bridge
    building canal castle cathedral center centre church city club co. coast college commission committee
    company conference congress corp. corporation council county court cup day department district empire
    festival force forest foundation fund gallery games garden gardens group hall highway hill hospital
    hotel house inc. institute island islands journal kingdom lake league library ltd. magazine market
    mountain mountains museum network news ocean office palace park party prize program project province
    railway republic research river road school sea series service services show society square stadium
    state states station street studies system team temple theater theatre times tower union university
    valley war africa america asia europe korea york zealand carolina dakota""")
NAME_ADJECTIVES = word_set("""
    new united national international great grand royal supreme federal central northern southern eastern
    western middle old high holy prime global white red black blue green golden first second""")

#: Verbs whose object is the one who is told or let: "asked her to go", "told her".
ADDRESSING_VERBS = word_set("""
    tell tells told telling ask asks asked asking allow allows allowed allowing cause causes caused causing
    convince convinces convinced convincing persuade persuades persuaded persuading urge urges urged urging
    remind reminds reminded inform informs informed warn warns warned advise advises advised teach teaches
    taught permit permits permitted assure assures assured notify notified""")
#: Verbs that take a question: "wonder what he said" is no free relative.
QUESTION_VERBS = word_set("""
    know knows knew known knowing ask asks asked asking wonder wonders wondered wondering tell tells told
    see understand understood decide decided guess figure explain explained remember forget forgot learn
    learned determine care imagine realize discover matter""")
#: Verbs that say of their subject what a noun phrase names: "became a nurse".
LINKING_VERBS = word_set("""
    become becomes became becoming remain remains remained remaining seem seems seemed stay stays stayed""")
#: Verbs that say of their object what a noun phrase names: "called him a fool".
NAMING_VERBS = word_set("""
    call calls called calling name names named consider considers considered elect elects elected appoint
    appointed declare declared deem deemed dub dubbed label labeled labelled rename renamed title titled
    entitled crowned""")
#: Verbs that take a clause but rarely an object, so that a gap lies in the clause: "the man I hope to see".
BRIDGE_VERBS = word_set("""
    want wants wanted try tries tried trying hope hopes hoped seem seems seemed going have has had need needs
    needed like likes liked plan plans planned decide decided begin began start started continue continued
    fail failed manage managed intend intended wish wished used refuse refused agree agreed""")
#: Verbs whose "it" stands in for a clause: "it seems that he left".
EXTRAPOSING_VERBS = word_set("seems seemed appears appeared happens happened turns turned")
#: Adjectives whose "it" is a true subject: "it is ready to go".
RAISING_ADJECTIVES = word_set("able unable ready bound about due set")
