"""The forms of an English verb, from its lemma."""

import re
from collections.abc import Iterable

#: Lemma, past and, where it differs from the past, the past participle.
_IRREGULAR_VERBS = """
    arise/arose/arisen awake/awoke/awoken bear/bore/borne beat/beat/beaten become/became/become
    begin/began/begun bend/bent bet/bet bid/bid bind/bound bite/bit/bitten bleed/bled blow/blew/blown
    break/broke/broken breed/bred bring/brought broadcast/broadcast build/built burst/burst buy/bought
    cast/cast catch/caught choose/chose/chosen cling/clung come/came/come cost/cost creep/crept cut/cut
    deal/dealt dig/dug do/did/done draw/drew/drawn drink/drank/drunk drive/drove/driven eat/ate/eaten
    fall/fell/fallen feed/fed feel/felt fight/fought find/found flee/fled fling/flung fly/flew/flown
    forbid/forbade/forbidden forget/forgot/forgotten forsake/forsook/forsaken freeze/froze/frozen get/got
    give/gave/given go/went/gone grind/ground grow/grew/grown hang/hung have/had hear/heard hide/hid/hidden
    hit/hit hold/held hurt/hurt keep/kept kneel/knelt know/knew/known lay/laid lead/led leave/left lend/lent
    let/let lie/lay/lain light/lit lose/lost make/made mean/meant meet/met pay/paid prove/proved/proven
    put/put quit/quit read/read rid/rid ride/rode/ridden ring/rang/rung rise/rose/risen run/ran/run say/said
    see/saw/seen seek/sought sell/sold send/sent set/set sew/sewed/sewn shake/shook/shaken shed/shed
    shine/shone shoot/shot show/showed/shown shrink/shrank/shrunk shut/shut sing/sang/sung sink/sank/sunk
    sit/sat slay/slew/slain sleep/slept slide/slid sling/slung slit/slit sow/sowed/sown speak/spoke/spoken
    speed/sped spend/spent spin/spun spit/spat split/split spread/spread spring/sprang/sprung stand/stood
    steal/stole/stolen stick/stuck sting/stung stink/stank/stunk stride/strode/stridden strike/struck
    string/strung strive/strove/striven swear/swore/sworn sweep/swept swell/swelled/swollen swim/swam/swum
    swing/swung take/took/taken teach/taught tear/tore/torn tell/told think/thought throw/threw/thrown
    thrust/thrust tread/trod/trodden wake/woke/woken wear/wore/worn weave/wove/woven weep/wept win/won
    wind/wound wring/wrung write/wrote/written be/was/been
"""
_PAST_FORMS = {forms[0]: (forms[1], forms[-1]) for forms in (v.split("/") for v in _IRREGULAR_VERBS.split())}
_PREFIX = re.compile(
    r"(?:mis)?(?:be|co|fore?|inter|mis|off|out|over|re|un|under|up|with)??-?(?=(?:{})$)".format(
        "|".join(_PAST_FORMS)
    )
)
_REGULAR_DESPITE_PREFIX = frozenset(["behave", "belie", "relay", "misbehave"])
#: One syllable, or a stressed last one, ending in a single vowel and a single consonant.
_DOUBLES = re.compile(
    r"(?:un|re|out|over)?(?:[^aeiou]*|s?qu)[aeiou][bdgklmnprtvz]"
    r"|.*(?:[^i]mit|(?:con|de|in|pre|re|trans)fer|cur|pel|trol|xcel|gret|quip|quit|gram|nap|llot|eter|get|gin|set|bid)"
)
_SINGLE_DESPITE_ENDING = frozenset(["budget", "target", "vomit", "fidget", "meter"])


def inflect(lemma: str, tag: str) -> str:
    """The form with a Penn tag: VB, VBP, VBZ, VBD, VBN or VBG. 'Be' has more forms than tags."""
    if tag in ("VBD", "VBN"):
        return _past_forms(lemma)[tag == "VBN"]
    if tag == "VBG":
        if lemma.endswith("ie"):
            return f"{lemma[:-2]}ying"
        return re.sub(r"(?<=.[^eoy])e$", "", _stem(lemma)) + "ing"
    if tag == "VBZ":
        if lemma == "have":
            return "has"
        return re.sub(r"(?<=[^aeiou])y$", "ie", re.sub(r"([sxz]|[cs]h|[^aeiou]o)$", r"\1e", lemma)) + "s"
    return lemma


def verb_forms(lemmas: Iterable[str]) -> frozenset[str]:
    """All forms of these verbs, for code that has no lemmas."""
    return frozenset(inflect(lemma, tag) for lemma in lemmas for tag in ("VB", "VBZ", "VBD", "VBN", "VBG"))


def noun_forms(lemmas: Iterable[str]) -> frozenset[str]:
    """These nouns and their regular plurals, which are spelt as a verb's third person is."""
    return frozenset(form for lemma in lemmas for form in (lemma, inflect(lemma, "VBZ")))


def _past_forms(lemma: str) -> tuple[str, str]:
    if lemma not in _REGULAR_DESPITE_PREFIX and (prefix := _PREFIX.match(lemma)):
        past, participle = _PAST_FORMS[lemma[prefix.end() :]]
        return prefix[0] + past, prefix[0] + participle
    regular = re.sub(r"(?<=[^aeiou])y$", "i", _stem(lemma)).removesuffix("e") + "ed"
    return regular, regular


def _stem(lemma: str) -> str:
    """What an ending that starts with a vowel is added to."""
    if doubles_its_last_letter(lemma):
        return lemma + lemma[-1]
    return f"{lemma}k" if lemma.endswith("ic") else lemma


def doubles_its_last_letter(lemma: str) -> bool:
    """Whether a verb does so before -ed and -ing, as 'star' does in 'starred'."""
    return bool(_DOUBLES.fullmatch(lemma)) and lemma not in _SINGLE_DESPITE_ENDING
