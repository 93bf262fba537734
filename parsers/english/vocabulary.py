"""Classes of English words whose grammar a tree does not show. All are lemmas in lower case."""

from parsers.english.word_sets import word_set

MODALS = word_set("can could may might must ought shall should will would")
NEGATIONS = word_set("n't never not")
RELATIVE_PRONOUNS = word_set("that which who whom whose")
RELATIVE_ADVERBS = word_set("when where whereby wherein why")
WH_WORDS = word_set("how however what whatever which whichever who whoever whom whomever whose")
#: Prepositions that are never particles or adverbs, so that one without a noun has been stranded.
TRUE_PREPOSITIONS = word_set("against among at during for from into of onto to toward towards upon with")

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
#: Verbs with two objects.
DITRANSITIVE_VERBS = word_set(
    """allow ask assign award bring buy charge cost deny feed fine give grant hand leave lend loan mail offer
    owe pay promise read refuse sell send serve set show teach tell wish write"""
)
#: Verbs whose predicate is said of their subject.
LINKING_VERBS = word_set(
    "appear be become come fall feel get go grow look prove remain seem smell sound stay taste turn"
)
#: Verbs whose predicate is said of their object.
NAMING_VERBS = word_set("appoint baptise baptize call christen consider declare dub elect label name term")
#: Verbs that have an object whenever they have an infinitive: 'told *him* to go'.
OBJECT_CONTROL_VERBS = word_set(
    """advise allow appoint assign authorise authorize believe cause command compel consider convince enable
    encourage forbid force hear hire induce inspire instruct invite lead let make oblige order permit persuade
    prompt remind require see send teach tell tempt train urge warn watch"""
)
#: Verbs that may have an object before an infinitive or not: 'wanted (him) to go'.
OPTIONAL_OBJECT_VERBS = word_set("ask beg choose expect find get help intend keep leave like need pay want")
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

#: Words whose subject is the missing object of their infinitive: 'the book is *easy* to read'.
TOUGH_PREDICATES = word_set(
    """awkward bad cheap comfortable convenient costly dangerous delight difficult easy enjoyable exciting
    expensive fun good hard impossible interesting joy nice painful pleasant pleasure possible safe simple
    tedious tough tricky unpleasant useful worth"""
)
#: Nouns that a clause spells out, so that it has no gap: 'the *fact* that he left'.
CONTENT_NOUNS = word_set(
    """allegation announcement argument assertion assumption assurance belief chance claim concern conclusion
    conviction doubt dream evidence expectation fact fear feeling hope idea impression indication knowledge
    likelihood news notion opinion possibility proof realisation realization report risk rumor rumour sense
    sign speculation suggestion suspicion theory thought view warning wonder"""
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
#: Nouns whose relative clause may lack an adverbial and no argument: 'the *day* he left'.
ADVERBIAL_NOUNS = word_set(
    """afternoon day evening hour instant manner minute moment month morning night place reason second summer
    time way week winter year"""
)
#: Verbs that take such nouns as objects: 'the day he *spent*'.
SPENDING_VERBS = word_set(
    """allow book buy choose cite devote enjoy find give have lose love need offer pick remember save spend
    take visit waste"""
)
#: Words that measure out or classify the noun behind 'of': 'a *number* of people'.
PARTITIVES = word_set(
    """% acre all amount any bag barrel billion bit both bottle box bucket bulk bunch couple crowd cup deal
    dozen each either few first flock gallon glass group half handful herd host hundred kind last load lot
    majority many million more most much neither none number one pair part percent piece pile plenty portion
    pound quarter remainder rest score series set several share sheet slice some sort stack sum swarm team
    third thousand ton tonne total type variety"""
)
