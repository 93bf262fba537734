"""The tests that the relation rules put to a phrase, once heads are known."""

from collections.abc import Callable

from parsers.english.function_words import BE, COMPLEMENTISERS, GET, HAVE
from parsers.english.penn_treebank import CLAUSES
from parsers.schemes.ptb.functions import is_existential, verb_of
from parsers.schemes.ptb.movement import is_finite
from parsers.schemes.ptb.phrases import Phrase
from parsers.schemes.word_forms import (
    ADDRESSING_VERBS,
    CONTENT_NOUNS,
    NAMING_VERBS,
    QUESTION_VERBS,
    TIME_NOUNS,
)

Test = Callable[[Phrase], object]


def tagged(*functions: str) -> Test:
    return lambda phrase: not phrase.functions.isdisjoint(functions)


def spelt(*forms: str) -> Test:
    return lambda phrase: phrase.word in forms


def governed_by(verbs: frozenset[str]) -> Test:
    return lambda phrase: phrase.parent and phrase.parent.word in verbs


def precedes_head(phrase: Phrase) -> bool:
    return phrase.parent is not None and phrase.parent.head in phrase.after


def is_set_off(phrase: Phrase) -> bool:
    """Whether a comma, a dash or a bracket parts it from the head."""
    towards_head = phrase.after if precedes_head(phrase) else phrase.before
    marks = [*towards_head[:1], phrase.first_word]
    return any(mark.category in (",", ":", "-LRB-") for mark in marks)


def is_passive(phrase: Phrase) -> bool:
    """Whether a clause's or verb phrase's head is a participle right below "be" or "get"."""
    auxiliary = None
    while phrase.head and phrase.children and phrase.category in ("S", "SQ", "SINV", "VP"):
        verb = verb_of(phrase)
        auxiliary = verb if verb and verb is not phrase.head else auxiliary
        phrase = phrase.head
    is_participle = phrase.category in ("VBN", "VBD") and phrase.word not in ("been", "got")
    return bool(is_participle and auxiliary and auxiliary.word in BE | GET)


def is_passive_auxiliary(verb: Phrase) -> bool:
    lower = verb.parent.head if verb.parent else None
    while (
        lower and lower.category == "VP" and lower.head and lower.head.category == "VP" and not verb_of(lower)
    ):
        lower = lower.head
    is_last = lower is not None and (own := verb_of(lower)) is not None and own is lower.head
    return is_last and verb.parent is not None and is_passive(verb.parent)


def is_agent(phrase: Phrase) -> bool:
    if phrase.marked("LGS") or "LGS" in phrase.functions:
        return True
    above = phrase.parent.parent if phrase.parent else None
    is_perfect = above is not None and (verb := verb_of(above)) is not None and verb.word in HAVE
    is_by = phrase.first_word.word == "by" and not phrase.functions & {"TMP", "LOC", "EXT"}
    is_time = phrase.tag == "CD" or phrase.word in TIME_NOUNS
    return (
        is_by and not is_time and not is_perfect and phrase.parent is not None and phrase.parent.tag == "VBN"
    )


def holds_clause(phrase: Phrase) -> bool:
    while phrase.category == "PP" and phrase.head:
        phrase = phrase.head
    return phrase.category in (*CLAUSES, "VP")


def is_there(phrase: Phrase) -> bool:
    return phrase.tag == "EX" or ("SBJ" in phrase.functions and phrase.word == "there")


def is_pivot(phrase: Phrase) -> bool:
    """The "a fly" of "there is a fly"."""
    is_first = all(node.category != "NP" or "SBJ" in node.functions for node in phrase.before)
    has_there = phrase.parent is not None and is_existential(phrase.parent)
    return is_first and has_there


def is_indirect_object(phrase: Phrase) -> bool:
    later = [node for node in phrase.after if not node.functions & {"TMP", "ADV", "PRP", "VOC", "EXT"}]
    if phrase.parent and phrase.parent.word in ADDRESSING_VERBS:
        is_person = (
            phrase.tag in ("PRP", "NNP")
            and phrase.word != "it"
            and not phrase.parent.word.startswith(("allow", "caus", "permit"))
        )
        if is_person or any(node.category in ("S", "SBAR") for node in later):
            return True
    if "RAISED" in phrase.functions or (phrase.parent and phrase.parent.word in NAMING_VERBS):
        return False
    is_next = bool(later) and later[0].category == "NP" and "PRD" not in later[0].functions
    return is_next or any(node.category == "WHNP" for node in later)


def is_named_as(phrase: Phrase) -> bool:
    if not phrase.parent or phrase.parent.word not in NAMING_VERBS:
        return False
    return phrase.parent.tag == "VBN" or any(node.category == "NP" for node in phrase.before)


def is_complement_clause(phrase: Phrase) -> bool:
    opener = phrase.children[0] if phrase.children else phrase
    if opener.word == "if":
        return bool(governed_by(QUESTION_VERBS)(phrase))
    if opener.is_word:
        return opener.word in COMPLEMENTISERS
    first = min((node for node in phrase.walk() if node.is_word), key=lambda n: n.token.id if n.token else 0)
    is_adverbial = (
        first.word in ("when", "where", "whenever", "wherever", "once") or opener.category == "ADVP"
    )
    return not is_adverbial or bool(governed_by(QUESTION_VERBS)(phrase))


def is_sentential_relative(phrase: Phrase) -> bool:
    return is_set_off(phrase) and any(
        node.category == "WHNP" and node.word == "which" for node in phrase.walk()
    )


def is_contact_relative(phrase: Phrase) -> bool:
    """ "The book I read", but not "the fact it rained"."""
    is_bare = len(phrase.content) == 1 and phrase.content[0].category in ("S", "SBAR")
    return is_bare and is_finite(phrase) and not governed_by(CONTENT_NOUNS)(phrase)


def is_quoted(phrase: Phrase) -> bool:
    """A full clause beside a subject and its verb: "It works, she said"."""
    has_subject = phrase.parent is not None and phrase.parent.marked("SBJ") is not None
    is_full = is_finite(phrase) or "TPC" in phrase.functions
    return has_subject and is_full and precedes_head(phrase)


def is_open_complement(phrase: Phrase) -> bool:
    if phrase.marked("SBJ") or is_finite(phrase):
        return False
    earlier = [
        node for node in phrase.before if node.category in ("NP", "PP") and "RAISED" not in node.functions
    ]
    takes_both = governed_by(ADDRESSING_VERBS)(phrase) or "CLR" in phrase.functions
    return not is_set_off(phrase) and (not earlier or bool(takes_both) or earlier[0].tag in ("PRP", "NNP"))


def is_possessor(phrase: Phrase) -> bool:
    return phrase.tag in ("PRP$", "WP$") or any(child.category == "POS" for child in phrase.children[-1:])


def is_citation(phrase: Phrase) -> bool:
    return phrase.tag == "CD" and "[" in (phrase.first_word.word, *(node.word for node in phrase.before[:1]))


def is_amount(phrase: Phrase) -> bool:
    is_year = len(phrase.word) == 4 and phrase.word.startswith(("18", "19", "20")) and phrase.word != "2000"
    return (precedes_head(phrase) and not is_year) or bool(phrase.parent and phrase.parent.tag in ("$", "#"))
