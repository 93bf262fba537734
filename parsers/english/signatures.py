"""What a word commits the writer to about the clause that it takes.

The classes are the implication signatures of Karttunen's implicative verbs, with factives beside them.
"""

from enum import Enum, auto

from parsers.english import word_set
from parsers.english.verb_classes import PERCEPTION_VERBS


class Signature(Enum):
    """What follows for the clause when its governor is affirmed, and when it is denied."""

    #: True either way: 'knew that'.
    FACTIVE = auto()
    #: True, and false: 'managed to'.
    IMPLICATIVE = auto()
    #: False, and true: 'failed to'.
    COUNTER_IMPLICATIVE = auto()
    #: True, and open: 'forced him to'.
    SUFFICIENT = auto()
    #: False, and open: 'refused to'.
    PREVENTIVE = auto()
    #: False either way: 'pretended that'.
    COUNTERFACTIVE = auto()
    #: Open, and false: 'is able to'. In the past it is true, and false.
    ENABLING = auto()
    #: Open either way, as are all that follow: 'said that'.
    ATTITUDE = auto()
    DOUBT = auto()
    POSSIBLE = auto()
    IMPOSSIBLE = auto()
    PROBABLE = auto()
    NECESSARY = auto()


def _table(**classes: str) -> dict[str, Signature]:
    return {lemma: Signature[name] for name, lemmas in classes.items() for lemma in word_set(lemmas)}


WITH_ANY_CLAUSE = _table(
    FACTIVE="""absurd amazed amazing angry annoyed annoying ashamed astonished aware bizarre crazy curious
    delighted disappointed disappointing embarrassed fortunate funny furious glad grateful happy ironic lucky
    odd pity pleased proud regret regrettable relieved remarkable resent sad shame shocked shocking
    significant sorry strange surprised surprising thankful thrilled tragic unaware unfortunate upset""",
    COUNTERFACTIVE="feign pretend",
    DOUBT="deny dispute doubt doubtful improbable question uncertain unclear unlikely unsure wonder",
    POSSIBLE="conceivable possibility possible",
    IMPOSSIBLE="impossible inconceivable",
    PROBABLE="appear likely probable seem",
    NECESSARY="essential necessary obligatory",
)
WITH_FINITE_CLAUSE = WITH_ANY_CLAUSE | _table(
    FACTIVE="""acknowledge admit amaze amuse annoy appreciate astonish bother care comprehend concede confess
    delight deplore detect disappoint disclose discover dislike embarrass fact find forget grasp hate ignore
    irritate know lament learn like love matter mind note notice observe overlook please realisation realise
    realization realize recall recognise recognize recollect rejoice remember remind reveal sadden see shock
    surprise understand worry""",
    IMPLICATIVE="accurate case correct happen right true truth",
    COUNTER_IMPLICATIVE="false incorrect untrue wrong",
    SUFFICIENT="""apparent ascertain clear confirm demonstrate discovery ensure establish evident indisputable
    knowledge news obvious plain proof prove show transpire undeniable verify""",
    PREVENTIVE="disprove lie myth refute",
    COUNTERFACTIVE="wish",
)
WITH_INFINITIVE = WITH_ANY_CLAUSE | _table(
    IMPLICATIVE="""bother care chance condescend contrive dare deign get happen manage remember trouble
    venture""",
    COUNTER_IMPLICATIVE="fail failure forget neglect omit",
    SUFFICIENT="""begin cause coerce commence compel continue convince drive first force help induce inspire
    last lead persuade proceed prompt prove provoke quick second slow start third use""",
    PREVENTIVE="decline refusal refuse",
    ENABLING="able",
    IMPOSSIBLE="unable",
    NECESSARY="have need obliged",
    # 'Happy to help' is willing, and has not yet helped.
    ATTITUDE="ashamed curious happy",
)
#: Gerunds, bare infinitives and small clauses are true unless their governor is listed.
WITH_GERUND = WITH_ANY_CLAUSE | _table(
    FACTIVE="forget remember",
    IMPLICATIVE="be bother dare end",
    COUNTER_IMPLICATIVE="abstain avoid refrain",
    PREVENTIVE="bar block deter dissuade escape prevent resist",
    IMPOSSIBLE="incapable",
    ATTITUDE="""accuse advise advocate aim allege anticipate assume attempt ban believe call cease chance
    charge claim consider contemplate danger declare deem delay depict describe discourage discuss dream
    envisage envision expect fancy fear forbid goal hope idea imagine intend intention judge label likelihood
    look mention need oppose option picture plan portray postpone prefer presume prohibit propose prospect
    purpose quit rate recommend regard report risk say sound stop suggest suppose suspect suspicion talk think
    threat threaten try verge view want way wish""",
)
#: Clauses behind a preposition that their governor asks for: 'succeeded in', 'kept him from'.
WITH_PREPOSITION = {
    "at": _table(ATTITUDE="aim"),
    "for": _table(ATTITUDE="apply argue call campaign prepare ready vote"),
    "from": _table(PREVENTIVE="keep protect restrain save stop"),
    "in": _table(IMPLICATIVE="succeed", COUNTER_IMPLICATIVE="fail", ATTITUDE="believe interest interested"),
    "like": _table(ATTITUDE="feel look seem sound"),
    "of": _table(ATTITUDE="acquit afraid clear fearful scared", POSSIBLE="capable"),
    "on": _table(ATTITUDE="agree bent count decide insist intent keen plan"),
    "with": _table(ATTITUDE="charge task"),
}
#: What one is against, or thinks about, need not happen.
TOPIC_PREPOSITIONS = ("about", "against", "toward", "towards")
BARE_INFINITIVE_VERBS = PERCEPTION_VERBS | word_set("get have help keep leave let make")
WITH_PARTICLE = {
    ("turn", "out"): Signature.IMPLICATIVE,
    ("point", "out"): Signature.FACTIVE,
    ("figure", "out"): Signature.FACTIVE,
    ("go", "on"): Signature.SUFFICIENT,
    ("give", "up"): Signature.ATTITUDE,
    ("put", "off"): Signature.ATTITUDE,
    ("rule", "out"): Signature.ATTITUDE,
}

#: Predicates that say nothing but how true their clause is.
MERE_OPERATORS = word_set("able case false impossible likely possible probable true unable untrue")
