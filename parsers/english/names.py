"""The words that give names, dates and amounts their shape, as forms in lower case."""

from parsers.english import word_set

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

#: Words that make a point or span of time of a noun: "last week".
TIME_POINTERS = word_set("last next this that every each all one")
LARGE_NUMBERS = word_set("hundred thousand million billion trillion")
MONTHS = word_set("""
    january february march april may june july august september october november december
    jan. feb. mar. apr. aug. sep. sept. oct. nov. dec.""")
