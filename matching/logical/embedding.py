"""What a word commits the writer to about the clause that it takes.

The classes are the implication signatures of Karttunen's implicative verbs, with factives beside them.
"""

from enum import Enum, auto

from matching.logical.modifiers import is_adverbial, is_excluded
from parsers.english.vocabulary import CONTENT_NOUNS, INTRANSITIVE_VERBS, OBJECT_GERUND_VERBS, REPORTING_VERBS
from parsers.english.word_sets import word_set
from parsers.graph import Word
from parsers.graph.words import is_finite, is_infinitive, is_predicate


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
    knowledge news obvious plain proof prove show transpire undeniable verify""",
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
_WITH_PREPOSITION = {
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
_TOPIC_PREPOSITIONS = ("about", "against", "toward", "towards")
_BARE_INFINITIVE = word_set("feel find get have hear help keep leave let make notice observe see watch")
_WITH_PARTICLE = {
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


def signature_of(governor: Word, clause: Word) -> Signature:
    """The class of a verb, adjective or noun, with a clause of this shape."""
    if clause.marker.startswith(("whether", "if")):
        return Signature.DOUBT
    if signature := _WITH_PARTICLE.get((governor.lemma, governor.particle)):
        return signature
    if signature := _WITH_PREPOSITION.get(clause.marker, {}).get(governor.lemma):
        return signature
    if is_infinitive(clause):
        if _is_excessive(governor):
            return Signature.IMPOSSIBLE
        table, default = _INFINITIVE, Signature.ATTITUDE
    elif is_finite(clause) or clause.marker == "that":
        table, default = _FINITE, Signature.ATTITUDE
    elif clause.marker in _TOPIC_PREPOSITIONS:
        table, default = _ANY_CLAUSE, Signature.ATTITUDE
    else:
        table, default = _OTHER, Signature.SUFFICIENT
        if clause.relation == "ccomp" and clause.has("nsubj") and not clause.form.endswith("ing"):
            default = Signature.SUFFICIENT if governor.lemma in _BARE_INFINITIVE else Signature.ATTITUDE
    if governor.lemma == "be":
        return Signature.IMPLICATIVE if governor.expletive else Signature.ATTITUDE
    return table.get(governor.form) or table.get(governor.lemma, default)


def governor_of(clause: Word, parent: Word) -> Word | None:
    """The word that takes a clause as its complement, if any does, however the parser labelled it."""
    verb = parent.parent if parent.relation == "obj" and clause.relation == "acl" else None
    if verb and verb.lemma in OBJECT_GERUND_VERBS and clause.marker in ("from", "of"):
        return verb  # 'accused him of lying', with 'lying' under 'him'
    return parent if _is_complement(clause, parent) else None


def is_mere_content(subject: Word, clause: Word) -> bool:
    """'The rumour is that he left' leaves it open, unlike 'the fact is' or 'the trouble is'."""
    is_outer = subject.label == "nsubj:outer" and subject.lemma in CONTENT_NOUNS
    return is_outer and signature_of(subject, clause) not in (Signature.FACTIVE, Signature.SUFFICIENT)


def _is_complement(word: Word, parent: Word) -> bool:
    if word.relation == "xcomp" and word.word_class != "ADJ" and not is_predicate(word):
        return parent.lemma != "call" or parent.has("obj") or parent.passive  # else a mislabelled object
    if word.relation in ("ccomp", "xcomp", "csubj", "nsubj"):
        return True
    if word.label == "acl:relcl":
        return parent.lemma in CONTENT_NOUNS and _is_whole_that_clause(word)
    if word.relation == "acl":
        return bool(word.marker) and not (is_excluded(word) or is_adverbial(word))
    if word.relation == "parataxis":
        return parent.lemma in REPORTING_VERBS and not parent.has("ccomp", "obj")
    return word.relation == "advcl" and _is_asked_for(word, parent)


def _is_asked_for(clause: Word, governor: Word) -> bool:
    """Whether a clause that is labelled as adverbial is one that its governor takes."""
    if not clause.marker:  # 'denied taking it'
        is_next = clause.position == governor.position + 1 and clause.form.endswith("ing")
        return is_next and governor.lemma in _OTHER
    if clause.children and clause.children[0].form == "only":  # 'woke only to find'
        return False
    is_listed = governor.lemma in _WITH_PREPOSITION.get(clause.marker, ())
    return is_listed or clause.marker in ("that", "to", "of", "from", *_TOPIC_PREPOSITIONS)


def _is_whole_that_clause(clause: Word) -> bool:
    """'The claim that it works' has no gap, unlike 'the claim that he made'."""
    that = clause.children[0] if clause.children else clause
    if that.form != "that" or clause.stranded or all(word is that for word in clause.dependents("nsubj")):
        return False
    has_object = any(word is not that for word in clause.dependents("obj", "cop"))
    return has_object or clause.passive or clause.lemma in INTRANSITIVE_VERBS


def _is_excessive(governor: Word) -> bool:
    """'Too tired to drive' cannot drive, but 'only too glad to help' helps."""
    adverbs = [word.form for adverb in governor.dependents("advmod") for word in (adverb, *adverb.children)]
    return governor.word_class in ("ADJ", "ADV") and "too" in adverbs and "only" not in adverbs
