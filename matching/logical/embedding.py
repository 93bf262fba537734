"""What a word commits the writer to about the clause that it takes.

The classes are the implication signatures of Karttunen's implicative verbs, with factives beside them.
"""

from enum import Enum, auto

from parsers.graph import Word
from parsers.graph.words import is_finite, is_infinitive
from parsers.word_sets import word_set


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


_ANY_CLAUSE = _table(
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
_FINITE = _ANY_CLAUSE | _table(
    FACTIVE="""acknowledge admit amaze amuse annoy appreciate astonish bother care comprehend concede confess
    delight deplore detect disappoint disclose discover dislike embarrass fact find forget grasp hate ignore
    irritate know lament learn like love matter mind note notice observe overlook please realisation realise
    realization realize recall recognise recognize recollect rejoice remember remind reveal sadden see shock
    surprise understand worry""",
    IMPLICATIVE="accurate case correct happen right true truth",
    COUNTER_IMPLICATIVE="false incorrect untrue wrong",
    SUFFICIENT="""apparent ascertain clear confirm demonstrate discovery ensure establish evident indisputable
    knowledge obvious plain proof prove show transpire undeniable verify""",
    PREVENTIVE="disprove lie myth refute",
    COUNTERFACTIVE="wish",
)
_INFINITIVE = _ANY_CLAUSE | _table(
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
_OTHER = _ANY_CLAUSE | _table(
    FACTIVE="forget remember",
    IMPLICATIVE="be bother dare end",
    COUNTER_IMPLICATIVE="abstain avoid refrain",
    PREVENTIVE="bar deter dissuade escape prevent resist",
    IMPOSSIBLE="incapable",
    ATTITUDE="""accuse advise advocate allege anticipate assume attempt ban believe call cease chance charge
    claim consider contemplate declare deem delay depict describe discuss dream envisage envision expect
    fancy fear forbid hope idea imagine intend intention judge label look mention need oppose picture plan
    portray postpone prefer presume prohibit propose prospect quit rate recommend regard report risk say
    sound stop suggest suppose suspect talk think threat threaten try view want way wish""",
)
_BARE_INFINITIVE = word_set("feel find get have hear help keep leave let make notice observe see watch")
_WITH_PARTICLE = {
    ("turn", "out"): Signature.IMPLICATIVE,
    ("point", "out"): Signature.FACTIVE,
    ("figure", "out"): Signature.FACTIVE,
    ("go", "on"): Signature.SUFFICIENT,
}

#: Predicates that say nothing but how true their clause is.
MERE_OPERATORS = word_set("able case false impossible likely possible probable true unable untrue")


def signature_of(governor: Word, clause: Word) -> Signature:
    """The class of a verb, adjective or noun, with a clause of this shape."""
    if clause.marker.startswith(("whether", "if")):
        return Signature.DOUBT
    if signature := _WITH_PARTICLE.get((governor.lemma, governor.particle)):
        return signature
    if is_infinitive(clause):
        table, default = _INFINITIVE, Signature.ATTITUDE
    elif is_finite(clause) or clause.marker == "that":
        table, default = _FINITE, Signature.ATTITUDE
    elif governor.lemma in ("keep", "stop") and clause.marker == "from":
        return Signature.PREVENTIVE
    else:
        table, default = _OTHER, Signature.SUFFICIENT
        if clause.relation == "ccomp" and clause.has("nsubj") and not clause.form.endswith("ing"):
            default = Signature.SUFFICIENT if governor.lemma in _BARE_INFINITIVE else Signature.ATTITUDE
    if governor.lemma == "be":
        return Signature.IMPLICATIVE if governor.expletive else Signature.ATTITUDE
    return table.get(governor.form) or table.get(governor.lemma, default)
