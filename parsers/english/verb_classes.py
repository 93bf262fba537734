"""Classes of verbs whose grammar a tree does not show, as lemmas. `inflection.verb_forms` gives forms."""

from parsers.english import word_set

#: Verbs that take no object, so that a gap is not looked for behind them.
INTRANSITIVE_VERBS = word_set(
    """abound agree apologise apologize appear argue arise arrive belong bloom chat collapse come comment
    compete complain consist cooperate crawl cry decay depart depend deteriorate die differ disagree disappear
    dwell elapse emerge erupt exist expire faint fall flourish flow frown glance go grin happen hesitate hope
    hurry insist intervene kneel laugh lie linger listen live look occur participate pause perish persist
    plunge pray prevail proceed react recede rely remain reply reside respond retire rise scream seem shine
    shiver sigh sit sleep slump smile sneeze snore soar speak stand stare stay succeed suffice talk tend
    thrive travel tremble vanish wait walk wander weep work yawn"""
)
#: Verbs that mostly go without an object, so that 'turned and saw her' does not share hers.
MOTION_VERBS = word_set(
    """advance back bend bow break climb cross dance dive drive drop escape fail fight fly follow gather grow
    help hide jump kid know lean leave meet move nod pass pull race reach relax rest return ride roll run rush
    shrug slip spin start step stop swim swing think try turn wake wave wheel"""
)
#: Verbs whose subject, without an object, is what undergoes them: 'the cup *broke*'.
ERGATIVE_VERBS = word_set(
    """begin bend boil break burn burst change close collapse continue crack crash decrease dissolve double
    drop drown end expand explode freeze grow halve improve increase melt move open resume roll shatter shrink
    shut sink spill split spread start stop tear widen"""
)
#: Verbs whose indirect object goes with 'for' and not 'to': '*bought* Ann a ring'.
BENEFACTIVE_VERBS = word_set(
    "bake book build buy cook cut draw earn fetch find fix get knit make order paint pour prepare save win"
)
#: Verbs with two objects.
DITRANSITIVE_VERBS = word_set(
    """allow ask assign award bring buy charge cost deny feed fine give grant hand leave lend loan mail offer
    owe pay promise read refuse sell send serve set show teach tell throw toss wish write"""
)
#: Verbs that say of their subject what a noun phrase names: '*became* a nurse'.
NOMINAL_LINKING_VERBS = word_set("become remain seem stay")
#: Verbs whose predicate is said of their subject.
LINKING_VERBS = NOMINAL_LINKING_VERBS | word_set(
    "appear be come fall feel get go grow look prove smell sound taste turn"
)
#: Verbs whose predicate is said of their object: '*called* him a fool'.
NAMING_VERBS = word_set(
    """appoint baptise baptize call christen consider crown declare deem dub elect entitle label name rename
    term title"""
)
#: Seeing someone leave is seeing them.
PERCEPTION_VERBS = word_set("feel find hear notice observe see watch")
#: Verbs whose object is the one who is told or let, beside a clause: '*told* her that he left'.
ADDRESSING_VERBS = word_set(
    "advise allow ask assure cause convince inform notify permit persuade remind teach tell urge warn"
)
#: 'paid Bob a pound' says 'paid Bob', but 'gave Bob figs' does not say 'gave Bob'.
NEED_BOTH_OBJECTS = (DITRANSITIVE_VERBS | BENEFACTIVE_VERBS) - ADDRESSING_VERBS - {"charge", "feed", "pay"}
#: Verbs that have an object whenever they have an infinitive: 'told *him* to go'.
OBJECT_CONTROL_VERBS = word_set(
    """advise allow appoint assign authorise authorize believe cause command compel consider convince deploy
    dispatch employ enable encourage engage forbid force hear hire induce inspire instruct invite lead let
    make oblige order permit persuade prompt remind require see send teach tell tempt train urge warn watch"""
)
#: Verbs that may have an object before an infinitive or not: 'wanted (him) to go'.
OPTIONAL_OBJECT_VERBS = word_set("ask beg choose expect find get help intend keep leave like need pay want")
#: Verbs whose noun behind a preposition is the subject of an infinitive: '*called* on him to resign'.
OBLIQUE_CONTROL_VERBS = {
    "appeal": "to", "arrange": "for", "call": "on", "count": "on", "depend": "on", "plead": "with",
    "prevail": "on", "rely": "on", "signal": "to", "wait": "for",
}  # fmt: skip
#: Verbs whose subject controls the infinitive even across an object.
SUBJECT_CONTROL_VERBS = word_set("guarantee impress pledge promise spend strike vow waste")
#: Verbs whose object is the subject of a gerund behind a preposition: 'accused *him* of lying'.
OBJECT_GERUND_VERBS = word_set(
    """accuse arrest ban bar blame block charge coerce commend congratulate convict criticise criticize deter
    discourage dissuade fine forgive keep praise prevent prohibit protect punish restrain reward save stop sue
    suspect talk thank trick"""
)
#: Verbs whose object is the subject of a phrase with 'as': 'regards *him* as a fool'.
REGARDING_VERBS = word_set(
    """accept appoint brand cast characterise characterize choose cite class classify condemn consider count
    define denounce depict describe designate dismiss elect hail hire identify interpret know label list name
    perceive picture portray present rate recognise recognize regard see treat use view"""
)
#: Verbs that can follow or interrupt what they report.
REPORTING_VERBS = word_set(
    """acknowledge add admit advise agree announce answer argue ask assert begin believe call caution claim
    comment complain concede conclude confess contend continue cry declare demand estimate exclaim explain
    figure gasp growl grumble guess hope inquire insist joke laugh maintain mumble murmur muse mutter note
    observe plead predict promise protest reason recall reckon remark repeat reply report respond retort roar
    say scream shout sigh snap state suggest suppose tell think urge warn whisper wonder write yell"""
)
#: Verbs that take a clause with a subject, with or without 'that'.
THAT_CLAUSE_VERBS = REPORTING_VERBS | word_set(
    """allege assume assure consider convince decide deny discover expect fear feel find hear imagine indicate
    inform know learn mean notify persuade pretend prove realise realize remember remind reveal see show
    suspect swear teach understand"""
)
#: Verbs that take a clause or an infinitive in place of an object.
CLAUSE_TAKING_VERBS = THAT_CLAUSE_VERBS | word_set(
    """aim attempt choose dare doubt fail forget have intend like love manage need offer plan prefer prepare
    propose refuse seek start threaten try use want wish"""
)
#: Verbs that put off their subject clause: 'it *surprised* us that he left'.
FEELING_VERBS = word_set(
    "amaze amuse annoy astonish bother disappoint matter please puzzle shock surprise trouble upset worry"
)
#: Verbs whose 'it' stands in for a clause: 'it *seems* that he left'.
EXTRAPOSING_VERBS = word_set("appear happen seem turn")
#: Verbs that take a question: '*wonder* what he said' is no free relative.
QUESTION_VERBS = word_set(
    """ask care decide determine discover explain figure forget guess imagine know learn matter realize
    remember see tell understand wonder"""
)
#: Verbs that take a time, place or reason as their object: 'the day he *spent*'.
SPENDING_VERBS = word_set(
    """allow book buy choose cite devote enjoy find give have lose love need offer pick remember save spend
    take visit waste"""
)
