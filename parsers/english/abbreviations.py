"""Abbreviations, without their last period."""

from parsers.english import word_set

#: These never end a sentence.
TITLES = word_set(
    """adm amb atty brig capt cdr cf cmdr col cpl dr drs e.g fr ft gen gov hon i.e insp lt maj messrs mlle mme
    mr mrs ms msgr mt pres prof pvt rep reps rev sen sens sgt supt v vs viz"""
)
#: These stand before a number, as in "Fig. 3".
REFERENCES = word_set(
    """alg app art ch chap chaps cl cor def defn eq eqn eqns eqs ex fig figs fn lem no nos nr op para paras pg
    pp prop pt ref refs sec secs sect suppl tab tbl thm ver vol vols"""
)
#: These may end a sentence with a full stop of their own, as most of them are words too.
DOUBTFUL_ABBREVIATIONS = REFERENCES | word_set(
    "ark ca cal del ed est etc ext ill la mar mass miss ore pa tel wash"
)
ABBREVIATIONS = (
    TITLES
    | DOUBTFUL_ABBREVIATIONS
    | word_set(
        """al ala approx apr ariz assn attn aug ave avg b.sc bhd bldg blvd bros calif cie co colo conn corp
        cos dec dept eds eg esp esq feb fla fri ga govt hrs ibid ie inc incl ind intl jan jr jul jun kan kans
        ky lb lbs ltd m.sc md mfg mich minn mins mo mont neb nev nov oct okla ont oz ph.d ps pty rd resp sep
        sept sq sr st ste tenn tex thu thur thurs tue tues univ va vt w.va wis wyo yrs"""
    )
)
