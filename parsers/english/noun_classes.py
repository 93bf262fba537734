"""Classes of nouns and adjectives whose grammar a tree does not show, as lemmas."""

from parsers.english import word_set

#: Words whose subject is the missing object of their infinitive: 'the book is *easy* to read'.
TOUGH_PREDICATES = word_set(
    """awkward bad cheap comfortable convenient costly dangerous delight difficult easy enjoyable exciting
    expensive fun good hard impossible interesting joy nice painful pleasant pleasure possible safe simple
    tedious tough tricky unpleasant useful worth"""
)
#: Nouns that a clause spells out, so that it has no gap: 'the *fact* that he left'.
CONTENT_NOUNS = word_set(
    """allegation announcement argument assertion assumption assurance belief chance claim concern conclusion
    condition conviction doubt dream evidence expectation fact fear feeling grounds guarantee hope hypothesis
    idea impression indication knowledge likelihood news notion opinion possibility proof realisation
    realization reminder report risk rumor rumour sense sign speculation suggestion suspicion theory thought
    view warning wonder"""
)
#: Nouns that an infinitive spells out: 'his *attempt* to escape'.
CONTROL_NOUNS = word_set(
    """ability agreement ambition attempt authority bid campaign capacity chance commitment courage decision
    desire determination duty effort failure freedom inability incentive intention move need obligation offer
    opportunity option order permission plan pledge power pressure promise proposal refusal reluctance request
    responsibility right struggle tendency threat urge willingness wish"""
)
#: Nouns that an infinitive after 'be' spells out. Others are its subject: 'he is to leave'.
SUMMARY_NOUNS = CONTROL_NOUNS | word_set(
    """aim all answer goal job key mission objective point purpose solution step strategy task thing trick way
    what"""
)
TIME_NOUNS = word_set(
    """today yesterday tomorrow tonight morning afternoon evening night day week weekend month year decade
    century hour minute moment instant time spring summer autumn winter season monday tuesday wednesday
    thursday friday saturday sunday"""
)
#: Bare after 'by', these name a means or a manner: 'sent by *train*'.
MEANS_NOUNS = word_set(
    """accident air ambulance bicycle bike boat bus car chance cheque check choice coach courier default
    design e-mail email fax ferry force hand helicopter land letter lorry machine mail mistake phone plane
    post rail road sea ship surprise taxi telephone train tram truck van"""
)
#: Nouns whose relative clause may lack an adverbial and no argument: 'the *day* he left'.
ADVERBIAL_NOUNS = TIME_NOUNS | word_set("manner place reason second way")
#: Words that measure out or classify the noun behind 'of': 'a *number* of people'.
PARTITIVES = word_set(
    """% acre all amount any bag barrel billion bit both bottle box bucket bulk bunch couple crowd cup deal
    dozen each either few first flock gallon glass group half handful herd host hundred kind last load lot
    majority many million more most much neither none number one pair part percent piece pile plenty portion
    pound quarter range remainder rest score series set several share sheet slice some sort stack sum swarm
    team third thirds thousand ton tonne total type variety"""
)
#: Adjectives whose 'it' is a true subject: 'it is *ready* to go'.
RAISING_ADJECTIVES = word_set("able unable ready bound about due set")
