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
    #: True either way, but open under any other operator: 'if she discovers that'.
    SEMI_FACTIVE = auto()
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
    #: Open, and true: 'hesitated to'.
    RELUCTANT = auto()
    #: Open either way, as are all that follow: 'said that'. A word that is not listed is of this class.
    ATTITUDE = auto()
    #: What holds of a clause holds of a more specific one: 'denied that', 'forbade him to'.
    ADVERSE = auto()
    DOUBT = auto()
    POSSIBLE = auto()
    IMPOSSIBLE = auto()
    PROBABLE = auto()
    NECESSARY = auto()


def _table(**classes: str) -> dict[str, Signature]:
    return {lemma: Signature[name] for name, lemmas in classes.items() for lemma in word_set(lemmas)}


WITH_ANY_CLAUSE = _table(
    FACTIVE="""absurd alarmed alarming amazed amazing amused amusing angry annoyed annoying appalled appalling
    ashamed astonished astonishing astounded aware awful bizarre conscious crazy curious delighted
    disappointed disappointing disgusted dismayed distressed disturbed disturbing ecstatic elated embarrassed
    embarrassing fascinating flattered fortunate frustrated frustrating funny furious glad grateful gratified
    happy heartbroken honored honoured horrified impressed ironic irritated lucky mindful noteworthy oblivious
    odd offended outraged overjoyed pity pleased proud puzzled puzzling regret regrettable relieved remarkable
    resent sad saddened shame shameful shocked shocking significant sorry startled strange striking stunned
    surprised surprising thankful thrilled tragic unaware unfortunate unhappy unlucky upset weird""",
    COUNTERFACTIVE="feign pretend",
    ADVERSE="""ban deny dispute doubt doubtful forbid forbidden illegal improbable loath prohibit reluctant
    sceptical skeptical unlikely unwilling""",
    DOUBT="question uncertain unclear unsure wonder",
    POSSIBLE="conceivable possibility possible",
    IMPOSSIBLE="impossible inconceivable",
    PROBABLE="appear likely probable seem",
    NECESSARY="compulsory essential mandatory necessary obligatory",
)
WITH_FINITE_CLAUSE = WITH_ANY_CLAUSE | _table(
    FACTIVE="""alarm amaze amuse anger annoy appreciate astonish astound bemoan bother care celebrate
    comprehend conceal delight deplore disappoint disgust dislike dismay disregard distress disturb embarrass
    enjoy fact forget frustrate grasp grieve hate hide horrify ignore impress infuriate interesting irk
    irritate know lament like love matter mind miracle overlook please puzzle realisation realization rejoice
    relief remind rue sadden shock startle surprise thrill tragedy upset wonderful""",
    SEMI_FACTIVE="""disclose discover divulge learn notice realise realize recall recognise recognize
    recollect rediscover remember reveal see spot understand""",
    IMPLICATIVE="accurate case correct happen right true truth",
    COUNTER_IMPLICATIVE="false incorrect untrue wrong",
    SUFFICIENT="""acknowledge admit apparent ascertain attest certain certify clear concede confess confirm
    confirmation corroborate deduce demonstrate detect determine discern discovery document emerge ensure
    establish evident explain find illustrate indisputable knowledge manifest news note observe obvious
    perceive plain proof prove reality revelation secret show substantiate transpire uncover undeniable
    unquestionable verify""",
    PREVENTIVE="disprove lie myth refute",
    COUNTERFACTIVE="wish",
    ADVERSE="contest denial disagree disbelieve reject",
)
WITH_INFINITIVE = WITH_ANY_CLAUSE | _table(
    IMPLICATIVE="""bother care chance come condescend contrive dare deign get happen manage remember trouble
    venture""",
    COUNTER_IMPLICATIVE="fail failure forget neglect omit",
    SUFFICIENT="""assist begin blackmail brave bring bully careless cause cease coax coerce commence compel
    continue convince drive entice foolish force grow hasten help impel induce inspire kind lead live lure
    obligate persuade proceed prompt prove provoke quick rude serve slow spur start stupid trick use wise""",
    PREVENTIVE="decline refusal refuse remain yet",
    RELUCTANT="hesitate scruple",
    ENABLING="ability able enable",
    IMPOSSIBLE="inability powerless unable",
    NECESSARY="have need oblige obliged require required",
    PROBABLE="tend",
    # 'Happy to help' is willing, and has not yet helped.
    ATTITUDE="ashamed curious happy",
)
#: With a gerund, a bare infinitive or a small clause.
WITH_GERUND = (
    WITH_ANY_CLAUSE
    | _table(
        FACTIVE="forget mind remember",
        IMPLICATIVE="be bother dare end manage",
        COUNTER_IMPLICATIVE="abstain avoid refrain",
        SUFFICIENT="""acknowledge admit adore appoint appreciate arrive become begin catch cease come commence
    complete confess continue convict crown cut detest die discover dislike drive dye elect emerge enjoy fall
    film finish get go grow guilty hang hate have help hold keep leave let lie like love make name paint
    photograph practice practise prove push quit recall record remain render resume return run send serve set
    show sit spend spot stand start stay stop tire tired turn wake walk waste wear witness work""",
        PREVENTIVE="bar block deter dissuade escape evade hinder preclude prevent resist shun skip",
        IMPOSSIBLE="incapable",
        ADVERSE="discourage oppose",
    )
    | dict.fromkeys(PERCEPTION_VERBS, Signature.SUFFICIENT)
)
#: Clauses behind a preposition that their governor asks for: 'succeeded in', 'kept him from'.
WITH_PREPOSITION = {
    "as": _table(ATTITUDE="depict describe pose portray regard see treat view"),
    "at": _table(ATTITUDE="aim", IMPLICATIVE="succeed", COUNTER_IMPLICATIVE="fail"),
    "for": _table(
        ATTITUDE="apply argue ask blame call campaign hope prepare push ready sue vote wait",
        FACTIVE="apologise apologize forgive thank",
    ),
    "from": _table(
        PREVENTIVE="keep protect rescue restrain save shield stop", SUFFICIENT="benefit profit return"
    ),
    "in": _table(IMPLICATIVE="succeed", COUNTER_IMPLICATIVE="fail", ATTITUDE="believe interest interested"),
    "into": _table(SUFFICIENT="bully coax coerce con force lure pressure push talk trick", ATTITUDE="look"),
    "like": _table(ATTITUDE="feel look seem sound"),
    "of": _table(ATTITUDE="acquit afraid clear fearful scared", POSSIBLE="capable"),
    "on": _table(ATTITUDE="agree bent count decide insist intent keen plan", SUFFICIENT="carry go keep"),
    "with": _table(ATTITUDE="charge task threaten toy"),
}
#: What one is against, or thinks about, need not happen.
TOPIC_PREPOSITIONS = ("about", "against", "toward", "towards")
BARE_INFINITIVE_VERBS = PERCEPTION_VERBS | word_set("get have help keep leave let make")
WITH_PARTICLE = {
    **dict.fromkeys([("turn", "out"), ("end", "up"), ("wind", "up")], Signature.IMPLICATIVE),
    **dict.fromkeys(
        [("point", "out"), ("figure", "out"), ("find", "out"), ("work", "out")], Signature.FACTIVE
    ),
    **dict.fromkeys([("go", "on"), ("carry", "on"), ("keep", "on"), ("come", "out")], Signature.SUFFICIENT),
    **dict.fromkeys([("give", "up"), ("put", "off"), ("set", "out"), ("make", "out")], Signature.ATTITUDE),
    ("rule", "out"): Signature.ADVERSE,
}
#: Words that do not commit to a noun as their object: 'needs a pilot', 'lacks money', 'planned the attack'.
WITH_OBJECT = _table(
    ATTITUDE="""anticipate await consider contemplate crave delay demand desire envisage expect fear imagine
    need offer owe plan postpone predict promise propose recommend request require risk seek suggest threaten
    urge want""",
    ADVERSE="absence avert avoid ban deny devoid forbid lack prevent prohibit refuse",
)
#: The same behind 'for': 'is looking for a pilot'.
SEEKING_VERBS = word_set("apply ask call hope hunt long look pray search wait wish")
#: Who chose to stay stayed, though who chooses to may not yet have.
CHOOSING_VERBS = word_set("choose elect opt")
#: One 'comes to' these by and by. With any other verb, 'came to' may give the purpose of coming.
STATES = word_set(
    """accept admire appreciate be believe call depend dominate expect fear feel hate have include know like
    live love mean own realise realize recognise recognize regard regret rely represent resemble respect rest
    see seem symbolise symbolize think trust understand value view"""
)
#: What one stops doing, one did.
CEASING_VERBS = word_set("cease finish quit stop")

#: Predicates that say nothing but how true their clause is.
MERE_OPERATORS = word_set("able case false impossible likely possible probable true unable untrue")
