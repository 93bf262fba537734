"""Which child heads a phrase. As in UD, content words do: not auxiliaries, copulas or prepositions."""

from parsers.english.function_words import BE, DO, GET, HAVE
from parsers.english.tags import NOUN_TAGS, VERB_TAGS
from parsers.schemes.ptb.phrases import Phrase

_NOUNS = "NN NNS NNP NNPS"
_ADJECTIVES = "JJ JJR JJS"
_VERBS = "VB VBD VBG VBN VBP VBZ"
_CLAUSES = "S SQ SINV SBARQ"

#: For each category, searches to try in turn: the first or last child that is of one of some categories.
HEAD_RULES = {
    "S": f"first VP; first {_CLAUSES}; last ADJP NP UCP; first SBAR FRAG PP",
    "SQ": f"first VP; first {_VERBS} MD; first {_CLAUSES}",
    "SINV": f"first VP; first {_VERBS} MD; first {_CLAUSES}; first ADJP NP",
    "SBAR": f"first {_CLAUSES} FRAG; first SBAR; first VP; last NP ADJP PP WHNP WHADVP",
    "SBARQ": f"first {_CLAUSES}; first VP FRAG SBAR; first WHNP WHADVP WHADJP WHPP",
    "VP": f"first {_VERBS}; first VP; first MD; first {_ADJECTIVES} {_NOUNS}; first ADJP NP; first TO",
    "NP": f"last {_NOUNS} PRP EX; first NP WHNP; first $ #; last FW; last CD QP; last {_ADJECTIVES} ADJP;"
    " last VBG VBN; last DT WP WDT; last RB SYM",
    "WHNP": f"last {_NOUNS}; first NP WHNP; last {_ADJECTIVES} WHADJP CD; last WP WDT WP$",
    "PP": f"first NP WHNP; first {_CLAUSES} SBAR; first PP; last ADJP UCP VP QP {_NOUNS} CD; last ADVP;"
    f" last {_ADJECTIVES} RB; last IN TO",
    "WHPP": "first WHNP NP; last WHADVP WDT WP",
    "ADJP": f"last {_ADJECTIVES} VBN VBG; first ADJP; first $ #; last {_NOUNS}; last VBD VB; last QP CD NP",
    "WHADJP": f"last {_ADJECTIVES} ADJP RB",
    "ADVP": f"last RB RBR RBS; first ADVP; last {_ADJECTIVES}; last IN RP; last {_NOUNS} NP",
    "WHADVP": f"last RB {_ADJECTIVES}; last WRB",
    "QP": f"first $ #; last CD; last {_NOUNS}; last QP; last DT {_ADJECTIVES}",
    "PRN": f"first {_CLAUSES} VP; first NP",
    "FRAG": f"first {_CLAUSES} VP; first NP ADJP; first SBAR PP WHNP WHADVP",
    "RRC": "first VP; first ADJP NP; first PP",
    "CONJP": "first RB IN CC",
}
_SEARCHES = {
    category: [(search.split()[0] == "last", frozenset(search.split()[1:])) for search in rule.split(";")]
    for category, rule in HEAD_RULES.items()
}
_NEVER_PREFERRED = frozenset({"CC", "EDITED", "CODE", "LST", "POS"})


def find_heads(root: Phrase) -> None:
    """Give every phrase its head child and head word."""
    for phrase in reversed(root.walk()):
        if not phrase.children:
            continue
        phrase.children = [child for child in phrase.children if child.token]  # some lost theirs to a move
        if phrase.children:
            if phrase.head not in phrase.children:
                phrase.head = _predicate_of(phrase) or _search(phrase)
            phrase.token = phrase.head.token if phrase.head else None


def _predicate_of(phrase: Phrase) -> Phrase | None:
    """The head where a verb is only an auxiliary or a copula, or where there is no verb."""
    if phrase.category not in ("VP", "SQ", "SINV", "S"):
        return None
    verb, lower = phrase.child(*VERB_TAGS, "TO"), phrase.child("VP")
    if lower and (not verb or _is_auxiliary(verb, lower)):
        return lower
    return phrase.marked("PRD") if not verb or verb.word in BE else None


def _is_auxiliary(verb: Phrase, lower: Phrase) -> bool:
    if verb.word in GET:
        return lower.tag in ("VBN", "VBD")
    return verb.category in ("MD", "TO") or verb.word in BE or verb.word in HAVE or verb.word in DO


def _search(phrase: Phrase) -> Phrase:
    if len(phrase.children) == 1:
        return phrase.children[0]
    options = [child for child in phrase.content if child.category not in _NEVER_PREFERRED]
    options = [child for child in options if not child.relation] or options
    if phrase.category in ("NP", "WHNP"):
        options = _nominal_options(options)
    for from_right, categories in _SEARCHES.get(phrase.category, ()):
        for child in reversed(options) if from_right else options:
            if child.category in categories:
                return child
    return (options or phrase.content or phrase.children)[0]


def _nominal_options(options: list[Phrase]) -> list[Phrase]:
    """The children up to the first postmodifier, less those that can only modify a later one."""
    for place, child in enumerate(options[1:], 1):
        follows_noun = options[place - 1].category in (*NOUN_TAGS, "NP")
        is_set_off = child.before[0].category in (",", ":", "-LRB-")
        if child.category in ("PP", "SBAR", "VP") or (
            follows_noun and is_set_off and not options[-1].is_word
        ):
            options = options[:place]
            break
    options = [child for child in options if not (child.children and child.child("POS"))] or options
    if options and options[0].category in ("$", "#", "QP") and options[0].word in ("$", "#", "£", "€"):
        return options[:1] if options[-1].category not in NOUN_TAGS else options
    # After a determiner or an adjective, an inner phrase is the rest of the nominal, as NML and NX are.
    is_open = options and options[0].category != "NP" and options[-1].category == "NP"
    return options[-1:] if is_open and options[0].category not in NOUN_TAGS else options
