"""What English words imply of one another, where WordNet does not say it. All are lemmas."""

from parsers.english import word_set
from parsers.english.names import MONTHS


def _pairs(pairs: str) -> list[list[str]]:
    return [pair.split("/") for pair in pairs.split()]


#: What one side does, and what the other then does.
TRANSFERS = _pairs("sell/buy lend/borrow give/receive send/receive teach/learn export/import")
SYMMETRIC_VERBS = word_set("adjoin border date divorce equal marry match meet resemble wed")
#: Words that hold in both directions of their subject and the phrase behind this preposition.
SYMMETRIC_WITH = {
    **dict.fromkeys(
        word_set(
            """chat clash collaborate collide compete cooperate correspond dance meet merge negotiate overlap
            quarrel"""
        ),
        "with",
    ),
    **dict.fromkeys(
        word_set("adjacent engaged equal equivalent identical married parallel related similar"), "to"
    ),
    **dict.fromkeys(word_set("differ different"), "from"),
}
#: Who is one of these to another has the other as one too.
SYMMETRIC_NOUNS = word_set(
    "ally classmate colleague cousin enemy friend neighbor neighbour partner rival sibling"
)
#: One can 'load the cart with hay' or 'load hay onto the cart'.
COVERING_VERBS = word_set("daub heap load pile smear splash spray spread sprinkle")
#: Who does one of these to a thing is 'with' it.
HAVING_VERBS = word_set("carry have hold wear")
#: The two ends of a scale.
DIMENSIONS = _pairs(
    """tall/short long/short big/small large/small old/young fast/slow high/low heavy/light rich/poor
    strong/weak hot/cold warm/cool good/bad early/late wide/narrow deep/shallow hard/easy expensive/cheap"""
)
#: What is done to a thing, and what the thing then does.
RESULTS = _pairs(
    "kill/die assassinate/die murder/die execute/die raise/rise fell/fall feed/eat defeat/lose beat/lose"
)
#: Verbs that, without an object, are true of a group and not of each member.
COLLECTIVE = word_set(
    """alike assemble clash collaborate collide combine cooperate differ different divorce equal gather
    identical marry meet merge overlap quarrel similar total unite"""
)
TOGETHER = word_set("altogether collectively combine jointly together total")
#: Words whose complement names all the parts of a thing.
COMPOSING = word_set("blend combination compose comprise consist divide merger mix mixture split")
#: Verbs whose meaning a particle changes.
LIGHT_VERBS = word_set("bring call give make pass set take turn work")
#: What happens once to a thing, so that two dates for it cannot both be right.
ONCE_ONLY = word_set(
    """abolish assassinate bear begin build close complete demolish destroy die discover dissolve end
    establish found graduate invent kill launch murder open premiere publish release retire sink write"""
)
#: What holds over a period holds in each part of it.
LASTING_VERBS = word_set(
    "belong chair govern head lead live own reign remain reside rule serve stay study teach work"
)
#: Verbs that name the end of a process, which one who is at it need not reach.
TELIC_VERBS = word_set("build complete cross die drown finish lose reach repair solve win")
#: Verbs whose 'in' and 'on' name a goal, as 'into' and 'onto' do.
PLACING_VERBS = word_set("add break crack dip drop insert load place plunge pour put slip stick")
#: Verbs whose 'by' with a place says where.
SITING_VERBS = word_set(
    "build bury erect find hang hide hold leave moor park pitch plant see seat sell set store"
)
#: Verbs whose 'by' with a thing says which part is gripped.
GRIPPING_VERBS = word_set("catch drag grab grasp hang hold lead lift pull seize take")
#: Verbs whose 'at' names a target, and no place.
AIMING_VERBS = word_set("aim fire gaze glance laugh look peer point shoot shout smile stare throw wave")
#: Verbs that are whole without an object, so that 'sings and plays the lute' need not share it.
ACTIVITY_VERBS = word_set("cook draw drink eat hunt paint play read shout sing smoke study watch write")

#: Nouns and common first names that tell 'he' from 'she'.
MALE_NOUNS = word_set(
    """boy boyfriend brother dad father gentleman grandfather guy husband king lord man monk mr mr. nephew
    prince sir son uncle waiter
    adam alan andrew anthony ben bill bob brian carl charles daniel dave david edward eric frank fred george
    harry henry jack james jim joe john joseph kevin luke mark martin matthew michael mike nick oliver patrick
    paul peter philip richard robert simon stephen steve ted thomas tim tom tony william"""
)
FEMALE_NOUNS = word_set(
    """actress aunt daughter girl girlfriend grandmother lady miss mom mother mrs mrs. ms ms. mum niece nun
    princess queen sister waitress widow wife woman
    ada alice amy ann anna anne barbara beth betty carol catherine claire clara diana elizabeth ella emily
    emma eva eve hannah helen jane jennifer jessica jill julia karen kate laura linda lisa lucy margaret maria
    mary mia nancy nina olivia rachel rebecca ruth sally sara sarah sophie sue susan"""
)
#: Sets of which one thing is at most one.
EXCLUSIVE_SETS = (
    word_set("black blue brown gray green grey orange pink purple red white yellow"),
    word_set("monday tuesday wednesday thursday friday saturday sunday"),
    word_set("east north south west"),
    word_set("happy sad"),
)
#: Adjectives that judge a thing as one of its kind: a good thief need not be good.
SUBSECTIVE = word_set(
    "bad big excellent fine good great heavy huge large little new poor small tall tiny typical"
)
#: Nouns that set no standard of their own: a good man is good.
PLAIN_PERSONS = word_set("boy child girl lady man one person thing woman")
NAMING_PARTICIPLES = word_set("called dubbed known named nicknamed")
#: Verbs by which a thing is what their predicate says.
EQUATING_VERBS = word_set("appoint become elect name remain")
#: Verbs by which a thing is what follows their 'as'.
SERVING_VERBS = word_set("act appoint elect function serve work")
#: Participles that only say where a thing is, and verbs that only say that an event is.
LOCATING_VERBS = word_set("base headquarter locate situate")
OCCURRING_VERBS = word_set("happen occur")
#: Verbs whose object, if it is an event, has happened.
WITNESSING_VERBS = word_set(
    """cause celebrate commemorate commit complete condemn confirm describe film follow investigate lament
    mark mourn recall regret remember see survive watch witness"""
)
#: Nouns for a deed whose verb has another stem, or whose possessor undergoes it.
DEED_NOUNS = dict(
    _pairs(
        """arrest/arrest assassination/assassinate birth/bear capture/capture death/die defeat/defeat
        destruction/destroy election/elect execution/execute loss/lose murder/murder release/release sale/sell
        speech/speak theft/steal"""
    )
)
#: Nouns for one who does something: the verb, and the label that the noun's 'of' has with it.
ROLE_NOUNS = {
    **dict.fromkeys(word_set("husband widow widower wife"), ("marry", "object")),
    **dict.fromkeys(word_set("inhabitant resident"), ("live", "oblique:in")),
    "assassin": ("assassinate", "object"),
    "author": ("write", "object"),
    "employee": ("work", "oblique:for"),
    "member": ("belong", "oblique:to"),
    "native": ("bear", "oblique:in"),
}
#: Verbs by which a speaker stands for what is said.
ASSERTING_VERBS = word_set(
    "allege announce argue assert claim declare maintain proclaim report say state suggest"
)
#: Before a predicate, the object of one of these is not what is made, found or wanted.
SMALL_CLAUSE_VERBS = word_set(
    "believe call cause consider drive expect find get have like make need prefer prove render want"
)
WEATHER_VERBS = word_set("drizzle hail rain sleet snow thunder")
#: Nouns that are true of people together, and of none alone.
GROUP_NOUNS = word_set("band couple crew duo family group pair quartet team trio")
#: Verbs whose doer stands before their participle: 'state-owned'.
SPONSORING_VERBS = word_set("back control finance fund hold lead operate own run sponsor support")
#: What an event does by one of these, it does where and when it happens.
STRIKING_VERBS = word_set("damage destroy hit hurt injure kill rock shake strike wound")
#: Verbs that say no more than their object does: to 'make a decision' is to decide.
SUPPORT_VERBS = {
    "make": """announcement apology arrest attempt call choice complaint confession decision discovery
    donation effort escape investment offer payment promise proposal purchase request speech suggestion
    visit""",
    "take": "bath break decision drink look nap photograph rest ride shower stroll swim walk",
    "have": "argument chat dance drink fight look meeting nap quarrel rest shower swim talk walk",
    "give": "answer cough cry explanation hug kiss laugh lecture performance push shout sigh speech talk",
    "hold": "celebration debate discussion meeting vote",
}
#: Who is one of these at a firm works for it.
OFFICES = word_set(
    """adviser analyst attorney ceo chairman chairwoman chief correspondent director economist editor engineer
    executive head journalist manager officer official president professor reporter researcher scientist
    secretary spokesman spokesperson spokeswoman worker"""
)
#: 'The city of Rome' is Rome.
NAMED_PLACES = word_set("city county island kingdom port province republic state town village")
#: 'The north of Spain' is in Spain.
PARTS_OF_PLACES = NAMED_PLACES | word_set(
    "area capital center centre coast district east heart middle north part region south suburb west"
)
#: Short forms that WordNet lacks, or has under a rare sense.
SHORT_FORMS = (
    {short: month for month in MONTHS for short in (month[:3], f"{month[:3]}.") if "." not in month}
    | {"sept.": "september", "sept": "september", "%": "percent", "pct": "percent", "$": "dollar"}
    | {"£": "pound", "€": "euro", "km": "kilometer", "kg": "kilogram", "mr.": "mr", "mrs.": "mrs"}
    | {"dr.": "doctor", "prof.": "professor", "gov.": "governor", "sen.": "senator", "gen.": "general"}
    | {"corp.": "corporation", "corp": "corporation", "co.": "company", "inc.": "inc", "ltd.": "ltd"}
)
#: Words that differ from the plain one in register or number alone.
PLAIN_WORDS = {
    "people": "person",
    "guy": "man",
    "chap": "man",
    "gentleman": "man",
    "lady": "woman",
    "clothes": "clothing",
}

# Corrections to WordNet, as entries with their word class

#: It has 'boy' and 'girl' as informal words for adults too.
CHILDREN = word_set("baby/n boy/n girl/n infant/n schoolboy/n schoolgirl/n")
ADULTS = word_set("adult/n man/n woman/n")
#: It files children under their sex alone, and orders no adverbs.
FURTHER_HYPERNYMS = dict.fromkeys(CHILDREN, "child/n") | dict.fromkeys(
    word_set("always/r often/r usually/r"), "sometimes/r"
)
